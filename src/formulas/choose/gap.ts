// How far a plan may be from the best, where that is not proven, and how a spill says so.
import type { Place } from "../../cells/cells.js";
import { placeInWords } from "../../cells/errors.js";
import type { GoalRule } from "../../list/rules/rule.js";
import { withinInWords } from "../../list/words/goal.js";
import type { ListModel } from "../../model/list-model.js";
import { type Choice, type Goal, totalBy } from "../../solver/limits/program.js";
import type { Bounds } from "../../solver/limits/questions/whole-problem.js";
import type { Unproven } from "../../solver/limits/solve.js";
import { isWithin } from "../../solver/limits/watch.js";
import { gapOf } from "./figures.js";

export interface Open {
  /** The first goal that is not proven, a total for it that no plan beats, and how far that is from the plan's. */
  readonly goal: number;
  readonly floor: number;
  readonly gap: number;
  /** The gap as a `within`, at which the same search is sure to have stopped. Null if it is too wide for one. */
  readonly reached: number | null;
  /** Whether the search stopped at the goal's own `within`, and not at the work limit. */
  readonly isEnough: boolean;
}

interface Answered {
  readonly model: ListModel;
  readonly open?: Open;
}

const LEAST_PERCENT = 0.0001;
/** Far more than the rounding of a share, so that the search's own test cannot miss by a last digit. */
const MARGIN = 1 + 1e-12;

/** `choice` is the verdict's, completed. */
export function openOf(model: ListModel, verdict: Unproven, choice: Choice): Open {
  const { goal, floor, isEnough } = verdict;
  const [total, searched] = [choice, verdict.choice!].map((own) => totalBy(model.program.goals[goal], own));
  const reached = percentAbove((searched - floor) / Math.abs(searched));
  return { goal, floor, gap: gapOf(model.goals[goal], total - floor), reached, isEnough };
}

/** A share as a percentage, rounded up to two digits. */
export function percentAbove(share: number): number | null {
  const percent = Math.max(LEAST_PERCENT, 100 * share * MARGIN);
  const exponent = Math.floor(Math.log10(percent)) - 1;
  const rounded = Number(`${Math.ceil(percent / 10 ** exponent)}e${exponent}`);
  return rounded < 100 ? rounded : null;
}

/** Whether a total is known as closely as its goal asks. */
export function isSettled({ within }: Goal, { least, most }: Bounds): boolean {
  return least === most || isWithin(within, most, least);
}

/** Whether the work limit came first. */
export function isCutOff({ open }: Answered): boolean {
  return open !== undefined && !open.isEnough;
}

/** "", " (within 0.1%)" or " (not proven: gap 12)". */
export function proofNote({ model, open }: Answered): string {
  if (!open) return "";
  const { within, what } = model.goals[open.goal].rule;
  const note = open.isEnough ? withinInWords(within) : `not proven: gap ${open.gap}`;
  return ` (${note}${open.goal > 0 ? ` in ${what.text}` : ""})`;
}

/** The cell that takes a goal's `within`. */
export function valuePlace({ what: { row, column } }: GoalRule): Place {
  return { argument: "rules", row, column: column + 2 };
}

/** How to accept the gap that was left at the work limit, if it can be. */
export function adviceOn({ model, open }: Answered): string | undefined {
  if (!open?.reached || open.isEnough) return undefined;
  const { row, column } = valuePlace(model.goals[open.goal].rule);
  return `To accept it, put "${withinInWords(open.reached)}" in ${placeInWords(model.rulesSource, row, column)}.`;
}
