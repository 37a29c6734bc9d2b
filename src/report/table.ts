// A listing as cells: each with its value, its number format and the text that it shows.
import { clip } from "../cells/errors.js";
import { isFigure, type Writer } from "../display/writer.js";
import type { SpillCell } from "../formulas/spill.js";
import type { Listing, Shown } from "../insight/shapes.js";
import { FONT_SIZE, widthOf } from "./text-size.js";

export interface Entry {
  readonly value: SpillCell;
  readonly text: string;
  readonly numberFormat?: string;
}

export interface Line {
  readonly entries: readonly Entry[];
  readonly kind: "heading" | "row" | "subtotal" | "total";
}

/** The room that a column needs, and that in which nothing would wrap. */
export interface Room {
  readonly least: number;
  readonly most: number;
}

/** What a cell needs beside its text. */
export const PADDING = 9;
/** Words get at least this much if they need it, and no more than that. */
const [LEAST_WORDS, LONGEST_WORD, MOST_WORDS] = [110, 100, 330];
/** Of words among figures, such as "20 to 45 (not proven)". */
const MOST_AMONG_FIGURES = 125;
/** A heading up to this wide stays on one line. */
const SHORT_HEADING = 66;
/** A cell holds no more characters, and a report has no use for nearly as many. */
const LONGEST_TEXT = 1500;

export class Table {
  readonly labels: number;
  readonly lines: readonly Line[];
  readonly rooms: readonly Room[];
  /** For each column, whether it is set to the left. */
  readonly isWords: readonly boolean[];

  constructor({ heading, rows, footer, notations, labels = 1, subtotals = [] }: Listing, writer: Writer) {
    const entryOf = (cell: Shown, c: number): Entry => {
      const notation = isFigure(cell) ? cell.notation : (notations[c] ?? { decimals: 0 });
      if (typeof cell === "number" && c < labels) return textEntry(writer.label(cell, notation) ?? String(cell));
      const value = isFigure(cell) ? cell.value : cell;
      if (typeof value !== "number") return textEntry(writer.show(value, notation));
      return { value, text: writer.write(value, notation), numberFormat: writer.codeFor(value, notation) };
    };
    const sums = new Set(subtotals);
    this.labels = labels;
    this.lines = [
      { kind: "heading", entries: heading.map((cell) => textEntry(writer.show(cell))) },
      ...rows.map((row, r): Line => ({ kind: sums.has(r) ? "subtotal" : "row", entries: row.map(entryOf) })),
      ...(footer ? [{ kind: "total" as const, entries: footer.map(entryOf) }] : []),
    ];
    const isSentence = (cell: Shown): boolean => typeof cell === "string" && cell !== "no plan";
    this.isWords = heading.map(
      (_, c) => c < labels || (rows.some((row) => row[c] !== "") && rows.every((row) => isSentence(row[c]))),
    );
    this.rooms = heading.map((_, c) => this.roomFor(c));
  }

  /** A line that has only a name, as a subtotal does, runs it across all the labels. */
  isSpanning({ entries, kind }: Line): boolean {
    return kind !== "heading" && this.labels > 1 && entries.slice(1, this.labels).every(({ text }) => text === "");
  }

  private roomFor(c: number): Room {
    let [least, most] = [0, 0];
    for (const line of this.lines) {
      if (c === 0 && this.isSpanning(line)) continue;
      const { text, numberFormat } = line.entries[c];
      const measure = (own: string): number => widthOf(own, FONT_SIZE, line.kind !== "row") + PADDING;
      const whole = measure(text);
      const word = numberFormat ? whole : Math.min(LONGEST_WORD, Math.max(...text.split(" ").map(measure)));
      const wraps =
        line.kind === "heading"
          ? Math.max(whole / 3, Math.min(whole, SHORT_HEADING))
          : c < this.labels
            ? Math.min(whole, LEAST_WORDS)
            : Math.min(whole, MOST_AMONG_FIGURES);
      least = Math.max(least, word, Math.min(wraps, MOST_AMONG_FIGURES));
      most = Math.max(most, least, line.kind === "heading" && c >= this.labels ? 0 : Math.min(whole, MOST_WORDS));
    }
    return { least: Math.ceil(least), most: Math.ceil(most) };
  }
}

/** Without the characters that a workbook cannot hold. */
export function plain(text: string, longest: number = LONGEST_TEXT): string {
  return clip(text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " "), longest);
}

export function textEntry(text: string): Entry {
  return { value: plain(text), text: plain(text) };
}
