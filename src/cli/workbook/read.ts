// The saved values of one sheet of an .xlsx workbook. No other sheet can stand in the way.
import { zipSync } from "fflate";
import type { CellValue } from "hucre";
import { readXlsx } from "hucre/xlsx";
import { isDateFormat } from "numfmt";
import { type Area, contains, SHEET_ROWS } from "../../cells/address.js";
import type { Cell, RichCell } from "../../cells/cells.js";
import { cellAddress, quote } from "../../cells/errors.js";
import { sumsItsColumn } from "../../summaries/formulas.js";
import { Failure } from "../failure.js";
import { type FileCells, type FileOptions, UNCALCULATED } from "../file-cells.js";
import { contentsOf, type Parts, type SheetPart, unpack } from "./archive.js";
import { dateCell, isoText } from "./dates.js";
import { formatsIn } from "./formats.js";
import { type FormulaCell, uncalculated } from "./formulas.js";

/** The reader fills a sheet out to its last cell, even one that has only a format. */
const EMPTY_CELL = /<c r="\w+"[^>]*\/>(?!<c(?! r=))/g;
/** It takes a formula that is marked as giving text, but has no result, for empty text. */
const UNSAVED_TEXT = / t="str"([^>]*><f[^>]*(?:\/>|>[^<]*<\/f>)<\/c>)/g;
/** The reader leaves a date of the Strict format (t="d") as text. */
const ISO_DATE = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?)Z?$/;
const HAS_DATA = /<(\w+:)?(v|is|f)[ >]/;
const ROWS_SEARCHED = 200;

/** One workbook may hold two of the ranges. */
const opened = new WeakMap<Buffer, Parts>();

/** Error cells stay errors, and dates become text, so neither is a loss. */
export async function readWorkbook(file: string, bytes: Buffer, area: Area, options: FileOptions): Promise<FileCells> {
  try {
    const parts = opened.get(bytes) ?? unpack(file, bytes);
    opened.set(bytes, parts);
    return await readSheet(parts, await chooseSheet(file, parts, area, options), area, options);
  } catch (error) {
    if (error instanceof Failure) throw error;
    const tooWide = /^Sheet .* spans \d+ rows x \d+ columns/.exec((error as Error).message);
    if (tooWide) throw new Failure(`${file} is too large to read. ${tooWide[0]}. Give the table's cells with --range.`);
    throw new Failure(
      `${file} is not an .xlsx workbook, or it is damaged (${(error as Error).message}). Open it in Excel, and save it again as .xlsx.`,
    );
  }
}

async function chooseSheet(file: string, parts: Parts, area: Area, options: FileOptions): Promise<SheetPart> {
  const { sheets } = contentsOf(parts);
  const isCalled = ({ name }: SheetPart, wanted?: string): boolean => name.toLowerCase() === wanted?.toLowerCase();
  const found = sheets.filter((sheet) =>
    area.sheet
      ? isCalled(sheet, area.sheet)
      : sheet.isVisible && HAS_DATA.test(parts[sheet.path]) && !isCalled(sheet, options.otherSheet),
  );
  if (found.length === 1) return found[0];
  const likely: SheetPart[] = [];
  for (const sheet of options.fits ? found : []) {
    const { cells } = await readSheet(parts, sheet, { ...area, rows: Math.min(area.rows, ROWS_SEARCHED) }, options);
    if (options.fits!(cells)) likely.push(sheet);
  }
  if (likely.length === 1) {
    console.error(`allocate: Reading the sheet ${quote(likely[0].name)}, the only one with the rules' headings.`);
    return likely[0];
  }
  const problem = area.sheet
    ? `has no sheet ${quote(area.sheet)}`
    : found.length > 0
      ? "has several sheets with data"
      : "has no visible sheet with data";
  throw new Failure(
    `${file} ${problem}. Choose one with --${options.holds === "rules" ? "rules-" : ""}sheet: ${sheets.map(({ name }) => quote(name)).join(", ")}.`,
  );
}

async function readSheet(
  parts: Parts,
  { name, path }: SheetPart,
  area: Area,
  { holds }: FileOptions,
): Promise<FileCells> {
  const { workbook, styles = "", sheets: all } = contentsOf(parts);
  // The reader gets no styles, since it takes some currencies for dates and gives no way back to the number.
  const given = { ...parts, ...Object.fromEntries(all.map((other) => [other.path, ""])), [styles]: "<styleSheet/>" };
  given[path] = upToRow(parts[path], area.row + area.rows)
    .replace(EMPTY_CELL, "")
    .replace(UNSAVED_TEXT, "$1");
  const packed = Object.entries(given).flatMap(([key, xml]) => (key && xml ? [[key, Buffer.from(xml, "latin1")]] : []));
  const { sheets, dateSystem } = await readXlsx(zipSync(Object.fromEntries(packed), { level: 0 }), {
    sheets: [name],
  });
  const [{ rows, cells: details = new Map() }] = sheets;

  const formats = formatsIn(parts[path], parts[styles] ?? "", isDateFormat);
  const cellOf = (value: CellValue, row: number, column: number): Cell => {
    const code = formats.size > 0 && typeof value === "number" && formats.get(cellAddress(row, column));
    const iso = typeof value === "string" && ISO_DATE.exec(value);
    const date: RichCell | false | null = code
      ? dateCell(value, code, dateSystem === "1904")
      : iso && { text: isoText(new Date(`${iso[1]}Z`)) };
    if (!date) return typeof value === "string" ? value.replaceAll("\r\n", "\n") : (value as Cell);
    // A list's dates are copied to the result, and rules can pick rows by them.
    if (holds) return date;
    return date.figure !== undefined && row > area.row && column > area.column ? date.figure : `the date ${date.text}`;
  };
  const cells = rows
    .slice(area.row, area.row + area.rows)
    .map((row, r) =>
      row
        .slice(area.column, area.column + area.columns)
        .map((value, c) => cellOf(value, area.row + r, area.column + c)),
    );

  const formulas = [...details].flatMap(([key, { formula }]): FormulaCell | [] => {
    const [row, column] = key.split(",").map(Number);
    return formula === undefined ? [] : { row, column, formula, result: rows[row][column] };
  });
  const inArea = (some: readonly FormulaCell[]): { row: number; column: number }[] =>
    some
      .filter((cell) => contains(area, { ...cell, sheet: area.sheet, rows: 1, columns: 1 }))
      .map(({ row, column }) => ({ row: row - area.row, column: column - area.column }));
  for (const { row, column } of inArea(uncalculated(formulas, workbook))) cells[row][column] = UNCALCULATED;
  const totals = inArea(formulas.filter(sumsItsColumn));
  const codesUpTo = (count: number): string[][] => {
    const own = formatsIn(upToRow(parts[path], area.row + count), parts[styles] ?? "", Boolean);
    return cells
      .slice(0, count)
      .map((row, r) => row.map((_, c) => own.get(cellAddress(area.row + r, area.column + c)) ?? ""));
  };
  const origin = { row: area.row, column: area.column, totals: totals.length > 0 ? totals : undefined };
  return { cells, origin, sheet: name, codesUpTo };
}

/** A sheet without the rows beyond one, so that a far cell costs nothing. */
function upToRow(xml: string, last: number): string {
  for (const { 1: row, index } of last < SHEET_ROWS ? xml.matchAll(/<row r="(\d+)"/g) : [])
    if (Number(row) > last) return xml.slice(0, index) + xml.slice(xml.lastIndexOf("</sheetData>"));
  return xml;
}
