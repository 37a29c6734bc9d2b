import { type Cell, plainValue, textOf } from "../cells/cells.js";
import { badInput, grouped, type Reason } from "../cells/errors.js";
import type { Prover } from "../solver/limits/session.js";
import type { Call } from "./call.js";

export type SpillCell = number | string;

/** A rectangle of finite numbers and text. */
export type Spill = SpillCell[][];

/** What a formula gives. The spill says these things in words too, but only for the planner to read. */
export interface Result {
  readonly spill: Spill;
  /** Set if the work limit came before the proof. */
  readonly unproven?: boolean;
  /** For a list's plan that is not proven: how to accept its gap. */
  readonly advice?: string;
  /** Set if there was more to list than the spill holds. */
  readonly cutShort?: boolean;
  /** For a list's total, who closed the proof. */
  readonly prover?: Prover | null;
}

/** What to do about a spill that is too large. */
export interface Remedy {
  readonly text: string;
  readonly reason?: Reason;
}

/** Bounds memory where there is no Excel to set a lower limit. */
const MOST_CELLS = 20_000_000;
/** A digit and a comma. */
const LEAST_BYTES_PER_CELL = 2;

/** Beside a whole-column reference, a spill stops at the table's end instead of adding a million blanks. */
const MOST_TRAILING_BLANKS = 1000;

/** Empty cells, one for each of a range's `lines`, of which the first `used` hold the table. */
export function linedUp(lines: number, used: number): SpillCell[] {
  return new Array<SpillCell>(lines - used > MOST_TRAILING_BLANKS ? used : lines).fill("");
}

/** A cell of the planner's, as it goes into a spill. */
export function copied(cell: Cell): SpillCell {
  const value = plainValue(cell);
  return typeof value === "string" || Number.isFinite(value) ? (value as SpillCell) : textOf(value);
}

export function pad(rows: Spill): Spill {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 1);
  for (const row of rows) while (row.length < width) row.push("");
  return rows;
}

export function cellsAllowed(call: Call): number {
  return Math.min(MOST_CELLS, (call.spillBytes ?? Infinity) / LEAST_BYTES_PER_CELL);
}

/** Refuses, before any solving, a spill that cannot fit. */
export function requireRoom(call: Call, rows: number, columns: number, remedy: Remedy): void {
  if (rows * (columns + 1) > cellsAllowed(call)) throw tooLarge(call, rows, remedy);
}

export function bytesOf(result: Spill | string): number {
  return new TextEncoder().encode(JSON.stringify(result)).length;
}

export function requireFit(call: Call, spill: Spill, remedy: Remedy): Spill {
  const tooLong = call.spillBytes && bytesOf(spill) > call.spillBytes;
  if (tooLong) throw tooLarge(call, spill.length, remedy);
  return spill;
}

function tooLarge(call: Call, rows: number, { text, reason }: Remedy): Error {
  const limit = call.spillBytes
    ? "Excel's 5 MB limit on a formula's result"
    : `the limit of ${grouped(MOST_CELLS)} cells`;
  return badInput(`A result of ${grouped(rows)} rows is over ${limit}. ${text}`).with({ reason });
}
