import { unzipSync, zipSync } from "fflate";
import type { CellValue, Sheet, Workbook } from "hucre";
import { readXlsx } from "hucre/xlsx";
import type { Area } from "../cells/address.js";
import type { Cell, Range } from "../cells/cells.js";
import { cellAddress, quote } from "../cells/errors.js";
import { Failure } from "./failure.js";
import type { FileOptions } from "./file.js";

const MOST_UNPACKED_MEGABYTES = 400;
const NEEDED_PART = /^(?!xl\/pivotCache\/).*\.(xml|rels|vml)$/i;
/** The reader fills a sheet out to its last cell, even one that has only a format. */
const EMPTY_CELL = /<c r="\w+"[^>]*\/>(?!<c(?! r=))/g;
/** It takes a formula that is marked as giving text, but has no result, for empty text. */
const UNSAVED_TEXT = / t="str"([^>]*><f[^>]*(?:\/>|>[^<]*<\/f>)<\/c>)/g;
/** The reader leaves a date of the Strict format (t="d") as text. */
const ISO_DATE = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?)Z?$/;

/** One workbook may hold two of the ranges. */
const opened = new WeakMap<Buffer, Workbook>();

/** The saved values of a sheet within `area`. Error cells stay errors, and dates become text, so neither is a loss. */
export async function readWorkbook(file: string, bytes: Buffer, area: Area, options: FileOptions): Promise<Range> {
  const book = opened.get(bytes) ?? (await open(file, bytes));
  opened.set(bytes, book);
  const { rows, cells } = chooseSheet(file, book, area.sheet, options);
  return rows.slice(area.row, area.row + area.rows).map((row, r) =>
    row.slice(area.column, area.column + area.columns).map((value, c) => {
      if (value !== null) return valueOf(value, options);
      if (cells?.get(`${area.row + r},${area.column + c}`)?.formula === undefined) return null;
      throw new Failure(
        `The formula in ${cellAddress(area.row + r, area.column + c)} of ${file} has no saved result. Open the workbook in Excel, and save it again.`,
      );
    }),
  );
}

async function open(file: string, bytes: Buffer): Promise<Workbook> {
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
    for (const name of Object.keys(parts).filter((each) => /worksheets\/[^/]+\.xml$/.test(each))) {
      const xml = Buffer.from(parts[name]).toString("latin1");
      if (!xml.slice(-200).includes("worksheet>")) throw new Error(`${name} is cut off`);
      parts[name] = Buffer.from(xml.replace(EMPTY_CELL, "").replace(UNSAVED_TEXT, "$1"), "latin1");
    }
    return await readXlsx(zipSync(parts, { level: 0 }));
  } catch (error) {
    if (error instanceof Failure) throw error;
    const tooWide = /^Sheet .* spans \d+ rows x \d+ columns/.exec((error as Error).message);
    if (tooWide) throw new Failure(`${file} is too large to read. ${tooWide[0]}. Save the table alone, as CSV.`);
    throw new Failure(
      `${file} is not an .xlsx workbook, or it is damaged (${(error as Error).message}). Open it in Excel, and save it again as .xlsx.`,
    );
  }
}

function chooseSheet(file: string, { sheets }: Workbook, wanted: string, { holds, otherSheet }: FileOptions): Sheet {
  const found = sheets.filter((sheet) =>
    wanted
      ? sheet.name.toLowerCase() === wanted.toLowerCase()
      : !sheet.hidden && !sheet.veryHidden && hasData(sheet) && sheet.name.toLowerCase() !== otherSheet?.toLowerCase(),
  );
  if (found.length === 1) return found[0];
  const problem = wanted
    ? `has no sheet ${quote(wanted)}`
    : found.length > 0
      ? "has several sheets with data"
      : "has no visible sheet with data";
  throw new Failure(
    `${file} ${problem}. Choose one with --${holds === "rules" ? "rules-" : ""}sheet: ${sheets.map(({ name }) => quote(name)).join(", ")}.`,
  );
}

function hasData({ rows, cells }: Sheet): boolean {
  return (
    rows.some((row) => row.some((value) => value !== null)) ||
    [...(cells?.values() ?? [])].some((cell) => cell.formula !== undefined)
  );
}

function valueOf(saved: CellValue, { holds }: FileOptions): Cell {
  const iso = typeof saved === "string" && ISO_DATE.exec(saved);
  const value = iso ? new Date(`${iso[1]}Z`) : saved;
  if (typeof value === "string") return value.replaceAll("\r\n", "\n");
  if (!(value instanceof Date)) return value;
  if (Number.isNaN(value.getTime())) return iso ? iso[0] : "#VALUE!";
  const text = value.toISOString().replace(/T00:00:00.000Z|.000Z/, "");
  // A list's dates are copied to the result, and rules can pick rows by them.
  return holds ? text : `the date ${text}`;
}
