import type { Area } from "../../cells/address.js";
import { formulaPrefix } from "../../excel/host.js";
import type { Block, Style } from "../../report/sheet.js";
import { writeSheets } from "../../excel/write/sheets.js";

export interface Sample {
  readonly name: string;
  readonly about: string;
  /** Each begins with a heading. */
  readonly blocks: readonly Block[];
  readonly styles: readonly Style[];
  /** It goes in the first row, and is written without "=" and the namespace. */
  readonly formula: string;
  readonly formulaColumn: number;
}

/** Writes a sample to a new sheet, and returns its formula's cell. */
export async function insertSample({ name, blocks, styles, formula, formulaColumn: column }: Sample): Promise<Area> {
  const headings = blocks.map((block) => ({ ...block, rows: 1, columns: block.rows[0].length, bold: true }));
  const cell = { row: 0, column, text: `=${formulaPrefix()}${formula}` };
  const { names } = await writeSheets([
    { name: `${name} sample`, blocks, styles: [...headings, ...styles], formulas: [cell] },
  ]);
  return { sheet: names[0], row: 0, column, rows: 1, columns: 1 };
}
