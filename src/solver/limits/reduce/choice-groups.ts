// Step 1. Limits of at most one, or exactly one, give the groups. Any other option is a group with "nothing".
import type { Grouped, Picks } from "../grouped.js";
import { type Choice, LEFT, type Limit, type Program, TAKEN } from "../program.js";

/** A program in groups, still without a goal. */
export interface Grouping {
  readonly problem: Omit<Grouped, "cost">;
  /** The program's option behind each of the problem's, or -1 for taking nothing. */
  readonly source: Int32Array;
}

export function groupOptions({ count, limits }: Program): Grouping {
  const exclusives = disjoint(limits.filter(isExclusive), count);
  const source = new Int32Array(2 * count + exclusives.length);
  const start = new Int32Array(count + exclusives.length + 1);
  const place = new Int32Array(count).fill(-1);
  const groupAt = new Int32Array(count);
  let groups = 0;
  let size = 0;
  for (const { options, low } of exclusives) {
    groupAt[options[0]] = groups;
    if (low <= 0) source[size++] = -1;
    for (let i = 0; i < options.length; i++) source[(place[options[i]] = size++)] = options[i];
    start[++groups] = size;
  }
  for (let option = 0; option < count; option++) {
    if (place[option] >= 0) continue;
    source[size++] = -1;
    source[(place[option] = size++)] = option;
    start[++groups] = size;
  }
  // A limit that made a group is told by its first option.
  const others = limits.filter((limit) => exclusives[groupAt[limit.options[0]]] !== limit);
  return {
    problem: { groups, start: start.subarray(0, groups + 1), ...entriesOf(others, place, size) },
    source: source.subarray(0, size),
  };
}

/** Any two of the options pass the limit together, and each keeps it alone. */
function isExclusive({ options, use, against, low, high }: Limit): boolean {
  if (against || options.length < 2 || high === Infinity) return false;
  let smallest = Infinity;
  let second = Infinity;
  for (const option of options) {
    const own = use[option];
    if (own <= 0 || own < low || own > high) return false;
    second = Math.min(second, Math.max(smallest, own));
    smallest = Math.min(smallest, own);
    if (smallest + second <= high) return false;
  }
  return true;
}

/** Groups cannot overlap. Of three orders in which to take them, this uses the one that leaves the fewest limits. */
function disjoint(candidates: readonly Limit[], count: number): Limit[] {
  const takeInOrder = (order: readonly Limit[]): Limit[] => {
    const taken = new Uint8Array(count);
    return order.filter(({ options }) => {
      for (let i = 0; i < options.length; i++) if (taken[options[i]]) return false;
      for (let i = 0; i < options.length; i++) taken[options[i]] = 1;
      return true;
    });
  };
  const asGiven = takeInOrder(candidates);
  if (asGiven.length === candidates.length) return asGiven;

  const removed = (chosen: readonly Limit[]): number => {
    const groupOf = new Int32Array(count).map((_, option) => -1 - option);
    chosen.forEach((limit, g) => limit.options.forEach((option) => (groupOf[option] = g)));
    const isInOneGroup = ({ options }: Limit): boolean =>
      options.every((each) => groupOf[each] === groupOf[options[0]]);
    return candidates.filter(isInOneGroup).length;
  };
  const bySize = [1, -1].map((sign) =>
    takeInOrder([...candidates].sort((a, b) => sign * (a.options.length - b.options.length))),
  );
  return bySize.reduce((best, other) => (removed(other) > removed(best) ? other : best), asGiven);
}

function entriesOf(
  limits: readonly Limit[],
  place: Int32Array,
  size: number,
): Omit<Grouped, "groups" | "start" | "cost"> {
  const first = new Int32Array(size + 1);
  for (const { options, use, against = [] } of limits) {
    for (let t = 0; t < options.length; t++) if (use[options[t]] !== 0) first[place[options[t]]]++;
    for (const option of against) first[place[option]]++;
  }
  for (let j = 0; j < size; j++) first[j + 1] += first[j];
  // Each option's entries are filled from their end, which leaves `first` at their beginning.
  const limit = new Int32Array(first[size]);
  const uses = new Float64Array(first[size]);
  const enter = (option: number, i: number, value: number): void => {
    const e = --first[place[option]];
    limit[e] = i;
    uses[e] = value;
  };
  for (let i = limits.length - 1; i >= 0; i--) {
    const { options, use, against = [], credit = 1 } = limits[i];
    for (const option of against) enter(option, i, -credit);
    for (let t = 0; t < options.length; t++) if (use[options[t]] !== 0) enter(options[t], i, use[options[t]]);
  }
  const [low, high] = [limits.map((each) => each.low), limits.map((each) => each.high)];
  return { first, limit, use: uses, low: new Float64Array(low), high: new Float64Array(high) };
}

export function withCosts({ problem, source }: Grouping, costs: Float64Array): Grouped {
  const cost = new Float64Array(source.length);
  for (let j = 0; j < cost.length; j++) if (source[j] >= 0) cost[j] = costs[source[j]];
  const { groups, start, first, limit, use, low, high } = problem;
  return { groups, start, cost, first, limit, use, low, high };
}

/** Which of the problem's options are left open by what the program has settled. */
export function liveOptions({ problem: { groups, start }, source }: Grouping, settled: Uint8Array): Uint8Array {
  const live = new Uint8Array(source.length).fill(1);
  for (let g = 0; g < groups; g++) {
    for (let j = start[g]; j < start[g + 1]; j++) {
      if (source[j] < 0) continue;
      if (settled[source[j]] === LEFT) live[j] = 0;
      if (settled[source[j]] === TAKEN) live.fill(0, start[g], j).fill(0, j + 1, start[g + 1]);
    }
  }
  return live;
}

export function choiceOf({ source }: Grouping, picks: Picks, count: number): Choice {
  const choice = new Uint8Array(count);
  for (const j of picks) if (source[j] >= 0) choice[source[j]] = 1;
  return choice;
}

/** The choice must keep the limits that made the groups. */
export function picksOf({ problem: { groups, start }, source }: Grouping, choice: Choice): Picks {
  const picks = start.slice(0, groups);
  for (let g = 0; g < groups; g++) {
    for (let j = start[g]; j < start[g + 1]; j++) if (source[j] >= 0 && choice[source[j]]) picks[g] = j;
  }
  return picks;
}
