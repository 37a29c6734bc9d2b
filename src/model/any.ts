// "times any", or a very large number: how many copies of each option are enough, as the limits and the goals tell it.
import { quote } from "../cells/errors.js";
import { namingOf } from "../list/names.js";
import { badOption, type List } from "../list/list.js";
import type { Limit, Program } from "../solver/limits/program.js";

/** A conflict and the price of a limit are found by dropping limits, so the counts get this much room beyond those. */
const [LEAST_ROOM, MOST_ROOM] = [4, 10_000];
const LARGEST_SUM = 2 ** 50;

/** One side of a limit: the uses times `sign` sum to at most `high`. */
interface Side extends Pick<Limit, "options" | "use" | "high"> {
  readonly sign: number;
}

export interface Ceilings {
  readonly most: Float64Array;
  /** The options of which only the goal limits the copies. A plan must show that their ceilings did not matter. */
  readonly assumed: readonly number[];
}

/** `most` has Infinity for "any". Only the program's sums are read. */
export function ceilingsOf(
  list: List,
  most: Float64Array,
  { goals, limits }: Pick<Program, "goals" | "limits">,
): Ceilings {
  const sides = limits
    .filter(({ against }) => !against)
    .flatMap(({ options, use, low, high }): Side[] => [
      { options, use, high, sign: 1 },
      { options, use, high: -low, sign: -1 },
    ])
    .filter(({ high }) => high < Infinity);
  const bound = most.slice();
  for (const option of list.ruledOut) bound[option] = 0;
  while (sides.filter((side) => capBy(side, bound)).length > 0);

  // Beyond what every floor could ask of it, an option that costs something is of no use.
  const enough = bound.map((own) => (own === Infinity ? 1 : Math.max(1, own)));
  const hasNoEnd = new Set<number>();
  for (const side of sides) {
    const against = reach(side, bound, 1);
    for (const option of side.options) {
      const [help, isOpen] = [-side.sign * side.use[option], bound[option] === Infinity];
      if (help <= 0) continue;
      if (isOpen && against === Infinity) hasNoEnd.add(option);
      const asked = (isOpen && against < Infinity ? against : 0) - side.high;
      enough[option] = Math.max(enough[option], Math.ceil(asked / help));
    }
  }
  const isWanted = (option: number): boolean =>
    hasNoEnd.has(option) ? goals[0].cost[option] <= 0 : (goals.map(({ cost }) => cost[option]).find(Boolean) ?? 0) < 0;
  const endless = bound.findIndex((own, option) => own === Infinity && isWanted(option));
  if (endless >= 0) throw noEnd(list, endless);
  // In a blend, one part may be needed in proportion to the others.
  const [assumed, largestNeed] = [[...hasNoEnd], enough.reduce((a, b) => Math.max(a, b))];
  for (const option of assumed) enough[option] = largestNeed;

  const sizeOf = ({ options, use }: Pick<Side, "options" | "use">): number =>
    options.reduce((sum, option) => sum + Math.abs(use[option] || 1) * enough[option], 0);
  const all = [...most.keys()];
  const largest = [...sides, ...goals.map(({ cost }) => ({ options: all, use: cost }))].reduce(
    (size, sum) => Math.max(size, sizeOf(sum)),
    1,
  );
  const room = Math.max(LEAST_ROOM, Math.min(MOST_ROOM, Math.floor(LARGEST_SUM / largest)));
  if (assumed.length > 0 && room < MOST_ROOM) throw noEnd(list, assumed[0]);
  return { assumed, most: most.map((own, option) => Math.min(own, room * enough[option])) };
}

export function noEnd(list: List, option: number): Error {
  const { nameOf, columns } = namingOf(list);
  return badOption(
    list,
    option,
    columns[0] ?? 0,
    (at) =>
      `${quote(nameOf(option))} at ${at} may be taken any number of times, and no one limit stops it. Add a limit that covers it, such as a budget, or give times a number.`,
  );
}

/** The most that a side's options can use, or for `direction` -1 give back. */
function reach({ options, use, sign }: Side, bound: Float64Array, direction: 1 | -1): number {
  return options.reduce((sum, option) => {
    const own = direction * sign * use[option];
    return own > 0 ? sum + own * bound[option] : sum;
  }, 0);
}

/** Lowers `bound` to what one side allows. True if that gives some option its first bound. */
function capBy(side: Side, bound: Float64Array): boolean {
  const room = side.high + reach(side, bound, -1);
  let isFirst = false;
  for (const option of room < Infinity ? side.options : []) {
    const own = side.sign * side.use[option];
    if (own <= 0) continue;
    isFirst ||= bound[option] === Infinity;
    bound[option] = Math.min(bound[option], Math.max(0, Math.floor(room / own)));
  }
  return isFirst;
}
