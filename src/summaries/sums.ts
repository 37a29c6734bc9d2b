// Which rows' figures agree with the rows beside them, as their sums or as a statistic of them.
import type { Figures } from "../cells/figures.js";

/** A row that holds the sums of `terms`, the last of which is next to it. */
export interface Match {
  readonly index: number;
  readonly terms: Int32Array;
}

/** A total of subtotals is looked for among this many of the latest. */
const MOST_NESTED = 50;

/**
 * Walks down the rows, or up, and offers each with its match: the rows since an earlier total, or all so far. A row that
 * `isTotal` accepts is left out of later sums.
 */
export function walkSums(
  { count, width, values }: Figures,
  step: 1 | -1,
  isTotal: (index: number, match: Match | null) => boolean,
): void {
  const running = new Float64Array(width);
  const starts = [{ terms: 0, sums: running.slice() }];
  const order = new Int32Array(count);
  let terms = 0;
  for (let index = step > 0 ? 0 : count - 1; index >= 0 && index < count; index += step) {
    const at = index * width;
    const latest = starts.length - 1;
    const followsTotal = starts[latest].terms === terms;
    const last = followsTotal ? Math.max(0, starts.length - MOST_NESTED) : latest;
    let found = followsTotal ? latest - 1 : latest;
    while (found >= last && !holdsSums(values, at, running, starts[found].sums)) found--;
    if (found < last) found = last > 0 && holdsSums(values, at, running, starts[0].sums) ? 0 : -1;
    if (!isTotal(index, found < 0 ? null : { index, terms: order.subarray(starts[found].terms, terms) })) {
      for (let j = 0; j < width; j++) running[j] += values[at + j] || 0;
      order[terms++] = index;
    } else if (!followsTotal) starts.push({ terms, sums: running.slice() });
  }
}

/** Whether the row whose figures begin `at` holds what the running sums have gained since they were `before`. */
function holdsSums(values: Float64Array, at: number, running: Float64Array, before: Float64Array): boolean {
  let filled = false;
  // The first column is often all zeros, so the last tells soonest.
  for (let j = running.length - 1; j >= 0; j--) {
    const value = values[at + j];
    const error = 1e-9 * Math.abs(value) + 1e-13 * Math.abs(running[j]);
    if (Math.abs(value - (running[j] - before[j])) > error) return false;
    if (value) filled = true;
  }
  return filled;
}

/** Whether a row is one part in `parts` of the sum of all rows, itself included. */
export function isShareOfAll({ count, width, values }: Figures, index: number, parts: number): boolean {
  for (let j = width - 1; j >= 0; j--) {
    let all = 0;
    for (let row = 0; row < count; row++) all += values[row * width + j] || 0;
    if (Math.abs(parts * values[index * width + j] - all) > 1e-9 * Math.abs(all)) return false;
  }
  return true;
}
