// How the pane names a list's options, and how a rule can pick just one of them.
import { isBlank } from "../../cells/cells.js";
import { AllocateError, badCell, grouped, quote } from "../../cells/errors.js";
import { byRow, cellOf, headingOf, type List, ROW_NUMBER } from "../../list/list.js";
import { matchKey, oneLine, valueOf } from "../../list/match.js";
import { distinctNames, type Naming, namingOf } from "../../list/names.js";
import { Selector } from "../../list/pick/select.js";
import { CHOOSE, isForEach, ROW, type Term } from "../../list/rules/rule.js";
import type { ListModel } from "../../model/list-model.js";
import type { Picked } from "../shapes.js";

/** Where each plant takes one measure, a measure is known by its plant too. */
export function namingIn({ list, rules }: ListModel): Naming {
  const [site] = rules.flatMap(({ rule }) => {
    const isOneEach = rule.kind === "limit" && rule.what.key === CHOOSE && rule.value === 1 && rule.sign !== ">=";
    return isOneEach && rule.where.length === 1 && isForEach(rule.where[0])
      ? list.columns.get(rule.where[0].heading.key)!
      : [];
  });
  return namingOf(list, site >= 0 ? [site] : []);
}

export function namesIn(model: ListModel, options: readonly number[]): string[] {
  return distinctNames(model.list, options, namingIn(model));
}

/** Where copies can be taken, each name says how many: "3 × Paper". */
export function countedNames(
  model: ListModel,
  options: readonly number[],
  copiesOf: (option: number) => number,
): string[] {
  return namesIn(model, options).map((name, i) =>
    model.list.most ? `${grouped(copiesOf(options[i]))} × ${name}` : name,
  );
}

/** The Where that picks one option by what its cells say, so that it still does when the rows have moved. */
export function whereOf(model: ListModel, option: number, isWholeRow: boolean): Picked {
  const { list } = model;
  const naming = namingIn(model);
  const header = list.cells[list.headerRow].map(matchKey);
  const { variants } = list;
  const isUsable = (column: number): boolean =>
    !variants?.runs.some((run) => run.includes(column)) &&
    !list.made.has(column) &&
    header[column] !== "" &&
    header.indexOf(header[column]) === header.lastIndexOf(header[column]);
  const candidates = [...new Set([...naming.columns, ...header.keys()])]
    .filter((column) => isUsable(column) && !isBlank(cellOf(list, option, column)))
    .sort((a, b) => Number(list.figures.has(a)) - Number(list.figures.has(b)));
  // Its whole name if that is enough, so that a row which is added later is not picked too; or else an ID.
  const singles = candidates
    .filter((column) => !list.figures.has(column) && isId(list, column))
    .map((column) => [column]);
  const named = naming.columns.filter((column) => candidates.includes(column));
  const columns = [named, ...singles].find((each) => each.length > 0 && alike(list, option, each) === 1) ?? [];
  let left = columns.length > 0 ? 1 : Infinity;
  for (const column of candidates) {
    const fewer = left > 1 ? alike(list, option, [...columns, column]) : left;
    if (fewer < left) columns.push(column);
    left = Math.min(left, fewer);
  }
  // A grid's corner is often blank, which leaves only the row's number.
  if (candidates.length === 0 && !header.includes(ROW)) [columns[0], left] = [ROW_NUMBER, 1];
  const name = (isWholeRow ? naming.rowNameOf : naming.nameOf)(option);
  if (left > 1)
    throw badCell(
      list.source,
      list.rows[option],
      naming.columns[0] ?? 0,
      (at) => `No rule can tell ${quote(name)} at ${at} from another row. Give it a name of its own.`,
    );
  const pairOf = (column: number): Picked["where"][number] => ({
    heading: valueOf(headingOf(list, column)),
    value: valueOf(cellOf(list, option, column)),
  });
  const where = [...columns, ...(variants && !isWholeRow ? [variants.column] : [])].map(pairOf);
  return { name, where, hasCopies: (list.most?.[option] ?? 1) > 1 };
}

function isId(list: List, column: number): boolean {
  const keys = new Set(list.rows.map((_, option) => matchKey(cellOf(list, option, column))));
  return keys.size === new Set(list.rows).size && !keys.has("");
}

/** How many rows a rule would pick by one option's values in these columns. Infinity if it would be refused. */
function alike(list: List, option: number, columns: readonly number[]): number {
  const termOf = (cell: Term["cell"]): Term => ({ cell, text: oneLine(cell), key: matchKey(cell), row: 0, column: 0 });
  const where = columns.map((column) => ({
    heading: termOf(list.cells[list.headerRow][column]),
    values: [termOf(cellOf(list, option, column))],
  }));
  const named = new Map(where.map(({ heading }, i) => [heading.key, columns[i]]));
  try {
    return byRow(list, new Selector({ ...list, columns: named }, { argument: "rules" }).groups(where)[0]).length;
  } catch (error) {
    if (error instanceof AllocateError) return Infinity;
    throw error;
  }
}
