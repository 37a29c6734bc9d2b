// A dual simplex method for counts within ranges. Every variable has two ends, so any basis is a sound start once each rests
// at the end that its price favours, and a search can go from any node to any other. Nothing here is trusted: node.ts
// works out what the prices prove.
import FlatQueue from "flatqueue";
import { type Counted, reachOf } from "./counted.js";
import { Kernel, LARGEST_KERNEL, Sparse } from "./kernel.js";
import type { Ranges } from "./ranges.js";

/** `blocked`: the prices can move for ever along `rates`. `stopped`: they are the best, or good enough, or can go no further. */
export type Progress = "blocked" | "stopped" | "pivoted";

/** Costs are nudged apart by this much in all, in units, so that the method does not stall on ties. */
const NUDGE = 0.05;
/** The inverse is worked out afresh after this many pivots, and a few more for each of its rows. */
const FRESH_PIVOTS = 100;
const ONE = [1];

export class Simplex {
  /** For each variable, as kernel.ts numbers them. A limit's reduced cost is its price. */
  readonly value: Float64Array;
  readonly reduced: Float64Array;
  readonly low: Float64Array;
  readonly high: Float64Array;
  readonly rates: Sparse;
  readonly kernel: Kernel;
  /** The relaxed plan's total, roughly. */
  total = 0;
  private readonly nudged: Float64Array;
  /** Devex weights, which say how much a variable's excess counts, and what they start from. */
  private readonly weight: Float64Array;
  private readonly leastWeight: Float64Array;
  private readonly moves: Sparse;
  private readonly breakpoints = new FlatQueue<number>();
  private age = 0;

  constructor(
    private readonly problem: Counted,
    private readonly ranges: Ranges,
  ) {
    const { cost, most, rows } = problem;
    const size = cost.length + rows.length;
    [this.value, this.reduced, this.low, this.high] = [0, 1, 2, 3].map(() => new Float64Array(size));
    [this.rates, this.moves] = [new Sparse(size), new Sparse(size)];
    this.kernel = new Kernel(problem, ranges.columns);
    this.nudged = cost.map((own, j) => own + (NUDGE * (1 + ((j * 0.6180339887) % 1))) / (2 * cost.length * most[j]));
    this.reduced.set(this.nudged);
    this.leastWeight = new Float64Array(size).fill(1);
    rows.forEach((row, i) => {
      const { bottom, top } = reachOf(row, problem);
      this.low[cost.length + i] = Math.max(row.low, bottom);
      this.high[cost.length + i] = Math.min(row.high, top);
      this.leastWeight[cost.length + i] = row.use.reduce((largest, use) => Math.max(largest, use * use), 1);
    });
    this.weight = this.leastWeight.slice();
  }

  /** Takes up the ranges as they now are. */
  begin(): void {
    this.low.set(this.ranges.least);
    this.high.set(this.ranges.most);
    this.weight.set(this.leastWeight);
    this.rest();
  }

  /** Makes one pivot, unless none is needed. */
  step(): Progress {
    const { kernel, value, low, high, rates, moves, reduced, weight } = this;
    if (this.age > FRESH_PIVOTS + 4 * kernel.basic.length) this.refresh();
    const leaving = this.worst();
    if (leaving < 0 || kernel.basic.length === LARGEST_KERNEL) return "stopped";
    const target = value[leaving] < low[leaving] ? low[leaving] : high[leaving];
    this.express(leaving);
    const entering = this.walk(target - value[leaving]);
    if (entering < 0) return this.block(leaving, target > value[leaving] ? 1 : -1);
    this.apply();

    const pivot = rates.values[entering];
    const distance = reduced[entering] / pivot;
    for (let at = 0; at < rates.size; at++) {
      const variable = rates.listed[at];
      reduced[variable] -= distance * rates.values[variable];
    }
    reduced[entering] = 0;
    reduced[leaving] = distance;
    this.followUnit(entering);
    const [shift, spread] = [(target - value[leaving]) / pivot, weight[leaving] / (pivot * pivot)];
    for (let at = 0; at < moves.size; at++) {
      const variable = moves.listed[at];
      weight[variable] = Math.max(weight[variable], spread * moves.values[variable] * moves.values[variable]);
    }
    this.shiftBy(shift);
    value[leaving] = target;
    kernel.exchange(leaving, entering, rates, moves);
    // The pivot is worked out twice, along its row and down its column. They differ once rounding has built up.
    this.age += Math.abs(moves.values[leaving] - pivot) > 1e-7 * Math.abs(pivot) ? FRESH_PIVOTS : 1;
    return "pivoted";
  }

