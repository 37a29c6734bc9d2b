import { isNumeric } from "../cells/cells.js";
import type { Grid } from "./grid.js";
import { isEvenlySpaced } from "./sequences.js";

/**
 * The first column climbs in even steps from 0 or from one step, and the other columns climb with it: levels run down
 * the side, as in `x, f1(x), f2(x)`.
 */
export function levelsClimbDownTheSide(grid: Grid): boolean {
  const rows = grid.sampleRows(0).filter((row) => isNumeric(grid.kind(row, 0)));
  const column = (index: number): number[] => rows.map((row) => grid.number(row, index));
  const side = column(0);
  if (rows.length < 3 || grid.width < 3 || !isEvenlySpaced(side) || side[1] < side[0]) return false;
  if (side[0] !== 0 && 2 * side[0] !== side[1]) return false;
  const climbs = (values: number[]): boolean =>
    values[values.length - 1] > values[0] && values.every((value, i) => !(value < values[i - 1]));
  return Array.from({ length: grid.width - 1 }, (_, j) => column(j + 1)).every(climbs);
}
