import { type Area, SHEET_ROWS } from "../../cells/address.js";
import type { Style } from "../../report/sheet.js";

const STYLES_AT_A_TIME = 500;

export async function applyStyles(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
  styles: readonly Style[],
  signal?: AbortSignal,
): Promise<void> {
  for (let first = 0; first < styles.length; first += STYLES_AT_A_TIME) {
    signal?.throwIfAborted();
    for (const style of styles.slice(first, first + STYLES_AT_A_TIME)) if (style.rows > 0) apply(sheet, style);
    // eslint-disable-next-line office-addins/no-context-sync-in-loop -- one sync for each chunk is the point
    await context.sync();
  }
}

function apply(sheet: Excel.Worksheet, style: Style): void {
  const range = sheet.getRangeByIndexes(style.row, style.column, style.rows, style.columns);
  const { format } = range;
  // One code is copied to every cell of the range.
  if (style.numberFormat) range.numberFormat = [[style.numberFormat]];
  if (style.font) format.font.name = style.font;
  if (style.bold) format.font.bold = true;
  if (style.size) format.font.size = style.size;
  if (style.colour) format.font.color = style.colour;
  if (style.fill) format.fill.color = style.fill;
  for (const edge of style.line ? (["EdgeBottom", "InsideHorizontal"] as const).slice(0, style.rows) : []) {
    const border = format.borders.getItem(edge);
    border.style = "Continuous";
    border.color = style.line!;
  }
  if (style.align) format.horizontalAlignment = style.align;
  if (style.indent) format.indentLevel = style.indent;
  if (style.width) format.columnWidth = style.width;
  if (style.merge) range.merge(true);
  if (style.wrap) {
    format.wrapText = true;
    format.verticalAlignment = "Top";
  }
  if (style.height) format.rowHeight = style.height;
}

/** For each column of a spill, as many rows as it can have. */
export interface SpillLook {
  readonly rows: number;
  readonly columns: readonly Pick<Style, "numberFormat" | "width">[];
}

export function spillStyles(cell: Omit<Area, "sheet">, { rows, columns }: SpillLook): Style[] {
  const below = { row: cell.row + 1, rows: Math.min(rows, SHEET_ROWS - cell.row) - 1, columns: 1 };
  return [
    // In a cell that is formatted as text, a formula would stay text.
    { ...cell, numberFormat: "General" },
    { ...cell, columns: columns.length, bold: true },
    ...columns.map((style, i) => ({ ...below, column: cell.column + i, ...style })),
  ];
}
