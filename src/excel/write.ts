import type { Spill, SpillCell } from "../formulas/spill.js";
import { grouped } from "../cells/errors.js";
import { type Area, SHEET_COLUMNS, SHEET_ROWS } from "../cells/address.js";
import { CHUNK_CELLS, locate, type Progress, rangeOf } from "./ranges.js";
import { goTo } from "./selection.js";

/** A rectangle of values, at a place on a sheet. */
export interface Block {
  readonly row: number;
  readonly column: number;
  readonly rows: Spill;
  /** Indexes into `rows`. */
  readonly bold?: readonly number[];
  /** Cells to highlight, as row and column within `rows`. */
  readonly marks?: readonly (readonly [number, number])[];
}

export interface SheetContent {
  readonly name: string;
  readonly blocks: readonly Block[];
  /** The one cell that holds a formula. It is selected afterwards. */
  readonly formula?: { readonly row: number; readonly column: number; readonly text: string };
  /** The width of the first column, in points. */
  readonly firstColumnWidth?: number;
  /** A PNG in base64, with its size in points. */
  readonly picture?: {
    readonly png: string;
    readonly row: number;
    readonly width: number;
    readonly height: number;
    readonly description: string;
  };
}

const COLUMN_WIDTH = 72;
const MARK_COLOUR = "#DFF6DD";
/** Well under the 5 MB cap, even at three bytes a character. */
const CHUNK_CHARACTERS = 1_000_000;

/** Writes to a new sheet, so that nothing is overwritten, and returns its name. A sheet left unfinished is removed. */
export async function writeSheet(content: SheetContent, progress: Progress = {}): Promise<string> {
  const height = Math.max(...content.blocks.map(({ row, rows }) => row + rows.length));
  const width = Math.max(...content.blocks.map(({ column, rows }) => column + rows[0].length));
  if (height > SHEET_ROWS || width > SHEET_COLUMNS) {
    throw new Error(
      `This needs ${grouped(height)} rows and ${grouped(width)} columns, which is more than a sheet has. Use Solve to a new sheet for the plan alone.`,
    );
  }
  const name = await Excel.run((context) => unusedName(context, content.name));
  // Once begun, the writing waits out any cell edit.
  await Excel.run({ delayForCellEdit: true }, async (context) => {
    const sheet = context.workbook.worksheets.add(name);
    await context.sync();
    try {
      await writeBlocks(context, sheet, content.blocks, progress);
      sheet.getRangeByIndexes(0, 0, 1, width).format.columnWidth = COLUMN_WIDTH;
      sheet.getRangeByIndexes(0, 0, 1, 1).format.columnWidth = content.firstColumnWidth ?? COLUMN_WIDTH;
      if (content.picture) await addPicture(context, sheet, content.picture);
      const { formula } = content;
      if (formula) sheet.getRangeByIndexes(formula.row, formula.column, 1, 1).formulas = [[formula.text]];
      await context.sync();
    } catch (error) {
      sheet.delete();
      await context.sync().catch(() => undefined);
      throw error;
    }
  });
  await show({
    sheet: name,
    row: content.formula?.row ?? 0,
    column: content.formula?.column ?? 0,
    rows: 1,
    columns: 1,
  });
  return name;
}

/** Puts a formula beside a table, to the right of everything on its sheet, where its spill can cover nothing. */
export function insertBeside(table: Area, formula: string): Promise<void> {
  return Excel.run(async (context) => {
    const sheet = context.workbook.worksheets.getItem(table.sheet);
    const { protection } = sheet;
    protection.load("protected");
    const used = (await locate(context, sheet.getUsedRangeOrNullObject(true))) ?? table;
    if (protection.protected) {
      throw new Error(
        `The sheet ${table.sheet} is protected. Unprotect it on the Review tab, or use Solve to a new sheet.`,
      );
    }
    const column = Math.max(used.column + used.columns, table.column + table.columns) + 1;
    if (column >= SHEET_COLUMNS) throw new Error("There is no free column beside the table. Use Solve to a new sheet.");
    const cell = { sheet: table.sheet, row: table.row, column, rows: 1, columns: 1 };
    rangeOf(context, cell).formulas = [[formula]];
    await context.sync();
    await show(cell);
  });
}

/** Selecting fails while another workbook has the focus, and what was written is no worse for that. */
function show(cell: Area): Promise<void> {
  return goTo(cell).catch(() => undefined);
}

/** Excel parses what is written to a cell as if it were typed. An apostrophe keeps text as text. */
function asTyped(cell: SpillCell): SpillCell {
  return typeof cell === "string" && cell !== "" ? `'${cell}` : cell;
}

async function unusedName(context: Excel.RequestContext, wanted: string): Promise<string> {
  const { worksheets, protection } = context.workbook;
  worksheets.load("items/name");
  protection.load("protected");
  await context.sync();
  if (protection.protected) {
    throw new Error(
      "The workbook is protected, so no sheet can be added. Unprotect it on the Review tab, then try again.",
    );
  }
  const taken = new Set(worksheets.items.map(({ name }) => name.toLowerCase()));
  let name = wanted;
  for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${wanted} ${copy}`;
  return name;
}

async function writeBlocks(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
  blocks: readonly Block[],
  { signal, onProgress }: Progress,
): Promise<void> {
  const allRows = blocks.reduce((sum, { rows }) => sum + rows.length, 0);
  let written = 0;
  for (const { row, column, rows, bold = [], marks = [] } of blocks) {
    const width = rows[0].length;
    for (const index of bold) sheet.getRangeByIndexes(row + index, column, 1, width).format.font.bold = true;
    for (const [r, c] of marks) sheet.getRangeByIndexes(row + r, column + c, 1, 1).format.fill.color = MARK_COLOUR;
    for (let first = 0; first < rows.length;) {
      signal?.throwIfAborted();
      const chunk = chunkFrom(rows, first);
      sheet.getRangeByIndexes(row + first, column, chunk.length, width).values = chunk;
      // eslint-disable-next-line office-addins/no-context-sync-in-loop -- one sync for each chunk is the point
      await context.sync();
      first += chunk.length;
      onProgress?.((written += chunk.length) / allRows);
    }
  }
}

function chunkFrom(rows: Spill, first: number): Spill {
  const chunk: Spill = [];
  for (
    let cells = 0, characters = 0;
    first + chunk.length < rows.length && cells < CHUNK_CELLS && characters < CHUNK_CHARACTERS;
  ) {
    const row = rows[first + chunk.length].map(asTyped);
    chunk.push(row);
    cells += row.length;
    characters += row.join().length;
  }
  return chunk;
}

async function addPicture(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
  picture: NonNullable<SheetContent["picture"]>,
): Promise<void> {
  const anchor = sheet.getRangeByIndexes(picture.row, 0, 1, 1);
  anchor.load("top");
  await context.sync();
  const shape = sheet.shapes.addImage(picture.png);
  shape.left = 0;
  shape.top = anchor.top;
  shape.width = picture.width;
  shape.height = picture.height;
  shape.altTextDescription = picture.description;
}
