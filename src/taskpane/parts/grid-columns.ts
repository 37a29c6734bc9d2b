import type { SpillCell } from "../../formulas/spill.js";
import { textWidth } from "../measure.js";

export const CELL_FONT = 12;
export const CELL_PADDING = 13;

const NARROWEST = 28;
const NARROWEST_NAME = 96;
const NARROWEST_TEXT = 144;
const FIT_ALL_COLUMNS = 30;

/** Numbers get the width that they need. Columns of long text share what is left of `room`, down to a minimum. */
export function columnWidths(
  sample: readonly (readonly string[])[],
  isText: readonly boolean[],
  room: number,
): number[] {
  const natural = sample[0].map((heading, column) => {
    const longest = sample.map((row) => row[column] ?? "").reduce((a, b) => (b.length > a.length ? b : a));
    return Math.max(
      NARROWEST,
      Math.ceil(Math.max(textWidth(longest, CELL_FONT), textWidth(heading, CELL_FONT))) + CELL_PADDING,
    );
  });
  const least = (column: number): number => (column === 0 ? NARROWEST_NAME : NARROWEST_TEXT);
  const yields = natural.map((width, column) => isText[column] && width > least(column));
  const fixed = natural.reduce((sum, width, column) => sum + (yields[column] ? 0 : width), 0);
  const share = Math.floor((room - fixed) / yields.filter(Boolean).length);
  return natural.map((width, column) => (yields[column] ? Math.min(width, Math.max(least(column), share)) : width));
}

/** The first column, and any other that begins with words. */
export function textColumns(heading: readonly SpillCell[], rows: readonly (readonly SpillCell[])[]): boolean[] {
  return heading.map(
    (_, column) => column === 0 || typeof (rows.find((row) => row[column] !== "")?.[column] ?? 0) === "string",
  );
}

/** The columns to draw. -1 and -2 stand for spacers, `before` and `after` pixels wide. */
export function columnsInView(
  widths: readonly number[],
  left: number,
): { columns: number[]; before: number; after: number } {
  const columns = [0];
  let [x, before, after] = [widths[0], 0, 0];
  for (let column = 1; column < widths.length; x += widths[column++]) {
    if (widths.length <= FIT_ALL_COLUMNS) columns.push(column);
    else if (x + widths[column] < left) before += widths[column];
    else if (x > left + 1.5 * innerWidth) after += widths[column];
    else columns.push(column);
  }
  if (before > 0) columns.splice(1, 0, -1);
  if (after > 0) columns.push(-2);
  return { columns, before, after };
}
