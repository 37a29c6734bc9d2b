import { stringify } from "csv-stringify/sync";
import type { Conflict } from "../cells/errors.js";
import type { Assumption } from "../insight/assumptions.js";
import type { Spill } from "../formulas/spill.js";

export type Format = "table" | "csv" | "json";

const MOST_NOTES = 5;

/** How the range was read, in a few lines on standard error. */
export function printReading(reading: string, assumptions: readonly Assumption[]): void {
  const more = assumptions.length > MOST_NOTES + 1 ? [`And ${assumptions.length - MOST_NOTES} more such notes.`] : [];
  const notes = assumptions.slice(0, more.length > 0 ? MOST_NOTES : undefined).map(({ text }) => text);
  printLines([`Read as ${reading}`, ...notes, ...more]);
}

/** A conflict is given whole, since its message may have had to be short. */
export function printError(message: string, conflict: Conflict | undefined): void {
  const { rules = [], fixes = [], minimal = true } = conflict ?? {};
  printLines([
    message,
    ...rules.map(({ text, at }) => `In conflict: ${text} (${at})`),
    ...(minimal ? [] : ["The work limit came before it was proven that each of these is needed for the conflict."]),
    ...fixes.map(({ text, at }) => `Would work: ${text} (${at})`),
  ]);
}

export function printLines(lines: readonly string[]): void {
  console.error(`allocate: ${lines.map((line) => line.replace(/\p{Cc}/gu, " ")).join("\n  ")}`);
}

export function print(spill: Spill, format: Format): string {
  if (format === "json") return `[\n${spill.map((row) => `  ${JSON.stringify(row)}`).join(",\n")}\n]\n`;
  if (format === "table") return asTable(spill);
  // A spreadsheet would run text that begins like a formula. Quotes keep it whole where the separator is a semicolon.
  return stringify(spill, {
    quoted_match: /[;\t]/,
    cast: { string: (text) => (/^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(text) ? `'${text}` : text) },
  });
}

/** Columns that hold a number are aligned to the right. Control characters would act on the terminal, so they go. */
function asTable(spill: Spill): string {
  const texts = spill.map((row) => row.map((cell) => String(cell).replace(/\p{Cc}/gu, " ")));
  const widths = texts[0].map((_, column) => texts.reduce((widest, row) => Math.max(widest, row[column].length), 0));
  const numeric = widths.map((_, column) => column > 0 && spill.some((row) => typeof row[column] === "number"));
  const line = (row: string[]): string =>
    row
      .map((text, column) => (numeric[column] ? text.padStart(widths[column]) : text.padEnd(widths[column])))
      .join("  ");
  return texts.map((row) => `${line(row).trimEnd()}\n`).join("");
}
