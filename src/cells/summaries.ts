import { type Cell, isBlank, textOf } from "./cells.js";
import { type Figures, findSums, type Match, oddsOf } from "./running-sums.js";
import { mentionsSummary, plainSummary } from "./words.js";

/** Rows of figures, each with `labels` other cells beside it. */
export interface LabelledRows extends Figures {
  readonly labels: number;
  label(index: number, label: number): Cell;
}

export interface Summaries {
  /** The rows that are totals, subtotals or averages. */
  readonly totals: ReadonlySet<number>;
  /** Unfinished rows after the last total, such as a budget or a check. */
  readonly below: ReadonlySet<number>;
  /** Rows that could be summaries or not. `label` is the cell of the first that suggests it. */
  readonly doubt?: { readonly indexes: readonly number[]; readonly label: number; readonly finding: string };
}

/** A label with a word such as "total" in it. */
interface Word {
  readonly label: number;
  readonly text: string;
  readonly plain: ReturnType<typeof plainSummary>;
}

/** The odds against chance at which a sum needs no word: in the last row, in any row, and for a pattern of subtotals. */
const ODDS = { atTheEnd: 100, anywhere: 1e6, pattern: 1e4 };

/**
 * Tells summaries from other rows. Figures come before words: a row that holds the sums of others is a total in any
 * language, "Total Energies" is not unless it does, and a plain "Total" that does not is in doubt.
 */
export function findSummaries(rows: LabelledRows, isKept: (index: number) => boolean = () => false): Summaries {
  const words = new Map([...findWords(rows)].filter(([index]) => !isKept(index)));
  const totals = new Set(grandTotalOverSubtotals(rows).filter((index) => !isKept(index)));
  const matches: Match[] = [];
  for (const step of [1, -1] as const) {
    const isSetAside = (index: number): boolean => totals.has(index) || Boolean(words.get(index)?.plain);
    const unsure: Match[] = [];
    const sure = findSums(rows, step, (index, match) => {
      const isTotal = match !== null && !isKept(index) && isSurelyTotal(rows, match, step, words.get(index));
      if (match && !isTotal) unsure.push(match);
      return isTotal || isSetAside(index);
    });
    const found = (unsure.length > 0 && subtotalPattern(rows, step, isSetAside)) || sure;
    for (const match of found.filter(({ index }) => !isKept(index))) totals.add(matches[matches.push(match) - 1].index);
  }
  let doubt: Summaries["doubt"];
  const last = matches.filter(({ index, nearest }) => nearest < index).at(-1);
  const lastWord = last?.ofAll && last.terms > 1 ? words.get(last.index) : undefined;
  let closing =
    lastWord?.plain === "total" && !/sub|sous|zwischen|小/i.test(lastWord.text)
      ? ({ ...last!, word: lastWord } as Closing)
      : null;
  let lastPlain = rows.count - 1;
  while (totals.has(lastPlain) || words.get(lastPlain)?.plain) lastPlain--;
  for (const [index, word] of words) {
    if (totals.has(index)) continue;
    const verdict = judgeByWord(rows, index, word, totals, index === 0 || index > lastPlain);
    if (verdict === "mean" && totals.size === 0) closing = { index, nearest: index - 1, word };
    if (verdict === "summary" || verdict === "mean") totals.add(index);
    else if (verdict === "doubt")
      doubt ??= { indexes: [index], label: word.label, finding: "does not hold the sums of the others" };
  }
  return {
    totals,
    doubt,
    below: new Set(),
    ...(closing && afterTheTotal(rows, closing, (index) => totals.has(index) || isKept(index))),
  };
}

