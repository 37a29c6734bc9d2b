import { solveCore } from "./core.js";
import { exactly } from "../exact.js";
import { levelCurve } from "./level-curve.js";
import { Effort, WORK_LIMIT } from "../effort.js";
import { movesOf } from "./moves.js";
import { aboveCheapest, type Problem, reachOf, Refusal, totalOf } from "../problem.js";
import { Frontier, type StateList } from "./states.js";

export type Target = Pick<Problem, "low" | "high">;

export interface CurvePoints {
  readonly sums: readonly number[];
  readonly totals: readonly bigint[];
  /** False if the curve goes on past the last point. */
  readonly complete: boolean;
}

/** About how many states can pass through an enterprise for the price of solving that enterprise once. */
const STATES_PER_SOLVE = 50;
const LONGEST_LIST = 200_000;

/** The best total for each target, or null where there is no plan. All targets have the problem's rule. */
export function totalsAt(
  problem: Problem,
  targets: readonly Target[],
  effort: Effort = new Effort(3 * WORK_LIMIT),
): (bigint | null)[] {
  const { raised, cheapest } = aboveCheapest(problem);
  const constant = totalOf(problem, cheapest);
  const restore = (loss: number): bigint | null => (loss === Infinity ? null : BigInt(exactly(loss)) + constant);
  const solveAlone = (target: Target): bigint | null => {
    effort.spend(problem.loss.length);
    const { outcome } = solveCore({ ...problem, ...target }, false, effort);
    if (outcome.status === "unproven" || effort.exhausted) throw new Refusal("work");
    return outcome.plan && totalOf(problem, outcome.plan);
  };

  if (!problem.amount) {
    // The shared curve costs about this many solves, so fewer targets than that are cheaper one by one.
    if (problem.count > 1000 && targets.length < 2 * (32 - Math.clz32(problem.count))) return targets.map(solveAlone);
    const losses = underRule(levelCurve(raised), problem);
    return targets.map(({ low, high }) => {
      const [from, to] = [Math.max(low, 0), Math.min(high, losses.length - 1)];
      return from > to ? null : restore(losses[high === Infinity ? from : to]);
    });
  }

  const { states, complete } = listFromLeast(raised, Math.max(1000, STATES_PER_SOLVE * targets.length));
  const last = states.size > 0 ? states.amount[states.size - 1] : -Infinity;
  return targets.map((target) => {
    if (!complete && (target.high === Infinity ? target.low : target.high) > last) return solveAlone(target);
    const best = states.cheapest(target.low, target.high);
    return best < 0 ? null : restore(states.loss[best]);
  });
}

/** Without amounts, the best total at every reachable sum. With them, at up to `limit` sums where it changes. */
export function curvePoints(problem: Problem, limit: number): CurvePoints {
  const { raised, cheapest } = aboveCheapest(problem);
  const constant = totalOf(problem, cheapest);
  const sums: number[] = [];
  const totals: bigint[] = [];
  const add = (sum: number, loss: number): void => {
    sums.push(sum);
    totals.push(BigInt(exactly(loss)) + constant);
  };
  if (problem.amount) {
    const { states, complete } = listFromLeast(raised, limit);
    for (let i = 0; i < states.size; i++) add(states.amount[i], states.loss[i]);
    return { sums, totals, complete };
  }
  const { leastSum, mostSum } = reachOf(problem);
  const losses = underRule(levelCurve(raised), problem);
  for (let sum = leastSum; sum <= mostSum; sum++) if (losses[sum] < Infinity) add(sum, losses[sum]);
  return { sums, totals, complete: true };
}

/** Turns the least loss at each sum into the least at that sum or above, or at that sum or below. */
function underRule(losses: Float64Array, { low, high }: Target): Float64Array {
  if (high === Infinity) for (let i = losses.length - 2; i >= 0; i--) losses[i] = Math.min(losses[i], losses[i + 1]);
  if (low === -Infinity) for (let i = 1; i < losses.length; i++) losses[i] = Math.min(losses[i], losses[i - 1]);
  return losses;
}

/**
 * The undominated plans from the least sum up, at most `wanted` of them. Each enterprise can add 0 to the sum and can
 * add 0 to the loss, so a list cut off at some sum (under "at least", at some loss) stays right below that point.
 */
function listFromLeast(problem: Problem, wanted: number): { states: StateList; complete: boolean } {
  const limit = Math.max(2, Math.min(wanted, LONGEST_LIST, Math.floor(WORK_LIMIT / 2 / problem.loss.length)));
  const frontier = new Frontier(problem, new Effort(3 * WORK_LIMIT));
  const byLoss = problem.high === Infinity;
  let horizon = Infinity;
  for (let k = 0; k < problem.count; k++) {
    frontier.add(movesOf(problem, k, -1), false, (sum, loss) => (byLoss ? loss : sum) < horizon);
    if (frontier.overflowed) throw new Refusal("work");
    const { states } = frontier;
    if (states.size <= limit) continue;
    horizon = byLoss ? states.loss[limit] : states.amount[limit];
    states.size = limit;
  }
  return { states: frontier.states, complete: horizon === Infinity };
}
