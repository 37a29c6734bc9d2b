import { badInput, grouped } from "./errors.js";

export const MOST_ENTERPRISES = 2_000_000;
export const MOST_LEVELS = 10_000;
const MOST_CELLS = 20_000_000;

export function checkCells(cells: number): void {
  if (cells <= MOST_CELLS) return;
  throw badInput(
    `The table has ${grouped(cells)} cells, and the limit is ${grouped(MOST_CELLS)}. Select only the names and losses, or split the table.`,
  );
}

export function checkSize(enterprises: number, levels: number): void {
  if (levels > MOST_LEVELS) {
    throw badInput(
      `The table has ${grouped(levels)} levels, and the limit is ${grouped(MOST_LEVELS)}. If these are enterprises, say where they are with layout "rows" or "columns".`,
    );
  }
  if (enterprises > MOST_ENTERPRISES) {
    throw badInput(
      `The table has ${grouped(enterprises)} enterprises, and the limit is ${grouped(MOST_ENTERPRISES)}. Split the table.`,
    );
  }
  checkCells(enterprises * levels);
}
