// The columns by which a reader knows a list's rows: its IDs, names and groups.
import { isBlank } from "../../cells/cells.js";
import type { Notation } from "../../cells/notation.js";
import { byRow, cellOf, headingOf } from "../../list/list.js";
import { matchKey, oneLine, valueOf } from "../../list/match.js";
import type { ListModel } from "../../model/list-model.js";
import type { Shown } from "../shapes.js";
import { namingIn } from "./options.js";

const MOST_COLUMNS = 4;
const SAMPLE = 500;
const LONGEST_LABEL = 40;
const ID_HEADING = /(^|[\s_])(f?id|code|ref|nr|no|number)\.?$|^[#№]/i;

export interface Identity {
  readonly columns: readonly number[];
  readonly heading: readonly string[];
  readonly notations: readonly Notation[];
  cellsOf(option: number): Shown[];
}

/** In the list's order, and then the variant if `hasVariant`. `group` is a column that must be among them. */
export function identityOf(model: ListModel, hasVariant: boolean, group?: number): Identity {
  const { list, rules } = model;
  const { cells, headerRow, figures, variants } = list;
  const sample = byRow(list, [...list.rows.slice(0, 20 * SAMPLE).keys()]).slice(0, SAMPLE);
  const cellsIn = (column: number): ReturnType<typeof cellOf>[] =>
    sample.map(([option]) => cellOf(list, option, column));
  const distinct = (column: number): number => new Set(cellsIn(column).map(matchKey)).size;
  const free = [...cells[headerRow].keys()].filter(
    (column) =>
      !figures.has(column) && !variants?.runs.some((run) => run.includes(column)) && !cellsIn(column).every(isBlank),
  );
  const ids = free.filter(
    (column) =>
      distinct(column) === sample.length &&
      (ID_HEADING.test(oneLine(cells[headerRow][column])) ||
        (column === free[0] && cellsIn(column).every((cell) => typeof cell !== "number" || Number.isInteger(cell)))),
  );
  const picking = rules.flatMap(({ rule }) =>
    rule.where.flatMap(({ heading, run }) => (run ? [] : list.columns.get(heading.key)!)),
  );
  const groups = free.filter(
    (column) =>
      distinct(column) > 1 &&
      2 * distinct(column) <= sample.length &&
      cellsIn(column).every(
        (cell) => typeof cell === "string" && /\p{L}{2}/u.test(cell) && cell.length <= LONGEST_LABEL,
      ),
  );
  const wanted = [
    ...namingIn(model).columns,
    ...(group === undefined ? [] : [group]),
    ...ids.slice(0, 1),
    ...picking,
    ...groups,
  ];
  const own = [...new Set(wanted.filter((column) => free.includes(column)))]
    .slice(0, MOST_COLUMNS)
    .sort((a, b) => a - b);
  const columns = [...own, ...(variants && hasVariant ? [variants.column] : [])];
  const { rowNameOf } = namingIn(model);
  return {
    columns: own.length > 0 ? columns : [NaN, ...columns],
    heading: [...(own.length > 0 ? [] : ["Option"]), ...columns.map((column) => oneLine(headingOf(list, column)))],
    notations: [...(own.length > 0 ? [] : [-1]), ...columns].map((column) => ({
      decimals: 0,
      place: column < 0 ? undefined : { argument: "options", row: list.rows[0], column },
    })),
    cellsOf: (option) => [
      ...(own.length > 0 ? [] : [rowNameOf(option)]),
      ...columns.map((column) => valueOf(cellOf(list, option, column))),
    ],
  };
}
