// One node of a search: its ranges, its relaxed plan, and the bound that its prices prove.
//
// For any prices, a plan's total is that of a whole-number `point`, plus each option's move from there at its reduced cost,
// plus each limit's move at its price. The point's sums are exact, so only the moves need a margin for rounding, and near
// the relaxed plan they are small however large the totals are.
import type { Work } from "../work.js";
import { type Counted, sizeOf, totalOf } from "./counted.js";
import { Ranges } from "./ranges.js";
import { Simplex } from "./simplex.js";

const ROUNDING = 2 ** -51;
const STEPS_BETWEEN_PAUSES = 50_000;

/** What prices say of the plans within some ranges. */
export interface Priced {
  readonly least: Float64Array;
  readonly most: Float64Array;
  /** No plan costs less than `base + lift`. The first is whole, and the second is small. */
  readonly base: number;
  readonly lift: number;
  /** What each copy above the least adds to that or, where this is negative, each copy below the most. */
  readonly slope: Float64Array;
}

/** Restricts each option to the counts that a plan within the cutoff could have. False if some option has none. */
export function restrictWithin({ least, most, base, lift, slope }: Priced, cutoff: number, ranges: Ranges): boolean {
  const room = (cutoff - base - lift) * (1 + 4 * ROUNDING);
  for (let j = 0; j < slope.length && room >= 0; j++) {
    if (Math.abs(slope[j]) * (most[j] - least[j]) <= room) continue;
    const copies = Math.floor(room / Math.abs(slope[j]));
    if (!(slope[j] > 0 ? ranges.restrict(j, 0, least[j] + copies) : ranges.restrict(j, most[j] - copies, Infinity)))
      return false;
  }
  return room >= 0;
}

export class Node implements Priced {
  readonly ranges: Ranges;
  readonly simplex: Simplex;
  readonly least: Float64Array;
  readonly most: Float64Array;
  base = 0;
  lift = 0;
  readonly slope: Float64Array;
  /** The relaxed plan, rounded, and whether that keeps every limit. */
  readonly point: Float64Array;
  isPlan = false;
  private readonly sums: Float64Array;
  /** The size of all that was added into each slope. */
  private readonly bulk: Float64Array;
  readonly size: number;
  private steps = 0;

  constructor(readonly problem: Counted) {
    this.ranges = new Ranges(problem);
    this.simplex = new Simplex(problem, this.ranges);
    ({ least: this.least, most: this.most } = this.ranges);
    [this.slope, this.point, this.bulk] = [0, 1, 2].map(() => new Float64Array(problem.cost.length));
    this.sums = new Float64Array(problem.rows.length);
    this.size = sizeOf(problem);
  }

  /** Gives a whole number that no plan in the ranges beats, or Infinity if there is no plan. It may stop past the cutoff. */
  *solve(cutoff: number): Work<number> {
    const { simplex, ranges } = this;
    if (!ranges.propagate()) return Infinity;
    simplex.begin();
    let progress = simplex.step();
    // Rounding could make the pivots go round in a circle. Any prices give a bound, and dividing the node is always sound.
    for (let left = 1000 + 20 * this.sums.length; progress === "pivoted" && left > 0; left--) {
      if (simplex.total > cutoff + 0.5 + 1e-12 * Math.abs(cutoff)) break;
      if (simplex.kernel.steps > STEPS_BETWEEN_PAUSES) yield this.takeSteps();
      progress = simplex.step();
    }
    this.round();
    // Prices under which a goal of nothing comes to more than 0 prove that there is no plan.
    if (progress === "blocked" && this.liftAt(simplex.rates.values, null) > 0) return Infinity;
    this.lift = this.liftAt(simplex.reduced, this.problem.cost);
    return this.base + Math.ceil(this.lift);
  }

  /** What is known now, to keep. */
  priced(): Priced {
    const { least, most, base, lift, slope } = this;
    return { least: least.slice(), most: most.slice(), base, lift, slope: slope.slice() };
  }

  /** The steps taken since the last call. */
  takeSteps(): number {
    const steps = this.steps + this.ranges.steps + this.simplex.kernel.steps;
    this.steps = this.ranges.steps = this.simplex.kernel.steps = 0;
    return steps;
  }

  private round(): void {
    const { point, sums, least, most, problem } = this;
    const { first, row, use } = this.ranges.columns;
    const { value } = this.simplex;
    sums.fill(0);
    for (let j = 0; j < point.length; j++) {
      const count = (point[j] = value[j] > least[j] ? Math.min(most[j], Math.round(value[j])) : least[j]);
      if (count !== 0) for (let e = first[j]; e < first[j + 1]; e++) sums[row[e]] += use[e] * count;
    }
    this.base = totalOf(problem, point);
    this.isPlan = problem.rows.every(({ low, high }, i) => sums[i] >= low && sums[i] <= high);
    this.steps += 300 + this.size + 8 * point.length;
  }

  /** The least that the moves from the point can add. `prices` has the limits' after a figure for each option. */
  private liftAt(prices: Float64Array, cost: Float64Array | null): number {
    const { slope, bulk, point, sums, least, most } = this;
    const { low, high } = this.simplex;
    const count = point.length;
    for (let j = 0; j < count; j++) bulk[j] = Math.abs((slope[j] = cost ? cost[j] : 0));
    let lift = 0;
    let size = 0;
    for (let variable = count; variable < prices.length; variable++) {
      const price = prices[variable];
      if (price === 0) continue;
      const { options, use } = this.problem.rows[variable - count];
      for (let e = 0; e < options.length; e++) {
        slope[options[e]] -= price * use[e];
        bulk[options[e]] += Math.abs(price * use[e]);
      }
      const term = price * ((price > 0 ? low : high)[variable] - sums[variable - count]);
      lift += term;
      size += Math.abs(term);
      this.steps += 2 * options.length;
    }
    const { first } = this.ranges.columns;
    for (let j = 0; j < count; j++) {
      const error = ROUNDING * bulk[j] * (first[j + 1] - first[j] + 2);
      const down = slope[j] + error;
      const up = slope[j] - error;
      const term = Math.min(down * (least[j] - point[j]), up * (most[j] - point[j]), 0);
      lift += term;
      size -= term;
      slope[j] = up > 0 ? up : down < 0 ? down : 0;
    }
    this.steps += 8 * count;
    lift -= ROUNDING * size * (count + sums.length + 4);
    return Number.isFinite(lift) ? lift : -Infinity;
  }
}
