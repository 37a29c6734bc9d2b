import { curvePoints, totalsAt } from "../../solver/core/curve.js";
import { reachOf } from "../../solver/problem.js";
import { grouped } from "../../cells/errors.js";
import type { Model } from "../../model/table-model.js";
import { plannerSum, windowOf } from "../../model/target.js";
import { explainingRefusals } from "./answer.js";
import { modelOf } from "../arguments.js";
import { numbersArgument } from "../curve-values.js";
import type { Call } from "../call.js";
import { lossOf, noun } from "./figures.js";
import { pad, requireFit, requireRoom, type Result, type Spill } from "../spill.js";

/** With amounts, the points cannot be counted beforehand. This many always fit in Excel. */
const MOST_POINTS = 50_000;
const REMEDY = { text: "Give a range of the targets that you want." };

export function curveSpill(call: Call): Result {
  const targets = numbersArgument(call, "targets");
  const model = modelOf(call, 0);
  const { leastSum, mostSum } = reachOf(model.problem);
  requireRoom(call, targets.length || (model.problem.amount ? 1 : mostSum - leastSum + 1), 6, REMEDY);
  const { spill: rows, cutShort }: Result = targets.length > 0 ? { spill: curveAt(model, targets) } : wholeCurve(model);
  return { spill: requireFit(call, pad([["Target", `Total ${noun(model)}`, "Step"], ...rows]), REMEDY), cutShort };
}

export function curveAt(model: Model, targets: readonly number[]): Spill {
  const windows = targets.map((target) => windowOf(model.sums, target, model.rule));
  return curveRows(
    model,
    targets,
    explainingRefusals(model, "auto", () => totalsAt(model.problem, windows)),
  );
}

function wholeCurve(model: Model): Result {
  const { sums, totals, complete } = explainingRefusals(model, "auto", () => curvePoints(model.problem, MOST_POINTS));
  const rows = curveRows(
    model,
    sums.map((sum) => plannerSum(model.sums, sum)),
    totals,
  );
  if (!complete) rows.push([`Cut short after ${grouped(rows.length)} points. ${REMEDY.text}`]);
  return { spill: rows, cutShort: !complete };
}

function curveRows(model: Model, targets: readonly number[], totals: readonly (bigint | null)[]): Spill {
  return totals.map((total, i) => {
    const above = totals[i - 1] ?? null;
    const step = total === null || above === null ? "" : lossOf(model, total - above);
    return [targets[i], total === null ? "" : lossOf(model, total), step];
  });
}
