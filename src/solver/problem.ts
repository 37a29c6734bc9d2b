/**
 * The one form that every method solves: choose a level for each enterprise so that the amounts sum to between `low`
 * and `high` and the total loss is least. Losses and amounts are whole numbers, so sums and ties are exact.
 */
export interface Problem {
  readonly count: number;
  /** Enterprise k owns the cells from `start[k]` up to `start[k + 1]`, one for each level. */
  readonly start: Int32Array;
  /** Infinity where the level is not available. */
  readonly loss: Float64Array;
  /** What each cell counts toward the target, never below 0. Null when a level counts as its own index. */
  readonly amount: Float64Array | null;
  readonly low: number;
  readonly high: number;
  /** If the losses were rounded, totals that differ by no more than this are equal. */
  readonly tolerance?: number;
}

/** A level index for each enterprise. */
export type Plan = Int32Array;

export type Outcome =
  | { readonly status: "optimal"; readonly plan: Plan }
  /** The work limit was reached. The optimum is at most `gap` below the plan, if one was found. */
  | { readonly status: "unproven"; readonly plan: Plan | null; readonly gap: number }
  | { readonly status: "infeasible"; readonly plan: null };

export const INFEASIBLE: Outcome = { status: "infeasible", plan: null };

export type RefusalReason = "shape" | "gap" | "amounts" | "size" | "precision" | "work";

/** A method cannot take this problem. That is not the same as the problem having no plan. */
export class Refusal extends Error {
  constructor(
    readonly reason: RefusalReason,
    readonly enterprise: number = -1,
  ) {
    super(reason);
  }
}

export function evenStarts(count: number, width: number): Int32Array {
  const start = new Int32Array(count + 1);
  for (let k = 0; k <= count; k++) start[k] = k * width;
  return start;
}

export function widthOf(problem: Problem, enterprise: number): number {
  return problem.start[enterprise + 1] - problem.start[enterprise];
}

export function lossAt(problem: Problem, enterprise: number, level: number): number {
  return problem.loss[problem.start[enterprise] + level];
}

export function amountAt(problem: Problem, enterprise: number, level: number): number {
  return problem.amount ? problem.amount[problem.start[enterprise] + level] : level;
}

export function lossesOf(problem: Problem, enterprise: number): Float64Array {
  return problem.loss.subarray(problem.start[enterprise], problem.start[enterprise + 1]);
}

/** A plan's total loss. It can pass 2^53, so the running sum is banked before it would round. */
export function totalOf(problem: Problem, plan: Plan): bigint {
  let banked = 0n;
  let running = 0;
  for (let k = 0; k < problem.count; k++) {
    running += problem.loss[problem.start[k] + plan[k]];
    if (Math.abs(running) >= 2 ** 52) {
      banked += BigInt(running);
      running = 0;
    }
  }
  return banked + BigInt(running);
}

/** The least and the most that each enterprise, and all of them together, can count toward the target. */
export interface Reach {
  readonly least: Float64Array;
  readonly most: Float64Array;
  readonly leastSum: number;
  readonly mostSum: number;
}

export function reachOf(problem: Problem): Reach {
  const least = new Float64Array(problem.count).fill(Infinity);
  const most = new Float64Array(problem.count).fill(-Infinity);
  let leastSum = 0;
  let mostSum = 0;
  for (let k = 0; k < problem.count; k++) {
    for (let level = 0; level < widthOf(problem, k); level++) {
      if (lossAt(problem, k, level) === Infinity) continue;
      least[k] = Math.min(least[k], amountAt(problem, k, level));
      most[k] = Math.max(most[k], amountAt(problem, k, level));
    }
    leastSum += least[k];
    mostSum += most[k];
  }
  return { least, most, leastSum, mostSum };
}

/**
 * The same problem with each enterprise's least loss taken off, and the plan that holds those least losses. Sums of
 * non-negative losses round only once they pass 2^53 and never come back under it, so any total below that is exact.
 */
export function aboveCheapest(problem: Problem): { readonly raised: Problem; readonly cheapest: Plan } {
  const loss = problem.loss.slice();
  const cheapest = new Int32Array(problem.count);
  for (let k = 0; k < problem.count; k++) {
    for (let level = 1; level < widthOf(problem, k); level++) {
      if (lossAt(problem, k, level) < lossAt(problem, k, cheapest[k])) cheapest[k] = level;
    }
    const least = lossAt(problem, k, cheapest[k]);
    for (let cell = problem.start[k]; cell < problem.start[k + 1]; cell++) loss[cell] -= least;
  }
  return { raised: { ...problem, loss }, cheapest };
}
