import { badInput, grouped } from "../../cells/errors.js";
import { namingOf } from "../../list/names.js";
import { CHOOSE, type LimitRule } from "../../list/rules/rule.js";
import type { GoalModel, ListModel } from "../../model/list-model.js";
import { figureOf } from "../../model/measure.js";
import type { RuleModel } from "../../model/rule-model.js";
import { toFifteenDigits } from "../../model/scale.js";
import { type Program, totalBy } from "../../solver/limits/program.js";
import { type Ranked, ranking } from "../../solver/limits/questions/k-best.js";
import { reversals } from "../../solver/limits/questions/what-if.js";
import { sweep } from "../../solver/limits/questions/curve.js";
import type { Bounds } from "../../solver/limits/questions/whole-problem.js";
import type { Session } from "../../solver/limits/session.js";
import { type Span, spanInWords } from "../span.js";
import type { Result, SpillCell } from "../spill.js";
import { floorOf, type ListAnswer } from "./answer.js";
import { gapOf, goalTotal, totalWithin } from "./figures.js";
import { isCutOff, isSettled } from "./gap.js";
import { besideOptions } from "./plan.js";

const CURVE_POINTS = 21;
const MOST_CURVE_POINTS = 10_000;

/** A figure that is not proven is text, so that it cannot pass for exact. */
function cellOf(figure: number | Span | null): SpillCell {
  return typeof figure === "number" ? figure : figure ? spanInWords(figure, String) : "";
}

function totalCell(goal: GoalModel, bounds: Bounds): SpillCell {
  return cellOf(totalWithin(goal, bounds));
}

/** For each option: how much worse the best total gets if its decision is reversed, or null if no plan is then left. */
export interface Reversals {
  readonly costs: (number | Span | null)[];
  /** Whether there is no more to work out for it. */
  readonly settled: readonly boolean[];
}

export type OnReversals = (soFar: () => Reversals) => void;

export async function reversalsOf(
  answer: ListAnswer,
  session: Session,
  { nearest, onReversals }: { readonly nearest?: number; readonly onReversals?: OnReversals } = {},
): Promise<Reversals> {
  const { model, choice } = answer;
  const [goal] = model.program.goals;
  const [floor, total] = [floorOf(answer), totalBy(goal, choice)];
  const sizeOf = (units: number): number => (units <= goal.tolerance ? 0 : gapOf(model.goals[0], units));
  const costOf = ({ least, most }: Bounds): number | Span | null => {
    if (least === Infinity) return null;
    if (least === most && floor === total) return sizeOf(most - total);
    return { from: sizeOf(least - total), to: most === Infinity ? null : sizeOf(most - floor) };
  };
  const known = (bounds: readonly Bounds[]): Reversals => {
    const own = bounds.slice(0, model.list.rows.length);
    return { costs: own.map(costOf), settled: own.map((each) => isSettled(goal, each)) };
  };
  return known(
    await reversals(model.program, choice, floor, session, {
      // A helper that is nearly taken is no near miss.
      nearest: nearest && nearest + model.helpers.all.length,
      onBounds: onReversals && ((bounds): void => onReversals(() => known(bounds))),
    }),
  );
}

export async function whatIfResult(answer: ListAnswer, session: Session, onReversals?: OnReversals): Promise<Result> {
  const { costs, settled } = await reversalsOf(answer, session, { onReversals });
  return {
    spill: besideOptions(answer.model.list, "Cost of reversing", (option) => cellOf(costs[option])),
    unproven: settled.includes(false) || (answer.open?.goal === 0 && isCutOff(answer)),
  };
}

