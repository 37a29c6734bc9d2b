// A list with several limits, as the solver sees it: leave each option, or take it once or in some copies, so that every
// limit holds and the goals, in order, are least. All figures are whole numbers, and no sum of them passes 2^52, so every
// sum is exact.
export interface Program {
  readonly count: number;
  /** For each goal, what each option adds to it. */
  readonly goals: readonly Goal[];
  readonly limits: readonly Limit[];
  /** For each option, `TAKEN` or `LEFT` if that is settled beforehand, and otherwise 0. */
  readonly settled: Uint8Array;
  /** The most copies that can be taken of each option, if that is more than one for any. */
  readonly most?: Float64Array;
}

export const TAKEN = 1;
export const LEFT = 2;

export interface Goal {
  readonly cost: Float64Array;
  /** Totals that differ by no more than this are equal, because the figures were rounded. */
  readonly tolerance: number;
  /** The search may stop once no plan can be better by more than this share of its plan's total. */
  readonly within?: number;
}

/** The uses of the options taken must sum to between `low` and `high`. Either may be infinite. */
export interface Limit {
  readonly options: readonly number[];
  /** What each of the program's options would use, by its index. Many limits can share one array. */
  readonly use: ArrayLike<number>;
  /** Options that each give `credit` units back, which is 1 by default. None is among `options`. */
  readonly against?: readonly number[];
  readonly credit?: number;
  readonly low: number;
  readonly high: number;
}

/** How many copies are taken of each option. */
export type Choice = Uint8Array | Float64Array;

/** A limit on the copies of one option. */
export function countBetween(option: number, low: number, high: number): Limit {
  return { options: [], use: [], against: [option], credit: -1, low, high };
}

export function usedBy({ options, use, against = [], credit = 1 }: Limit, choice: Choice): number {
  let used = 0;
  for (let k = 0; k < options.length; k++) used += use[options[k]] * choice[options[k]];
  for (const option of against) used -= credit * choice[option];
  return used;
}

export function holds(limit: Limit, choice: Choice): boolean {
  const used = usedBy(limit, choice);
  return used >= limit.low && used <= limit.high;
}

export function totalBy({ cost }: Goal, choice: Choice): number {
  let total = 0;
  for (let option = 0; option < cost.length; option++) total += cost[option] * choice[option];
  return total;
}

/** The check that every plan passes before it is shown, whichever method found it. */
export function keepsEveryRule({ limits, settled, most }: Program, choice: Choice): boolean {
  return (
    (!most || most.every((own, option) => choice[option] <= own)) &&
    settled.every((state, option) => state !== (choice[option] ? LEFT : TAKEN)) &&
    limits.every((limit) => holds(limit, choice))
  );
}

/** Fewer ties are no burden to the search without copies, and more are too many for the one with them. */
const [FEWEST_TIES, MOST_TIES] = [50, 20_000];

/**
 * Whether a program is for the methods in copies/. So is one that chooses sites to open: options that must meet a demand,
 * each tied to a charge. Its bound needs every tie, and their simplex method pays only for those that are tight.
 */
export function isCounted({ count, limits, most }: Program): boolean {
  if (most) return true;
  const ties = limits.filter(({ options, against }) => options.length === 1 && against?.length === 1);
  if (ties.length < FEWEST_TIES || ties.length > MOST_TIES) return false;
  const isDemanded = new Uint8Array(count);
  for (const { options, low } of limits)
    if (low > 0 && options.length > 1) for (const option of options) isDemanded[option] = 1;
  return 2 * ties.filter(({ options }) => isDemanded[options[0]]).length > Math.max(count, limits.length);
}
