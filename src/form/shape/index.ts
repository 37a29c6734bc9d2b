// What a list's cells suggest about it. A guess only puts a rule on offer: none is ever added unasked.
import type { Range } from "../../cells/cells.js";
import { copiesIn } from "../../list/marks.js";
import { valueOf } from "../../list/match.js";
import type { SpillCell } from "../../formulas/spill.js";
import type { Run } from "../columns.js";
import { type Column, columnsOf, guessHeader, type Surveyed } from "../survey.js";
import { gridAmong } from "./grid.js";
import { periodsAmong } from "./periods.js";
import { type Predecessors, predecessorsIn } from "./predecessors.js";
import { amountColumns, firstCells, stretchesOf } from "./stretches.js";

export interface Shape {
  /** All the runs of amounts, of which the planner may know better than the guesses. */
  readonly amounts: readonly Run[];
  readonly periods: readonly Run[];
  readonly grid?: Run;
  readonly marks?: { readonly run: Run; readonly mark: SpillCell };
  readonly predecessors?: Predecessors;
}

export function shapeOf(list: Surveyed): Shape {
  const amounts = amountColumns(list);
  const periods = periodsAmong(amounts);
  const others = amounts.filter((column) => !periods.flat().includes(column));
  return {
    amounts: stretchesOf(amounts.filter((column) => column.filled > 0 || !others.includes(column))),
    periods,
    grid: others.length > 0 ? gridAmong(list, others) : undefined,
    marks: marksIn(list),
    predecessors: predecessorsIn(list),
  };
}

/** Whether it is a list, although its rows of figures could be read as a table of levels. */
export function isEvidentList(cells: Range): boolean {
  const headerRow = guessHeader(cells);
  const columns = columnsOf(cells, headerRow);
  const { periods, grid, predecessors } = shapeOf({ cells, headerRow, columns });
  return periods.length > 0 || Boolean(grid ?? predecessors);
}

/** The widest run of columns that hold nothing but one mark and its absence. */
function marksIn(list: Surveyed): Shape["marks"] {
  const markOf = (column: Column): SpillCell | undefined => {
    const [first, ...more] = firstCells(list, column).filter((cell) => copiesIn(cell) !== 0);
    return copiesIn(first) === 1 && more.every((cell) => copiesIn(cell) === 1) ? valueOf(first) : undefined;
  };
  const [run] = stretchesOf(list.columns.filter((column) => markOf(column) !== undefined)).sort(
    (a, b) => b.length - a.length,
  );
  return run && { run, mark: markOf(run[0])! };
}
