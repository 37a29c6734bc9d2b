import { type CellObject, read, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { unzipSync, zipSync } from "fflate";
import type { Area } from "../cells/address.js";
import type { Cell, Range } from "../cells/cells.js";
import { cellAddress, quote } from "../cells/errors.js";
import { Failure } from "./failure.js";
import type { FileOptions } from "./file.js";

const MOST_UNPACKED_MEGABYTES = 400;
const NEEDED_PART = /^(?!xl\/pivotCache\/).*\.(xml|rels|vml)$/i;

/** One workbook may hold two of the ranges. */
const opened = new WeakMap<Buffer, WorkBook>();

/** The saved values of a sheet within `area`. Error cells stay errors, and dates become text, so neither is a loss. */
export function readWorkbook(file: string, bytes: Buffer, area: Area, options: FileOptions): Range {
  const book = opened.get(bytes) ?? open(file, bytes);
  opened.set(bytes, book);
  const name = chooseSheet(file, book, area.sheet, options);
  const rows = rowsOf(book.Sheets[name]).slice(area.row, area.row + area.rows);
  return Array.from(rows, (row = [], r) =>
    // `map` keeps a row sparse, so that one stray cell far to the right costs nothing.
    row.slice(area.column, area.column + area.columns).map((cell, c) => {
      if (cell.f === undefined || (cell.t !== "z" && cell.v !== undefined)) return valueOf(cell, options);
      throw new Failure(
        `The formula in ${cellAddress(area.row + r, area.column + c)} of ${file} has no saved result. Open the workbook in Excel, and save it again.`,
      );
    }),
  );
}

function open(file: string, bytes: Buffer): WorkBook {
  let unpacked = 0;
  try {
    // Unpacking here holds each part to its declared size, which is checked first.
    const parts = unzipSync(bytes, {
      filter: ({ name, originalSize }) => {
        if (!NEEDED_PART.test(name)) return false;
        if ((unpacked += originalSize) <= MOST_UNPACKED_MEGABYTES * 1e6) return true;
        throw new Failure(`${file} unpacks to more than ${MOST_UNPACKED_MEGABYTES} MB. Save the table alone, as CSV.`);
      },
    });
    const cutOff = Object.entries(parts).find(
      ([name, part]) =>
        /worksheets\/[^/]+\.xml$/.test(name) && !Buffer.from(part.subarray(-200)).includes("worksheet>"),
    );
    if (cutOff) throw new Error(`${cutOff[0]} is cut off`);
    return read(zipSync(parts, { level: 0 }), {
      type: "array",
      dense: true,
      sheetStubs: true,
      cellDates: true,
      cellHTML: false,
    });
  } catch (error) {
    if (error instanceof Failure) throw error;
    throw new Failure(
      `${file} is not an .xlsx workbook, or it is damaged (${(error as Error).message}). Open it in Excel, and save it again as .xlsx.`,
    );
  }
}

function chooseSheet(file: string, book: WorkBook, wanted: string, { holds, otherSheet }: FileOptions): string {
  const hasData = (name: string): boolean =>
    rowsOf(book.Sheets[name]).some((row) => row.some((cell) => cell.t !== "z" || cell.f));
  const isVisible = (index: number): boolean => !book.Workbook?.Sheets?.[index]?.Hidden;
  const names = book.SheetNames.filter((name, index) =>
    wanted
      ? name.toLowerCase() === wanted.toLowerCase()
      : isVisible(index) && hasData(name) && name.toLowerCase() !== otherSheet?.toLowerCase(),
  );
  if (names.length === 1) return names[0];
  const problem = wanted
    ? `has no sheet ${quote(wanted)}`
    : names.length > 0
      ? "has several sheets with data"
      : "has no visible sheet with data";
  throw new Failure(
    `${file} ${problem}. Choose one with --${holds === "rules" ? "rules-" : ""}sheet: ${book.SheetNames.map(quote).join(", ")}.`,
  );
}

function rowsOf(sheet: WorkSheet | undefined): CellObject[][] {
  return sheet?.["!data"] ?? [];
}

function valueOf({ t: type, v: value, w: shown }: CellObject, { holds }: FileOptions): Cell {
  if (type === "z") return null;
  if (type === "e") return shown ?? "#VALUE!";
  if (!(value instanceof Date)) return value;
  // A list's dates are copied to the result, and rules can pick rows by them.
  return holds ? value.toISOString().replace(/T00:00:00.000Z|.000Z/, "") : `the date ${shown ?? ""}`;
}
