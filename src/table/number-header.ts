import { isNumeric, Kind } from "./cells.js";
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

/** Judges whether the first row with numbers gives levels or losses. `wordRow` is a row of words above it, or -1. */
export function judgeNumberRow(grid: Grid, row: number, wordRow: number): Verdict {
  const below = grid.sampleRows(row + 1);
  if (below.length === 0) return "data";
  const columns = numbersAfterLabels(grid, row);
  const values = columns.map((column) => grid.number(row, column));
  const even = isEvenlySpaced(values) || (values.length > 1 && isCounting(values));
  const underLevelWord = row > 0 && columns.some((column) => headsLevels(grid.text(row - 1, column)));

  const labelColumns: number[] = [];
  for (let column = 0; column < columns[0]; column++) {
    if (2 * below.filter((r) => isFilled(grid.kind(r, column))).length >= below.length) labelColumns.push(column);
  }
  const nameColumn = labelColumns.find((column) => below.some((r) => grid.kind(r, column) === Kind.Text));
  const corner = labelColumns.map((column) => grid.text(row, column)).filter(Boolean);
  if (underLevelWord && (even || (corner.length === 0 && nameColumn !== undefined))) return "header";

  const monotone = isMonotone(values) || values.some(Number.isNaN);
  const round = monotone && values.length > 2 && values.every((value) => value % 5 === 0);
  if (corner.some(headsNames)) return even || (monotone && wordRow < 0) ? "header" : wordRow < 0 ? "either" : "data";
  const headsSomething = (text: string): boolean =>
    mayHeadNames(text) || headsIds(text) || text.split("\\").some(headsLevels);
  if (corner.some(headsSomething))
    return even || round ? "header" : monotone && wordRow < 0 && corner[0].length > 1 ? "either" : "data";

  const lastColumn = below.map((r) => grid.number(r, columns[columns.length - 1]));
  if (nameColumn === undefined) {
    const ids =
      labelColumns.length === 1 && corner.length === 0 ? below.map((r) => grid.number(r, labelColumns[0])) : [];
    if (even && ids.length > 1 && isConsecutive(ids)) return "header";
    if (even && ids.length > 1 && areIds(ids)) return "either";
    if (labelColumns.length > 0 && !corner.some((text) => /\p{L}{2}/u.test(text) && text.length > 3)) return "data";
    return looksLikeLevels(values, lastColumn) ? "either" : "data";
  }
  if (corner.length === 0)
    return even || (round && wordRow < 0) ? "header" : monotone && wordRow < 0 ? "either" : "data";

  // An unknown word before regular numbers is a name, if it is like the next name or the rows below are as regular.
  if (wordRow >= 0 || patternOf(grid.text(row, nameColumn)) === patternOf(grid.text(below[0], nameColumn)))
    return "data";
  if (looksLikeLevels(values, lastColumn)) return "either";
  const rows = below.map((r) => columns.map((column) => grid.number(r, column)));
  const step = Math.abs(values[1] - values[0]);
  const standsOut = round
    ? rows.some((each) => each.some((value) => value % 5 > 0))
    : even && values.length > 3 && !Number.isInteger(step);
  return standsOut || (round && even && !rows.some(isEvenlySpaced)) ? "either" : "data";
}

/** "Plant 1" and "Plant 2" have one pattern, and so have "A" and "B". */
function patternOf(name: string): string {
  return name.replace(/\d+/g, "#").replace(/(^|[^\p{L}#])\p{L}(?![\p{L}#])/gu, "$1#");
}
