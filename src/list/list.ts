import type { Cell, Range } from "../cells/cells.js";
import { type AllocateError, badCell, type Describe, type Source } from "../cells/errors.js";

/**
 * A range of options, read as far as the rules name its columns. Rows and columns count from 0 within the range, and the
 * columns that rules add have numbers below 0.
 */
export interface List {
  readonly cells: Range;
  readonly source: Source;
  readonly headerRow: number;
  /** Each option's row. A row's variants follow each other. */
  readonly rows: readonly number[];
  /** The columns that the rules name, by their headings' keys. */
  readonly columns: ReadonlyMap<string, number>;
  /** For each summed column, each option's figure. */
  readonly figures: ReadonlyMap<number, Float64Array>;
  /** The options that an n/a rules out. */
  readonly ruledOut: readonly number[];
  /** The columns whose blanks a rule has given a meaning. */
  readonly blanksSaid: ReadonlySet<number>;
  /** For each column in which blanks or ditto marks repeat the cell above, the row that each option's cell comes from. */
  readonly repeated: ReadonlyMap<number, Int32Array>;
  readonly leftOut: readonly LeftOut[];
  /** The columns that rules add, in order, and those whose figures they change. */
  readonly made: ReadonlyMap<number, Made>;
  readonly variants?: Variants;
  /** The most copies of each option, under a times rule. Infinity stands for "any". */
  readonly most?: Float64Array;
}

export interface Made {
  readonly heading: Cell;
  cellAt(option: number): Cell;
  /** The column of the range that an option's cell comes from, if it comes from one. */
  from?(option: number): number;
  /** Set for the column in which a plan says how many copies it takes. */
  readonly countsCopies?: boolean;
}

/** The ways in which a row can be taken: the columns of a grid, or delays of 0, 1, 2… */
export interface Variants {
  readonly word: "across" | "delay";
  /** The column that names them. */
  readonly column: number;
  readonly headings: readonly Cell[];
  /** Each option's variant. */
  readonly of: Int32Array;
  /** The columns of each grid, or of each run that is delayed. */
  readonly runs: readonly (readonly number[])[];
  /** Options that are ruled out, and stand only for a row or a column of the grid that offers nothing. */
  readonly absent: ReadonlySet<number>;
}

/** A row below the header that is not empty, and is no option. */
export interface LeftOut {
  readonly row: number;
  readonly why: "note" | "heading" | "total" | "blank" | "skip";
}

/** As much of a list as is needed to pick its rows by their values. */
export type Pickable = Pick<
  List,
  "cells" | "source" | "headerRow" | "rows" | "columns" | "blanksSaid" | "repeated" | "made" | "variants"
>;

/** The column that stands for each row's number in the range. */
export const ROW_NUMBER = -1;

export function cellOf(list: Pickable, option: number, column: number): Cell {
  if (column === ROW_NUMBER) return list.rows[option] + 1;
  if (list.made.size > 0 && list.made.has(column)) return list.made.get(column)!.cellAt(option);
  return list.cells[sourceRowOf(list, option, column)][column];
}

/** The row that an option's cell is in, which is above its own if it is repeated. */
export function sourceRowOf({ rows, repeated }: Pickable, option: number, column: number): number {
  return repeated.size > 0 && repeated.has(column) ? repeated.get(column)![option] : rows[option];
}

export function headingOf({ cells, headerRow, made }: Pickable, column: number): Cell {
  return column === ROW_NUMBER ? "Row" : (made.get(column)?.heading ?? cells[headerRow][column]);
}

/** An error at an option's cell, or at the cell that it was made from. */
export function badOption(list: Pickable, option: number, column: number, describe: Describe): AllocateError {
  const from = list.made.get(column)?.from?.(option) ?? column;
  return badCell(list.source, list.rows[option], Math.max(0, from), describe);
}

/** Some options, in order, with each row's variants together. */
export function byRow({ rows }: Pickable, options: readonly number[]): number[][] {
  const sets: number[][] = [];
  options.forEach((option, i) =>
    rows[option] === rows[options[i - 1]] ? sets.at(-1)!.push(option) : sets.push([option]),
  );
  return sets;
}
