import { isNumeric, Kind } from "./cells.js";
import type { Columns } from "./columns.js";
import { type Grid, isFilled } from "./grid.js";
import type { Header } from "./header.js";
import type { Skipped } from "./table.js";
import { findTotals } from "./totals.js";
import { readValues, requireNumbers } from "./values.js";
import { headsNames, isNote, isTotalLabel } from "./vocabulary.js";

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
    if (repeatsHeader(grid, header, row, columns) || isUnitsRow(grid, header, row, columns)) skip("heading", row);
    else if (isNoteRow(grid, row, columns, lastWithNumbers)) skip("note", row);
    else candidates.push(row);
  }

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
  if (name >= 0 && grid.cell(row, name) !== grid.cell(header.row, name)) return false;
  return name >= 0 || !grid.hasNumber(row);
}

/** The lower half of a two-row header: words under the levels, and no name. */
function isUnitsRow(grid: Grid, header: Header, row: number, { name, losses }: Columns): boolean {
  if (header.row < 0 || row !== header.body || losses.some((column) => isNumeric(grid.kind(row, column)))) return false;
  const label = name < 0 ? "" : grid.text(row, name);
  const isLabel = label === "" || headsNames(label) || /^\(?units?\)?$/i.test(label);
  return isLabel && losses.some((column) => grid.kind(row, column) === Kind.Text);
}

/** A row with no figures that is plainly not an enterprise waiting for them. */
function isNoteRow(grid: Grid, row: number, { name, losses }: Columns, lastWithNumbers: number): boolean {
  for (const column of losses) if (isNumeric(grid.kind(row, column))) return false;
  const filled = grid.columnsWhere(row, isFilled);
  const text = grid.text(row, filled[0]);
  const named = name >= 0 && isFilled(grid.kind(row, name));
  if (losses.some((column) => filled.includes(column))) {
    return (
      !named &&
      filled.length === 1 &&
      grid.kind(row, filled[0]) === Kind.Text &&
      (row > lastWithNumbers || isNote(text)) &&
      (losses.length > 1 || isNote(text))
    );
  }
  if (!named) return filled.length === 1 && !grid.hasNumber(row) ? true : isTotalLabel(text) || isNote(text);
  const setApart = row > lastWithNumbers && grid.lines.used[lastWithNumbers + 1] > grid.lines.used[lastWithNumbers] + 1;
  return filled.length === 1 && (setApart || isNote(text));
}
