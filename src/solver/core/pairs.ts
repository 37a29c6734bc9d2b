import type { StateList } from "./states.js";

export interface Pair {
  readonly loss: number;
  /** The two states' entries in the trail. */
  readonly entries: readonly number[];
}

/**
 * The cheapest two states, one of each list, whose amounts sum to between `low` and `high`, by one walk up the first
 * list and down the second, after Horowitz and Sahni. With an open end, no state may be dominated.
 */
export function cheapestPair(a: StateList, b: StateList, low: number, high: number): Pair | null {
  const [amounts, losses] = [b.amount, b.loss];
  const edge = low === -Infinity ? high + 1 : low;
  let least = Infinity;
  let first = -1;
  let second = -1;
  for (let i = 0, from = b.size; i < a.size; i++) {
    const own = a.amount[i];
    while (from > 0 && own + amounts[from - 1] >= edge) from--;
    for (let j = low === -Infinity ? from - 1 : from; j >= 0 && j < b.size && own + amounts[j] <= high; j++) {
      if (a.loss[i] + losses[j] < least) {
        least = a.loss[i] + losses[j];
        first = i;
        second = j;
      }
      if (high === Infinity) break;
    }
  }
  return first < 0 ? null : { loss: least, entries: [a.entry[first], b.entry[second]] };
}
