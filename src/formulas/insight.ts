import { reachOf } from "../solver/problem.js";
import type { Method } from "../solver/solve.js";
import type { Model, Question } from "../model/table-model.js";
import { toFifteenDigits } from "../model/scale.js";
import { nameOf } from "../table/table.js";
import { plannerSum } from "../model/target.js";
import { planTable } from "./allocate.js";
import { answerOf, reachableRange } from "./answer.js";
import { isOmitted, methodOf, modelOf } from "./arguments.js";
import type { Assumption } from "./assumption.js";
import type { Call, Controls } from "./call.js";
import { curveAt } from "./curve.js";
import { assumptionsOf, describeReading } from "./describe.js";
import { noun } from "./figures.js";
import type { Spill } from "./spill.js";
import type { Point } from "./working/section.js";

/** What the pane shows about a call, beyond the formulas' own spills. */

export interface Preview {
  readonly reading: string;
  readonly assumptions: readonly Assumption[];
  readonly count: number;
  /** The first enterprises as they were read, under a heading. */
  readonly sample: Spill;
  readonly reachable: readonly [number, number];
  readonly hasAmounts: boolean;
  readonly noun: "loss" | "gain";
}

export interface Summary extends Preview, Question {
  readonly method: Method;
  readonly total: number;
  /** Null for a proven optimum. */
  readonly gap: number | null;
  /** ALLOCATE's spill. */
  readonly plan: Spill;
}

export interface Inputs {
  readonly losses: Spill;
  readonly amounts: Spill | null;
}

const SAMPLE_ROWS = 3;
const CHART_POINTS = 200;
const CHART_POINTS_WITH_AMOUNTS = 40;

export function preview(call: Call): Preview {
  return previewOf(modelOf(call, 0));
}

export function summary(call: Call, { onProgress }: Controls): Summary {
  const method = methodOf(call);
  const model = modelOf(call);
  onProgress?.(0);
  const answer = answerOf(model, method);
  const { target, rule, objective } = model;
  const plan = planTable(model, answer);
  return {
    ...previewOf(model),
    target,
    rule,
    objective,
    method,
    total: plan.at(-1)!.at(-1) as number,
    gap: answer.gap,
    plan,
  };
}

/** The tables as they were read. */
export function inputs(call: Call): Inputs {
  const model = modelOf(call, 0);
  const { table, amounts } = model;
  return {
    losses: tableOf(model, table.values, table.count),
    amounts: amounts && tableOf(model, amounts, table.count),
  };
}

/** The best total against the target: at every target if they are few, or else at an even spread and the call's own. */
export function chart(call: Call): Point[] {
  const hasTarget = !isOmitted(call.target);
  const model = hasTarget ? modelOf(call) : modelOf(call, 0);
  const { leastSum, mostSum } = reachOf(model.problem);
  const span = mostSum - leastSum;
  const steps = Math.min(span, model.problem.amount && span > CHART_POINTS ? CHART_POINTS_WITH_AMOUNTS : CHART_POINTS);
  const targets = Array.from({ length: steps + 1 }, (_, i) =>
    plannerSum(model.sums, leastSum + Math.round((span * i) / (steps || 1))),
  );
  if (hasTarget && !targets.includes(model.target)) targets.push(model.target);
  const rows = curveAt(
    model,
    targets.sort((a, b) => a - b),
  );
  return rows.flatMap(([target, total]) => (total === "" ? [] : [[target as number, total as number] as const]));
}

function previewOf(model: Model): Preview {
  const { table } = model;
  return {
    reading: describeReading(model),
    assumptions: assumptionsOf(model),
    count: table.count,
    sample: tableOf(model, table.values, Math.min(table.count, SAMPLE_ROWS)),
    reachable: reachableRange(model),
    hasAmounts: model.amounts !== null,
    noun: noun(model),
  };
}

function tableOf({ table }: Model, values: Float64Array, count: number): Spill {
  const width = table.levels.length;
  const rows: Spill = [["Enterprise", ...table.levels.map((level) => `Level ${level}`)]];
  for (let k = 0; k < count; k++) {
    const own = Array.from(values.subarray(k * width, (k + 1) * width));
    rows.push([nameOf(table, k), ...own.map((value) => (Number.isNaN(value) ? "n/a" : toFifteenDigits(value)))]);
  }
  return rows;
}
