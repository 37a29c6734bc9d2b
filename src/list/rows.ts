import { type Cell, isBlank, isDash, Kind, kindOf, type Range, textOf } from "../cells/cells.js";
import { isLimitLabel, isThousands, numbersItsColumns } from "../cells/words.js";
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
  const holdsUnits = (row: readonly Cell[]): boolean => {
    const [label, ...own] = [firstColumn, ...summed].map((column) => textOf(row[column]));
    const isUnit = (text: string): boolean =>
      text === "" || isDash(text) || isThousands(text) || kindOf(text) === Kind.Text;
    const hasNoName = label === "" || isDash(label) || /^units?\b/i.test(label) || summed.includes(firstColumn);
    return (
      own.length > 0 &&
      own.every(isUnit) &&
      (hasNoName || (own.length > 1 && own.every((text) => /^[^\s\p{Pd}]{1,6}$/u.test(text))))
    );
  };

  for (let r = header.row + 1; r < cells.length; r++) {
    const row = cells[r];
    if (!row) continue;
    const hasFigure = typeof row[probe] === "number" || summed.some((column) => !isBlank(row[column]));
    if (!hasFigure && row.every(isBlank)) continue;
    if (!hasFigure && summed.length > 0) leftOut.push({ row: r, why: "note" });
    else if (
      repeatsHeader(row) ||
      (r === header.row + 1 &&
        (holdsUnits(row) || (numbersItsColumns(row) && kindOf(cells[r + 1]?.[firstColumn]) === Kind.Text)))
    )
      leftOut.push({ row: r, why: "heading" });
    else candidates.push(r);
  }
  // A line of text below the list is a note, even if it stands under a summed column. So is a row of limits.
  while (summed.length > 0 && candidates.length > 1 && heading.length > 1) {
    const filled = cells[candidates[candidates.length - 1]].filter((cell) => !isBlank(cell));
    const isShort = filled.length < cells[candidates[0]].filter((cell) => !isBlank(cell)).length;
    if (filled.length > 1 ? !(isShort && isLimitLabel(textOf(filled[0]))) : kindOf(filled[0]) !== Kind.Text) break;
    leftOut.push({ row: candidates.pop()!, why: "note" });
  }
  return { candidates, leftOut };
}
