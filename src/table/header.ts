import { isNumeric, Kind } from "./cells.js";
import { quote } from "./errors.js";
import { type Grid, isFilled, isText, SAMPLE } from "./grid.js";
import type { Layout } from "./layout.js";
import { addDoingNothing, headsNumbers, labelsIn, Sureness } from "./level-labels.js";
import { judgeNumberRow, numbersAfterLabels } from "./number-header.js";
import { isSettingLabel } from "./vocabulary.js";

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

  let wordRow = -1;
  let row = 0;
  for (; row < grid.height && isAboveData(grid, row); row++) if (isWordRow(grid, row)) wordRow = row;
  if (row === grid.height) {
    throw grid.error(
      0,
      0,
      (at) => `The range from ${at} holds no numbers. Select the table with its ${grid.source.argument}.`,
    );
  }
  if (layout.header === false) return { row: -1, body: wordRow >= 0 ? wordRow : row, levels: null };

  // Rows such as "Reviewed | 2027" may stand above a header; with no header below them they are enterprises.
  for (let next = row; next < Math.min(grid.height, SAMPLE); next++) {
    if (next > row && wordRow < 0 && isWordRow(grid, next)) return findHeaderFrom(grid, next + 1, next, layout);
    if (wordRow >= 0 || !isSparse(grid, next)) {
      if (next > row && grid.hasNumber(next) && judgeNumberRow(grid, next, -1) === "header")
        return numberHeader(grid, next);
      break;
    }
  }
  return findHeaderFrom(grid, row, wordRow, layout);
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
      if (numbers.length < Math.min(2, columns.length) || new Set(numbers.map((c) => grid.text(above, c))).size < 2)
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

/** A title, a row of words, or a setting such as "Target | 6". */
function isAboveData(grid: Grid, row: number): boolean {
  const filled = grid.columnsWhere(row, isFilled);
  if (filled.every((column) => grid.kind(row, column) === Kind.Text)) return true;
  if (isWordRow(grid, row)) return true;
  return filled.length === 2 && grid.kind(row, filled[0]) === Kind.Text && isSettingLabel(grid.text(row, filled[0]));
}

/** A row of words, at least one of which stands over numbers. */
function isWordRow(grid: Grid, row: number): boolean {
  const words = grid.columnsWhere(row, isText);
  if (grid.hasNumber(row) || words.length < Math.min(2, grid.width)) return false;
  const overNumbers = words.filter((column) => headsNumbers(grid, row, column));
  const marks = grid.columnsWhere(row, (kind) => kind === Kind.Mark || kind === Kind.Missing);
  if (overNumbers.length <= marks.length) return false;
  // "North | see memo | see memo" is an enterprise without its figures.
  if (overNumbers.length > 1 && new Set(overNumbers.map((column) => grid.text(row, column))).size === 1 && row === 0) {
    const text = quote(grid.text(row, overNumbers[0]));
    if (!grid.hasNumber(1) || judgeNumberRow(grid, 1, 0) !== "header") {
      throw grid.error(
        row,
        overNumbers[0],
        (at) =>
          `The text ${text} at ${at} is repeated, so it is neither a number nor a level's heading. Enter numbers, or head the levels "Level 0", "Level 1" and so on.`,
      );
    }
  }
  return true;
}

function isSparse(grid: Grid, row: number): boolean {
  const filled = grid.columnsWhere(row, isFilled);
  return grid.width > 2 && filled.length <= 2 && grid.kind(row, filled[0]) === Kind.Text && !isWordRow(grid, row);
}
