import type { Effort } from "../effort.js";
import { amountAt, lossAt, type Plan, type Problem, totalOf, widthOf } from "../problem.js";
import { boundOf, type Relaxation, relax } from "../relax.js";
import { type Move, movesOf } from "./moves.js";

/** A small whole number for each cell, which is 0 for the base. */
type Counts = Int8Array;

const MOST_COUNTED = 3;

/**
 * After the bound on the number of items in Martello, Pisinger and Toth's combo. The relaxation takes a part of one step,
 * so it has a part of whatever that step counts once. A plan has a count of at most 0, or of at least 1, and each side is
 * bounded by putting a charge on the count. Any counts and any charge give a true bound.
 *
 * It gives a loss above the base's that no plan beats, and stops improving it at `enough`.
 */
export function countBound(problem: Problem, relaxation: Relaxation, enough: number, effort: Effort): number {
  const baseTotal = totalOf(problem, relaxation.base);
  const largest = problem.loss.reduce((most, loss) => (loss < Infinity ? Math.max(most, Math.abs(loss)) : most), 0);
  const charged = { ...problem, loss: problem.loss.slice() };

  // The best charge is the one at which the relaxation's count crosses to the side's own.
  const boundFor = (counts: Counts, sign: 1 | -1): number => {
    const countOf = (plan: Plan): number => plan.reduce((sum, level, k) => sum + counts[problem.start[k] + level], 0);
    let best = -Infinity;
    let [low, high] = [0, Math.min(2 * largest, Math.floor((2 ** 52 - largest) / MOST_COUNTED))];
    for (let charge = high; low <= high && best < enough && !effort.exhausted; charge = Math.floor((low + high) / 2)) {
      for (let cell = 0; cell < counts.length; cell++)
        charged.loss[cell] = problem.loss[cell] + sign * charge * counts[cell];
      effort.spend(2 * counts.length);
      const own = relax(charged)!;
      const { numerator, denominator } = boundOf(charged, own);
      const above = numerator - (baseTotal - BigInt(sign < 0 ? charge : 0)) * denominator;
      best = Math.max(best, Number(above / denominator + BigInt(above % denominator > 0n)));
      if (sign * countOf(own.base) >= 0) low = charge + 1;
      else high = charge - 1;
    }
    return best;
  };
  const ways = [stepsTaken(problem, relaxation), feesPaid(problem, relaxation)].filter((counts) => counts !== null);
  return Math.max(...ways.map((counts) => Math.min(boundFor(counts, 1), boundFor(counts, -1))));
}

/** Counts the enterprises that are past the step of the same rank as the one that is taken in part. */
function stepsTaken(problem: Problem, { base, between }: Relaxation): Counts {
  const amountsOf = (k: number): number[] =>
    movesOf(problem, k, -1)
      .map(({ amount }) => amount)
      .sort((a, b) => a - b);
  const rank = amountsOf(between).lastIndexOf(amountAt(problem, between, base[between]));
  return countsBy(problem, (k) => {
    const step = amountsOf(k)[rank] ?? Infinity;
    const isPast = (level: number): number => Number(amountAt(problem, k, level) > step);
    return (level) => isPast(level) - isPast(base[k]);
  });
}

/**
 * Where losses are a rate times the amount plus a few fixed fees, counts the fees. Rounding to cents makes such fees too.
 * The two steps nearest the price give the rate and the fee. Null if they show none.
 */
function feesPaid(problem: Problem, { base, between, price }: Relaxation): Counts | null {
  const distance = ({ loss, amount }: Move): number => Math.abs(loss / amount - price.rise / price.run);
  const nearest = (moves: Move[]): Move => moves.reduce((a, b) => (distance(b) < distance(a) ? b : a));
  const stepsUp = (k: number): Move[] => movesOf(problem, k, base[k]).filter(({ amount }) => amount > 0);
  const step = nearest(stepsUp(between));
  const others = Array.from(base, (_, k) => stepsUp(k).filter(({ amount }) => amount !== step.amount)).flat();
  if (others.length === 0) return null;
  const other = nearest(others);
  const rate = (other.loss - step.loss) / (other.amount - step.amount);
  const fee = step.loss - rate * step.amount;
  if (Math.abs(fee) < 0.5) return null;
  return countsBy(problem, (k) => {
    const fees = (level: number): number => (lossAt(problem, k, level) - rate * amountAt(problem, k, level)) / fee;
    return (level) => Math.max(-MOST_COUNTED, Math.min(MOST_COUNTED, Math.round(fees(level) - fees(base[k]))));
  });
}

function countsBy(problem: Problem, counter: (enterprise: number) => (level: number) => number): Counts {
  const counts = new Int8Array(problem.loss.length);
  for (let k = 0; k < problem.count; k++) {
    const count = counter(k);
    for (let level = 0; level < widthOf(problem, k); level++) counts[problem.start[k] + level] = count(level);
  }
  return counts;
}
