import type { Area } from "../../cells/address.js";
import { isBlank, type Range } from "../../cells/cells.js";
import { readRules } from "../../list/read-rules.js";
import { CHOOSE, type Rule, type Term } from "../../list/rule.js";
import { isCondition } from "../insight/words.js";
import type { SpillCell } from "../spill.js";
import { valueOf } from "./survey.js";

/** A rule as the form holds it: the cells of its row, some of which may not be filled in yet. */
export interface Draft {
  readonly kind: "goal" | "limit" | "must" | "never" | "needs" | "blanks";
  /** Null stands for what is still to be chosen. */
  readonly what: SpillCell | null;
  readonly word: string;
  readonly value: SpillCell | null;
  /** A value of "" means "for each". */
  readonly where: readonly Pair[];
  /** The cell that the planner has just chosen for the value. */
  readonly cell?: Area;
  /** For a rule that is in the sheet: its first cell within the rules, and the formula that gives its value, if one does. */
  readonly from?: { readonly row: number; readonly column: number };
  readonly formula?: string;
}

export interface Pair {
  readonly heading: SpillCell;
  readonly value: SpillCell | null;
}

/** What a rule is about when it counts rows. */
export const COUNT = "Choose";

/** The rules of a range, given its values and its formulas. It throws what CHOOSE would. */
export function draftsOf(cells: Range, formulas: Range = []): Draft[] {
  return readRules(cells, { argument: "rules" }).map((rule) => {
    const { row, column } = rule.what;
    const formula = formulas[row]?.[column + 2];
    return {
      ...partsOf(rule),
      from: { row, column },
      formula: formula === cells[row][column + 2] || !String(formula).startsWith("=") ? undefined : String(formula),
    };
  });
}

function partsOf(rule: Rule): Draft {
  const given = ({ cell }: Term): SpillCell => valueOf(cell);
  const what = rule.kind !== "needs" && rule.what.key === CHOOSE ? COUNT : given(rule.what);
  const where = rule.where.flatMap(({ heading, values }) =>
    (values.length > 0 ? values.map(given) : [""]).map((value) => ({ heading: given(heading), value })),
  );
  switch (rule.kind) {
    case "goal":
      return { kind: "goal", what, word: rule.objective, value: "", where };
    case "blanks":
      return { kind: "blanks", what, word: "blanks", value: rule.meaning, where };
    case "needs":
      return {
        kind: "needs",
        what,
        word: "needs",
        value: given(rule.needed),
        where: [{ heading: given(rule.heading), value: "" }, ...where],
      };
    case "limit": {
      const kind = !isCondition(rule) ? "limit" : rule.value === "all" ? "must" : "never";
      return { kind, what, word: rule.sign, value: rule.value, where };
    }
  }
}

export function isFinished(draft: Draft): boolean {
  return !cellsOf(draft).includes(null);
}

export function cellsOf({ what, word, value, where }: Draft): (SpillCell | null)[] {
  return [what, word, value, ...where.flatMap((pair) => [pair.heading, pair.value])];
}

/** The headings of the list that the rules name. */
export function headingsIn(drafts: readonly Draft[]): SpillCell[] {
  return drafts.flatMap(({ kind, what, where }) => [
    ...(kind === "needs" || what === COUNT || !what ? [] : [what]),
    ...where.map(({ heading }) => heading),
  ]);
}

/** What to put in a cell: a value, or a reference to another cell. Null leaves it as it is. */
export type Edit = SpillCell | Area | null;

/** The row of a new rule. */
export function rowOf(draft: Draft): Edit[] {
  return cellsOf(draft).map((cell, i) => (i === 2 && draft.cell ? draft.cell : cell));
}

/**
 * The edits that turn a range of the rules `before` into the rules `after`, from its first cell on. Only what has
 * changed is written, so the planner's own formulas and spellings stay. New rules go below the last that is kept.
 */
export function editsBetween(before: readonly Draft[], after: readonly Draft[], cells: Range): Edit[][] {
  const left = before[0].from!.column;
  const rows = cells.map((): Edit[] => []);
  const put = (row: number, edits: readonly Edit[]): void =>
    void (rows[row] = [...new Array<Edit>(left).fill(null), ...edits]);
  const cleared = (edits: readonly Edit[], row: number): Edit[] =>
    Array.from({ length: Math.max(edits.length, (cells[row]?.length ?? 0) - left) }, (_, i) =>
      i < edits.length ? edits[i] : "",
    );

  const dropped = new Set<number>();
  for (const old of before) {
    const { row } = old.from!;
    const now = after.find(({ from }) => from?.row === row);
    if (!now) {
      dropped.add(row);
      put(row, cleared([], row));
      continue;
    }
    const [was, edits] = [cellsOf(old), rowOf(now)];
    const unlinked = old.formula !== now.formula;
    const first = edits.slice(0, 3).map((edit, i) => (edit === was[i] && !(i === 2 && unlinked) ? null : edit));
    const sameWhere = JSON.stringify(old.where) === JSON.stringify(now.where);
    put(row, sameWhere ? first : cleared([...first, ...edits.slice(3)], row));
  }
  let next = cells.length;
  while (next > 0 && (dropped.has(next - 1) || cells[next - 1].every(isBlank))) next--;
  for (const draft of after.filter(({ from }) => !from)) put(next, cleared(rowOf(draft), next++));

  const width = rows.reduce((widest, row) => Math.max(widest, row.length), cells[0].length);
  return rows.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? null));
}
