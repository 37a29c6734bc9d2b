import { mentionsSummary } from "../cells/words.js";
import { isNumeric, Kind } from "../cells/cells.js";
import type { Columns } from "./columns.js";
import { quote } from "../cells/errors.js";
import { type Grid, isFilled } from "./grid.js";
import type { Header } from "./header.js";
import { followsEmptyRow, isLabelAndValue, isSettingRow } from "./margins.js";
import { isCounting } from "./sequences.js";
import type { Skipped } from "./table.js";
import { findTotals } from "./totals.js";
import { readValues, requireNumbers } from "./values.js";
import { headsNames, isNote, isSubheading, isTotalLabel } from "./vocabulary.js";

export interface Body {
  /** The enterprises' rows, and their values in the columns of losses. */
  readonly rows: readonly number[];
  readonly values: Float64Array;
  readonly skipped: readonly Skipped[];
}

/** Sorts the rows below the header into enterprises and the rest, and reads the enterprises' values. */
export function readBody(grid: Grid, header: Header, columns: Columns): Body {
  const skipped: Skipped[] = [];
  const skip = (what: Skipped["what"], row: number): number => skipped.push({ what, index: grid.lines.used[row] });
  for (let row = 0; row < header.body; row++) if (row !== header.row) skip("title", row);

  let lastWithNumbers = grid.height - 1;
  while (lastWithNumbers > 0 && !grid.hasNumber(lastWithNumbers)) lastWithNumbers--;
  const candidates: number[] = [];
  for (let row = header.body; row < grid.height; row++) {
    if (repeatsHeader(grid, header, row, columns) || continuesHeader(grid, header, row, columns)) skip("heading", row);
    else if (isNoteRow(grid, row, columns, lastWithNumbers)) skip("note", row);
    else candidates.push(row);
  }
  checkMargins(grid, candidates, columns);

  const width = columns.losses.length;
  const values = readValues(grid, candidates, columns.losses);
  const totals = findTotals(grid, candidates, values, columns);
  const rows: number[] = [];
  candidates.forEach((row, i) => {
    if (totals.has(row)) return void skip("total", row);
    requireNumbers(grid, row, columns.losses);
    if (rows.length < i) values.copyWithin(rows.length * width, i * width, (i + 1) * width);
    rows.push(row);
  });
  if (rows.length === 0) {
    throw grid.error(
      Math.max(0, header.row),
      0,
      (at) => `The table at ${at} has no enterprises. Select its figures too.`,
    );
  }
  return { rows, values: values.subarray(0, rows.length * width), skipped };
}

/** A header printed again, as at a page break. */
export function repeatsHeader(
  grid: Grid,
  header: Header,
  row: number,
  { name, losses }: Omit<Columns, "levels">,
): boolean {
  if (header.row < 0) return false;
  for (const column of losses) if (grid.cell(row, column) !== grid.cell(header.row, column)) return false;
  if (name < 0) return !grid.hasNumber(row);
  return grid.kind(row, name) === Kind.Blank || grid.cell(row, name) === grid.cell(header.row, name);
}

/** The lower half of a two-row header: units, what each level stands for, or the columns' own numbers. */
function continuesHeader(grid: Grid, header: Header, row: number, { name, losses }: Columns): boolean {
  if (header.row < 0 || row !== header.body) return false;
  const label = name >= 0 && grid.kind(row, name) !== Kind.Mark ? grid.text(row, name) : "";
  if (isSubheading(label)) return true;
  if (losses.some((column) => isNumeric(grid.kind(row, column)))) {
    const numbers = grid.columnsWhere(row, isFilled).map((column) => grid.number(row, column));
    const othersAreNamed = name >= 0 && row + 1 < grid.height && grid.kind(row + 1, name) === Kind.Text;
    return othersAreNamed && label !== "" && isCounting(numbers);
  }
  return (label === "" || headsNames(label)) && losses.some((column) => grid.kind(row, column) === Kind.Text);
}

/** A setting, or a row with no figures that is plainly not an enterprise waiting for them. */
function isNoteRow(grid: Grid, row: number, { name, losses }: Columns, lastWithNumbers: number): boolean {
  let numbers = 0;
  for (const column of losses) numbers += Number(isNumeric(grid.kind(row, column)));
  if (numbers > 0)
    return numbers < losses.length && grid.number(row, losses[0]) !== 0 && isSettingRow(grid, row, losses.length);

  const filled = grid.columnsWhere(row, isFilled);
  const text = grid.text(row, filled[0]);
  const underLevels = losses.filter((column) => filled.includes(column));
  if (underLevels.some((column) => grid.kind(row, column) !== Kind.Text)) return false;
  const isFooter = row > lastWithNumbers;
  if (isFooter && (followsEmptyRow(grid, lastWithNumbers + 1) || isNote(text)) && filled.length <= 2) return true;
  const named = name >= 0 && filled.includes(name);
  if (filled.length > 1) return !named && underLevels.length === 0 && (isTotalLabel(text) || isNote(text));
  if (named) return isNote(text);
  return isNote(text) || underLevels.length === 0 || (isFooter && losses.length > 1);
}

/** A label and one number, at either end and set apart from the table, is as likely a setting as an enterprise. */
function checkMargins(grid: Grid, rows: readonly number[], { losses }: Columns): void {
  if (losses.length < 2 || rows.length < 2) return;
  const ends = [
    [rows[0], rows[0] + 1],
    [rows[rows.length - 1], rows[rows.length - 1]],
  ];
  for (const [row, edge] of ends) {
    if (!followsEmptyRow(grid, edge) || !isLabelAndValue(grid, row)) continue;
    const [label, value] = grid.columnsWhere(row, isFilled);
    if (!grid.number(row, value) || mentionsSummary(grid.text(row, label))) continue;
    throw grid.error(
      row,
      label,
      (at) =>
        `${quote(grid.text(row, label))} at ${at} could be a setting or an enterprise with one level. Leave it out of the range, or type n/a for its other levels.`,
    );
  }
}
