// The columns by which a reader knows a list's rows: its IDs, names and groups.
import { type Cell, isBlank } from "../../cells/cells.js";
import type { Notation } from "../../cells/notation.js";
import { byRow, cellOf, headingOf, ROW_NUMBER } from "../../list/list.js";
import { matchKey, oneLine, valueOf } from "../../list/match.js";
import type { ListModel } from "../../model/list-model.js";
import type { Shown } from "../shapes.js";
import { namingIn } from "./options.js";

const MOST_COLUMNS = 4;
const SAMPLE = 500;
const [LONGEST_GROUP, LONGEST_NAME] = [40, 120];
const ID_HEADING = /(^|[\s_])(f?id|code|ref|nr|no|number)\.?$|^[#№]/i;

export interface Identity {
  readonly heading: readonly string[];
  readonly notations: readonly Notation[];
  cellsOf(option: number): Shown[];
}

interface Wanted {
  /** A column that must be among them. */
  readonly group?: number;
  /** For a table that has little room: just an ID and a name. */
  readonly isBrief?: boolean;
}

/** In the list's order, and then the variant. Where they do not tell the rows apart, the sheet's row comes first. */
export function identityOf(model: ListModel, { group, isBrief }: Wanted = {}): Identity {
  const { list, rules } = model;
  const { cells, headerRow, figures, variants, rows, source } = list;
  const sample = byRow(list, [...rows.slice(0, 20 * SAMPLE).keys()])
    .slice(0, SAMPLE)
    .map(([option]) => option);
  const cellsIn = (column: number): Cell[] => sample.map((option) => cellOf(list, option, column));
  const distinct = (...columns: number[]): number =>
    new Set(sample.map((option) => columns.map((column) => matchKey(cellOf(list, option, column))).join("|"))).size;
  const areWords = (column: number, longest: number): boolean =>
    cellsIn(column).every((cell) => typeof cell === "string" && /\p{L}{2}/u.test(cell) && cell.length <= longest);
  const free = [...cells[headerRow].keys()].filter(
    (column) =>
      !figures.has(column) && !variants?.runs.some((run) => run.includes(column)) && !cellsIn(column).every(isBlank),
  );
  const [id] = free.filter(
    (column) =>
      distinct(column) === sample.length &&
      (ID_HEADING.test(oneLine(cells[headerRow][column])) ||
        (column === free[0] && cellsIn(column).every((cell) => typeof cell !== "number" || Number.isInteger(cell)))),
  );
  const naming = namingIn(model).columns;
  const isCoded = naming.includes(id) && !areWords(id, LONGEST_NAME);
  const name = free.find(
    (column) => isCoded && column !== id && distinct(column) >= 0.6 * sample.length && areWords(column, LONGEST_NAME),
  );
  const picking = rules.flatMap(({ rule }) =>
    rule.where.flatMap(({ heading, run }) => (run ? [] : list.columns.get(heading.key)!)),
  );
  const groups = free.filter(
    (column) => distinct(column) > 1 && 2 * distinct(column) <= sample.length && areWords(column, LONGEST_GROUP),
  );
  const wanted = isBrief ? [id, name, ...naming] : [id, name, group, ...naming, ...picking, ...groups];
  const own = [...new Set(wanted)]
    .filter((column): column is number => free.includes(column!))
    .slice(0, isBrief ? 2 : MOST_COLUMNS)
    .sort((a, b) => a - b);
  const needsRow = own.length === 0 || distinct(...own) < sample.length;
  const columns = [...(needsRow ? [ROW_NUMBER] : []), ...own, ...(variants && !isBrief ? [variants.column] : [])];
  return {
    heading: columns.map((column) => oneLine(headingOf(list, column)) || "Option"),
    notations: columns.map((column) => ({
      decimals: 0,
      place: column < 0 ? undefined : { argument: "options", row: rows[0], column },
    })),
    cellsOf: (option) =>
      columns.map((column) =>
        column === ROW_NUMBER ? (source.origin?.row ?? 0) + rows[option] + 1 : valueOf(cellOf(list, option, column)),
      ),
  };
}
