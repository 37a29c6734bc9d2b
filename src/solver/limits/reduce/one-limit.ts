// A problem with one limit, or none, is a table of levels: a group is an enterprise, and its uses are the amounts.
import { solveCore } from "../../core/core.js";
import { Effort, WORK_LIMIT } from "../../effort.js";
import type { Plan, Problem } from "../../problem.js";
import { costOf, type Grouped, type Picks } from "../grouped.js";
import type { Incumbent } from "../incumbent.js";

/** A step of the core method takes about as long as this many of the search. */
export const STEPS_PER_CORE_STEP = 8;

export function asTable({ groups, start, cost, first, use, low, high }: Grouped, tolerance: number = 0): Problem {
  const amount = new Float64Array(cost.length);
  let offset = 0;
  for (let g = 0; g < groups; g++) {
    let least = Infinity;
    for (let j = start[g]; j < start[g + 1]; j++) {
      if (first[j + 1] > first[j]) amount[j] = use[first[j]];
      least = Math.min(least, amount[j]);
    }
    for (let j = start[g]; j < start[g + 1]; j++) amount[j] -= least;
    offset += least;
  }
  return {
    count: groups,
    start,
    loss: cost,
    amount,
    low: (low[0] ?? -Infinity) - offset,
    high: (high[0] ?? 0) - offset,
    tolerance,
  };
}

export function picksFrom({ start }: Grouped, plan: Plan): Picks {
  return plan.map((level, g) => start[g] + level);
}

/** Solves a problem with one limit by the core method, and gives the steps taken. */
export function solveByCore(incumbent: Incumbent, allowance: number): number {
  const { problem } = incumbent;
  const effort = new Effort(Math.min(WORK_LIMIT, allowance / STEPS_PER_CORE_STEP));
  const { outcome } = solveCore(asTable(problem, incumbent.tolerance), false, effort);
  const picks = outcome.plan && picksFrom(problem, outcome.plan);
  const total = picks ? costOf(problem, picks) : Infinity;
  if (picks) incumbent.offer(picks);
  if (outcome.status !== "unproven") incumbent.raise(total, "core");
  else if (picks) incumbent.raise(total - outcome.gap, "core");
  const steps = outcome.status === "unproven" ? 1.5 * effort.limit : effort.limit - effort.left;
  return 5000 + 40 * problem.cost.length + STEPS_PER_CORE_STEP * steps;
}
