import type { Range } from "../cells/cells.js";
import type { Source } from "../cells/errors.js";
import type { Layout } from "./layout.js";
import { numberLevels } from "./levels.js";
import { checkSize } from "../cells/size.js";
import { looksLikeLevels } from "./number-header.js";
import type { Table } from "./table.js";

/** The fast path: a rectangle of nothing but numbers, copied in one pass. Null for any other range. */
export function readPlain(cells: Range, layout: Layout, source: Source): Table | null {
  const count = cells.length;
  const given = cells[0]?.length;
  const isNumbers = (row: Range[number]): boolean =>
    Array.isArray(row) && row.every((cell) => typeof cell === "number");
  if (!given || layout.across || layout.header || !isNumbers(cells[0]) || !isNumbers(cells[count - 1])) return null;
  const lastColumn = cells.slice(1, 200).map((row) => Number(row?.[given - 1]));
  if (layout.header === undefined && looksLikeLevels(cells[0] as number[], lastColumn)) return null;
  checkSize(count, given);

  const { levels, addsZero } = numberLevels(given, null, layout, () => startsWithZeros(cells));
  const values = new Float64Array(count * levels.length);
  if (!copyNumbers(cells, given, Number(addsZero), values)) return null;
  const levelFields = levels.map((_, j) => j - Number(addsZero));
  return {
    count,
    levels,
    values,
    names: null,
    reading: {
      source,
      form: "rows",
      lineCount: count,
      headerLine: -1,
      nameField: -1,
      lines: null,
      levelFields,
      labelled: false,
      skipped: [],
    },
  };
}

function startsWithZeros(cells: Range): boolean {
  for (let k = 0; k < cells.length; k++) if (cells[k]?.[0] !== 0) return false;
  return true;
}

function copyNumbers(cells: Range, width: number, gap: number, values: Float64Array): boolean {
  let next = 0;
  for (let k = 0; k < cells.length; k++) {
    const row = cells[k];
    if (row?.length !== width) return false;
    next += gap;
    for (let j = 0; j < width; j++) {
      const cell = row[j];
      if (typeof cell !== "number" || !Number.isFinite(cell)) return false;
      values[next++] = cell;
    }
  }
  return true;
}
