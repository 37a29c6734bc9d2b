// HiGHS works in floating point, and is only believed on small whole numbers. Nothing here loses a plan: each row that
// comes out holds, in exact arithmetic, for every plan that keeps the row that went in.
import type { Grouped, Picks } from "../grouped.js";
import { floorOver } from "../reduce/presolve.js";
import { largestOf, type Row } from "./rows.js";

/** HiGHS takes a variable within 10⁻⁶ of whole for whole. Times this, that is still well under one unit of a limit. */
export const LARGEST_USE = 2 ** 17;
/** A bound of its own is good to one part in this many, so no total that it is given is larger. */
export const LARGEST_TOTAL = 2 ** 28;
export const LARGEST_COST = 2 ** 24;
/** A common step is looked for down to this part of the largest figure, and must be this many times what it leaves over. */
const [MOST_STEPS, LEAST_GAIN] = [4096, 16];

/** Figures that are each some steps and a little more or less, as round millions with odd cents are. */
interface NearMultiples {
  readonly step: number;
  readonly steps: readonly number[];
  readonly rests: readonly number[];
  /** The least that any of the rests sum to, and how many different sums there can be from there up. */
  readonly least: number;
  readonly spread: number;
}

function nearMultiples(figures: readonly number[]): NearMultiples | null {
  const largest = largestOf(figures);
  for (let parts = 1; parts <= MOST_STEPS; parts++) {
    const step = Math.round(largest / parts);
    const restOf = (value: number): number => value - step * Math.round(value / step);
    let spread = 1;
    if (!figures.every((value) => LEAST_GAIN * (spread += Math.abs(restOf(value))) <= step)) continue;
    const rests = figures.map(restOf);
    const least = rests.reduce((sum, rest) => sum + Math.min(0, rest), 0);
    return { step, steps: figures.map((value) => Math.round(value / step)), rests, least, spread };
  }
  return null;
}

/** A cap that the very same plans keep, in smaller figures if it can be: a step need only outweigh all the rests. */
export function condensed(cap: Row): Row {
  const near = nearMultiples(cap.use);
  if (!near) return cap;
  const { step, steps, rests, least, spread } = near;
  const mostSteps = floorOver(cap.high - least, step);
  const left = cap.high - step * mostSteps;
  if (left >= least + spread - 1) return { ...cap, use: steps, high: mostSteps };
  return { ...cap, use: steps.map((count, i) => spread * count + rests[i]), high: spread * mostSteps + left };
}

/** A cap in coarser units, with every figure rounded down. Some plans that break the cap keep this. */
export function roundedOutward({ options, use, high }: Row): Row {
  const unit = Math.ceil(largestOf(use) / LARGEST_USE);
  return { options, use: use.map((value) => floorOver(value, unit)), high: floorOver(high, unit) };
}

/** Small costs that stand in for a problem's own. */
export interface SmallGoal {
  readonly cost: readonly number[];
  /** A real total that no plan beats, if its small total is at least this. */
  floorAt(total: number): number;
}

/** Costs are rounded down from those of `centre`, so that a plan is out by a unit only for each group that it changes. */
export function smallGoal(problem: Grouped, centre: Picks | null, tolerance: number): SmallGoal {
  const own: SmallGoal = { cost: Array.from(problem.cost), floorAt: (total) => total };
  const goal = unitFor(problem, own.cost) > 1 ? (condensedGoal(own.cost, tolerance) ?? own) : own;
  const unit = unitFor(problem, goal.cost);
  if (unit <= 1) return goal;
  const cost: number[] = [];
  let base = 0;
  for (let g = 0; g < problem.groups; g++) {
    const from = centre ? goal.cost[centre[g]] : 0;
    base += from;
    for (let j = problem.start[g]; j < problem.start[g + 1]; j++) cost.push(floorOver(goal.cost[j] - from, unit));
  }
  return { cost, floorAt: (total) => goal.floorAt(base + unit * total) };
}

/** Costs that put all plans in the same order. Rests that cannot pass the tolerance are dropped. */
function condensedGoal(cost: readonly number[], tolerance: number): SmallGoal | null {
  const near = nearMultiples(cost);
  if (!near) return null;
  const { step, steps, rests, least, spread } = near;
  if (spread <= tolerance) return { cost: steps, floorAt: (total) => step * total + least };
  return {
    cost: steps.map((count, j) => spread * count + rests[j]),
    floorAt: (total) => total + (step - spread) * floorOver(total - least, spread),
  };
}

function unitFor({ groups, start }: Grouped, cost: readonly number[]): number {
  let total = 0;
  for (let g = 0; g < groups; g++) total += largestOf(cost.slice(start[g], start[g + 1]));
  return Math.ceil(Math.max(total / LARGEST_TOTAL, largestOf(cost) / LARGEST_COST));
}
