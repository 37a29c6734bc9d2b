// A problem in which exactly one option is taken from each group. Taking nothing is an option like any other.
export interface Grouped {
  readonly groups: number;
  /** Group g owns the options from `start[g]` up to `start[g + 1]`. */
  readonly start: Int32Array;
  readonly cost: Float64Array;
  /** Option j owns the entries from `first[j]` up to `first[j + 1]`. Each is a limit, and what the option uses of it. */
  readonly first: Int32Array;
  readonly limit: Int32Array;
  readonly use: Float64Array;
  readonly low: Float64Array;
  readonly high: Float64Array;
}

/** The option taken from each group. */
export type Picks = Int32Array;

/** The group that each option is in. */
export function groupsOf({ groups, start, cost }: Grouped): Int32Array {
  const groupOf = new Int32Array(cost.length);
  for (let g = 0; g < groups; g++) groupOf.fill(g, start[g], start[g + 1]);
  return groupOf;
}

export function costOf({ cost }: Grouped, picks: Picks): number {
  let total = 0;
  for (let g = 0; g < picks.length; g++) total += cost[picks[g]];
  return total;
}

export function usesOf({ first, limit, use, low }: Grouped, picks: Picks): Float64Array {
  const used = new Float64Array(low.length);
  for (const j of picks) for (let e = first[j]; e < first[j + 1]; e++) used[limit[e]] += use[e];
  return used;
}

export function isWithinLimits(problem: Grouped, picks: Picks): boolean {
  return usesOf(problem, picks).every((used, i) => used >= problem.low[i] && used <= problem.high[i]);
}

/** A total that no plan exceeds. */
export function dearestTotal({ groups, start, cost }: Grouped): number {
  let total = 0;
  for (let g = 0; g < groups; g++) {
    let dearest = -Infinity;
    for (let j = start[g]; j < start[g + 1]; j++) dearest = Math.max(dearest, cost[j]);
    total += dearest;
  }
  return total;
}

/** The least and the most that one group can use of each limit that it touches. It is filled again for each group. */
export class GroupReach {
  /** How many of the group's options are live. */
  options = 0;
  /** How many limits those touch. They come first in `limits`. */
  count = 0;
  readonly limits: Int32Array;
  /** These two are indexed by limit. */
  readonly least: Float64Array;
  readonly most: Float64Array;
  private readonly users: Int32Array;

  constructor(private readonly problem: Grouped) {
    const { length } = problem.low;
    [this.limits, this.users] = [new Int32Array(length), new Int32Array(length)];
    [this.least, this.most] = [new Float64Array(length), new Float64Array(length)];
  }

  measure(group: number, live: Uint8Array | null): void {
    const { start, first, limit, use } = this.problem;
    const { limits, least, most, users } = this;
    let options = 0;
    let count = 0;
    for (let j = start[group]; j < start[group + 1]; j++) {
      if (live && !live[j]) continue;
      options++;
      for (let e = first[j]; e < first[j + 1]; e++) {
        const i = limit[e];
        if (users[i]++ === 0) {
          limits[count++] = i;
          least[i] = most[i] = use[e];
        } else if (use[e] < least[i]) least[i] = use[e];
        else if (use[e] > most[i]) most[i] = use[e];
      }
    }
    for (let t = 0; t < count; t++) {
      const i = limits[t];
      // An option with no entry uses nothing.
      if (users[i] < options && least[i] > 0) least[i] = 0;
      if (users[i] < options && most[i] < 0) most[i] = 0;
      users[i] = 0;
    }
    this.options = options;
    this.count = count;
  }
}

/** For each limit, the least and the most that a plan can use, and the most that one group can change that. */
export interface Reach {
  readonly least: Float64Array;
  readonly most: Float64Array;
  readonly span: Float64Array;
}

/** Null if some group has no live option. */
export function reachOf(problem: Grouped, live: Uint8Array | null): Reach | null {
  const [least, most, span] = [0, 1, 2].map(() => new Float64Array(problem.low.length));
  const own = new GroupReach(problem);
  for (let g = 0; g < problem.groups; g++) {
    own.measure(g, live);
    if (own.options === 0) return null;
    for (let t = 0; t < own.count; t++) {
      const i = own.limits[t];
      least[i] += own.least[i];
      most[i] += own.most[i];
      if (own.most[i] - own.least[i] > span[i]) span[i] = own.most[i] - own.least[i];
    }
  }
  return { least, most, span };
}

/**
 * A short problem starts with the plain tree, which settles nearly all of them within a millisecond. Which of several tied plans
 * a method meets first is its own affair, and this way a saved workbook keeps its plan when other methods change.
 */
export function isShort({ cost }: Grouped): boolean {
  return cost.length <= 64;
}
