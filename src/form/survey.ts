import { type Cell, isBlank, isErrorText, isNumeric, Kind, kindOf, type Range } from "../cells/cells.js";
import { type Notation, notationOf } from "../cells/notation.js";
import { matchKey, oneLine, valueOf } from "../list/match.js";
import { likeliestName } from "../list/names.js";
import { findHeader } from "../list/rows/header.js";
import { readRules } from "../list/rules/read.js";
import type { SpillCell } from "../formulas/spill.js";

/** A first look at a list, before any rule names its columns. It only fills the form: the list's reader has the last word. */

export interface Column {
  readonly index: number;
  readonly heading: SpillCell;
  readonly text: string;
  /** Whether it holds mostly numbers. */
  readonly isFigures: boolean;
  /** What its numbers are, if they name rows and are no amounts. */
  readonly counts: "ids" | "years" | null;
  /** How many different values its first rows have, and how many of those rows have any. */
  readonly distinct: number;
  readonly filled: number;
  readonly notation: Notation;
  /** For a column that a rule makes: a grid's headings or its figure, the delay, or a new figure. */
  readonly made?: "variant" | "figure" | "delay" | "new";
  readonly values?: () => ColumnValue[];
}

export interface Surveyed {
  readonly cells: Range;
  readonly headerRow: number;
  readonly columns: readonly Column[];
}

export interface ColumnValue {
  readonly value: SpillCell;
  readonly text: string;
  readonly rows: number;
}

const ID_HEADING =
  /(^|[\s_])(f?id|code|ref)\.?$|^(#|№|no\.?|nr\.?|row)$|^(project|item|serial|asset) (no\.?|number|#)$/i;
const YEAR_HEADING = /year|\bfy\b|jahr|année|año|\bano\b|год|start|built/i;
const LEADING_ROWS = 200;
const SAMPLE_ROWS = 500;

/** The likeliest header: the widest row of headings, down to the first row that is nearly as wide as any. */
export function guessHeader(cells: Range): number {
  const filled = cells.slice(0, LEADING_ROWS).map((row) => row.filter((cell) => !isBlank(cell)));
  const widest = Math.max(...filled.map(({ length }) => length));
  const firstWide = filled.findIndex(({ length }) => length >= 0.75 * widest);
  const isHeading = (cell: Cell): boolean => kindOf(cell) === Kind.Text || /^(19|20|21)\d\d$/.test(oneLine(cell));
  const widths = filled.slice(0, firstWide + 1).map((row) => (row.every(isHeading) ? row.length : 0));
  const best = widths.lastIndexOf(Math.max(...widths));
  return 2 * widths[best] > filled[firstWide].length ? best : firstWide;
}

/** The header is the one that the list's reader finds for these rules. If it finds none, it is a guess. */
export function surveyFor(cells: Range, rules: Range): Surveyed {
  const [source, rulesSource] = [{ argument: "options" }, { argument: "rules" }] as const;
  let headerRow: number;
  try {
    headerRow = findHeader(cells, readRules(rules, rulesSource), source, rulesSource).row;
  } catch {
    headerRow = guessHeader(cells);
  }
  return { cells, headerRow, columns: columnsOf(cells, headerRow) };
}

/** The columns that have a heading. */
export function columnsOf(cells: Range, headerRow: number): Column[] {
  const sample = cells.slice(headerRow + 1, headerRow + 1 + SAMPLE_ROWS);
  return cells[headerRow].flatMap((heading, index) => {
    if (isBlank(heading)) return [];
    const own = sample.map((row) => row[index]);
    const filled = own.filter((cell) => !isBlank(cell));
    const figures = own.map((cell) => (typeof cell === "number" ? cell : NaN));
    const row = headerRow + 1 + Math.max(0, figures.findIndex(Boolean));
    return {
      index,
      heading: valueOf(heading),
      text: oneLine(heading),
      isFigures: 2 * filled.filter((cell) => isNumeric(kindOf(cell))).length > filled.length,
      counts: whatItCounts(oneLine(heading), figures.filter(Number.isFinite), index),
      distinct: new Set(filled.map(matchKey)).size,
      filled: filled.length,
      notation: notationOf(figures, { argument: "options", row, column: index }),
    };
  });
}

function whatItCounts(heading: string, numbers: readonly number[], index: number): Column["counts"] {
  const areWhole = numbers.length > 0 && numbers.every(Number.isInteger);
  const areInCentury = areWhole && numbers.every((each) => each >= 1900 && each <= 2100);
  const span = Math.max(...numbers) - Math.min(...numbers);
  if (areInCentury && (YEAR_HEADING.test(heading) || (span < 15 && numbers.some((each) => each % 5 !== 0))))
    return "years";
  const counts = areWhole && numbers.length > 3 && numbers.every((each, i) => each === numbers[0] + i);
  return ID_HEADING.test(heading) || (counts && (index === 0 || numbers.length > 9)) ? "ids" : null;
}

/** The values of some columns as rules tell them apart, in order of first appearance. */
export function valuesOf(cells: Range, headerRow: number, ...columns: readonly Column[]): ColumnValue[] {
  if (columns[0]?.values) return columns[0].values();
  const values = new Map<string, { value: SpillCell; text: string; rows: number }>();
  for (let row = headerRow + 1; row < cells.length; row++) {
    const keys = columns.map(({ index }) => matchKey(cells[row][index]));
    keys.forEach((key, i) => {
      const cell = cells[row][columns[i].index];
      if (values.has(key)) values.get(key)!.rows += Number(keys.indexOf(key) === i);
      else if (key !== "" && !isErrorText(oneLine(cell)))
        values.set(key, { value: valueOf(cell), text: oneLine(cell), rows: 1 });
    });
  }
  return [...values.values()];
}

export function isSameValue(a: Cell, b: Cell): boolean {
  return matchKey(a) === matchKey(b);
}

/** The column that names the rows: the words that tell most of them apart. */
export function namingColumn(columns: readonly Column[]): Column {
  const words = columns.filter(({ isFigures }) => !isFigures);
  return likeliestName(words, ({ distinct }) => distinct) ?? columns[0];
}

/** The column that is likeliest to group the rows: the first of words whose values repeat. */
export function groupingColumn(columns: readonly Column[]): Column {
  const repeats = ({ distinct, filled }: Column): boolean => distinct > 1 && distinct < 0.8 * filled;
  return columns.find((column) => !column.isFigures && repeats(column)) ?? namingColumn(columns);
}

/** Of the columns of words, the one with the fewest groups whose rows agree on `given`. */
export function agreeingColumn({ cells, headerRow, columns }: Surveyed, given: Column): Column | undefined {
  const sample = cells.slice(headerRow + 1, headerRow + 1 + SAMPLE_ROWS);
  const agrees = ({ index, distinct, isFigures, made }: Column): boolean => {
    if (isFigures || made || distinct < given.distinct) return false;
    const filled = sample.filter((row) => !isBlank(row[index]));
    return new Set(filled.map((row) => `${matchKey(row[index])}|${matchKey(row[given.index])}`)).size === distinct;
  };
  return columns.filter(agrees).sort((a, b) => a.distinct - b.distinct)[0];
}
