import type { Place } from "./cells.js";

/** How to write a kind of figure: as the cell at `place` is formatted or, under General, with `decimals` decimals. */
export interface Notation {
  readonly place?: Place;
  readonly decimals: number;
  /** Whether further decimals say nothing, as with a bound or a computed figure. Otherwise they are shown. */
  readonly rough?: boolean;
}

export interface Figure {
  readonly value: number;
  readonly notation: Notation;
}

/** Words with figures in them, which are written out where the sheet's formats are known. */
export type Phrase = readonly (string | Figure)[];

/** How a sum must stand to a target or a limit. */
export type Sign = "<=" | ">=" | "=";

export const SIGN_WORDS: Record<Sign, string> = { "<=": "at most", ">=": "at least", "=": "exactly" };

/** For counts and levels. */
export const WHOLE: Notation = { decimals: 0 };

const MOST_TYPED_DECIMALS = 4;
const LEAST_ROUGH_DECIMALS = 2;
const ROUGH_DIGITS = 6;

/** The fewest decimals that show all of `figures`, unless they are computed ones that do not end. NaN is passed over. */
export function notationOf(figures: ArrayLike<number>, place?: Place): Notation {
  let largest = 0;
  for (let i = 0; i < figures.length; i++) largest = Math.max(largest, Math.abs(figures[i]) || 0);
  const forDigits = Math.min(20, ROUGH_DIGITS - 1 - Math.floor(Math.log10(largest || 1)));
  const most = Math.max(MOST_TYPED_DECIMALS, forDigits);
  let decimals = 0;
  for (let i = 0; i < figures.length && decimals <= most; i++)
    while (decimals <= most && !endsWithin(figures[i] || 0, decimals)) decimals++;
  return decimals <= most
    ? { place, decimals }
    : { place, decimals: Math.max(LEAST_ROUGH_DECIMALS, forDigits), rough: true };
}

export function endsWithin(value: number, decimals: number): boolean {
  const units = value * 10 ** decimals;
  return Math.abs(units - Math.round(units)) <= 4e-15 * Math.abs(units);
}

/** How the workbook shows numbers. */
export interface Formats {
  readonly decimal: string;
  readonly thousands: string;
  /** How the user writes a date, as in dd.MM.yyyy. Excel gives that format's code as m/d/yyyy in every country. */
  readonly shortDate?: string;
  /** The number format codes of each range's leading cells. */
  readonly codes: { readonly [Name in Place["argument"]]?: readonly (readonly string[])[] };
}

export const PLAIN_FORMATS: Formats = { decimal: ".", thousands: ",", codes: {} };
