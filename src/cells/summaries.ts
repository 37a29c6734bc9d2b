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
const ODDS = { atTheEnd: 100, anywhere: 1e6, pattern: 100, grand: 1e4, suspect: 1e4 };

const FEW_VALUES = 64;

/**
 * Tells summaries from other rows. Figures come before words: a row that holds the sums of others is a total in any
 * language, "Total Energies" is not unless it does, and a plain "Total" that does not is in doubt.
 */
export function findSummaries(rows: LabelledRows, isKept: (index: number) => boolean = () => false): Summaries {
  const words = new Map([...findWords(rows)].filter(([index]) => !isKept(index)));
  const grand = grandTotalOverSubtotals(rows, words).filter((index) => !isKept(index));
  const totals = new Set([...grand, ...meanAtTheEnd(rows, words).filter((index) => !isKept(index))]);
  const matches: Match[] = [];
  const suspects: Match[] = [];
  for (const step of [1, -1] as const) {
    const setAside = new Uint8Array(rows.count);
    for (const index of totals) setAside[index] = 1;
    for (const [index, { plain }] of words) if (plain) setAside[index] = 1;
    const isSetAside = (index: number): boolean => setAside[index] === 1;
    const unsure: Match[] = [];
    const sure = findSums(rows, step, (index, match) => {
      const isTotal = match !== null && !isKept(index) && isSurelyTotal(rows, match, step, words.get(index));
      if (match && !isTotal) unsure.push(match);
      return isTotal || isSetAside(index);
    });
    const found = (unsure.length > 0 && subtotalPattern(rows, step, isSetAside, grand.length > 0)) || sure;
    suspects.push(
      ...unsure.filter((match) => match.terms > 2 && match.odds > ODDS.suspect && !isLikeItsTerms(rows, match, 3)),
    );
    for (const match of found.filter(({ index }) => !isKept(index))) totals.add(matches[matches.push(match) - 1].index);
  }
  const suspect = suspects.find(
    ({ index }) => rows.labels > 0 && !totals.has(index) && !isKept(index) && !words.has(index),
  );
  let doubt: Summaries["doubt"] = suspect && {
    indexes: [suspect.index],
    label: 0,
    finding: "holds the sums of the rows next to it",
  };
  const last = matches.filter(({ index, nearest }) => nearest < index).at(-1);
  const lastWord = last?.ofAll && last.terms > 1 ? words.get(last.index) : undefined;
  let closing: Closing | null =
    lastWord?.plain === "total" && !/sub|sous|zwischen|小/i.test(lastWord.text)
      ? { index: last!.index, word: lastWord }
      : null;
  let lastPlain = rows.count - 1;
  while (totals.has(lastPlain) || words.get(lastPlain)?.plain) lastPlain--;
  for (const [index, word] of words) {
    if (totals.has(index)) continue;
    const verdict = judgeByWord(
      rows,
      index,
      word,
      totals,
      index === 0 || index > lastPlain || (index === lastPlain && !word.plain),
    );
    if (verdict === "mean" && totals.size === 0) closing = { index, word };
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

function isSurelyTotal(rows: LabelledRows, match: Match, step: number, word?: Word): boolean {
  const { index, terms, ofAll, odds } = match;
  if (word) return word.plain === "total" || (word.plain === null && (terms > 1 || odds > ODDS.atTheEnd));
  if (terms < 2) return false;
  const isLast = ofAll && index === (step > 0 ? rows.count - 1 : 0);
  const isUnlabelled =
    rows.labels > 0 && Array.from({ length: rows.labels }, (_, label) => rows.label(index, label)).every(isBlank);
  if (isUnlabelled || (isSparse(rows, index) && (odds > ODDS.atTheEnd || (isLast && terms > 2)))) return true;
  return (
    rows.labels > 0 && !isLikeItsTerms(rows, match, 3) && terms > 2 && odds > (isLast ? ODDS.atTheEnd : ODDS.anywhere)
  );
}

/** Subtotals with no word for it, as in a pivot table: every row is in a block, and every block has its sum. */
function subtotalPattern(
  rows: LabelledRows,
  step: 1 | -1,
  isSetAside: (index: number) => boolean,
  hasGrandTotal: boolean,
): Match[] | null {
  for (const fewestTerms of [1, 2]) {
    let unsummed = 0;
    const found = findSums(rows, step, (index, match) => {
      const isTotal = match !== null && match.terms >= fewestTerms;
      unsummed = isTotal ? 0 : unsummed + Number(!isSetAside(index));
      return isTotal || isSetAside(index);
    });
    const blocks = found.filter(({ terms }) => terms > 1);
    if (unsummed > 0 || found.length < 2 || blocks.length === 0) continue;
    const odds = found.reduce((product, each) => product * each.odds, 1);
    const isTelling = odds >= (blocks.length > 1 ? ODDS.pattern : ODDS.anywhere);
    // In a work breakdown, each parent stands above its parts and has labels of its own.
    const isBreakdown =
      step < 0 &&
      blocks.length > 1 &&
      odds >= ODDS.anywhere &&
      !found.some((match) => isLikeItsTerms(rows, match, Infinity));
    if (hasGrandTotal || isBreakdown || (isTelling && !blocks.every((match) => isLikeItsTerms(rows, match, 2))))
      return found;
  }
  return null;
}

/**
 * "Filter, Scrubber, Both" for each plant adds up as a subtotal does. But such a row shares a label with the rows
 * that it sums or, where there are `several` labels, lacks none that they have. "All" does mean a subtotal.
 */
function isLikeItsTerms(rows: LabelledRows, { index, nearest }: Match, several: number): boolean {
  const [own, other] = [index, nearest].map((row) =>
    Array.from({ length: rows.labels }, (_, label) => textOf(rows.label(row, label))),
  );
  if (own.some((text, label) => (text === "" && other[label] !== "") || /^\(?(alle?|tous|todos|все)\)?$/i.test(text)))
    return false;
  return rows.labels >= several || own.some((text, label) => text === other[label] && (label === 0 || text !== ""));
}

/** Beside subtotals, the grand total at either end is half the sum of all the other rows. */
function grandTotalOverSubtotals(rows: LabelledRows, words: ReadonlyMap<number, Word>): number[] {
  if (rows.count < 5 || rows.labels === 0) return [];
  const isTelling = (index: number): boolean =>
    words.get(index)?.plain === "total" || oddsOf(rows, index, 2) > ODDS.grand;
  return [0, rows.count - 1].filter((index) => isShareOfAll(rows, index, 3) && isTelling(index));
}

/** A last row that holds the means of the others, whatever it is called. */
function meanAtTheEnd(rows: LabelledRows, words: ReadonlyMap<number, Word>): number[] {
  const { count, width, values } = rows;
  const last = count - 1;
  const isNew = (j: number): boolean =>
    values.every((value, i) => i % width !== j || i >= last * width || value !== values[last * width + j]);
  if (count < 4 || rows.labels === 0 || words.has(last) || !isShareOfAll(rows, last, count)) return [];
  return Array.from({ length: width }).some((_, j) => isNew(j)) && oddsOf(rows, last, 0) > 10 * ODDS.atTheEnd
    ? [last]
    : [];
}

/** Whether a row is one part in `parts` of the sum of all rows, itself included. */
function isShareOfAll({ count, width, values }: Figures, index: number, parts: number): boolean {
  return Array.from({ length: width }, (_, j) => width - 1 - j).every((j) => {
    let sum = 0;
    for (let row = 0; row < count; row++) sum += values[row * width + j] || 0;
    return Math.abs(parts * values[index * width + j] - sum) <= 1e-9 * Math.abs(sum);
  });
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

/** A total or an average of all the rows before it. */
interface Closing {
  readonly index: number;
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
    return (
      own.some(Boolean) && own.every((value, j) => !Number.isNaN(value) || Number.isNaN(values[last.index * width + j]))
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
