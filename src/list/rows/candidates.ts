import { type Cell, isBlank, isDash, Kind, kindOf, type Range, textOf } from "../../cells/cells.js";
import { isThousands, numbersItsColumns } from "../../cells/words.js";
import type { Header } from "./header.js";
import type { LeftOut } from "../list.js";
import { matchKey } from "../match.js";

/** "12k" or "about 30": a figure that cannot be read, and no unit. */
const ROUGH_FIGURE = /^(?!1[ ,.]?000\D)([~≈<>]|ca?\.?|about|approx\.?)?\s*\p{Sc}?\s*\d[\d.,\s]*\p{L}{0,4}\p{Sc}?$/iu;
const UNIT =
  /[\p{Sc}%/()[\]²³]|^([kmgt]?(t|g|m|w|wh|eur|usd|gbp|chf)|tco2e?|h|ha|hrs?|hours|days?|y(ea)?rs?|fte|pts|points|score|pcs|units?|no\.|tonnes|руб\.?|т|шт\.?)$/iu;
/** "£10-12k", "12k/yr" and "TBC (Q3)" have a unit's signs, and are none. */
const NO_UNIT = /^\(?(\p{Sc}\s*[1-9](?![ ,.]?000)|[1-9][\d.,\s–-]*(k|m|bn|%)|tb[acd]\b|n\/a)/iu;
const YEAR = /^(19|20)\d\d$/;

/** Outside the rows with figures, a lone text that is longer, or has these signs, is a note and names no row. */
const NOTE = /^.{61}|: |^[*(]|\.$/su;

/**
 * Sorts the rows below the header into those that have something to sum, and notes and further headings. In a grid, a row
 * with a name and no figure may be an item that nobody offers, so it is a candidate unless it is plainly a note.
 */
export function sortRows(
  cells: Range,
  header: Header,
  summed: readonly number[],
  settled: ReadonlyMap<number, "skip" | "keep">,
  isGrid: boolean,
): { candidates: number[]; leftOut: LeftOut[] } {
  // Growing a long array row by row takes longer than sorting the rows does.
  const candidates = new Array<number>(cells.length);
  let count = 0;
  const leftOut: LeftOut[] = [];
  const heading = cells[header.row];
  const firstColumn = heading.findIndex((cell) => !isBlank(cell));
  const probe = summed[0] ?? [...header.columns.values()].find((column) => column >= 0) ?? firstColumn;

  const repeatsHeader = (row: readonly Cell[]): boolean =>
    row[probe] === heading[probe] && heading.every((cell, column) => matchKey(cell) === matchKey(row[column]));
  /** Units or years under the headings, or the columns' own numbers. */
  const continuesHeader = (row: readonly Cell[], next: readonly Cell[] = []): boolean => {
    const [label, ...own] = [firstColumn, ...summed].map((column) => textOf(row[column]));
    const isNextNamed = kindOf(next[firstColumn]) === Kind.Text;
    const hasNoName =
      label === "" || isDash(label) || /^(units?\b|(name|(budget |fiscal )?year|fy|jahr|année|год)\W*$)/i.test(label);
    const isWords = (text: string): boolean =>
      text === "" || isDash(text) || isThousands(text) || (kindOf(text) === Kind.Text && !ROUGH_FIGURE.test(text));
    const isUnit = (text: string): boolean =>
      isWords(text) && (isThousands(text) || (UNIT.test(text) && !NO_UNIT.test(text)));
    if (isNextNamed && numbersItsColumns(row)) return true;
    if (own.length === 0) return false;
    if (hasNoName && isNextNamed) return own.every((text) => isWords(text) || YEAR.test(text));
    return own.every(hasNoName || summed.includes(firstColumn) ? isWords : isUnit);
  };

  const isBare = (row: readonly Cell[]): boolean => summed.every((column) => isBlank(row[column]));
  let lastPriced = isGrid ? cells.length - 1 : 0;
  while (lastPriced > 0 && isBare(cells[lastPriced] ?? [])) lastPriced--;
  const isUnoffered = (r: number): boolean => {
    const [only, ...more] = cells[r].filter((cell) => !isBlank(cell));
    const previous = candidates[count - 1] ?? header.row;
    if (r < lastPriced && previous > header.row) return true;
    return (r < lastPriced || previous === r - 1) && (more.length > 0 || !NOTE.test(textOf(only)));
  };

  for (let r = header.row + 1; r < cells.length; r++) {
    const row = cells[r];
    if (!row) continue;
    const said = settled.size > 0 ? settled.get(r) : undefined;
    const hasFigure = typeof row[probe] === "number" || !isBare(row);
    const isAtTop = count === 0 && r <= header.row + 2;
    if (!hasFigure && row.every(isBlank)) continue;
    if (said === "keep" || (isGrid && !said && !hasFigure && isUnoffered(r))) candidates[count++] = r;
    else if (said) leftOut.push({ row: r, why: "skip" });
    else if (!hasFigure && summed.length > 0) leftOut.push({ row: r, why: "note" });
    else if (repeatsHeader(row) || (isAtTop && continuesHeader(row, cells[r + 1] ?? cells[r + 2])))
      leftOut.push({ row: r, why: "heading" });
    else candidates[count++] = r;
  }
  candidates.length = count;
  // A line of text below the list is a note, even if it stands under a summed column.
  while (summed.length > 0 && candidates.length > 1 && heading.length > 1 && !settled.has(candidates.at(-1)!)) {
    const [only, ...more] = cells[candidates.at(-1)!].filter((cell) => !isBlank(cell));
    if (isGrid && isBare(cells[candidates.at(-1)!])) break;
    if (more.length > 0 || kindOf(only) !== Kind.Text || ROUGH_FIGURE.test(textOf(only))) break;
    leftOut.push({ row: candidates.pop()!, why: "note" });
  }
  return { candidates, leftOut };
}