export async function plansResult(answer: ListAnswer, count: number, session: Session): Promise<Result> {
  const { model, choice, open } = answer;
  const { list, exact: program, goals } = model;
  const plans = await ranking(program, { choice, floor: open && floorOf(answer) }, count, session);
  const { heading, nameOf } = namingOf(list);
  const mostOf = (own: Ranked["choice"]): number => (own ? totalBy(program.goals[0], own) : Infinity);
  const totalOf = ({ choice: own, floor }: Ranked): SpillCell => {
    if (floor === undefined) return goalTotal(goals[0], own!);
    const most = mostOf(own);
    return floor < most
      ? totalCell(goals[0], { least: floor, most })
      : `${goalTotal(goals[0], own!)} (its place is not proven)`;
  };
  const totals = plans.map(totalOf);
  const taken = list.rows.flatMap((_, option) => (plans.some((plan) => plan.choice?.[option]) ? option : []));
  const spill = [
    ["Row", heading, ...plans.map((_, i) => `Plan ${i + 1}`)],
    ...taken.map((option) => [
      list.rows[option] + 1,
      nameOf(option),
      ...plans.map((plan) => plan.choice?.[option] ?? ""),
    ]),
    ["Total", "", ...totals],
  ];
  const accepts = program.goals.some(({ within }) => within) && !isCutOff(answer);
  const isOpen = ({ choice: own, floor }: Ranked): boolean =>
    floor !== undefined && !(accepts && isSettled(program.goals[0], { least: floor, most: mostOf(own) }));
  return { spill, unproven: plans.some(isOpen) };
}

export type MovedLimit = RuleModel & { readonly rule: LimitRule & { readonly value: number } };

/** Whether a rule's value is a number, which a curve can move. */
export function isMovable(each: RuleModel): each is MovedLimit {
  return each.rule.kind === "limit" && typeof each.rule.value === "number";
}

/** The first limit on a figure column with no Where. One on a run of columns moves for them all. */
export function curveLimit({ rules }: ListModel): MovedLimit | undefined {
  return rules.filter(isMovable).find(({ rule }) => rule.what.key !== CHOOSE && !rule.ratio && rule.where.length === 0);
}

/** What is known of a total, in the units of its goal. */
interface Point extends Bounds {
  readonly goal: GoalModel;
}

/** What is known of the best total at each of these values of a rule. */
export async function pointsAlong(
  model: ListModel,
  { rule }: MovedLimit,
  values: readonly number[],
  session: Session,
): Promise<Point[]> {
  const order = [...values.keys()].sort((a, b) => (rule.sign === ">=" ? -1 : 1) * (values[a] - values[b]));
  const goals: GoalModel[] = [];
  const programs = order.map((i) => (): Program => {
    const moved = model.withValue(rule, { value: values[i] });
    goals[i] = moved.goals[0];
    return moved.program;
  });
  const points: Point[] = [];
  (await sweep(programs, session)).forEach((bounds, k) => (points[order[k]] = { ...bounds, goal: goals[order[k]] }));
  return points;
}

export async function curveResult(model: ListModel, given: readonly number[], session: Session): Promise<Result> {
  const moved = curveLimit(model);
  if (!moved)
    throw badInput(
      'Show "curve" moves a limit on a column of figures that has no Where, and the rules have none. Add one, such as a budget.',
    );
  const { rule } = moved;
  if (given.length === 0 && rule.value === 0)
    throw badInput(
      `The limit on ${rule.what.text} is 0, so there is no range around it. Give the values that you want as the detail.`,
    );
  if (given.length > MOST_CURVE_POINTS)
    throw badInput(
      `The detail has ${grouped(given.length)} values, and the limit is ${grouped(MOST_CURVE_POINTS)}. Give fewer.`,
    );
  const values =
    given.length > 0
      ? given
      : Array.from({ length: CURVE_POINTS }, (_, i) => toFifteenDigits((rule.value * (10 + i)) / 20));
  const points = await pointsAlong(model, moved, values, session);
  const totals = points.map((each) => totalCell(each.goal, each));
  const stepTo = (i: number): SpillCell => {
    if (i === 0 || totals[i] === "" || totals[i - 1] === "") return "";
    const [before, { goal, least, most }] = [points[i - 1], points[i]];
    // With "any", a larger limit can mean coarser units.
    const rate = figureOf(before.goal.measure, 1) / figureOf(goal.measure, 1);
    return totalCell(goal, {
      least: least - Math.round(rate * before.most),
      most: most - Math.round(rate * before.least),
    });
  };
  return {
    spill: [["Limit", "Total", "Step"], ...values.map((value, i) => [value, totals[i], stepTo(i)])],
    unproven: points.some((point) => !isSettled(model.program.goals[0], point)),
  };
}
