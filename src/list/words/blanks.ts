// blanks: what an empty cell means. It can stand for the cell above, as a ditto mark always does.
import { type Cell, isBlank, isDash, type Range, textOf } from "../../cells/cells.js";
import type { Source } from "../../cells/errors.js";
import type { Word } from "../rules/row.js";
import { badTerm, type Blanks, type Rule } from "../rules/rule.js";

export const blanks: Word = {
  spellings: ["blanks", "blank"],
  read(row) {
    const meaning = (["ignore", "skip", "above"] as const).find((each) => each === row.value.key);
    if (row.pairs().length === 0 && meaning) return { kind: "blanks", what: row.what, where: [], meaning };
    throw row.error(
      row.value,
      (at) => `The blanks rule at ${at} must end in ignore, skip or above. Enter one of those, and nothing after it.`,
    );
  },
};

export function checkBlanksRules(rules: readonly Rule[], source: Source): void {
  const said = new Map<string, Blanks>();
  for (const { what, meaning } of rules.filter((rule) => rule.kind === "blanks")) {
    if ((said.get(what.key) ?? meaning) !== meaning)
      throw badTerm(source, what, (at) => `The blanks rule at ${at} contradicts an earlier one. Keep one of the two.`);
    said.set(what.key, meaning);
  }
}

/** A named column whose blanks may matter, and what the rules say that they mean. */
export interface Repeatable {
  readonly index: number;
  /** Its place among the summed columns, or -1. */
  readonly figure: number;
  readonly blanks: string | undefined;
}

const DITTO =
  /^\s*([\p{Pd}\s]*(["“”„«»〃″]|''|,,|\/\/)[\p{Pd}\s]*|ditto|dito|do\.|-do-|[↑^]|idem|(same )?as above|то же|同上)\s*$/iu;

export function isGap(cell: Cell, { figure }: Repeatable): boolean {
  return isBlank(cell) || (figure >= 0 && isDash(textOf(cell)));
}

/**
 * For each column in which anything repeats, the row that each of `rows` takes its cell from. `titles` are other rows, in
 * order, whose labels can be repeated too.
 */
export function repeatsIn(
  cells: Range,
  columns: readonly Repeatable[],
  rows: readonly number[],
  titles: readonly number[] = [],
): Map<number, Int32Array> {
  const repeated = new Map<number, Int32Array>();
  for (const column of columns) {
    const { index, figure, blanks } = column;
    const isDitto = (cell: Cell): boolean => figure < 0 && typeof cell === "string" && DITTO.test(cell);
    if (blanks !== "above" && (figure >= 0 || !hasDitto(cells, rows, index))) continue;
    let [above, next] = [-1, figure < 0 ? 0 : titles.length];
    const sourceOf = (row: number): number => {
      const cell = cells[row][index];
      if (!isDitto(cell) && !isGap(cell, column)) above = row;
      return above >= 0 && (blanks === "above" || isDitto(cell)) ? above : row;
    };
    repeated.set(
      index,
      Int32Array.from(rows, (row) => {
        while (titles[next] < row) sourceOf(titles[next++]);
        return sourceOf(row);
      }),
    );
  }
  return repeated;
}

function hasDitto(cells: Range, rows: readonly number[], column: number): boolean {
  let last = "";
  for (let i = 0; i < rows.length; i++) {
    const cell = cells[rows[i]][column];
    if (typeof cell === "string" && cell !== last && DITTO.test((last = cell))) return true;
  }
  return false;
}
