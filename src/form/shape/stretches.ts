// Columns that stand side by side and belong together.
import { type Cell, isNumeric, kindOf } from "../../cells/cells.js";
import { offersNothing } from "../../list/words/across.js";
import type { Run } from "../columns.js";
import type { Column, Surveyed } from "../survey.js";

const SAMPLE_ROWS = 200;

export function firstCells({ cells, headerRow }: Surveyed, { index }: Column): Cell[] {
  return cells.slice(headerRow + 1, headerRow + 1 + SAMPLE_ROWS).map((row) => row[index]);
}

/** The longest runs of neighbours in which each column `follows` those before it. A run has two columns or more. */
export function stretchesOf(
  columns: readonly Column[],
  follows: (column: Column, run: Run) => boolean = () => true,
): Run[] {
  const runs: Column[][] = [];
  for (const column of columns) {
    const run = runs.at(-1);
    if (run?.at(-1)!.index === column.index - 1 && follows(column, run)) run.push(column);
    else runs.push([column]);
  }
  return runs.filter(({ length }) => length > 1);
}

/** The columns of amounts, however many of their cells are empty. */
export function amountColumns(list: Surveyed): Column[] {
  return list.columns.filter((column) => {
    const filled = firstCells(list, column).filter((cell) => !offersNothing(cell));
    return !column.counts && 2 * filled.filter((cell) => isNumeric(kindOf(cell))).length >= filled.length;
  });
}
