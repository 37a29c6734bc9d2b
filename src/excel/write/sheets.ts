import { type Area, SHEET_COLUMNS, SHEET_ROWS } from "../../cells/address.js";
import { grouped } from "../../cells/errors.js";
import type { Spill, SpillCell } from "../../formulas/spill.js";
import { afterCellEdit, inExcel } from "../batch.js";
import type { Block, Sheet } from "../../report/sheet.js";
import { addExtras, type Extra, type Picture } from "./extras.js";
import { CHUNK_CELLS, type Progress } from "../ranges.js";
import { goTo } from "../read/selection.js";
import { applyStyles } from "./styles.js";

export interface SheetContent extends Sheet {
  readonly picture?: Picture;
  /** The first is selected afterwards. */
  readonly formulas?: readonly { readonly row: number; readonly column: number; readonly text: string }[];
}

export interface Written {
  readonly names: readonly string[];
  /** The parts that this Excel could not add. */
  readonly lacking: readonly Extra[];
}

/** Well under the 5 MB cap, even at three bytes a character. */
const CHUNK_CHARACTERS = 1_000_000;

/** Writes to new sheets, so that nothing is overwritten, and shows the first. */
export async function writeSheets(contents: readonly SheetContent[], progress: Progress = {}): Promise<Written> {
  const names = await addSheets(contents, progress);
  const lacking = new Set<Extra>();
  for (const [i, content] of contents.entries())
    for (const extra of await addExtras(names, i, content)) lacking.add(extra);
  const { row = 0, column = 0 } = contents[0].formulas?.[0] ?? {};
  await show({ sheet: names[0], row, column, rows: 1, columns: 1 });
  return { names, lacking: [...lacking] };
}

/** Gives the sheets' names. If any is left unfinished, all are removed. */
export async function addSheets(contents: readonly SheetContent[], progress: Progress = {}): Promise<string[]> {
  contents.forEach(requireRoom);
  const names = await inExcel((context) =>
    unusedNames(
      context,
      contents.map(({ name }) => name),
    ),
  );
  // Once begun, the writing waits out any cell edit.
  await afterCellEdit(async (context) => {
    const sheets = names.map((name) => context.workbook.worksheets.add(name));
    await context.sync();
    try {
      for (const [i, { blocks, styles, formulas = [] }] of contents.entries()) {
        const onProgress = (share: number): void => progress.onProgress?.((i + share) / contents.length);
        await writeBlocks(context, sheets[i], blocks, { ...progress, onProgress });
        await applyStyles(context, sheets[i], styles, progress.signal);
        for (const { row, column, text } of formulas)
          sheets[i].getRangeByIndexes(row, column, 1, 1).formulas = [[text]];
      }
      await context.sync();
    } catch (error) {
      for (const sheet of sheets) sheet.delete();
      await context.sync().catch(() => undefined);
      throw error;
    }
  });
  return names;
}

function requireRoom({ blocks }: SheetContent): void {
  const height = Math.max(...blocks.map(({ row, rows }) => row + rows.length));
  const width = Math.max(...blocks.map(({ column, rows }) => column + rows[0].length));
  if (height <= SHEET_ROWS && width <= SHEET_COLUMNS) return;
  throw new Error(
    `This needs ${grouped(height)} rows and ${grouped(width)} columns, which is more than a sheet has. Use Solve to a new sheet for the plan alone.`,
  );
}

/** Selecting fails while another workbook has the focus, and what was written is no worse for that. */
export function show(cell: Area): Promise<void> {
  return goTo(cell).catch(() => undefined);
}

/** Excel parses what is written to a cell as if it were typed. An apostrophe keeps text as text. */
export function asTyped(cell: SpillCell): SpillCell {
  return typeof cell === "string" && cell !== "" ? `'${cell}` : cell;
}

/** Sheets that are written together share a number. */
async function unusedNames(context: Excel.RequestContext, wanted: readonly string[]): Promise<string[]> {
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
  let names = [...wanted];
  for (let copy = 2; names.some((name) => taken.has(name.toLowerCase())); copy++)
    names = wanted.map((name) => `${name} ${copy}`);
  return names;
}

export async function writeBlocks(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
  blocks: readonly Block[],
  { signal, onProgress }: Progress,
): Promise<void> {
  const allRows = blocks.reduce((sum, { rows }) => sum + rows.length, 0);
  let [written, unsent] = [0, 0];
  for (const { row, column, rows } of blocks) {
    for (let first = 0; first < rows.length;) {
      signal?.throwIfAborted();
      const { chunk, fullness } = chunkFrom(rows, first);
      sheet.getRangeByIndexes(row + first, column, chunk.length, rows[0].length).values = chunk;
      first += chunk.length;
      written += chunk.length;
      // Small blocks travel together.
      if ((unsent += fullness) < 0.2) continue;
      // eslint-disable-next-line office-addins/no-context-sync-in-loop -- one sync for each chunk is the point
      await context.sync();
      unsent = 0;
      onProgress?.(written / allRows);
    }
  }
  await context.sync();
}

/** As many rows as one request takes, and the share of a request that they fill. */
function chunkFrom(rows: Spill, first: number): { chunk: Spill; fullness: number } {
  const chunk: Spill = [];
  let [cells, characters] = [0, 0];
  while (first + chunk.length < rows.length && cells < CHUNK_CELLS && characters < CHUNK_CHARACTERS) {
    const row = rows[first + chunk.length].map(asTyped);
    chunk.push(row);
    cells += row.length;
    characters += row.join().length;
  }
  return { chunk, fullness: Math.max(cells / CHUNK_CELLS, characters / CHUNK_CHARACTERS) };
}
