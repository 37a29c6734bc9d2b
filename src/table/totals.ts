import { Kind } from "./cells.js";
import type { Columns } from "./columns.js";
import { quote } from "./errors.js";
import type { Grid } from "./grid.js";
import { nearlyEqual } from "./sequences.js";
import { isStatisticLabel, isTotalLabel, mentionsSummary } from "./vocabulary.js";

/**
 * The rows that are totals, subtotals or averages. The label and the figures are both weighed: "Total Energies" is an
 * enterprise unless its figures are the sums of the rows above it, and so might a plain "Total" be.
 */
export function findTotals(grid: Grid, rows: readonly number[], values: Float64Array, columns: Columns): Set<number> {
  const width = columns.losses.length;
  const labelColumns = Array.from({ length: Math.min(...columns.losses) }, (_, column) => column);
  if (columns.name >= labelColumns.length) labelColumns.push(columns.name);
  const totals = new Set<number>();
  const all = new Sums(width);
  let block = new Sums(width);
  const suspects: { index: number; column: number }[] = [];

  rows.forEach((row, index) => {
    const column = labelColumns.find((c) => grid.kind(row, c) === Kind.Text && mentionsSummary(grid.text(row, c)));
    const unnamed = columns.name >= 0 && grid.kind(row, columns.name) === Kind.Blank;
    if (column !== undefined || unnamed) {
      const label = column === undefined ? "" : grid.text(row, column);
      const summed = [block, all].find((sums) => sums.matches(values, index));
      const sure = isTotalLabel(label);
      if (summed?.count === 1 && !sure && label !== "") throw doubt(grid, row, column!, "repeats the figures above it");
      if (sure && !summed) suspects.push({ index, column: column! });
      if (sure || isStatisticLabel(label) || (summed && summed.count > 1)) {
        totals.add(row);
        block = new Sums(width);
        return;
      }
    }
    if (
      index === rows.length - 1 &&
      columns.name >= 0 &&
      all.count > 2 &&
      all.matches(values, index, 2) &&
      all.varied
    ) {
      throw doubt(grid, row, columns.name, "holds the sums of the others");
    }
    all.add(values, index);
    block.add(values, index);
  });

  for (const { index, column } of suspects) {
    const own = Array.from(values.subarray(index * width, (index + 1) * width));
    const atEdge = index === 0 || rows.slice(index).every((row) => totals.has(row));
    const large = own.every((value, j) => !(Math.abs(value) < all.largest[j]));
    const sparse = own.filter((value) => !Number.isNaN(value)).length < Math.min(2, width);
    if (sparse || all.matches(values, index) || (atEdge && large) || all.count === 0) continue;
    throw doubt(grid, rows[index], column, "does not hold the sums of the others");
  }
  return totals;
}

function doubt(grid: Grid, row: number, column: number, finding: string): Error {
  return grid.error(
    row,
    column,
    (at) =>
      `${quote(grid.text(row, column))} at ${at} ${finding}, so it could be a total or an enterprise. Leave a total out of the range; give an enterprise a fuller name and another place in the list.`,
  );
}

/** Running column sums, which pass over gaps as SUM does. */
export class Sums {
  count = 0;
  readonly largest: Float64Array;
  private readonly sums: Float64Array;

  constructor(private readonly width: number) {
    this.sums = new Float64Array(width);
    this.largest = new Float64Array(width);
  }

  add(values: Float64Array, row: number): void {
    for (let j = 0; j < this.width; j++) {
      const value = values[row * this.width + j] || 0;
      this.sums[j] += value;
      if (Math.abs(value) > this.largest[j]) this.largest[j] = Math.abs(value);
    }
    this.count++;
  }

  /** Whether the sums are too large and too many to match a row by chance. */
  get varied(): boolean {
    return this.sums.reduce((odds, sum) => odds * Math.max(1, Math.abs(sum)), 1) > 1000;
  }

  /** Whether a row holds these sums, at least `telling` of which are not 0. */
  matches(values: Float64Array, row: number, telling: number = 1): boolean {
    const own = values.subarray(row * this.width, (row + 1) * this.width);
    const agree = own.every((value, j) => Number.isNaN(value) || nearlyEqual(value, this.sums[j]));
    return agree && own.filter(Boolean).length >= telling;
  }
}
