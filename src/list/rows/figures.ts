import { Kind, kindOf, plainValue, type Range, richOf, textOf } from "../../cells/cells.js";
import { decideMark, evidentMark, type TypedNumber } from "../../cells/decimal-mark.js";
import { badCell, type Source } from "../../cells/errors.js";
import { type DecimalMark, evaluate, splitNumberText } from "../../cells/number-text.js";
import { cellOf, type Pickable, sourceRowOf } from "../list.js";

/**
 * The numbers of some columns, row by row, with NaN for whatever is no number. Each column has its own decimal mark and
 * currency, but one that does not settle its mark takes that of the others.
 */
export function readFigures(
  cells: Range,
  source: Source,
  rows: readonly number[],
  columns: readonly number[],
): Float64Array {
  function* typedIn(column: number): Generator<TypedNumber> {
    for (const row of rows) {
      if (kindOf(cells[row][column]) !== Kind.NumberText) continue;
      yield { text: textOf(cells[row][column]), error: (describe) => badCell(source, row, column, describe) };
    }
  }
  const markOfAll = (): DecimalMark | undefined =>
    evidentMark(columns.flatMap((column) => Array.from(typedIn(column), ({ text }) => text)));

  const values = new Float64Array(rows.length * columns.length);
  const marks: DecimalMark[] = [];
  let next = 0;
  for (const row of rows) {
    for (let j = 0; j < columns.length; j++) {
      const cell = cells[row][columns[j]];
      if (typeof cell === "number" && Number.isFinite(cell)) {
        values[next++] = cell;
        continue;
      }
      const kind = kindOf(cell);
      let value = kind === Kind.Number ? (plainValue(cell) as number) : (richOf(cell).figure ?? NaN);
      if (kind === Kind.NumberText)
        value = evaluate(splitNumberText(textOf(cell))!, (marks[j] ??= decideMark(typedIn(columns[j]), markOfAll)));
      values[next++] = Number.isFinite(value) ? value : NaN;
    }
  }
  return values;
}

/** The numbers of some options in any column, summed or not. */
export function numbersIn(list: Pickable, column: number, options: readonly number[]): Float64Array {
  if (column < 0 || list.made.has(column)) {
    const cells = options.map((option) => [cellOf(list, option, column)]);
    return readFigures(cells, list.source, [...cells.keys()], [0]);
  }
  const rows = options.map((option) => sourceRowOf(list, option, column));
  return readFigures(list.cells, list.source, rows, [column]);
}
