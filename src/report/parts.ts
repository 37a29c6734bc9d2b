// What a report is made of, before it is laid out: sections of sentences and tables.
import type { Listing, Panel } from "../insight/shapes.js";
import type { Style } from "./sheet.js";

export const COLOURS = {
  quiet: "#595959",
  title: "#0F548C",
  band: "#EBF3FC",
  subtotal: "#F5F5F5",
  line: "#D9D9D9",
  good: "#0E700E",
  bad: "#B10E1C",
  mark: "#FFF4CE",
};

export type Look = Pick<Style, "bold" | "size" | "colour">;

export type Part =
  | { readonly text: string; readonly look?: Look }
  | { readonly table: Listing; readonly indents?: readonly number[] }
  /** Points that are left free, as for a chart. */
  | { readonly room: number };

/** It is never split between pages, unless it is longer than one. It has at most one table. */
export interface Section {
  /** For a sheet that begins with it. */
  readonly sheet: string;
  readonly parts: readonly Part[];
  /** Whether it has its page to itself. */
  readonly isAlone?: boolean;
}

/** More figures side by side would print too small. */
const MOST_FIGURES = 12;

export const heading = (text: string): Part => ({ text, look: { bold: true, size: 12, colour: COLOURS.title } });

export const notes = (...texts: (string | false | null | undefined)[]): Part[] =>
  texts.flatMap((text) => (text ? { text, look: { colour: COLOURS.quiet } } : []));

/** A table under its title. A wide one is cut into several, each with the labels again. */
export function sectionsOf(sheet: string, panel: Panel, most: number = MOST_FIGURES): Section[] {
  const { title, note, cut, labels = 1, marks = [] } = panel;
  if (panel.rows.length === 0 && !panel.footer) return [{ sheet, parts: [heading(title), { text: "None." }] }];
  const figures = panel.heading.length - labels;
  const bands = Math.max(1, Math.ceil(figures / most));
  const width = Math.ceil(figures / bands);
  return Array.from({ length: bands }, (_, band) => {
    const from = labels + band * width;
    const part = <Cell>(cells: readonly Cell[]): Cell[] => [
      ...cells.slice(0, labels),
      ...cells.slice(from, from + width),
    ];
    const table: Listing = {
      ...{ labels, subtotals: panel.subtotals, heading: part(panel.heading), rows: panel.rows.map(part) },
      footer: panel.footer && part(panel.footer),
      notations: part(panel.heading.map((_, c) => panel.notations[c] ?? null)),
      marks: marks.flatMap(([r, c]) =>
        c < labels ? [[r, c]] : c >= from && c < from + width ? [[r, c - band * width]] : [],
      ),
    };
    return {
      sheet,
      parts: [
        heading(band > 0 ? `${title}: further columns` : title),
        ...notes(band === 0 && note, band === 0 && cut),
        { table },
      ],
    };
  });
}
