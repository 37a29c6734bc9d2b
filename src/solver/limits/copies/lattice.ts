// Limits that must be met exactly leave only some totals possible. If every piece is cut to order from lengths of 4,800 and
// 6,000, the waste of any two plans differs by a multiple of 1,200, which no price shows.
import { floorOver } from "../reduce/presolve.js";
import type { Counted } from "./counted.js";

/** It is not tried where that would take more steps than this, and is given up once a figure is too long to be exact. */
const [MOST_STEPS, LARGEST] = [5e6, 2 ** 51];

/** Every plan's total is `rest` plus a multiple of `step`. */
export interface Totals {
  readonly step: number;
  readonly rest: number;
}

const ANY: Totals = { step: 1, rest: 0 };

/**
 * Each option is a column of its exact uses and then its cost. Euclid's algorithm brings the columns to a triangle that
 * has the same whole-number sums, and whose last corner is the step. Null if no whole numbers meet those limits.
 */
export function possibleTotals({ cost, rows }: Counted): Totals | null {
  if (rows.some(({ low, high }) => low > high)) return null;
  const exact = rows.filter(({ low, high }) => low === high);
  const size = exact.length + 1;
  if (size === 1 || cost.length * size * size > MOST_STEPS) return ANY;
  const uses = new Float64Array(size * cost.length);
  exact.forEach(({ options, use }, i) => options.forEach((j, e) => (uses[j * size + i] = use[e])));
  const triangle: Float64Array[] = Array.from({ length: size }, () => new Float64Array(size));
  for (let j = 0; j < cost.length; j++) {
    let column: Float64Array = uses.subarray(j * size, (j + 1) * size);
    column[size - 1] = cost[j];
    for (let i = 0; i < size; i++) {
      while (column[i] !== 0) {
        if (triangle[i][i] !== 0 && !reduce(column, triangle, i)) return ANY;
        if (column[i] !== 0) [column, triangle[i]] = [triangle[i], column];
      }
    }
    if (Math.abs(triangle[size - 1][size - 1]) === 1) return ANY;
  }
  const wanted = Float64Array.from([...exact.map(({ low }) => low), 0]);
  if (!reduce(wanted, triangle, 0)) return ANY;
  if (wanted.subarray(0, size - 1).some((left) => left !== 0)) return null;
  return { step: Math.abs(triangle[size - 1][size - 1]) || 1, rest: 0 - wanted[size - 1] };
}

/** Takes whole multiples of the triangle's columns, from `from` on, off a column. False if a figure grew too long. */
function reduce(column: Float64Array, triangle: readonly Float64Array[], from: number): boolean {
  for (let i = from; i < column.length; i++) {
    const times = column[i] === 0 || triangle[i][i] === 0 ? 0 : Math.round(column[i] / triangle[i][i]);
    for (let k = i; times !== 0 && k < column.length; k++)
      if (Math.abs((column[k] -= times * triangle[i][k])) > LARGEST || Math.abs(times * triangle[i][k]) > LARGEST)
        return false;
  }
  return true;
}

/** The greatest possible total that is no more than this. */
export function possibleBelow({ step, rest }: Totals, total: number): number {
  return step === 1 || !Number.isFinite(total) ? total : rest + step * floorOver(total - rest, step);
}
