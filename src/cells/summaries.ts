import { isBlank, textOf } from "./cells.js";
import { findSums, isShareOfAll, type Match, oddsOf } from "./running-sums.js";
import { findWords, isSparse, judgeByWord, type LabelledRows, type Word } from "./summary-words.js";

export interface Summaries {
  /** The rows that are totals, subtotals or averages. */
  readonly totals: ReadonlySet<number>;
  /** Unfinished rows after the last total, such as a budget or a check. */
  readonly below: ReadonlySet<number>;
  /** Rows that could be summaries or not. `label` is the cell of the first that suggests it. */
  readonly doubt?: { readonly indexes: readonly number[]; readonly label: number; readonly finding: string };
}

/** The odds against chance at which a sum needs no word: in the last row, in any row, and for a pattern of subtotals. */
const ODDS = { atTheEnd: 100, anywhere: 1e6, pattern: 100, grand: 1e4, suspect: 1e4 };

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
