// One goal of a program with copies: take a whole number of each option, within its range, at the least total cost.
import type { Row } from "../highs/rows.js";
import { type Choice, type Goal, LEFT, type Program, TAKEN } from "../program.js";

export interface Counted {
  readonly cost: Float64Array;
  readonly least: Float64Array;
  readonly most: Float64Array;
  readonly rows: readonly Sum[];
}

/** A limit with a use, which is not 0, beside each of its options. */
export type Sum = Required<Row>;

export function countedOf({ count, limits, settled, most }: Program, { cost }: Goal): Counted {
  const rows = limits.map(({ options, use, against = [], credit = 1, low, high }): Sum => {
    const [using, giving] = [options.filter((option) => use[option] !== 0), credit === 0 ? [] : against];
    return {
      options: using.concat(giving),
      use: using.map((option) => use[option]).concat(giving.map(() => -credit)),
      ...{ low, high },
    };
  });
  return {
    ...{ cost, rows },
    least: new Float64Array(count).map((_, j) => Number(settled[j] === TAKEN)),
    most: new Float64Array(count).map((_, j) => (settled[j] === LEFT ? 0 : (most?.[j] ?? 1))),
  };
}

export function sumOf({ options, use }: Sum, counts: Choice): number {
  let sum = 0;
  for (let e = 0; e < options.length; e++) sum += use[e] * counts[options[e]];
  return sum;
}

export function totalOf({ cost }: Counted, counts: Choice): number {
  let total = 0;
  for (let j = 0; j < cost.length; j++) total += cost[j] * counts[j];
  return total;
}

/** The least and the most that a sum can come to within some ranges. */
export function reachOf(
  { options, use }: Pick<Sum, "options" | "use">,
  { least, most }: Pick<Counted, "least" | "most">,
): { bottom: number; top: number } {
  let bottom = 0;
  let top = 0;
  for (let e = 0; e < options.length; e++) {
    bottom += use[e] * (use[e] > 0 ? least : most)[options[e]];
    top += use[e] * (use[e] > 0 ? most : least)[options[e]];
  }
  return { bottom, top };
}

/** The same uses by option: option j owns the entries from `first[j]` up to `first[j + 1]`. */
export interface Columns {
  readonly first: Int32Array;
  readonly row: Int32Array;
  readonly use: Float64Array;
}

export function columnsOf({ cost, rows }: Counted): Columns {
  const first = new Int32Array(cost.length + 1);
  for (const { options } of rows) for (const j of options) first[j + 1]++;
  for (let j = 0; j < cost.length; j++) first[j + 1] += first[j];
  const [next, row, use] = [first.slice(), new Int32Array(first[cost.length]), new Float64Array(first[cost.length])];
  rows.forEach(({ options, use: own }, i) => {
    for (let e = 0; e < options.length; e++) {
      row[next[options[e]]] = i;
      use[next[options[e]]++] = own[e];
    }
  });
  return { first, row, use };
}

/** The options and uses of a problem, which is about the steps of a pass over it. */
export function sizeOf({ cost, rows }: Counted): number {
  return rows.reduce((size, { options }) => size + options.length + 4, cost.length);
}
