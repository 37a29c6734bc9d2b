/** Rows of numbers, one row after another. NaN is a gap. */
export interface Figures {
  readonly count: number;
  readonly width: number;
  readonly values: Float64Array;
}

/** The rows that a row is the sum of. */
export interface Match {
  readonly index: number;
  /** How many rows it sums, and the nearest of them. */
  readonly terms: number;
  readonly nearest: number;
  /** Whether those are all the rows so far. */
  readonly ofAll: boolean;
  /** About how many other sets of figures the row could as well have held. */
  readonly odds: number;
}

/** A total of subtotals is looked for among this many of the latest. */
const MOST_NESTED = 50;

/**
 * Walks down the rows, or up, and finds those that hold the sums of the rows before them: of all, or of those since an
 * earlier total. `isTotal` judges each row, with its match if it has one. A total is left out of later sums.
 */
export function findSums(
  figures: Figures,
  step: 1 | -1,
  isTotal: (index: number, match: Match | null) => boolean,
): Match[] {
  const { count, width, values } = figures;
  const running = new Float64Array(width);
  const starts = [{ terms: 0, sums: running.slice() }];
  const found: Match[] = [];
  let terms = 0;
  let nearest = -1;
  const sumsSince = (index: number, { sums }: (typeof starts)[number]): boolean => {
    let filled = false;
    // The first column is often all zeros, so the last tells soonest.
    for (let j = width - 1; j >= 0; j--) {
      const value = values[index * width + j];
      if (Math.abs(value - (running[j] - sums[j])) > 1e-9 * Math.abs(value) + 1e-13 * Math.abs(running[j]))
        return false;
      if (value) filled = true;
    }
    return filled;
  };
  for (let index = step > 0 ? 0 : count - 1; index >= 0 && index < count; index += step) {
    let start = starts[starts.length - 1];
    let sums = start.terms < terms && sumsSince(index, start);
    if (!sums && starts.length > 1) {
      const earlier = start.terms === terms ? starts.slice(-MOST_NESTED).reverse() : [];
      for (start of [...earlier, starts[0]]) if ((sums = start.terms < terms && sumsSince(index, start))) break;
    }
    const match = sums
      ? { index, terms: terms - start.terms, nearest, ofAll: start.terms === 0, odds: oddsOf(figures, index, nearest) }
      : null;
    if (isTotal(index, match)) {
      if (match) found.push(match);
      if (starts[starts.length - 1].terms < terms) starts.push({ terms, sums: running.slice() });
      continue;
    }
    for (let j = 0; j < width; j++) running[j] += values[index * width + j] || 0;
    terms++;
    nearest = index;
  }
  return found;
}

/** Round figures match by chance more often, so each counts in the steps that it shares with the row beside it. */
export function oddsOf({ width, values }: Figures, index: number, beside: number): number {
  let odds = 1;
  for (let j = 0; j < width; j++) {
    const [own, other] = [index, beside].map((row) => Math.round(Math.abs(values[row * width + j] || 0) * 100));
    let step = 1;
    while (own > 0 && own % (10 * step) === 0 && other % (10 * step) === 0) step *= 10;
    odds *= Math.max(1, own / step);
  }
  return odds;
}

/** Whether a row is one part in `parts` of the sum of all rows, itself included. */
export function isShareOfAll({ count, width, values }: Figures, index: number, parts: number): boolean {
  return Array.from({ length: width }, (_, j) => width - 1 - j).every((j) => {
    let sum = 0;
    for (let row = 0; row < count; row++) sum += values[row * width + j] || 0;
    return Math.abs(parts * values[index * width + j] - sum) <= 1e-9 * Math.abs(sum);
  });
}
