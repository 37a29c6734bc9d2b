import { columnLetters, grouped, type Source } from "../cells/errors.js";

/** Something that the reader took to be so, or left out, without being told. */
export interface Assumption {
  readonly text: string;
  /** For a table of levels: the whole layout that says otherwise, and what it would do. */
  readonly overrule?: { readonly action: string; readonly layout: string };
}

/** Past this many rows left out, the rest are counted in one. */
export const MOST_LISTED = 40;

export function counted(count: number, thing: string): string {
  return `${grouped(count)} ${thing}${count === 1 ? "" : "s"}`;
}

/** A row or a column of a range, as its sheet numbers it if that is known. */
export function lineInWords({ origin }: Source, axis: "row" | "column", index: number): string {
  if (axis === "row") return `row ${(origin?.row ?? 0) + index + 1}`;
  return `column ${origin ? columnLetters(origin.column + index) : index + 1}`;
}

export function andMore(count: number): Assumption[] {
  return count > MOST_LISTED ? [{ text: `Left out ${grouped(count - MOST_LISTED)} more in the same way.` }] : [];
}

export function rounding(places: number, what: string): Assumption {
  return { text: `Long ${what} are compared to ${counted(places, "decimal place")}.` };
}
