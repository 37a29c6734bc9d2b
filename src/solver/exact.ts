import { Refusal } from "./problem.js";

/** A loss that is not a whole number of units, such as a bound. The denominator is positive. */
export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export function whole(value: bigint): Fraction {
  return { numerator: value, denominator: 1n };
}

export function compareFractions(a: Fraction, b: Fraction): number {
  return Number(a.numerator * b.denominator - b.numerator * a.denominator);
}

/** Has the sign of `riseA / runA - riseB / runB`, exactly, for whole numbers and positive runs. */
export function compareSlopes(riseA: number, runA: number, riseB: number, runB: number): number {
  const left = riseA * runB;
  const right = riseB * runA;
  // Rounding keeps order, so only large products that came out equal need a second look.
  if (left !== right || Math.abs(left) < 2 ** 53) return left - right;
  return runA === runB ? riseA - riseB : compareLargeSlopes(riseA, runA, riseB, runB);
}

function compareLargeSlopes(riseA: number, runA: number, riseB: number, runB: number): number {
  return Number(BigInt(riseA) * BigInt(runB) - BigInt(riseB) * BigInt(runA));
}

/** A lower bound on `loss + rate * amount` that allows for the rounding of the rate and of the sum. */
export function atLeast(loss: number, rate: number, amount: number): number {
  const priced = rate * amount;
  return loss + priced - (Math.abs(loss) + Math.abs(priced)) * 2 ** -49;
}

/** Passes a sum through, unless it is too large to have been added exactly. */
export function exactly(sum: number): number {
  if (Math.abs(sum) > Number.MAX_SAFE_INTEGER) throw new Refusal("precision");
  return sum;
}

export function gcd(a: number, b: number): number {
  while (b !== 0) [a, b] = [b, a % b];
  return Math.abs(a);
}
