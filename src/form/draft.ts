import type { Area } from "../cells/address.js";
import type { Range } from "../cells/cells.js";
import { matchKey, valueOf } from "../list/match.js";
import { readRules } from "../list/rules/read.js";
import { CHOOSE, type Given, type Rule, type Term } from "../list/rules/rule.js";
import { isCondition } from "../list/rules/phrases.js";
import type { SpillCell } from "../formulas/spill.js";

export { withinInWords } from "../list/words/goal.js";

/** A rule as the form holds it: the cells of its row, some of which may not be filled in yet. */
export interface Draft {
  readonly kind: Rule["kind"] | "must" | "never" | "caps";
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
  /** For "caps": a rule for each value under the heading in its Where or, with no Where, for each column of its run. */
  readonly caps?: readonly Draft[];
}

export interface Pair {
  readonly heading: SpillCell;
  readonly value: SpillCell | null;
}

/** What a rule is about when it counts rows. */
export const COUNT = "Choose";
/** The value of a times rule that sets no bound. */
export const ANY = "any";
export const ADDS_ONCE = "adds once";

/** The rules of a range, given its values and its formulas. It throws what CHOOSE would. */
export function draftsOf(cells: Range, formulas: Range = []): Draft[] {
  return readRules(cells, { argument: "rules" }).map((rule) => {
    const { row, column } = rule.what;
    return {
      ...partsOf(rule, valueOf(cells[row][column + 2])),
      from: { row, column },
      formula: formulaAt(cells, formulas, row, column + 2),
    };
  });
}

/** Undefined for rules that cannot be read. The formula's error says which cell to correct. */
export function readableDrafts(cells: Range, formulas?: Range): Draft[] | undefined {
  try {
    return draftsOf(cells, formulas);
  } catch {
    return undefined;
  }
}

/** For a constant, Excel repeats the value, which may itself be text that begins with "=". */
export function formulaAt(cells: Range, formulas: Range, row: number, column: number): string | undefined {
  const formula = formulas[row]?.[column];
  return formula !== cells[row]?.[column] && String(formula).startsWith("=") ? String(formula) : undefined;
}

/** `written` is the rule's third cell. */
function partsOf(rule: Rule, written: SpillCell): Draft {
  const given = ({ cell }: Term): SpillCell => valueOf(cell);
  const what = rule.kind !== "needs" && rule.what.key === CHOOSE ? COUNT : given(rule.what);
  const where = rule.where.flatMap(({ heading, values }) =>
    (values.length > 0 ? values.map(given) : [""]).map((value) => ({ heading: given(heading), value })),
  );
  const draft = (word: string, value: SpillCell = written): Draft => ({ kind: rule.kind, what, word, value, where });
  const naming = (heading: Term | null): Pair[] => (heading ? [{ heading: given(heading), value: "" }, ...where] : []);
  const amount = (value: Given): SpillCell => (value === Infinity ? ANY : typeof value === "number" ? value : written);
  switch (rule.kind) {
    case "goal":
      return draft(rule.objective);
    case "blanks":
      return draft("blanks", rule.meaning);
    case "skip":
    case "keep":
      return draft(rule.kind, "");
    case "needs":
      return { ...draft(rule.word), where: naming(rule.heading) };
    case "across":
      return { ...draft("across"), where: naming(rule.name) };
    case "carry":
      return draft("carries over", "");
    case "times":
    case "delay":
    case "discount":
      return draft(rule.kind, amount(rule.value));
    case "addition":
      return draft(rule.word, amount(rule.value));
    case "limit": {
      const kind = !isCondition(rule) ? "limit" : rule.value === "all" ? "must" : "never";
      return { ...draft(rule.sign, typeof rule.value === "object" ? written : rule.value), kind };
    }
  }
}

export function isFinished(draft: Draft): boolean {
  const rules = rulesIn(draft);
  return rules.length > 0 && rules.every((rule) => !cellsOf(rule).includes(null));
}

/** The rows of the rules that a draft stands for. */
export function rulesIn(draft: Draft): readonly Draft[] {
  const { what, word, where, caps } = draft;
  return caps?.map((cap) => ({ ...cap, what: where.length > 0 ? what : cap.what, word })) ?? [draft];
}

/** All of the options that are picked or, where they can be taken many times, at least one copy. */
export function mustOf(where: readonly Pair[], hasCopies: boolean): Draft {
  return hasCopies
    ? { kind: "limit", what: COUNT, word: ">=", value: 1, where }
    : { kind: "must", what: COUNT, word: "=", value: "all", where };
}

export function neverOf(where: readonly Pair[]): Draft {
  return { kind: "never", what: COUNT, word: "=", value: 0, where };
}

/** The rules with one option forced in or left out, in place of any earlier word on it. */
export function withForced(
  drafts: readonly Draft[],
  { where, hasCopies }: { readonly where: readonly Pair[]; readonly hasCopies: boolean },
  taken: boolean,
): Draft[] {
  const keyOf = (draft: Draft): string => cellsOf(draft).map(matchKey).join("|");
  const earlier = [mustOf(where, true), mustOf(where, false), neverOf(where)].map(keyOf);
  return [
    ...drafts.filter((each) => !earlier.includes(keyOf(each))),
    taken ? mustOf(where, hasCopies) : neverOf(where),
  ];
}

export function cellsOf({ what, word, value, where }: Draft): (SpillCell | null)[] {
  return [what, word, value, ...where.flatMap((pair) => [pair.heading, pair.value])];
}
