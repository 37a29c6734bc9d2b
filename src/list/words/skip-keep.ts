// skip and keep: the planner's own word on which rows are options.
import { isBlank, isNumeric, kindOf } from "../../cells/cells.js";
import type { Source } from "../../cells/errors.js";
import type { Pickable } from "../list.js";
import { type Repeatable, repeatsIn } from "./blanks.js";
import type { Word } from "../rules/row.js";
import { CHOOSE, isForEach, isSettling, type Rule } from "../rules/rule.js";
import { Selector } from "../pick/select.js";

export const [skip, keep] = (["skip", "keep"] as const).map((kind): Word => ({
  spellings: [kind],
  read(row) {
    const { what, where } = row.scope();
    const isPicked = !where.some(isForEach) && (kind === "keep" || where.length > 0);
    if (what.key === CHOOSE && row.value.key === "" && isPicked) return { kind, what, where };
    throw row.error(
      row.word,
      (at) =>
        `The ${kind} rule at ${at} must begin with Choose, leave its third cell empty, and then give a heading and a value, as in Choose | ${kind} | | Town | York.`,
    );
  },
}));

/** What the rules say of each row of the range that they pick. */
export function settleRows(
  list: Omit<Pickable, "rows" | "repeated">,
  columns: readonly Repeatable[],
  rules: readonly Rule[],
  rulesSource: Source,
): Map<number, "skip" | "keep"> {
  const settled = new Map<number, "skip" | "keep">();
  const settling = rules.filter(isSettling);
  if (settling.length === 0) return settled;
  const { cells, headerRow } = list;
  const rows = cells.flatMap((row, r) => (r > headerRow && row?.some((cell) => !isBlank(cell)) ? r : []));
  const selector = new Selector({ ...list, rows, repeated: repeatsIn(cells, columns, rows) }, rulesSource, false);
  const summed = columns.filter(({ figure }) => figure >= 0);
  const hasFigure = (row: number): boolean =>
    summed.length === 0 ||
    summed.some(({ index }) => isNumeric(kindOf(cells[row][index])) && cells[row][index] !== cells[headerRow][index]);
  for (const { kind, where } of settling) {
    for (const row of selector.groups(where)[0].map((option) => rows[option]))
      if (kind === "skip" || (!settled.has(row) && (where.length > 0 || hasFigure(row)))) settled.set(row, kind);
  }
  return settled;
}
