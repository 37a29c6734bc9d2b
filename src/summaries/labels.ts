// What a row's labels say about it: a summary's word, or less than its neighbours' say.
import { type Cell, isBlank, Kind, kindOf, textOf } from "../cells/cells.js";
import type { Figures } from "../cells/figures.js";
import type { Match } from "./sums.js";
import { isStatus, isSubtotal, mayBeName, meansAll, type WordKind, wordKindOf } from "./vocabulary.js";

/** Rows of figures, each with `labels` other cells beside it. */
export interface LabelledRows extends Figures {
  readonly labels: number;
  label(index: number, label: number): Cell;
}

export interface Word {
  readonly kind: WordKind;
  readonly label: number;
  readonly text: string;
}

const FEW_VALUES = 64;

export function labelsOf(rows: LabelledRows, index: number): Cell[] {
  return Array.from({ length: rows.labels }, (_, label) => rows.label(index, label));
}

/** For each row that has one, in order, its label with a summary's word. */
export function findWords(rows: LabelledRows): [number, Word][] {
  const found = new Map<number, Word>();
  for (let label = 0; label < rows.labels; label++) {
    // A column of a few values, such as regions, needs each tested once.
    const innocent = new Set<Cell>([null]);
    for (let index = 0, last: Cell = null; index < rows.count; index++) {
      const cell = rows.label(index, label);
      if (cell === last || typeof cell === "number" || (innocent.size < FEW_VALUES && innocent.has(cell))) continue;
      let kind = wordKindOf(typeof cell === "string" ? cell : textOf(cell));
      if (!kind) last = cell;
      if (!kind && innocent.size < FEW_VALUES) innocent.add(cell);
      kind &&= inItsRow(rows, index, label, kind);
      if (kind && (found.get(index)?.kind ?? "mention") === "mention")
        found.set(index, { kind, label, text: textOf(cell) });
    }
  }
  return [...found].sort((a, b) => a[0] - b[0]);
}

/** Beside another label, as with a risk called Average, a status of Approved or a note, a word describes its row. */
function inItsRow(rows: LabelledRows, index: number, label: number, kind: WordKind): WordKind | null {
  const [own, text] = [labelsOf(rows, index), textOf(rows.label(index, label))];
  const other = own.findIndex((cell, j) => j !== label && kindOf(cell) === Kind.Text);
  if (other >= 0 && isStatus(text)) return null;
  if (other < 0 || other > label || isSubtotal(text)) return kind;
  const isNamed = [index - 1, index + 1].every(
    (row) => row < 0 || row >= rows.count || rows.label(row, other) !== own[other],
  );
  if (kind === "mention") return isNamed && mayBeName(text) ? null : kind;
  if (kind === "total" && (!isNamed || index === rows.count - 1)) return isSparse(rows, index) ? kind : "mention";
  return !isNamed && (kind === "part" || isSparse(rows, index)) ? kind : null;
}

/** Whether a row lacks a label that nearly all the rows near it have. */
export function isSparse(rows: LabelledRows, index: number): boolean {
  const first = Math.max(0, Math.min(index - 20, rows.count - 41));
  const near = Array.from({ length: Math.min(rows.count, 41) }, (_, i) => first + i);
  const blanksUnder = (label: number): number => near.filter((row) => isBlank(rows.label(row, label))).length;
  return labelsOf(rows, index).some(
    (cell, label) => isBlank(cell) && 4 * blanksUnder(label) <= Math.max(4, near.length),
  );
}

/** A sum's labels beside its terms'. A `nameless` row has fewer, and none of its own; an `alike` one is of their group. */
export function namingOf(
  rows: LabelledRows,
  { index, terms }: Match,
): "nameless" | "sparser" | "all" | "alike" | "own" {
  const [own, near, far] = [index, terms.at(-1)!, terms[0]].map((row) => labelsOf(rows, row).map(textOf));
  const names = own.filter((text, label) => label === near.findIndex(Boolean) || kindOf(text) === Kind.Text);
  if (own.some((text, label) => text === "" && near[label] !== ""))
    return names.some((text) => text !== "" && !near.includes(text)) ? "sparser" : "nameless";
  if (own.some(meansAll)) return "all";
  const isMerged = own.some((text, label) => text === "" && far[label] !== "");
  return isMerged || names.length === 0 || names.some((text) => near.includes(text)) ? "alike" : "own";
}
