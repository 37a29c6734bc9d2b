import { compareSlopes, type Fraction } from "./exact.js";
import { amountAt, lossAt, type Plan, type Problem, totalOf, widthOf } from "./problem.js";
import { OPEN } from "./screen.js";
import { bracketPrice, EVERY_SLOPE, listSegments, type Segments } from "./segments.js";
import { selectSlope, type Slope } from "./select.js";

/** The optimum when every row is replaced by its envelope. */
export interface Relaxation {
  /** What one more unit of the target costs on the envelopes. */
  readonly price: Slope;
  /** Every enterprise at a level that minimises `loss - price * amount`. */
  readonly base: Plan;
  /** The sum of the base's amounts. */
  readonly sum: number;
  /** How much the base lacks of the relaxed optimum's sum. If 0, the base is an optimal plan. */
  readonly shortfall: number;
  /** The enterprise that makes up the shortfall, at a point where its envelope lies below its losses; else -1. */
  readonly between: number;
  /** The most that one enterprise can change the sum. */
  readonly span: number;
}

/** Solves the relaxation in linear time. Null if even the envelopes cannot meet the target. */
export function relax(problem: Problem): Relaxation | null {
  const bracket = bracketPrice(problem);
  const segments = listSegments(problem, bracket);
  if (!segments) return null;
  const { leastSum, mostSum, freeSum, span, settled } = segments;
  if (Math.max(problem.low, leastSum) > Math.min(problem.high, mostSum)) return null;
  const goal = Math.min(Math.max(freeSum, problem.low), problem.high);
  const price = goal === freeSum ? { rise: 0, run: 1 } : priceAt(problem, segments, goal - leastSum);
  const slope = price.rise / price.run;
  if (slope < bracket[0] || slope > bracket[1]) settled.fill(OPEN);
  return { price, span, ...placeAtPrice(problem, price, goal, settled) };
}

/** The relaxation's total: no plan costs less. */
export function boundOf(problem: Problem, { base, price, shortfall }: Relaxation): Fraction {
  const denominator = BigInt(price.run);
  return { numerator: totalOf(problem, base) * denominator + BigInt(price.rise) * BigInt(shortfall), denominator };
}

/** The slope at which the segments, cheapest first, add `wanted` to the least sum. */
function priceAt(problem: Problem, bracketed: Segments, wanted: number): Slope {
  const { count, below, within } = bracketed;
  const holdsPrice = count > 0 && (below === 0 || wanted > below) && wanted <= below + within;
  return holdsPrice ? selectSlope(bracketed, wanted - below) : selectSlope(listSegments(problem, EVERY_SLOPE)!, wanted);
}

/** Takes every segment cheaper than the price, then those at the price one enterprise at a time, in table order. */
function placeAtPrice(problem: Problem, price: Slope, goal: number, base: Plan): Omit<Relaxation, "price" | "span"> {
  const tied: number[] = [];
  let sum = placeBelowPrice(problem, price, base, tied);
  for (let at = 0; sum < goal; at += 2) {
    const [k, top] = [tied[at], tied[at + 1]];
    const room = amountAt(problem, k, top) - amountAt(problem, k, base[k]);
    const level = sum + room <= goal ? top : levelOnEnvelope(problem, k, base[k], goal - sum, price);
    if (level < 0) return { base, sum, shortfall: goal - sum, between: k };
    sum += amountAt(problem, k, level) - amountAt(problem, k, base[k]);
    base[k] = level;
  }
  return { base, sum, shortfall: 0, between: -1 };
}

/** Completes `base`, and gives its sum. `tied` gets each enterprise with a segment at the price, and that segment's top. */
function placeBelowPrice(problem: Problem, { rise, run }: Slope, base: Plan, tied: number[]): number {
  const { start, loss, amount } = problem;
  let sum = 0;
  for (let k = 0; k < problem.count; k++) {
    const first = start[k];
    if (base[k] !== OPEN) {
      sum += amount ? amount[first + base[k]] : base[k];
      continue;
    }
    const width = start[k + 1] - first;
    let lowest = 0;
    while (loss[first + lowest] === Infinity) lowest++;
    let highest = lowest;
    for (let level = lowest + 1; level < width; level++) {
      if (loss[first + level] === Infinity) continue;
      const change = amount ? amount[first + level] - amount[first + lowest] : level - lowest;
      const reduced = compareSlopes(loss[first + level] - loss[first + lowest], change, rise, run);
      if (reduced < 0) lowest = highest = level;
      else if (reduced === 0 && change < 0) lowest = level;
      else if (reduced === 0 && amountAt(problem, k, level) > amountAt(problem, k, highest)) highest = level;
    }
    base[k] = lowest;
    if (highest !== lowest) tied.push(k, highest);
    sum += amount ? amount[first + lowest] : lowest;
  }
  return sum;
}

/** The level that adds exactly `change` to level `from` and costs exactly the price for it, or -1. */
function levelOnEnvelope(problem: Problem, enterprise: number, from: number, change: number, price: Slope): number {
  for (let level = 0; level < widthOf(problem, enterprise); level++) {
    const rise = lossAt(problem, enterprise, level) - lossAt(problem, enterprise, from);
    if (rise === Infinity) continue;
    if (amountAt(problem, enterprise, level) - amountAt(problem, enterprise, from) !== change) continue;
    if (compareSlopes(rise, change, price.rise, price.run) === 0) return level;
  }
  return -1;
}
