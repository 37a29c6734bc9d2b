import { type Cell, isBlank, type Range, textOf } from "../cells/cells.js";
import { badCell, quote, type Source } from "../cells/errors.js";
import { findSummaries } from "../cells/summaries.js";
import type { LeftOut } from "./list.js";

interface Candidates {
  readonly cells: Range;
  readonly source: Source;
  readonly headerRow: number;
  readonly rows: readonly number[];
  readonly summed: readonly number[];
  /** The summed columns' numbers, row by row. */
  readonly values: Float64Array;
}

/** The candidates that are totals, subtotals or averages, or notes below the total, by index. */
export function findTotals({
  cells,
  source,
  headerRow,
  rows,
  summed,
  values,
}: Candidates): Map<number, LeftOut["why"]> {
  const heading = cells[headerRow];
  const labelColumns = Array.from(heading, (_, column) => column).filter((column) => !summed.includes(column));
  const cellAt = (index: number, label: number): Cell => cells[rows[index]][labelColumns[label]];
  const { totals, below, doubt } = findSummaries({
    count: rows.length,
    width: summed.length,
    values,
    labels: labelColumns.length,
    label: cellAt,
  });
  if (doubt) {
    const {
      indexes: [index],
      label,
      finding,
    } = doubt;
    const column = labelColumns[label] ?? summed[0];
    throw badCell(source, rows[index], column, (at) => {
      const cell = cells[rows[index]][column];
      return `${isBlank(cell) ? "The row" : quote(textOf(cell))} at ${at} ${finding}, so it could be a summary or an option. Leave a summary out of the range; give an option a fuller name and another place in the list.`;
    });
  }
  return new Map([
    ...[...totals].map((index) => [index, "total"] as const),
    ...[...below].map((index) => [index, "note"] as const),
  ]);
}
