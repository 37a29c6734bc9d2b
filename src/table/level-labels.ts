import { isNumeric, Kind } from "./cells.js";
import type { Grid } from "./grid.js";
import { loneNumber } from "./number-text.js";
import { isCounting } from "./sequences.js";
import { degreeOf, isChoiceWord, isLevelWord, isSiteWord, mentionsSummary, tidy, wordsOf } from "./vocabulary.js";

/** How surely a text names a level: "Level 2"; "L2" or "Option 2"; "20 t"; any other word with a number. */
export const Sureness = { Word: 3, Short: 2, Unit: 1, Stem: 0 } as const;

export interface Label {
  readonly level: number;
  readonly sureness: number;
  /** The words beside the number. */
  readonly stem: string;
}

export interface Labels {
  /** Column to level. */
  readonly levels: Map<number, number>;
  readonly sureness: number;
}

const SPELLED = ["zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];
const ROMAN = ["0", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x"];
const NUMBER = /(?:(?<![\p{L}\d])[-−])?\d+(?:[.,\s]\d+)*(?:\s?%)?/gu;

export function parseLabel(text: string): Label | null {
  // "Loss (level 2)" keeps its brackets; "Level 2 (k€, 2027)" loses them.
  return labelIn(tidy(text)) ?? labelIn(tidy(text.replace(/[()[\]]/g, " ")), Sureness.Word);
}

function labelIn(text: string, least: number = Sureness.Stem): Label | null {
  const [number, ...more] = text.matchAll(NUMBER);
  if (!number) return spelledLabel(wordsOf(text));
  const level = loneNumber(number[0]);
  const before = wordsOf(text.slice(0, number.index));
  const after = wordsOf(
    text.slice(number.index + number[0].length).replace(/^(st|nd|rd|th|-?[ыо]?й|er|e)(?!\p{L})/u, ""),
  );
  if (level === null || before.length + after.length > 8) return null;
  const stem = [...before, ...after].join(" ");
  const last = before.at(-1) ?? "";
  let sureness: number = before.length === 0 ? Sureness.Unit : Sureness.Stem;
  if (isLevelWord(last) || isLevelWord(after[0]) || after[0] === "级") sureness = Sureness.Word;
  else if (isChoiceWord(last)) sureness = Sureness.Short;
  else if (more.length > 0) return later(text, more[0].index, number.index + number[0].length);
  return sureness >= least ? { level, sureness, stem } : null;
}

/** "2027 level 2": only a level word can pick one number out of several. */
function later(text: string, second: number, endOfFirst: number): Label | null {
  return second > endOfFirst ? labelIn(text.slice(endOfFirst), Sureness.Word) : null;
}

function spelledLabel(words: readonly string[]): Label | null {
  const at = words.findIndex(isLevelWord);
  const level = Math.max(SPELLED.indexOf(words[at + 1]), ROMAN.indexOf(words[at + 1]));
  return at >= 0 && level >= 0 ? { level, sureness: Sureness.Word, stem: words[at] } : null;
}

/** The level labels among the first `limit` cells of a row, if it is a row of labels. */
export function labelsIn(grid: Grid, row: number, limit: number = grid.width): Labels | null {
  const found: [number, Label][] = [];
  const plain: number[] = [];
  for (let column = 0; column < Math.min(limit, grid.width); column++) {
    const kind = grid.kind(row, column);
    const label = kind === Kind.Text ? parseLabel(grid.text(row, column)) : null;
    if (label && !mentionsSummary(label.stem.replace(/^total (loss|cost)/, ""))) found.push([column, label]);
    if (isNumeric(kind)) plain.push(column);
  }
  if (found.length === 0) return null;
  const best = found.reduce((most, [, label]) => Math.max(most, label.sureness), 0);
  const chosen = found.filter(([, label]) => label.sureness >= Math.min(best, Sureness.Short));
  const levels = new Map(chosen.map(([column, label]) => [column, label.level]));
  // A bare 0 beside "20 t" and "40 t" is a heading too, and so is a bare 2 after "Level 1".
  for (const column of plain) levels.set(column, grid.number(row, column));
  const values = [...levels.values()];
  if (
    plain.length >= chosen.length &&
    (best < Sureness.Word || !isCounting(values) || !headsNumbers(grid, row, chosen[0][0]))
  )
    return null;
  if (best < Sureness.Short) {
    const { stem } = chosen[0][1];
    if (chosen.length < 2 || chosen.some(([, label]) => label.stem !== stem) || stem.split(" ").some(isSiteWord))
      return null;
    if (best === Sureness.Stem && !isCounting(values) && !values.includes(0)) return null;
  }
  addDoingNothing(grid, row, levels);
  return { levels, sureness: best };
}

export function headsNumbers(grid: Grid, row: number, column: number): boolean {
  return grid.sampleRows(row + 1).some((below) => isNumeric(grid.kind(below, column)));
}

/** Beside numbered levels, a column headed "None" is level 0. */
export function addDoingNothing(grid: Grid, row: number, levels: Map<number, number>): void {
  if ([...levels.values()].includes(0)) return;
  const first = [...levels.keys()].reduce((a, b) => Math.min(a, b));
  if (first > 0 && degreeOf(grid.text(row, first - 1)) === 0) levels.set(first - 1, 0);
}
