// Writing beside the planner's data, into empty cells only.
import { type Area, cellIn, SHEET_COLUMNS, SHEET_ROWS } from "../../cells/address.js";
import { columnLetters } from "../../cells/errors.js";
import { inExcel } from "../batch.js";
import { locate, rangeOf } from "../ranges.js";
import { unprotected } from "./cells.js";
import { show } from "./sheets.js";
import { applyStyles, type SpillLook, spillStyles } from "./styles.js";

const NO_ROOM = "There are not enough free cells beside the data. Move it to the left, or clear some columns.";
const CHOSEN_FILL = "#DFF6DD";
/** The shading goes on below the list, for rows that are added later. */
const SPARE_ROWS = 1000;

/** Writes to the right of everything on the table's sheet, where a spill can cover nothing. Returns the formula's cell. */
export function insertBeside(table: Area, formula: string, look: SpillLook): Promise<Area> {
  return inExcel(async (context) => {
    const sheet = await unprotected(context, table.sheet);
    const used = (await locate(context, sheet.getUsedRangeOrNullObject(true))) ?? table;
    const free = Math.max(used.column + used.columns, table.column + table.columns) + 1;
    const cell = cellIn(table, 0, free - table.column);
    if (cell.column + look.columns.length > SHEET_COLUMNS) throw new Error(NO_ROOM);
    await applyStyles(context, sheet, spillStyles(cell, look));
    rangeOf(context, cell).formulas = [[formula]];
    await context.sync();
    await show(cell);
    return cell;
  });
}

/** How many columns the flags take, the list's header row, and the first column of the grid that they stand for, if any. */
interface Flags {
  readonly columns: number;
  readonly headerRow: number;
  readonly gridAt?: number;
}

/**
 * Puts a formula of flags beside a list, and shades the rows, or the cells of a grid, that it takes. An empty column is
 * left before it, or Excel would take it for part of the list when sorting, and a table would grow over it.
 */
export function markBeside(list: Area, formula: string, { columns, headerRow, gridAt }: Flags): Promise<Area> {
  return inExcel(async (context) => {
    const sheet = await unprotected(context, list.sheet);
    const below = { ...list, rows: SHEET_ROWS - list.row };
    let column = list.column + list.columns + 1;
    while (column + columns <= SHEET_COLUMNS) {
      const wanted = rangeOf(context, { ...below, column: column - 1, columns: columns + 1 });
      const used = await locate(context, wanted.getUsedRangeOrNullObject(true));
      if (!used) break;
      column = used.column + used.columns + 1;
    }
    if (column + columns > SHEET_COLUMNS) throw new Error(NO_ROOM);
    const cell = cellIn(list, 0, column - list.column);
    await applyStyles(
      context,
      sheet,
      spillStyles(cell, { rows: 1, columns: Array.from({ length: columns }, () => ({})) }),
    );
    rangeOf(context, cell).formulas = [[formula]];
    await context.sync();
    // The flags' own headings can be numbers, so the shading begins below them.
    const top = headerRow + 1;
    const rows = { ...list, row: list.row + top, rows: Math.min(below.rows, list.rows + SPARE_ROWS) - top };
    const flags = { ...cellIn(cell, top, 0), columns };
    if (gridAt === undefined) await shade(context, rows, flags);
    else await shade(context, { ...rows, column: list.column + gridAt, columns }, flags, true);
    return cell;
  });
}

/** A conditional format cannot call a custom function, so it reads the flags' cells: a row's together, or each by itself. */
export async function shade(
  context: Excel.RequestContext,
  area: Area,
  flags: Area,
  byCell: boolean = false,
): Promise<void> {
  const [first, last] = [0, flags.columns - 1].map(
    (offset) => `${columnLetters(flags.column + offset)}${flags.row + 1}`,
  );
  const { custom } = rangeOf(context, area).conditionalFormats.add("Custom");
  custom.rule.formula = `=SUM(${byCell ? first : `$${first}:$${last}`})>0`;
  custom.format.fill.color = CHOSEN_FILL;
  await context.sync();
}
