// Divides a narrowed problem into parts that share no limit, such as districts with a budget each and none in common.
import { gcd } from "../../exact.js";
import type { Grouped, Picks } from "../grouped.js";

/** Some groups of a problem, as a problem of their own. Each group's cheapest option costs 0 in it. */
export interface Part {
  readonly problem: Grouped;
  /** The parent's group behind each group, and its option behind each option. */
  readonly group: Int32Array;
  readonly option: Int32Array;
  /** What one unit of cost is in the parent. */
  readonly grain: number;
}

/** The limits of a part. `place` gives each of the parent's limits its index here, or -1. */
interface PartLimits extends Pick<Grouped, "low" | "high"> {
  readonly place: Int32Array;
  /** What the uses of each of the parent's limits are divided by. */
  readonly divisor?: Float64Array;
}

/** `group` must be in ascending order. */
export function extract(parent: Grouped, group: Int32Array, limits: PartLimits, live: Uint8Array | null): Part {
  const { start, option } = optionsOf(parent.start, group, live);
  const { first, limit, use } = keepsEveryEntry(parent, option, limits) ? parent : entriesOf(parent, option, limits);
  const cost = aboveCheapest(parent.cost, start, option);
  const grain = divideByGrain(cost);
  const problem = { groups: group.length, start, cost, first, limit, use, low: limits.low, high: limits.high };
  return { problem, group, option, grain };
}

function optionsOf(
  from: Int32Array,
  group: Int32Array,
  live: Uint8Array | null,
): { start: Int32Array; option: Int32Array } {
  let most = 0;
  for (let k = 0; k < group.length; k++) most += from[group[k] + 1] - from[group[k]];
  const start = new Int32Array(group.length + 1);
  const option = new Int32Array(most);
  let size = 0;
  for (let k = 0; k < group.length; k++) {
    for (let j = from[group[k]], end = from[group[k] + 1]; j < end; j++) if (!live || live[j]) option[size++] = j;
    start[k + 1] = size;
  }
  return { start, option: option.subarray(0, size) };
}

function keepsEveryEntry({ cost }: Grouped, option: Int32Array, { place, divisor }: PartLimits): boolean {
  return option.length === cost.length && place.every((own, i) => own === i && (!divisor || divisor[i] === 1));
}

function entriesOf(
  { first: from, limit: limitAt, use: useAt }: Grouped,
  option: Int32Array,
  { place, divisor }: PartLimits,
): Pick<Grouped, "first" | "limit" | "use"> {
  let most = 0;
  for (let j = 0; j < option.length; j++) most += from[option[j] + 1] - from[option[j]];
  const first = new Int32Array(option.length + 1);
  const limit = new Int32Array(most);
  const use = new Float64Array(most);
  for (let j = 0, size = 0; j < option.length; j++) {
    for (let e = from[option[j]], end = from[option[j] + 1]; e < end; e++) {
      const i = limitAt[e];
      if (place[i] < 0) continue;
      limit[size] = place[i];
      use[size++] = divisor ? useAt[e] / divisor[i] : useAt[e];
    }
    first[j + 1] = size;
  }
  return { first, limit, use };
}

function aboveCheapest(costs: Float64Array, start: Int32Array, option: Int32Array): Float64Array {
  const cost = new Float64Array(option.length);
  for (let k = 1; k < start.length; k++) {
    const end = start[k];
    let cheapest = Infinity;
    for (let j = start[k - 1]; j < end; j++) cheapest = Math.min(cheapest, costs[option[j]]);
    for (let j = start[k - 1]; j < end; j++) cost[j] = costs[option[j]] - cheapest;
  }
  return cost;
}

function divideByGrain(cost: Float64Array): number {
  let grain = 0;
  for (let j = 0; j < cost.length && grain !== 1; j++) grain = gcd(cost[j], grain);
  if (grain > 1) for (let j = 0; j < cost.length; j++) cost[j] /= grain;
  return grain || 1;
}

/** Writes a part's plan into its parent's. */
export function placeIn(parentPicks: Picks, { group, option }: Part, picks: Picks): Picks {
  for (let g = 0; g < picks.length; g++) parentPicks[group[g]] = option[picks[g]];
  return parentPicks;
}

/** A part's share of its parent's plan. Null if that takes an option which the part lacks. */
export function shareOf({ problem: { start }, group, option }: Part, parentPicks: Picks): Picks | null {
  const picks = new Int32Array(group.length).fill(-1);
  for (let g = 0; g < group.length; g++) {
    for (let j = start[g]; j < start[g + 1]; j++) if (option[j] === parentPicks[group[g]]) picks[g] = j;
  }
  return picks.includes(-1) ? null : picks;
}

export function independentParts(problem: Grouped): Part[] {
  const { groups, start, first, limit, low, high } = problem;
  const leader = new Int32Array(low.length).map((_, i) => i);
  const leaderOf = (i: number): number => {
    while (leader[i] !== i) i = leader[i] = leader[leader[i]];
    return i;
  };
  for (let g = 0; g < groups && low.length > 1; g++) {
    const own = leaderOf(limit[first[start[g]]]);
    for (let e = first[start[g]]; e < first[start[g + 1]]; e++) leader[leaderOf(limit[e])] = own;
  }
  const members = new Map<number, { limits: number[]; groups: number[] }>();
  const place = leader.map((_, i) => {
    if (!members.has(leaderOf(i))) members.set(leaderOf(i), { limits: [], groups: [] });
    return members.get(leaderOf(i))!.limits.push(i) - 1;
  });
  if (members.size === 1) {
    const [group, option] = [new Int32Array(groups), new Int32Array(problem.cost.length)];
    for (let j = 0; j < option.length; j++) option[j] = j;
    group.set(option.subarray(0, groups));
    return [{ problem, group, option, grain: 1 }];
  }
  for (let g = 0; g < groups; g++) members.get(leaderOf(limit[first[start[g]]]))!.groups.push(g);
  return [...members.values()].map((own) => {
    const [lows, highs] = [low, high].map((side) => new Float64Array(own.limits.map((i) => side[i])));
    return extract(problem, new Int32Array(own.groups), { place, low: lows, high: highs }, null);
  });
}
