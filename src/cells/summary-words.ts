import { type Cell, isBlank, textOf } from "./cells.js";
import type { Figures } from "./running-sums.js";
import { mentionsSummary, plainSummary } from "./words.js";

/** Rows of figures, each with `labels` other cells beside it. */
export interface LabelledRows extends Figures {
  readonly labels: number;
  label(index: number, label: number): Cell;
}

/** A label with a word such as "total" in it. */
export interface Word {
  readonly label: number;
  readonly text: string;
  readonly plain: ReturnType<typeof plainSummary>;
}

const FEW_VALUES = 64;

/** For each row that has one, its label with a word such as "total". */
export function findWords(rows: LabelledRows): Map<number, Word> {
  const words = new Map<number, Word>();
  for (let label = rows.labels - 1; label >= 0; label--) {
    let innocent: Cell;
    // A column of a few values, such as regions, needs each tested once.
    const known = new Set<Cell>();
    for (let index = 0; index < rows.count; index++) {
      const cell = rows.label(index, label);
      if (cell === innocent || typeof cell === "number" || cell === null) continue;
      if (known.size < FEW_VALUES && known.has(cell)) continue;
      const text = typeof cell === "string" ? cell : textOf(cell);
      if (text.length > 80 || !mentionsSummary(text)) {
        innocent = cell;
        if (known.size < FEW_VALUES) known.add(cell);
      } else if (plainSummary(text) || !words.get(index)?.plain)
        words.set(index, { label, text, plain: plainSummary(text) });
    }
  }
  // A word that describes whole rows, such as an option called Total or a risk called Average, marks no summary.
  for (const [index, { label, plain }] of words) {
    const isFirst = Array.from({ length: label }, (_, before) => rows.label(index, before)).every(isBlank);
    if (!isFirst && !isSparse(rows, index) && plain !== "total") words.delete(index);
    else if (!isFirst && !isSparse(rows, index)) words.set(index, { ...words.get(index)!, plain: null });
  }
  return new Map([...words].sort((a, b) => a[0] - b[0]));
}

/** Whether a row lacks a label that nearly all others have. */
export function isSparse(rows: LabelledRows, index: number): boolean {
  const near = Array.from(
    { length: Math.min(rows.count, 41) },
    (_, i) => Math.max(0, Math.min(index - 20, rows.count - 41)) + i,
  );
  return Array.from({ length: rows.labels }, (_, label) => label).some(
    (label) =>
      isBlank(rows.label(index, label)) &&
      4 * (near.filter((other) => isBlank(rows.label(other, label))).length - 1) < near.length - 3,
  );
}

/** A row with a summary's word, but not the sums. It may be stale, rounded, or an average. */
export function judgeByWord(
  rows: LabelledRows,
  index: number,
  { text, plain }: Word,
  totals: ReadonlySet<number>,
  atAnEnd: boolean,
): "summary" | "mean" | "plain" | "doubt" {
  const { count, width, values } = rows;
  const own = values.subarray(index * width, (index + 1) * width);
  if (plain && (isSparse(rows, index) || 2 * own.filter(Number.isNaN).length > width || !own.some(Boolean)))
    return "summary";
  let first = index;
  while (first > 0 && !totals.has(first - 1) && index - first < 10_000) first--;
  const others = Array.from(own, (_, j) => {
    const [from, to] = index === 0 ? [1, count] : [first, index];
    return Array.from({ length: to - from }, (_, i) => values[(from + i) * width + j] || 0);
  });
  const isNear = (column: number[], j: number): boolean => {
    const sum = column.reduce((a, b) => a + b, 0);
    return (
      column.length > 1 &&
      Math.abs(sum) > 100 * column.length ** 0.5 &&
      Math.abs(own[j] - sum) <= Math.min(column.length / 2, Math.abs(sum) / 200)
    );
  };
  if (
    plain !== "statistic" &&
    (plain ? others.some(isNear) : others.every((column, j) => !own[j] || isNear(column, j)) && own.some(Boolean))
  )
    return "summary";
  if (!plain) {
    // "Total selected" goes on in lower case, and a name does not. But so does "Total rebuild".
    const isPhrase = /^\p{L}+ \p{Ll}[^\p{Lu}]*$/u.test(text) && plainSummary(text.split(" ")[0]) === "total";
    if (!isPhrase || !atAnEnd || index === 0) return "plain";
    return isSparse(rows, index) || !own.some(Boolean) ? "summary" : "doubt";
  }
  if (plain === "total") {
    // The last total may be stale, or may sum only the rows that are ticked. A first row may be the company of that name.
    const isLargest = others.every(
      (column, j) => Math.abs(own[j]) >= 2 * Math.max(...column.slice(0, 1000).map(Math.abs)),
    );
    return atAnEnd && (index > 0 || isLargest) ? "summary" : "doubt";
  }
  const isMean = (column: number[], j: number): boolean =>
    !(Math.abs(own[j] * column.length - column.reduce((a, b) => a + b, 0)) > Math.abs(own[j] * column.length) / 1000);
  if (index - first > 2 && others.every(isMean)) return "mean";
  if (!/m(ax|in)/i.test(text)) return atAnEnd ? "summary" : "doubt";
  // Minimum and Maximum are also names of packages.
  const extreme = /max/i.test(text) ? Math.max : Math.min;
  const repeats = others.every((column, j) => column.reduce((a, b) => extreme(a, b), column[0]) === (own[j] || 0));
  return atAnEnd && (first === index ? index > 0 : repeats && index - first > 1) ? "summary" : "plain";
}
