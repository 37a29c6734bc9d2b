// A list as its rules make it: with Shop, Price, Delay and new figures, and without a grid's own columns.
import { WHOLE } from "../cells/notation.js";
import type { SpillCell } from "../formulas/spill.js";
import { columnNamed, columnsNamed, ratioInWords, ratioNamed, type Run } from "./columns.js";
import { ADDS_ONCE, type Draft } from "./draft.js";
import type { Shape } from "./shape/index.js";
import { type Column, isSameValue, type Surveyed, valuesOf } from "./survey.js";

export interface FormList extends Surveyed {
  /** The columns that the sheet has. */
  readonly own: readonly Column[];
  readonly shape: Shape;
  readonly hasDelay: boolean;
}

/** The drafts on which the made columns depend. */
export function makersIn(drafts: readonly Draft[]): Draft[] {
  return drafts.filter(({ kind, word }) => ["across", "delay", "addition"].includes(kind) || word === ADDS_ONCE);
}

/** The made columns come last, in the order that the plan has them. */
export function withMade(list: Surveyed, shape: Shape, drafts: readonly Draft[]): FormList {
  const { cells, headerRow, columns: own } = list;
  const all = [...own];
  const make = (heading: SpillCell | null, parts: Partial<Column>): void => {
    if (heading === null || columnNamed(all, heading)) return;
    const usual = { index: -1, isFigures: true, counts: null, distinct: 0, filled: 0, notation: WHOLE };
    all.push({ ...usual, heading, text: String(heading), ...parts });
  };
  const listed = (values: readonly SpillCell[]): Column["values"] => {
    return () => values.map((value) => ({ value, text: String(value), rows: 1 }));
  };

  const inGrid = new Set<Column>();
  for (const { what, value, where } of drafts.filter(({ kind }) => kind === "across")) {
    const run = columnsNamed(own, value);
    for (const column of run) inGrid.add(column);
    make(where[0].heading, { made: "variant", isFigures: false, values: listed(run.map(({ heading }) => heading)) });
    make(what, { made: "figure", notation: finestOf(run), values: () => valuesOf(cells, headerRow, ...run) });
  }
  const delays = drafts.filter(({ kind }) => kind === "delay");
  if (delays.length > 0) {
    const longest = delays.map(({ what, value }) => {
      const given = typeof value === "number" ? [{ value }] : valuesOf(cells, headerRow, ...columnsNamed(own, value));
      const most = given.reduce((before, each) => Math.max(before, Number(each.value) || 0), 0);
      return Math.min(most, columnsNamed(own, what).length - 1);
    });
    make("Delay", { made: "delay", values: listed(Array.from({ length: Math.max(...longest) + 1 }, (_, i) => i)) });
  }
  for (const { what } of makersIn(drafts).filter(({ kind }) => kind === "addition" || kind === "caps"))
    if (columnsNamed(own, what).length === 0) make(what, { made: "new", values: listed([]) });
  return { ...list, own, shape, columns: all.filter((column) => !inGrid.has(column)), hasDelay: delays.length > 0 };
}

/** The sheet's columns that are outside the grid, if any are. */
export function unmadeIn({ columns, own }: FormList): readonly Column[] {
  const unmade = columns.filter(({ made }) => !made);
  return unmade.length > 0 ? unmade : own;
}

function finestOf(run: Run): Column["notation"] {
  const notations = run.map(({ notation }) => notation);
  return notations.reduce((best, each) => (each.decimals > best.decimals ? each : best), notations[0] ?? WHOLE);
}

/** The drafts, with a made column called by a new name wherever it stands. */
export function withRenamed(list: FormList, drafts: readonly Draft[], old: SpillCell, name: string): Draft[] {
  const renamed = <Own extends SpillCell | null>(cell: Own): Own | string => (isSameValue(cell, old) ? name : cell);
  return drafts.map((draft) => {
    const { kind, what, value, where, caps } = draft;
    const moved = { ...draft, where: where.map((pair) => ({ ...pair, heading: renamed(pair.heading) })) };
    // These two name rows.
    if (kind === "needs" && where.length > 0) return moved;
    const ratio = ratioNamed(list.columns, what);
    return {
      ...moved,
      what: ratio?.some((each) => isSameValue(each, old))
        ? ratioInWords([renamed(ratio[0]), renamed(ratio[1])])
        : renamed(what),
      value: typeof value === "string" && kind !== "blanks" ? renamed(value) : value,
      ...(caps && { caps: withRenamed(list, caps, old, name) }),
    };
  });
}
