// Plans as detours from a base, for meeting in the middle. A plan is the base with some options in place of their groups' own.
// It costs the bound, plus those options' reduced costs, plus the worth of what it leaves unused.
import { atPrices } from "../bound/lagrangian.js";
import { costOf, type Grouped, groupsOf, type Picks, usesOf } from "../grouped.js";

/** More limits than this would seldom tell plans apart any further. */
export const MOST_PLACED = 5;

export class Detours {
  readonly bound: number;
  readonly reduced: Float64Array;
  readonly groupOf: Int32Array;
  /** The options outside the base, the least reduced cost first. */
  readonly options: readonly number[];
  /** How many limits, the dearest first, give a plan its place. */
  readonly width: number;
  /** The worth of what the base leaves unused of each, and how much of that each option takes up. */
  readonly spare: readonly number[];
  readonly taken: Float64Array;
  /** What rounding can have moved a sum of those by. `spare` has this much added. */
  readonly blur: number;
  private readonly base: Picks;
  private readonly baseCost: number;
  private readonly baseUses: Float64Array;
  private readonly uses: Float64Array;

  constructor(
    readonly problem: Grouped,
    price: Float64Array,
  ) {
    const { groups, start, cost, first, limit, use, low, high } = problem;
    const { bound, reduced, picks: base } = atPrices(problem, price);
    [this.bound, this.reduced, this.base, this.baseCost] = [bound, reduced, base, costOf(problem, base)];
    const sideOf = (i: number): number => (price[i] > 0 ? high[i] : low[i]);
    const worth = Array.from(price, () => 0);
    for (let e = 0; e < first[cost.length]; e++) worth[limit[e]] += Math.abs(price[limit[e]] * use[e]);
    const placed = [...worth.keys()]
      .filter((i) => worth[i] > 0 && Number.isFinite(sideOf(i)))
      .sort((a, b) => worth[b] - worth[a])
      .slice(0, MOST_PLACED);
    const width = (this.width = placed.length);
    const used = (this.baseUses = usesOf(problem, base));
    this.uses = used.slice();
    this.blur = 2 ** -40 * (worth[placed[0]] ?? 0);
    this.spare = placed.map((i) => price[i] * (sideOf(i) - used[i]) + this.blur);
    this.groupOf = groupsOf(problem);
    const taken = (this.taken = new Float64Array(cost.length * width));
    const placeOf = worth.map((_, i) => placed.indexOf(i));
    const count = (option: number, from: number, sign: number): void => {
      for (let e = first[from]; e < first[from + 1]; e++)
        if (placeOf[limit[e]] >= 0) taken[option * width + placeOf[limit[e]]] += sign * price[limit[e]] * use[e];
    };
    const options: number[] = [];
    for (let g = 0; g < groups; g++) {
      for (let j = start[g]; j < start[g + 1]; j++) {
        if (j === base[g]) continue;
        options.push(j);
        count(j, j, 1);
        count(j, base[g], -1);
      }
    }
    this.options = options.sort((a, b) => reduced[a] - reduced[b]);
  }

  /** The plan with these options, of different groups, if it keeps every limit and the cutoff. */
  planWith(options: readonly number[], cutoff: number): { picks: Picks; total: number } | null {
    const { base, groupOf, uses } = this;
    const { cost, first, limit, use, low, high } = this.problem;
    let total = this.baseCost;
    for (const j of options) total += cost[j] - cost[base[groupOf[j]]];
    if (total > cutoff) return null;
    uses.set(this.baseUses);
    for (const j of options) {
      const former = base[groupOf[j]];
      for (let e = first[former]; e < first[former + 1]; e++) uses[limit[e]] -= use[e];
      for (let e = first[j]; e < first[j + 1]; e++) uses[limit[e]] += use[e];
    }
    for (let i = 0; i < uses.length; i++) if (uses[i] < low[i] || uses[i] > high[i]) return null;
    const picks = base.slice();
    for (const j of options) picks[groupOf[j]] = j;
    return { picks, total };
  }
}
