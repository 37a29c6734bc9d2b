// A column whose cells name other rows of the list.
import { type Cell, textOf } from "../../cells/cells.js";
import { matchKey } from "../../list/match.js";
import { namesNone } from "../../list/words/needs.js";
import type { Column, Surveyed } from "../survey.js";
import { firstCells } from "./stretches.js";

export interface Predecessors {
  readonly names: Column;
  readonly needed: Column;
}

const SAYS_SO = /^(needs|requires|(comes |starts? )?after|follows|preceded by)$|depend(s|enc)|predecess|prerequisite/i;
const SAYS_OTHERWISE =
  /exclu|conflict|clash|alternative|instead|replac|duplicate|same|manager|reports|successor|before/i;
/** A few names may be misspelt. */
const LEAST_KNOWN = 0.8;

export function predecessorsIn(list: Surveyed): Predecessors | undefined {
  const { cells, headerRow, columns } = list;
  // Any small numbers could be IDs, so there only the heading can tell. And some row has to come first.
  const candidates = columns
    .filter(({ text, isFigures }) => SAYS_SO.test(text) || (!isFigures && !SAYS_OTHERWISE.test(text)))
    .filter((column) => column.filled > 0 && firstCells(list, column).some(namesNone));
  if (candidates.length === 0) return undefined;
  const unique = columns.filter(
    ({ distinct, filled, isFigures, counts }) => filled > 2 && distinct > 0.9 * filled && (!isFigures || counts),
  );
  for (const names of unique) {
    const keys = new Set(cells.slice(headerRow + 1).map((row) => matchKey(row[names.index])));
    const keysIn = (cell: Cell): string[] =>
      keys.has(matchKey(cell))
        ? [matchKey(cell)]
        : textOf(cell)
            .split(/[,;\n]/)
            .map(matchKey)
            .filter(Boolean);
    const own = firstCells(list, names).map(matchKey);
    const needed = candidates.find((column) => {
      const isSaid = SAYS_SO.test(column.text);
      if (column === names || (names.isFigures && !isSaid)) return false;
      const named = firstCells(list, column).map((cell) => (namesNone(cell) ? [] : keysIn(cell)));
      const known = named.flatMap((each, r) => each.filter((key) => keys.has(key) && key !== own[r])).length;
      return known >= (isSaid ? 1 : 2) && known >= LEAST_KNOWN * named.flat().length;
    });
    if (needed) return { names, needed };
  }
  return undefined;
}
