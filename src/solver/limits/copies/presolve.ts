// Tightens the ranges, takes out the options that have no choice and the limits that cannot be broken, and divides what is
// left into parts that share no limit.
import { gcd } from "../../exact.js";
import type { Choice } from "../program.js";
import { floorOver } from "../reduce/presolve.js";
import { withChargesInCaps } from "./charges.js";
import { type Counted, reachOf, type Sum } from "./counted.js";
import { Ranges } from "./ranges.js";

/** Some options of a problem, as a problem of their own, in which each counts from 0. */
export interface Part {
  readonly problem: Counted;
  /** The parent's option behind each, and the count there that 0 stands for. */
  readonly option: readonly number[];
  readonly base: Float64Array;
  /** What one unit of cost is in the parent. */
  readonly grain: number;
}

const MOST_PASSES = 4;

/**
 * The problem with tighter ranges and only the limits that can still be broken. Null if there is plainly no plan. Unless
 * `everyPlan` is wanted it may lose plans, but any plan that is moved to the nearest counts in range holds, and is no worse.
 */
export function tighten(problem: Counted, everyPlan: boolean = false): Counted | null {
  if (problem.least.some((least, j) => least > problem.most[j])) return null;
  const ranges = new Ranges(problem);
  for (let pass = 1; ; pass++) {
    if (!ranges.propagate()) return null;
    if (everyPlan || pass === MOST_PASSES || !dropNeedless(problem, ranges)) break;
  }
  const { least, most } = ranges;
  const rows: Sum[] = [];
  for (const row of problem.rows) {
    const { bottom, top } = reachOf(row, ranges);
    if (Math.max(bottom, row.low) > Math.min(top, row.high)) return null;
    if (bottom < row.low || top > row.high)
      rows.push({ ...row, low: bottom < row.low ? row.low : -Infinity, high: top > row.high ? row.high : Infinity });
  }
  return { cost: problem.cost, least, most, rows };
}

/** More copies than any limit can need only cost more, and fewer than all have room for only gain less. True if any went. */
function dropNeedless({ cost, rows }: Counted, ranges: Ranges): boolean {
  const { least, most } = ranges;
  const [needed, harmless] = [least.slice(), most.slice()];
  for (const row of rows) {
    const { bottom, top } = reachOf(row, ranges);
    row.options.forEach((j, e) => {
      const [use, short, over] = [row.use[e], row.low - bottom, top - row.high];
      const [toRise, toFall] = use > 0 ? [short, over] : [over, short];
      if (toRise > 0) needed[j] = Math.max(needed[j], least[j] - floorOver(-toRise, Math.abs(use)));
      if (toFall > 0) harmless[j] = Math.min(harmless[j], most[j] + floorOver(-toFall, Math.abs(use)));
    });
  }
  let dropped = false;
  for (let j = 0; j < cost.length; j++) {
    if (cost[j] >= 0 && needed[j] < most[j]) dropped = ranges.restrict(j, 0, needed[j]);
    else if (cost[j] <= 0 && harmless[j] > least[j]) dropped = ranges.restrict(j, harmless[j], Infinity);
  }
  return dropped;
}

/** The parts of a tightened problem. An option that is in no limit is in no part. */
export function independentParts(problem: Counted): Part[] {
  const { least, most, rows } = problem;
  const leader = new Int32Array(least.length).map((_, j) => j);
  const leaderOf = (j: number): number => {
    while (leader[j] !== j) j = leader[j] = leader[leader[j]];
    return j;
  };
  const anchors = rows.map(({ options }) => {
    const open = options.filter((j) => least[j] < most[j]);
    for (const j of open) leader[leaderOf(j)] = leaderOf(open[0]);
    return open[0];
  });
  const members = new Map<number, { options: number[]; rows: Sum[] }>();
  anchors.map(leaderOf).forEach((key, i) => {
    if (!members.has(key)) members.set(key, { options: [], rows: [] });
    members.get(key)!.rows.push(rows[i]);
  });
  const place = leader.map((_, j) => (members.get(leaderOf(j))?.options.push(j) ?? 0) - 1);
  return [...members.values()].map((own) => extract(problem, own.options, own.rows, place));
}

/** All of a tightened problem that is open, as one part. */
export function openPart(problem: Counted): Part {
  const options: number[] = [];
  const place = Int32Array.from(problem.least, (least, j) => (least < problem.most[j] ? options.push(j) - 1 : -1));
  return extract(problem, options, problem.rows, place);
}

/** A part's share of its parent's plan, moved to the nearest counts in range. */
export function shareOf({ problem: { most }, option, base }: Part, counts: Choice): Float64Array {
  return base.map((own, j) => Math.max(0, Math.min(most[j], counts[option[j]] - own)));
}

function extract(parent: Counted, option: readonly number[], sums: readonly Sum[], place: Int32Array): Part {
  const base = new Float64Array(option.length).map((_, j) => parent.least[option[j]]);
  const most = base.map((own, j) => parent.most[option[j]] - own);
  const least = new Float64Array(option.length);
  const grain = option.reduce((common, j) => gcd(parent.cost[j], common), 0) || 1;
  const rows = sums.map((sum) => {
    const [options, use]: number[][] = [[], []];
    let spoken = 0;
    sum.options.forEach((j, e) => {
      spoken += sum.use[e] * parent.least[j];
      if (place[j] >= 0) use[options.push(place[j]) - 1] = sum.use[e];
    });
    return divided(clipped({ options, use, low: sum.low - spoken, high: sum.high - spoken }, { least, most }));
  });
  const problem = { cost: base.map((_, j) => parent.cost[option[j]] / grain), least, most, rows };
  return { problem: { ...problem, rows: withChargesInCaps(problem) }, option, base, grain };
}

/**
 * Where one copy is more than enough to meet a limit whatever else is taken, it counts as just enough. That brings the
 * credit of a fixed charge down to the tightened range of its option, and the same plans hold.
 */
function clipped(sum: Sum, ranges: Pick<Counted, "least" | "most">): Sum {
  const { use, low, high } = sum;
  const { bottom, top } = reachOf(sum, ranges);
  if (low === -Infinity) return { ...sum, use: use.map((own) => Math.max(own, high - top)) };
  return high === Infinity ? { ...sum, use: use.map((own) => Math.min(own, low - bottom)) } : sum;
}

/** Uses that are all multiples of a step can only sum to one, so each side moves in to the nearest. They may cross. */
function divided(sum: Sum): Sum {
  const step = sum.use.reduce((common, own) => (common === 1 ? 1 : gcd(own, common)), 0);
  if (step === 1) return sum;
  const down = (side: number): number => (Number.isFinite(side) ? floorOver(side, step) : side);
  return { ...sum, use: sum.use.map((own) => own / step), low: 0 - down(-sum.low), high: down(sum.high) };
}
