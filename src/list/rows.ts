import { type Cell, isBlank, Kind, kindOf, type Range } from "../cells/cells.js";
import type { Header } from "./header.js";
import type { LeftOut } from "./list.js";
import { matchKey } from "./match.js";

/** Sorts the rows below the header into those that have something to sum, and notes and further headings. */
export function sortRows(
  cells: Range,
  header: Header,
  summed: readonly number[],
): { candidates: number[]; leftOut: LeftOut[] } {
  const candidates: number[] = [];
  const leftOut: LeftOut[] = [];
  const named = [...header.columns];
  const heading = cells[header.row];
  const firstColumn = heading.findIndex((cell) => !isBlank(cell));
  const probe = summed[0] ?? named[0]?.[1] ?? firstColumn;

  const repeatsHeader = (row: readonly Cell[]): boolean =>
    row[probe] === heading[probe] && heading.every((cell, column) => matchKey(cell) === matchKey(row[column]));
  const holdsUnits = (row: readonly Cell[]): boolean =>
    summed.length > 0 &&
    (summed.includes(firstColumn) || isBlank(row[firstColumn])) &&
    row.every(
      (cell, column) => isBlank(cell) || (kindOf(cell) === Kind.Text && (summed.length > 1 || column >= probe)),
    );

  for (let r = header.row + 1; r < cells.length; r++) {
    const row = cells[r];
    if (!row) continue;
    const hasFigure = typeof row[probe] === "number" || summed.some((column) => !isBlank(row[column]));
    if (!hasFigure && row.every(isBlank)) continue;
    if (!hasFigure && summed.length > 0) leftOut.push({ row: r, why: "note" });
    else if (repeatsHeader(row) || (r === header.row + 1 && holdsUnits(row))) leftOut.push({ row: r, why: "heading" });
    else candidates.push(r);
  }
  // A line of text below the list is a note, even if it stands under a summed column.
  while (summed.length > 0 && candidates.length > 1 && heading.length > 1) {
    const filled = cells[candidates[candidates.length - 1]].filter((cell) => !isBlank(cell));
    if (filled.length > 1 || kindOf(filled[0]) !== Kind.Text) break;
    leftOut.push({ row: candidates.pop()!, why: "note" });
  }
  return { candidates, leftOut };
}
