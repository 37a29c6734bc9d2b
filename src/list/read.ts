import type { Range } from "../cells/cells.js";
import { badCell, notARow, quote, type Source } from "../cells/errors.js";
import { checkCells } from "../cells/size.js";
import { type List, ROW_NUMBER } from "./list.js";
import { sortRows } from "./rows/candidates.js";
import { readFigures } from "./rows/figures.js";
import { findHeader, type Header } from "./rows/header.js";
import { Body, type Column } from "./rows/options.js";
import { findTotals } from "./rows/totals.js";
import { badTerm, givenBy, isForEach, ofKind, type Rule, summedBy, type Term } from "./rules/rule.js";
import { checkOptionCount } from "./size.js";
import { withGrid } from "./words/across.js";
import { withNewFigures } from "./words/adds.js";
import { repeatsIn } from "./words/blanks.js";
import { withDelays } from "./words/delay.js";
import { withDiscounts } from "./words/discount.js";
import { checkShares } from "./words/limit.js";
import { settleRows } from "./words/skip-keep.js";
import { withCopies } from "./words/times.js";

/** The options that a range and its rules offer, and the rules with their columns named one by one. */
export function readList(
  cells: Range,
  written: readonly Rule[],
  source: Source,
  rulesSource: Source,
): { list: List; rules: readonly Rule[] } {
  for (let r = 0; r < cells.length; r++) if (cells[r] && !Array.isArray(cells[r])) throw notARow(source, r);
  const header = findHeader(cells, written, source, rulesSource);
  const { rules } = header;
  const roles = rolesOf(header);
  let list = readRows(cells, header, roles, source, rulesSource);
  list = withGrid(list, ofKind(rules, "across"), roles.sums, rulesSource);
  list = withDelays(list, ofKind(rules, "delay"), rules, rulesSource);
  list = withDiscounts(list, ofKind(rules, "discount"), rulesSource);
  list = withCopies(list, ofKind(rules, "times"), rulesSource);
  list = withNewFigures(list, rules, rulesSource);

  const names = rules.flatMap(summedBy).find(({ key }) => !list.figures.has(list.columns.get(key)!));
  if (names) {
    throw badTerm(
      rulesSource,
      names,
      (at) =>
        `${quote(names.text)} at ${at} names the grid's columns, and has no sum. To count those that are used, add a rule such as Used | adds once | 1 | ${names.text}.`,
    );
  }
  checkShares(list, rules, rulesSource);
  return { list, rules };
}

/** The columns that hold figures, by what the rules do with them. */
type Roles = Record<"sums" | "grid" | "moved", ReadonlySet<number>>;

function rolesOf({ columns, rules }: Header): Roles {
  const setOf = (terms: readonly Term[]): Set<number> => new Set(terms.flatMap(({ key }) => columns.get(key) ?? []));
  const [grid, moved] = (["across", "delay"] as const).map((kind) =>
    ofKind(rules, kind).flatMap((rule) => rule.columns),
  );
  return { sums: setOf(rules.flatMap(summedBy)), grid: setOf(grid), moved: setOf(moved) };
}

/** Reads the columns that the rules name. Nothing is guessed: what could mean several things is an error. */
function readRows(cells: Range, header: Header, roles: Roles, source: Source, rulesSource: Source): List {
  const { rules } = header;
  const summed = [...new Set([...roles.sums, ...roles.grid, ...roles.moved])];
  const columns = columnsOf(header, roles, summed);
  const blanksSaid = new Set(columns.flatMap(({ index, blanks }) => (blanks ? index : [])));
  const headed = { cells, source, headerRow: header.row, columns: header.columns, blanksSaid, made: new Map() };
  const settled = settleRows(headed, columns, rules, rulesSource);
  const { candidates, leftOut } = sortRows(cells, header, summed, settled, roles.grid.size > 0);
  checkCells(candidates.length * Math.max(1, header.columns.size));
  checkOptionCount(candidates.length, rules);

  const values = readFigures(cells, source, candidates, summed);
  const totals = findTotals({ ...headed, rows: candidates, summed, values }, settled, roles.grid.size > 0);
  // A section's title can be the cell above, and so can a row that is skipped. A total or a header cannot.
  const titles = leftOut.flatMap(({ row, why }) => (why === "heading" ? [] : row)).sort((a, b) => a - b);
  const others = totals.size > 0 ? candidates.filter((_, index) => !totals.has(index)) : candidates;
  const repeated = repeatsIn(cells, columns, others, titles);
  for (const [index, why] of totals) leftOut.push({ row: candidates[index], why });

  const body = new Body(cells, source, header.row, columns, repeated, others.length, leftOut);
  for (let index = 0; index < candidates.length; index++)
    if (totals.size === 0 || !totals.has(index)) body.add(candidates[index], values, index * summed.length);
  const { rows, ruledOut } = body;
  rows.length = body.count;
  if (rows.length === 0)
    throw badCell(
      source,
      header.row,
      0,
      (at) => `The list at ${at} has no options below its header. Select its rows too.`,
    );
  return {
    ...{ ...headed, rows, ruledOut, repeated },
    figures: new Map(summed.map((column, j) => [column, body.figures[j].subarray(0, rows.length)])),
    leftOut: leftOut.sort((a, b) => a.row - b.row),
  };
}

function columnsOf({ columns, rules }: Header, { sums, grid, moved }: Roles, summed: readonly number[]): Column[] {
  const said = new Map(ofKind(rules, "blanks").map(({ what, meaning }) => [what.key, meaning]));
  const grouping = new Set(rules.flatMap(({ where }) => where.filter(isForEach).map(({ heading }) => heading.key)));
  const given = new Set(said.has("") ? rules.flatMap(givenBy).map(({ key }) => key) : []);
  return [...columns].flatMap(([key, index]) => {
    const [figure, isGrid] = [summed.indexOf(index), grid.has(index) && !sums.has(index)];
    const blanksMatter = figure >= 0 || grouping.has(key) || given.has(key) || said.has(key);
    // A blank in a grid is no option, and one in a period is 0, whatever is said of the other columns.
    const usual = moved.has(index) ? "ignore" : said.get("");
    const blanks = isGrid ? "ignore" : blanksMatter ? (said.get(key) ?? usual) : undefined;
    return index === ROW_NUMBER ? [] : { index, figure, blanks, blanksMatter, isGrid };
  });
}
