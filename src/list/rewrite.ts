// The two steps from which words rewrite a list: more options for each row, and more columns.
import type { List, Made } from "./list.js";

/** A list with an option for each of `parents`, which is a copy of that option. */
export function withCopiesOf(list: List, parents: readonly number[]): List {
  const ruledOut = new Set(list.ruledOut);
  return {
    ...list,
    rows: parents.map((parent) => list.rows[parent]),
    figures: new Map(
      Array.from(list.figures, ([column, own]) => [column, Float64Array.from(parents, (parent) => own[parent])]),
    ),
    repeated: new Map(
      Array.from(list.repeated, ([column, own]) => [column, Int32Array.from(parents, (parent) => own[parent])]),
    ),
    ruledOut: parents.flatMap((parent, option) => (ruledOut.has(parent) ? option : [])),
  };
}

/** The number that the next column to be added will have. */
export function nextColumn({ made }: List): number {
  return Math.min(-1, ...made.keys()) - 1;
}

/** Adds a column, which rules can name by `key` if it has one. */
export function withColumn(list: List, key: string | null, made: Made, figures?: Float64Array): List {
  const column = nextColumn(list);
  const columns = key === null ? list.columns : new Map(list.columns).set(key, column);
  return withChanged({ ...list, columns }, column, made, figures);
}

export function withChanged(list: List, column: number, made: Made, figures?: Float64Array): List {
  return {
    ...list,
    made: new Map(list.made).set(column, made),
    figures: figures ? new Map(list.figures).set(column, figures) : list.figures,
  };
}
