import { isNumeric } from "../cells/cells.js";
import { quote } from "../cells/errors.js";
import { type Grid, isFilled, isText, SAMPLE } from "./grid.js";
import type { Layout } from "./layout.js";
import { addDoingNothing, headsNumbers, labelsIn, Sureness } from "./level-labels.js";
import { fullCount, isLabelAndValue, isSettingRow } from "./margins.js";
import { judgeNumberRow, numbersAfterLabels } from "./number-header.js";

export interface Header {
  /** The row of headings, or -1. */
  readonly row: number;
  /** The first row below the titles and headings. */
  readonly body: number;
  /** Column to level, where the headings give levels. */
  readonly levels: ReadonlyMap<number, number> | null;
}

/** Finds where titles end, and whether the table has a header of level labels, of numbers, of words, or none. */
export function findHeader(grid: Grid, layout: Layout): Header {
  const labelled = layout.header === false ? null : findLabelledHeader(grid);
  if (labelled) return labelled;

  const full = fullCount(grid);
  const first = skipLeading(grid, full, (row) => isSettingRow(grid, row, full));
  if (first.row === grid.height) {
    throw grid.error(
      0,
      0,
      (at) => `The range from ${at} holds no numbers. Select the table with its ${grid.source.argument}.`,
    );
  }
  if (layout.header === false) return { row: -1, body: first.wordRow >= 0 ? first.wordRow : first.row, levels: null };

  // Rows such as "Rate | 0.05" are settings if a header comes below them, and enterprises if none does.
  if (first.wordRow < 0 && full > 1) {
    const { row, wordRow } = skipLeading(
      grid,
      full,
      (each) => isSettingRow(grid, each, full) || isLabelAndValue(grid, each),
    );
    const isHeaded =
      row < grid.height && (wordRow >= 0 || (grid.hasNumber(row) && judgeNumberRow(grid, row, -1) === "header"));
    if (isHeaded) return findHeaderFrom(grid, row, wordRow, layout);
  }
  return findHeaderFrom(grid, first.row, first.wordRow, layout);
}

/** Passes over titles, rows of words and whatever `isSetting` allows, and notes the last row of words. */
function skipLeading(grid: Grid, full: number, isSetting: (row: number) => boolean): { row: number; wordRow: number } {
  let wordRow = -1;
  for (let row = 0; row < grid.height; row++) {
    const words = row < SAMPLE ? wordsOverNumbers(grid, row, full) : [];
    const texts = new Set(words.map((column) => grid.text(row, column)));
    if (texts.size >= Math.min(2, words.length) && words.length > 0) wordRow = row;
    else if (words.length > 0 && wordRow < 0) requireHeaderBelow(grid, row, words[0]);
    else if (
      words.length === 0 &&
      !grid.columnsWhere(row, isFilled).every((column) => isText(grid.kind(row, column)))
    ) {
      if (wordRow >= 0 || !isSetting(row)) return { row, wordRow };
    }
  }
  return { row: grid.height, wordRow };
}

/** The heading of a column: its own or, in a merged header of two rows, the one above. */
export function headingOf(grid: Grid, { row }: Header, column: number): string {
  if (row < 0) return "";
  const own = grid.text(row, column);
  return own === "" && row > 0 && grid.columnsWhere(row - 1, isFilled).length > 1 ? grid.text(row - 1, column) : own;
}

function findHeaderFrom(grid: Grid, row: number, wordRow: number, layout: Layout): Header {
  const verdict = row < grid.height && grid.hasNumber(row) ? judgeNumberRow(grid, row, wordRow) : "data";
  if (verdict === "header" || (layout.header && wordRow < 0)) return numberHeader(grid, row);
  if (verdict === "either" && !layout.header) {
    const columns = numbersAfterLabels(grid, row);
    const shown = quote(
      columns
        .slice(0, 8)
        .map((column) => grid.text(row, column))
        .join(" "),
    );
    const remedy = wordRow < 0 ? 'Give layout "header" or "no header"' : 'If it is an enterprise, give layout "header"';
    throw grid.error(
      row,
      columns[0],
      (at) =>
        `The ${grid.rowWord} ${shown} at ${at} could be a header or an enterprise. ${remedy}, or head the levels "Level 0", "Level 1" and so on.`,
    );
  }
  return { row: wordRow, body: wordRow < 0 ? row : wordRow + 1, levels: null };
}

function numberHeader(grid: Grid, row: number): Header {
  const levels = new Map(numbersAfterLabels(grid, row).map((column) => [column, grid.number(row, column)]));
  for (const [column, level] of levels) {
    if (!Number.isNaN(level)) continue;
    throw grid.error(
      row,
      column,
      (at) =>
        `The heading ${quote(grid.text(row, column))} at ${at} could be two different numbers. Enter it as a number.`,
    );
  }
  if (levels.size === 0) return { row, body: row + 1, levels: null };
  addDoingNothing(grid, row, levels);
  return { row, body: row + 1, levels };
}

function findLabelledHeader(grid: Grid): Header | null {
  for (let row = 0; row < Math.min(grid.height - 1, SAMPLE); row++) {
    const labels = labelsIn(grid, row);
    if (!labels) continue;
    const columns = [...labels.levels.keys()];
    // One label is as likely part of a title, or a name.
    const alone = grid.width > 1 && grid.columnsWhere(row, isFilled).length === 1;
    if (columns.length === 1 && (alone || labels.sureness < Sureness.Short)) continue;
    if (!columns.some((column) => headsNumbers(grid, row, column))) continue;
    for (let above = 0; above < row; above++) {
      const numbers = columns.filter((column) => isNumeric(grid.kind(above, column)));
      if (
        isSettingRow(grid, above, columns.length) ||
        numbers.length < Math.min(2, columns.length) ||
        new Set(numbers.map((c) => grid.text(above, c))).size < 2
      )
        continue;
      throw grid.error(
        above,
        numbers[0],
        (at) =>
          `The numbers at ${at} come before the table's header. Select the table from its header on, or move them below it.`,
      );
    }
    return { row, body: row + 1, levels: labels.levels };
  }
  return null;
}

/** The columns in which a row has words over numbers, if it has them over most of the numbers. */
function wordsOverNumbers(grid: Grid, row: number, full: number): number[] {
  const words = grid.columnsWhere(row, isText);
  if (grid.hasNumber(row) || words.length < Math.min(2, grid.width)) return [];
  const overNumbers = words.filter((column) => headsNumbers(grid, row, column));
  return 2 * overNumbers.length > full ? overNumbers : [];
}

/** One text repeated over the numbers is the upper half of a header, or an enterprise without its figures. */
function requireHeaderBelow(grid: Grid, row: number, column: number): void {
  if (!grid.hasNumber(row + 1) || judgeNumberRow(grid, row + 1, row) === "header") return;
  const text = quote(grid.text(row, column));
  throw grid.error(
    row,
    column,
    (at) =>
      `The text ${text} at ${at} is repeated, so it is neither a number nor a level's heading. Enter numbers, or head the levels "Level 0", "Level 1" and so on.`,
  );
}
