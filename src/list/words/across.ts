// across: a grid, in which each row offers an option in each of a run of columns.
import { type Cell, isBlank, isDash, Kind, kindOf, textOf } from "../../cells/cells.js";
import { badCell, quote, type Source } from "../../cells/errors.js";
import { splitNumberText } from "../../cells/number-text.js";
import type { List } from "../list.js";
import { nextColumn, withColumn, withCopiesOf } from "../rewrite.js";
import type { Word } from "../rules/row.js";
import { type AcrossRule, badTerm, CHOOSE, isForEach } from "../rules/rule.js";
import { checkRewritten } from "../size.js";

export const across: Word = {
  spellings: ["across"],
  read(row) {
    const { what, where } = row.scope();
    const name = where.length === 1 && isForEach(where[0]) ? where[0].heading : null;
    if (name && row.value.key !== "" && ![what.key, CHOOSE].includes(name.key))
      return { kind: "across", what, where: [], columns: [row.value], name };
    throw row.error(
      row.word,
      (at) =>
        `The across rule at ${at} must say what the grid's cells are, which columns it has, and what their headings are, as in Price | across | Acme to Corp | Shop.`,
    );
  },
};

export function offersNothing(cell: Cell): boolean {
  return typeof cell !== "number" && (isBlank(cell) || isDash(textOf(cell)) || kindOf(cell) === Kind.Missing);
}

/** `summed` has the columns that other rules sum. The grid's other columns are no longer figures of the list. */
export function withGrid(
  list: List,
  rules: readonly AcrossRule[],
  summed: ReadonlySet<number>,
  rulesSource: Source,
): List {
  if (rules.length === 0) return list;
  checkNames(list, rules, rulesSource);
  const runs = rules.map(({ columns }) => columns.map(({ key }) => list.columns.get(key)!));
  for (const run of runs) checkCurrency(list, run);
  const headings = rules[0].columns.map(({ cell }) => cell);
  const isOffered = (row: number, variant: number): boolean =>
    runs.every((run) => !offersNothing(list.cells[row][run[variant]]));
  const offered = headings.map((_, variant) =>
    list.rows.reduce((sum, row) => sum + Number(isOffered(row, variant)), 0),
  );
  const count = offered.reduce((sum, own) => sum + own);
  checkRewritten(count, summed.size + runs.length, rules[0], rulesSource);

  // A row or a column that offers nothing keeps a place, so that a rule "for each" does not pass it over.
  const [parents, of, absent] = [[] as number[], [] as number[], new Set<number>()];
  list.rows.forEach((row, parent) => {
    const before = parents.length;
    headings.forEach((_, variant) => {
      if (parent === 0 && offered[variant] === 0) absent.add(parents.length);
      else if (!isOffered(row, variant)) return;
      of[parents.push(parent) - 1] = variant;
    });
    if (parents.length > before) return;
    absent.add(parents.length);
    of[parents.push(parent) - 1] = -1;
  });

  const inGrid = new Set(runs.flat());
  const figures = new Map([...list.figures].filter(([column]) => summed.has(column) || !inGrid.has(column)));
  let grid = withCopiesOf({ ...list, figures }, parents);
  const variants = {
    word: "across" as const,
    column: nextColumn(grid),
    headings,
    of: Int32Array.from(of),
    runs,
    absent,
  };
  grid = withColumn(grid, rules[0].name.key, { heading: rules[0].name.cell, cellAt: (option) => headings[of[option]] });
  rules.forEach(({ what }, r) => {
    const from = (option: number): number => runs[r][Math.max(0, of[option])];
    const own = Float64Array.from(parents, (parent, option) => list.figures.get(from(option))![parent]);
    const cellAt = (option: number): Cell => (absent.has(option) ? null : own[option]);
    grid = withColumn(grid, what.key, { heading: what.cell, cellAt, from }, own);
  });
  return { ...grid, variants, ruledOut: [...new Set([...grid.ruledOut, ...absent])].sort((a, b) => a - b) };
}

/** Each column may have its own currency in a list, but those of a grid are summed as one figure. */
function checkCurrency({ cells, rows, source }: List, run: readonly number[]): void {
  const typed = run.flatMap((column) => {
    const currencyAt = (row: number): string =>
      (typeof cells[row][column] === "string" && splitNumberText(textOf(cells[row][column]))?.currency) || "";
    const row = rows.find(currencyAt);
    return row === undefined ? [] : { row, column, currency: currencyAt(row) };
  });
  const odd = typed.find(({ currency }) => currency !== typed[0].currency);
  if (!odd) return;
  throw badCell(
    source,
    odd.row,
    odd.column,
    (at) =>
      `The figure at ${at} is in ${odd.currency}, and others in the grid are in ${typed[0].currency}. Convert them to one currency.`,
  );
}

function checkNames(list: List, rules: readonly AcrossRule[], rulesSource: Source): void {
  const [first] = rules;
  const taken = new Set(list.columns.keys());
  for (const term of [first.name, ...rules.map(({ what }) => what)]) {
    if (taken.size < taken.add(term.key).size) continue;
    throw badTerm(
      rulesSource,
      term,
      (at) =>
        `${quote(term.text)} at ${at} already names a column, and across makes a new one. Give it another name there, and in the rules that mean the grid.`,
    );
  }
  const odd = rules.find(({ columns }) => columns.length !== first.columns.length);
  if (!odd) return;
  throw badTerm(
    rulesSource,
    odd.columns[0],
    (at) =>
      `The grid at ${at} has ${odd.columns.length} columns, and that of ${quote(first.what.text)} has ${first.columns.length}. Give both the same columns, in the same order.`,
  );
}
