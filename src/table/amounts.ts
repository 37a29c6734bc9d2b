import type { Range } from "./cells.js";
import { AllocateError, badInput, quote, type Source } from "./errors.js";
import type { Layout } from "./layout.js";
import { readTable } from "./read.js";
import { badEnterprise, type Name, nameOf, type Table } from "./table.js";

/** Reads a second table and lays its values out like those of `losses`. */
export function readAmounts(cells: Range, losses: Table, layout: Layout, source: Source): Float64Array {
  const table = readLike(cells, losses, layout, source);
  const rows = matchEnterprises(losses, table);
  const columns = matchLevels(losses, table);
  const width = losses.levels.length;
  const values = table.amounts ?? table.values;
  const amounts = new Float64Array(losses.values.length);
  for (let k = 0; k < losses.count; k++) {
    const first = (rows ? rows[k] : k) * table.levels.length;
    for (let j = 0; j < width; j++) amounts[k * width + j] = columns[j] < 0 ? 0 : values[first + columns[j]];
  }
  return amounts;
}

/** The losses settle what would be doubtful in the amounts alone: a block of just their size has no header. */
function readLike(cells: Range, losses: Table, layout: Layout, source: Source): Table {
  const across = losses.reading.form === "columns";
  try {
    const bare = readTable(cells, { across, header: false, from: 0 }, source);
    const fits = [givenLevels(losses).length, losses.levels.length].includes(bare.levels.length);
    if (bare.count === losses.count && fits && bare.reading.skipped.every(({ what }) => what !== "field")) return bare;
  } catch (error) {
    // Not a bare block: the full reading below either succeeds or explains.
    if (!(error instanceof AllocateError)) throw error;
  }
  return readTable(cells, { ...layout, header: layout.header || undefined }, source);
}

function givenLevels({ levels, reading }: Table): number[] {
  return levels.map((_, j) => j).filter((j) => reading.levelFields[j] >= 0);
}

/** For each enterprise of the losses, its row in the amounts. Null if they are simply in the same order. */
function matchEnterprises(losses: Table, amounts: Table): number[] | null {
  if (!losses.names || !amounts.names) {
    if (losses.count === amounts.count) return null;
    throw badInput(
      `The losses have ${losses.count} enterprises and the amounts have ${amounts.count}. Select the same enterprises in both.`,
    );
  }
  const keyOf = (name: Name): string => String(name).normalize().toLowerCase().replace(/\s+/g, " ");
  const waiting = new Map<string, number[]>();
  for (let k = amounts.count - 1; k >= 0; k--) {
    const key = keyOf(amounts.names[k]);
    if (!waiting.get(key)?.push(k)) waiting.set(key, [k]);
  }
  const unmatched = (table: Table, k: number, other: string): AllocateError =>
    badEnterprise(
      table,
      k,
      (at) => `${quote(nameOf(table, k))} at ${at} is not in the ${other}. Use the same names in both tables.`,
    );
  const rows = losses.names.map((name, k) => {
    const row = waiting.get(keyOf(name))?.pop();
    if (row === undefined) throw unmatched(losses, k, "amounts");
    return row;
  });
  for (const [spare] of waiting.values()) if (spare !== undefined) throw unmatched(amounts, spare, "losses");
  return rows;
}

/** For each level of the losses, its index in the amounts; -1 for a level 0 that counts nothing. */
function matchLevels(losses: Table, amounts: Table): number[] {
  const mine = givenLevels(losses);
  const theirs = givenLevels(amounts);
  if (!amounts.reading.labelled) {
    if (theirs.length === losses.levels.length) return theirs;
    if (theirs.length === mine.length) return [-1, ...theirs];
  }
  const columns = losses.levels.map((level) => amounts.levels.indexOf(level));
  if (columns.every((j) => j >= 0) && amounts.levels.every((level) => level === 0 || losses.levels.includes(level)))
    return columns;
  const list = (table: Table): string => quote(table.levels.join(" "));
  throw badInput(
    `The losses have levels ${list(losses)} and the amounts have ${list(amounts)}. Give both tables the same levels.`,
  );
}
