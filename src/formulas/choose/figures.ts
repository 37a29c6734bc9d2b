import type { GoalModel } from "../../model/list-model.js";
import { chosenSum, figureOf, termsIn } from "../../model/measure.js";
import { signed, sizeIn } from "../../model/sums.js";
import type { Choice } from "../../solver/limits/program.js";
import type { Bounds } from "../../solver/limits/questions/whole-problem.js";
import type { Span } from "../span.js";

/** The solver's whole numbers, put back in the list's units. */

export function goalTotal({ measure, options }: GoalModel, choice: Choice): number {
  return chosenSum(measure, options, choice);
}

/** A difference between totals of a goal. */
export function gapOf({ measure, options }: GoalModel, units: number): number {
  return measure.scale.rounded ? sizeIn(measure.scale, termsIn(measure, options), units) : figureOf(measure, units);
}

/** One of the solver's totals for a goal, in which gains are negative. */
export function goalFigure(goal: GoalModel, units: number): number {
  return signed(goal.rule, gapOf(goal, units));
}

/** A total from what is known of it: a number if it is proven, and null if there is no plan. */
export function totalWithin(goal: GoalModel, { least, most }: Bounds): number | Span | null {
  if (least === most) return most === Infinity ? null : goalFigure(goal, most);
  const [best, worst] = [least, most].map((units) => (Number.isFinite(units) ? goalFigure(goal, units) : null));
  return goal.rule.objective === "max" ? { from: worst, to: best } : { from: best, to: worst };
}
