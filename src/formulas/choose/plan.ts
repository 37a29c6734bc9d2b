import { isBlank } from "../../cells/cells.js";
import { cellOf, headingOf, type List } from "../../list/list.js";
import { namingOf } from "../../list/names.js";
import { toFifteenDigits } from "../../model/scale.js";
import { copied, linedUp, type Spill, type SpillCell } from "../spill.js";
import type { ListAnswer } from "./answer.js";
import { proofNote } from "./gap.js";
import { columnsShown, linesOf, totalOf } from "./lines.js";

/** The chosen rows as the list has them, between its header and the sums of the summed columns. */
export function planRows(answer: ListAnswer): Spill {
  const { list } = answer.model;
  const { chosen, added, figuresIn } = linesOf(answer.model, answer.choice);
  const columns = columnsShown(list);
  const figures = columns.map(figuresIn);
  const line = (option: number, i: number): SpillCell[] =>
    columns.map((column, j) => {
      const cell = cellOf(list, option, column);
      return figures[j] && (column < 0 || !isBlank(cell)) ? figures[j][i]! : copied(cell);
    });
  // Figures that the rules work out have 15 digits, of which their sum has no more.
  const inFull = (sum: number): number => (list.made.size > 0 ? toFifteenDigits(sum) : sum);
  const nameAt = added.length > 0 ? (namingOf(list).columns[0] ?? columns.find((_, j) => !figures[j])) : undefined;
  return [
    ["Row", ...columns.map((column) => copied(headingOf(list, column)))],
    ...chosen.map((option, i) => [list.rows[option] + 1, ...line(option, i)]),
    ...added.map(({ text }, i) => [
      "",
      ...columns.map((column, j) => figures[j]?.[chosen.length + i] ?? (column === nameAt ? text : "")),
    ]),
    [`Total${proofNote(answer)}`, ...figures.map((own) => (own ? inFull(totalOf(own)) : ""))],
  ];
}

/** A cell for each row of the range: in one column under `heading`, or in a column for each variant. */
export function besideOptions(list: List, heading: string, cellFor: (option: number) => SpillCell): Spill {
  const { variants, rows } = list;
  const headings = variants?.headings.map(copied) ?? [heading];
  const cells = linedUp(list.cells.length, rows[rows.length - 1] + 1).map(() => headings.map((): SpillCell => ""));
  cells[list.headerRow] = headings;
  rows.forEach(
    (row, option) => variants?.absent.has(option) || (cells[row][variants?.of[option] ?? 0] = cellFor(option)),
  );
  return cells;
}

export function rulesRows(answer: ListAnswer): Spill {
  const usages = answer.model.rules.flatMap((rule) => rule.usages(answer.choice));
  return [
    ["Rule", `Used${proofNote(answer)}`, "Limit", "Spare"],
    ...usages.map(({ text, used, limit, spare }) => [text, used ?? "", limit, spare ?? ""]),
  ];
}
