import { badInput, quote } from "../cells/errors.js";

/** What the planner has said about the table. Whatever is left out, the reader works out. */
export interface Layout {
  readonly across?: boolean;
  readonly header?: boolean;
  readonly from?: 0 | 1;
}

const WORDS = new Map<string, Layout>([
  ["rows", { across: false }],
  ["columns", { across: true }],
  ["header", { header: true }],
  ["noheader", { header: false }],
  ["from0", { from: 0 }],
  ["from1", { from: 1 }],
]);

export function parseLayout(text: string): Layout {
  let layout: Layout = {};
  for (const word of text.split(/[,;]/).filter((part) => part.trim() !== "")) {
    const said = WORDS.get(word.toLowerCase().replace(/\s+/g, ""));
    if (!said) {
      throw badInput(
        `The layout word ${quote(word)} is not known. Use "rows" or "columns", "header" or "no header", "from 0" or "from 1", separated by commas.`,
      );
    }
    const key = Object.keys(said)[0] as keyof Layout;
    if (key in layout && layout[key] !== said[key]) {
      throw badInput(`The layout word ${quote(word)} contradicts an earlier one. Keep one of the two.`);
    }
    layout = { ...layout, ...said };
  }
  return layout;
}