  /** Turns `rates` into the direction in which the prices can move for ever. */
  private block(leaving: number, sign: number): Progress {
    const { rates } = this;
    for (let at = 0; at < rates.size; at++) rates.values[rates.listed[at]] *= -sign;
    rates.add(leaving, sign);
    return "blocked";
  }

  /** The basic variable that is furthest out of its range, or -1. */
  private worst(): number {
    const { value, low, high, weight } = this;
    let worst = -1;
    let highest = 0;
    for (let variable = 0; variable < value.length; variable++) {
      const own = value[variable];
      if (own >= low[variable] && own <= high[variable]) continue;
      const excess = Math.max(low[variable] - own, own - high[variable]);
      if (excess < 1e-7 + 1e-13 * Math.abs(own) || excess * excess <= highest * weight[variable]) continue;
      highest = (excess * excess) / weight[variable];
      worst = variable;
    }
    this.kernel.steps += 100 + value.length;
    return worst;
  }

  /**
   * Finds the variable that takes up the last of a `change` in the leaving one, or -1 if all together cannot. Those that
   * are cheaper go to their other end, in `moves`.
   */
  private walk(change: number): number {
    const { breakpoints, rates, moves, value, low, high, reduced } = this;
    let left = Math.abs(change);
    let horizon = Infinity;
    breakpoints.clear();
    moves.clear();
    for (let at = 0; at < rates.size; at++) {
      const variable = rates.listed[at];
      const rate = change > 0 ? rates.values[variable] : -rates.values[variable];
      const room = (rate > 0 ? high : low)[variable] - value[variable];
      if (rate * room <= 0) continue;
      const distance = Math.max(0, reduced[variable] / rate);
      if (distance > horizon) continue;
      if (rate * room >= left) horizon = distance;
      breakpoints.push(variable, distance);
    }
    this.kernel.steps += 6 * rates.size + 20 * breakpoints.length;
    while (breakpoints.length > 0) {
      const variable = breakpoints.pop()!;
      const room = (value[variable] === low[variable] ? high : low)[variable] - value[variable];
      left -= Math.abs(rates.values[variable] * room);
      if (left < 1e-8 + 1e-12 * Math.abs(change)) return variable;
      moves.add(variable, room);
    }
    return -1;
  }

  /** Puts each variable that is not basic at the end that its reduced cost favours. */
  private rest(): void {
    const { kernel, moves, value, low, high, reduced } = this;
    moves.clear();
    for (let variable = 0; variable < value.length; variable++) {
      const end = reduced[variable] < 0 ? high[variable] : low[variable];
      if (value[variable] !== end && !kernel.isBasic(variable)) moves.add(variable, end - value[variable]);
    }
    kernel.steps += 2 * value.length;
    this.apply();
  }

  private apply(): void {
    if (this.moves.size === 0) return;
    this.kernel.follow(this.moves);
    this.shiftBy(1);
  }

  private shiftBy(factor: number): void {
    const { moves, value, nudged } = this;
    for (let at = 0; at < moves.size; at++) {
      const variable = moves.listed[at];
      value[variable] += factor * moves.values[variable];
      if (variable < nudged.length) this.total += factor * moves.values[variable] * nudged[variable];
    }
    this.kernel.steps += 6 * moves.size;
  }

  private express(variable: number): void {
    const row = variable < this.nudged.length ? null : this.problem.rows[variable - this.nudged.length];
    this.kernel.express(row?.options ?? [variable], row?.use ?? ONE, this.rates);
  }

  private followUnit(variable: number): void {
    this.moves.clear();
    this.moves.add(variable, 1);
    this.kernel.follow(this.moves);
  }

  /** Builds the same basis again from nothing, without any option that rounding alone had let in. */
  private refresh(): void {
    const { kernel, moves, rates, nudged, leastWeight } = this;
    const { first } = this.ranges.columns;
    const basic = [...kernel.basic].sort((a, b) => first[a + 1] - first[a] - (first[b + 1] - first[b]));
    const waiting = new Set(kernel.tight);
    kernel.clear();
    for (const option of basic) {
      this.followUnit(option);
      let [limit, largest] = [-1, 0];
      for (const variable of moves.listed.subarray(0, moves.size)) {
        const size = (moves.values[variable] * moves.values[variable]) / leastWeight[variable];
        if (size > largest && waiting.has(variable)) [limit, largest] = [variable, size];
      }
      if (!waiting.delete(limit)) continue;
      this.express(limit);
      if (rates.values[option] !== 0) kernel.exchange(limit, option, rates, moves);
    }
    kernel.express([...nudged.keys()], nudged, rates);
    this.reduced.set(rates.values);
    this.value.fill(0);
    this.weight.set(leastWeight);
    this.total = this.age = 0;
    this.rest();
  }
}