/** For each row that has one, its label with a word such as "total". */
function findWords(rows: LabelledRows): Map<number, Word> {
  const words = new Map<number, Word>();
  for (let label = rows.labels - 1; label >= 0; label--) {
    let innocent: Cell;
    for (let index = 0; index < rows.count; index++) {
      const cell = rows.label(index, label);
      if (cell === innocent || typeof cell === "number" || cell === null) continue;
      const text = typeof cell === "string" ? cell : textOf(cell);
      if (text.length > 80 || !mentionsSummary(text)) innocent = cell;
      else if (plainSummary(text) || !words.get(index)?.plain)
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
function isSparse(rows: LabelledRows, index: number): boolean {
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

function isSurelyTotal(rows: LabelledRows, { index, terms, ofAll, odds }: Match, step: number, word?: Word): boolean {
  if (word) return word.plain === "total" || (word.plain === null && (terms > 1 || odds > ODDS.atTheEnd));
  if (terms < 2) return false;
  const isLast = ofAll && index === (step > 0 ? rows.count - 1 : 0);
  const isUnlabelled =
    rows.labels > 0 && Array.from({ length: rows.labels }, (_, label) => rows.label(index, label)).every(isBlank);
  if (isUnlabelled || (isSparse(rows, index) && (odds > ODDS.atTheEnd || (isLast && terms > 2)))) return true;
  return rows.labels > 0 && terms > 2 && odds > (isLast ? ODDS.atTheEnd : ODDS.anywhere);
}

/** Subtotals with no word for it, as in a pivot table: every row is in a block, and every block has its sum. */
function subtotalPattern(rows: LabelledRows, step: 1 | -1, isSetAside: (index: number) => boolean): Match[] | null {
  for (const fewestTerms of [1, 2]) {
    let unsummed = 0;
    const found = findSums(rows, step, (index, match) => {
      const isTotal = match !== null && match.terms >= fewestTerms;
      unsummed = isTotal ? 0 : unsummed + Number(!isSetAside(index));
      return isTotal || isSetAside(index);
    });
    const blocks = found.filter(({ terms }) => terms > 1);
    if (unsummed > 0 || blocks.length < 2 || blocks.reduce((odds, each) => odds * each.odds, 1) < ODDS.pattern)
      continue;
    // "Filter, Scrubber, Both" for each plant adds up in the same way, but there every row is fully labelled.
    const isWhole = ({ index, terms }: Match): boolean =>
      terms === 2 && Array.from({ length: rows.labels }).every((_, label) => !isBlank(rows.label(index, label)));
    if (rows.labels === 1 || !blocks.every(isWhole)) return found;
  }
  return null;
}

/** Beside subtotals, the grand total at either end is half the sum of all the other rows. */
function grandTotalOverSubtotals(rows: LabelledRows): number[] {
  const { count, width, values } = rows;
  if (count < 6 || rows.labels === 0) return [];
  const sums = new Float64Array(width);
  for (let i = 0; i < values.length; i++) sums[i % width] += values[i] || 0;
  const isThird = (index: number): boolean =>
    sums.every((sum, j) => Math.abs(3 * values[index * width + j] - sum) <= 1e-9 * Math.abs(sum));
  return [0, count - 1].filter((index) => isThird(index) && oddsOf(rows, index, 2) > ODDS.pattern);
}

/** A row with a summary's word, but not the sums. It may be stale, rounded, or an average. */
function judgeByWord(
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
  if (!plain) return "plain";
  if (plain === "total") {
    const isLargest = others.every((column, j) => column.every((value) => !(Math.abs(own[j]) < Math.abs(value))));
    return atAnEnd && isLargest ? "summary" : "doubt";
  }
  const isMean = (column: number[], j: number): boolean =>
    !(Math.abs(own[j] * column.length - column.reduce((a, b) => a + b, 0)) > Math.abs(own[j] * column.length) / 1000);
  if (index - first > 2 && others.every(isMean)) return "mean";
  if (!/m(ax|in)/i.test(text)) return atAnEnd ? "summary" : "doubt";
  // Minimum and Maximum are also names of packages.
  const repeats = others.every((column, j) => column.includes(own[j] || 0));
  return atAnEnd && (first === index ? index > 0 : repeats && index - first > 1) ? "summary" : "plain";
}

/** A total or an average of all the rows before it. */
interface Closing {
  readonly index: number;
  readonly nearest: number;
  readonly word: Word;
}

/** What comes after it is no part of it. */
function afterTheTotal(
  rows: LabelledRows,
  { word, ...last }: Closing,
  isSettled: (index: number) => boolean,
): Partial<Summaries> {
  const { count, width, values } = rows;
  const after = Array.from({ length: count - 1 - last.index }, (_, i) => last.index + 1 + i).filter(
    (index) => !isSettled(index),
  );
  const finished = after.find((index) => {
    const own = values.subarray(index * width, (index + 1) * width);
    const lacksLabel = Array.from({ length: rows.labels }).some(
      (_, label) => isBlank(rows.label(index, label)) && !isBlank(rows.label(last.nearest, label)),
    );
    return (
      own.some(Boolean) &&
      !lacksLabel &&
      own.every((value, j) => !Number.isNaN(value) || Number.isNaN(values[last.index * width + j]))
    );
  });
  return finished === undefined
    ? { below: new Set(after) }
    : {
        doubt: {
          indexes: after.slice(after.indexOf(finished)).slice(0, 4),
          label: word.label,
          finding: "comes after the total",
        },
      };
}
