// The columns that a rule's cell names: one, a run such as "2027 to 2031", or the two of a ratio.
import { matchKey, oneLine } from "../list/match.js";
import { ratiosIn, runsIn } from "../list/rules/readings.js";
import type { Term } from "../list/rules/rule.js";
import type { SpillCell } from "../formulas/spill.js";
import { COUNT } from "./draft.js";
import { type Column, isSameValue } from "./survey.js";

export type Run = readonly Column[];

export function termOf(cell: SpillCell): Term {
  return { cell, text: oneLine(cell), key: matchKey(cell), row: 0, column: 0 };
}

export function columnNamed(columns: readonly Column[], heading: SpillCell | null): Column | undefined {
  return columns.find((column) => isSameValue(column.heading, heading));
}

export function runInWords(run: Run): string {
  return `${run[0].text} to ${run.at(-1)!.text}`;
}

/** A real heading wins over this reading, as it does in the formula. */
export function runNamed(columns: readonly Column[], cell: SpillCell | null): Run | undefined {
  if (cell === null || columnNamed(columns, cell)) return undefined;
  const [first, last] =
    runsIn(termOf(cell))
      .map((ends) => ends.map((end) => columns.findIndex(({ heading }) => isSameValue(heading, end.cell))))
      .find(([from, to]) => from >= 0 && to >= from) ?? [];
  return first === undefined ? undefined : columns.slice(first, last + 1);
}

/** The one column of a heading, or all those of a run. */
export function columnsNamed(columns: readonly Column[], cell: SpillCell | null): Run {
  const column = columnNamed(columns, cell);
  return column ? [column] : (runNamed(columns, cell) ?? []);
}

export type Ratio = readonly [over: SpillCell, under: SpillCell];

/** An average is a ratio to the count. */
export function ratioInWords([over, under]: Ratio): string {
  return under === COUNT ? `average ${over}` : `${over} per ${under}`;
}

export function ratioNamed(columns: readonly Column[], cell: SpillCell | null): Ratio | undefined {
  if (cell === null || columnNamed(columns, cell)) return undefined;
  const headingOf = ({ text }: Term): SpillCell | undefined =>
    isSameValue(text, COUNT) ? COUNT : columnNamed(columns, text)?.heading;
  return ratiosIn(termOf(cell))
    .map(([over, under]) => [headingOf(over), headingOf(under)] as const)
    .find((both): both is Ratio => !both.includes(undefined));
}
