// What is asked of a file, and what comes of it, whichever kind of file it is.
import type { Range, RichCell } from "../cells/cells.js";
import { AllocateError, type Origin, placeInWords, type Source } from "../cells/errors.js";
import { Failure } from "./failure.js";

export interface FileOptions {
  /** What the file holds. The default is a table of levels. */
  readonly holds?: "list" | "rules";
  readonly encoding?: string;
  readonly delimiter?: string;
  readonly decimal?: "point" | "comma";
  readonly sheet?: string;
  readonly range?: string;
  /** A sheet that is known to hold something else. */
  readonly otherSheet?: string;
  /** Whether these could be the first rows of what is wanted. It settles which of several sheets to read. */
  readonly fits?: (cells: Range) => boolean;
}

export interface FileCells {
  readonly cells: Range;
  readonly origin: Origin;
  /** For a workbook: the sheet, and the number formats of so many leading rows. */
  readonly sheet?: string;
  codesUpTo?(rows: number): string[][];
}

/** A formula whose result was never worked out. As an error, it is refused only if it is read. */
export const UNCALCULATED: RichCell = { code: "#UNCALCULATED!" };

/** Gives what `read` does, but explains an error that comes from such a formula. */
export function explained<Result>(files: { [Name in Source["argument"]]?: FileCells }, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    const place = error instanceof AllocateError ? error.place : undefined;
    const { cells, origin } = (place && files[place.argument]) ?? {};
    if (!place || cells?.[place.row]?.[place.column] !== UNCALCULATED) throw error;
    const at = placeInWords({ argument: place.argument, origin }, place.row, place.column);
    throw new Failure(
      `The formula in ${at} of the ${place.argument} has no saved result: the workbook was never calculated. Open it in Excel or another spreadsheet, and save it again.`,
    );
  }
}
