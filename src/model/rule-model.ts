// What a rule comes to for the solver, with the way back to the planner's words.
import type { Source } from "../cells/errors.js";
import type { List } from "../list/list.js";
import type { Selector } from "../list/pick/select.js";
import type { CarryRule, LimitRule, NeedsRule, Rule, Term } from "../list/rules/rule.js";
import type { Choice, Limit } from "../solver/limits/program.js";
import type { Helpers } from "./helpers.js";
import type { Measure } from "./measure.js";

export interface RuleModel {
  readonly rule: LimitRule | NeedsRule;
  readonly measure: Measure;
  /** With "for each", one or more for each group. */
  readonly limits: readonly Limit[];
  /** For a limit that is a fixed amount: that of each group. */
  amountOf?(limit: number): number;
  /** For a cap to which others carry over: those, and the rule that says so. */
  readonly carried?: { readonly rule: CarryRule; readonly from: readonly LimitRule[] };
  /** The group that a limit is for, in words, if the rule has groups. */
  groupOf(limit: number): string | undefined;
  /** For a rule with a sign, one for each limit. */
  usages(choice: Choice): Usage[];
}

/** One limit, as a plan meets it. */
export interface Usage {
  readonly text: string;
  /** Null for a ratio whose divisor is 0. */
  readonly used: number | null;
  readonly limit: number;
  readonly spare: number | null;
  readonly isKept: boolean;
}

/** What the rules of one list are built from. The program's options are the list's, and then the helpers. */
export interface Setting {
  readonly list: List;
  readonly rulesSource: Source;
  readonly selector: Selector;
  readonly helpers: Helpers;
  /** 1 for each of the program's options. */
  readonly ones: Float64Array;
  readonly most?: Float64Array;
  measureFor(what: Term): Measure;
  /** Counts what a rule is about to make, and refuses it if that is too much. */
  admit(rule: Rule, limits: number, terms: number): void;
}
