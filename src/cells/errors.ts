export type ErrorCode = "#VALUE!" | "#N/A";

/** Where a range sits on its sheet, counted from 0. `prefix` is put before addresses, as in `Costs!`. */
export interface Origin {
  readonly row: number;
  readonly column: number;
  readonly prefix?: string;
}

/** The argument that a range came from. */
export interface Source {
  readonly argument: "losses" | "amounts" | "targets";
  readonly origin?: Origin;
}

/** A cell within an argument's range, counted from 0. */
export interface Place {
  readonly argument: Source["argument"];
  readonly row: number;
  readonly column: number;
}

/** Why a call failed, where a caller can do more about it than show the message. */
export type Reason =
  /** A number's text could have either decimal mark. */
  | "decimal-mark"
  /** The plan is too long for a formula, but could be written to a sheet. */
  | "plan-too-long"
  /** It is proven that there is no plan. */
  | "no-plan"
  | "work-limit";

export interface ErrorDetails {
  readonly place?: Place;
  readonly reason?: Reason;
}

/** Excel for Mac cuts error text at 255 characters. */
const LONGEST_MESSAGE = 254;
const LONGEST_QUOTE = 28;

/** What the formulas throw. The message gives the cause, the place and the remedy. */
export class AllocateError extends Error implements ErrorDetails {
  override readonly name: string = "AllocateError";
  declare readonly place?: Place;
  declare readonly reason?: Reason;

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly details: ErrorDetails = {},
  ) {
    super(clip(message, LONGEST_MESSAGE));
    Object.assign(this, details);
  }

  /** The same error, with more details. */
  with(details: ErrorDetails): AllocateError {
    return new AllocateError(this.code, this.message, { ...this.details, ...details });
  }
}

export function badInput(message: string): AllocateError {
  return new AllocateError("#VALUE!", message);
}

/** An error about one cell. `describe` is given the cell's address in words. */
export function badCell(source: Source, row: number, column: number, describe: (at: string) => string): AllocateError {
  const { argument, origin } = source;
  const at = origin
    ? (origin.prefix ?? "") + cellAddress(origin.row + row, origin.column + column)
    : `row ${row + 1}, column ${column + 1}${argument === "losses" ? "" : ` of ${argument}`}`;
  return new AllocateError("#VALUE!", describe(at), { place: { argument, row, column } });
}

export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetters(Math.floor(column / 26) - 1) + letter;
}

export function cellAddress(row: number, column: number): string {
  return columnLetters(column) + String(row + 1);
}

export function clip(text: string, length: number): string {
  return text.length <= length ? text : text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "") + "…";
}

export function quote(text: string | number): string {
  return `"${clip(String(text).trim(), LONGEST_QUOTE)}"`;
}

export function grouped(count: number): string {
  return count.toLocaleString("en-US");
}
