import { isNumeric, Kind } from "../cells/cells.js";
import { type Grid, isFilled, isText } from "./grid.js";
import { areIds, isConsecutive, isCounting, isEvenlySpaced, isMonotone } from "./sequences.js";
import { headsIds, headsLevels, headsNames, mayHeadNames } from "./vocabulary.js";

export type Verdict = "header" | "data" | "either";

/** The columns of a row's numbers, leaving out an ID that stands before its name. */
export function numbersAfterLabels(grid: Grid, row: number): number[] {
  const numbers = grid.columnsWhere(row, isNumeric);
  const [firstText = -1] = grid.columnsWhere(row, isText);
  const after = numbers.filter((column) => column > firstText);
  return after.length > 0 ? after : numbers;
}

/** Whether a nameless first row could be the numbers of the levels. Two numbers say little, unless they stand out. */
export function looksLikeLevels(first: readonly number[], lastColumnBelow: readonly number[]): boolean {
  if (first.length < 2 || lastColumnBelow.length === 0 || !isMonotone(first) || !isCounting(first)) return false;
  return first.length > 2 || lastColumnBelow.every((value) => Math.abs(value) > 20);
}

/** The first row with numbers, and what lies around it. */
interface FirstRow {
  readonly values: readonly number[];
  /** The same columns in the rows below. */
  readonly below: readonly (readonly number[])[];
  readonly even: boolean;
  readonly monotone: boolean;
  /** Rising or falling multiples of 5, as levels in units tend to be. */
  readonly round: boolean;
  /** Whether a row of words above could be the header instead. */
  readonly underWords: boolean;
}

/** Judges whether the first row with numbers gives levels or losses. `wordRow` is a row of words above it, or -1. */
export function judgeNumberRow(grid: Grid, row: number, wordRow: number): Verdict {
  const rows = grid.sampleRows(row + 1);
  if (rows.length === 0) return "data";
  const columns = numbersAfterLabels(grid, row);
  const [values, ...below] = [row, ...rows].map((r) => columns.map((column) => grid.number(r, column)));
  const even = isEvenlySpaced(values) || (values.length > 1 && isCounting(values));
  const monotone = isMonotone(values) || values.some(Number.isNaN);
  const round = monotone && values.length > 2 && values.every((value) => value % 5 === 0);
  const first: FirstRow = { values, below, even, monotone, round, underWords: wordRow >= 0 };

  const labelColumns = Array.from({ length: columns[0] }, (_, column) => column).filter(
    (column) => 2 * rows.filter((r) => isFilled(grid.kind(r, column))).length >= rows.length,
  );
  const nameColumn = labelColumns.find((column) => rows.some((r) => grid.kind(r, column) === Kind.Text));
  const corner = labelColumns.map((column) => grid.text(row, column)).filter(Boolean);
  const blankOverNames = corner.length === 0 && nameColumn !== undefined;

  const underLevelWord = row > 0 && columns.some((column) => headsLevels(grid.text(row - 1, column)));
  if (underLevelWord && (even || blankOverNames)) return "header";
  if (corner.some(headsNames)) return even ? "header" : first.underWords ? "data" : monotone ? "header" : "either";
  // A single letter, such as J or K, is a heading only before regular numbers.
  if (blankOverNames || corner.some(mayHeadLabels)) return byRegularity(first, corner[0]?.length === 1);
  if (nameColumn !== undefined)
    return afterUnknownWord(first, grid.text(row, nameColumn), grid.text(rows[0], nameColumn));
  if (labelColumns.length === 0 || corner.some((text) => /\p{L}{4}/u.test(text))) {
    return looksLikeLevels(
      values,
      below.map((each) => each[each.length - 1]),
    )
      ? "either"
      : "data";
  }
  // A blank over numbers is the corner above IDs, or a gap in the first level.
  const ids = rows.map((r) => grid.number(r, labelColumns[0]));
  if (!even || labelColumns.length > 1 || corner.length > 0 || ids.length < 2) return "data";
  return isConsecutive(ids) ? "header" : areIds(ids) ? "either" : "data";
}

function mayHeadLabels(text: string): boolean {
  return mayHeadNames(text) || headsIds(text) || text.split("\\").some(headsLevels);
}

function byRegularity({ even, round, monotone, underWords }: FirstRow, likelyName: boolean): Verdict {
  if (even) return "header";
  if (underWords || likelyName || !monotone) return "data";
  return round ? "header" : "either";
}

/** An unknown word before regular numbers is a name, if it is like the next name or the rows below are as regular. */
function afterUnknownWord(
  { values, below, even, round, underWords }: FirstRow,
  word: string,
  nextName: string,
): Verdict {
  if (underWords || patternOf(word) === patternOf(nextName)) return "data";
  if (
    looksLikeLevels(
      values,
      below.map((each) => each[each.length - 1]),
    )
  )
    return "either";
  if (!round) return even && values.length > 3 && !Number.isInteger(values[1] - values[0]) ? "either" : "data";
  const othersAreRound = below.flat().every((value) => !(value % 5));
  return !othersAreRound || (even && !below.some(isEvenlySpaced)) ? "either" : "data";
}

/** "Plant 1" and "Plant 2" have one pattern, and so have "A" and "B". */
function patternOf(name: string): string {
  return name.replace(/\d+/g, "#").replace(/(^|[^\p{L}#])\p{L}(?![\p{L}#])/gu, "$1#");
}
