// A rule as it has been read, whatever its word.
import type { Cell } from "../../cells/cells.js";
import { AllocateError, badCell, type Describe, type Source } from "../../cells/errors.js";
import type { Sign } from "../../cells/notation.js";

/** A heading or a value, as a rule's cell gives it. */
export interface Term {
  readonly cell: Cell;
  readonly text: string;
  readonly key: string;
  /** Its cell within the rules. */
  readonly row: number;
  readonly column: number;
}

/** Rows match if they have any of the values under the heading. With no values, the rule holds for each value apart. */
export interface Where {
  readonly heading: Term;
  readonly values: readonly Term[];
  /** If the heading is one of a run, as in "Ash to Yew": all of them. It is enough that one has the values. */
  readonly run?: readonly Term[];
}

/** A number, or the heading of a column that has one for each row or group. */
export type Given = number | Term;

export interface Share {
  readonly share: number;
  readonly of: "all" | "chosen";
}

export type Blanks = "ignore" | "skip" | "above";

interface Written {
  /** The rule's first cell. */
  readonly what: Term;
  readonly where: readonly Where[];
}

export interface GoalRule extends Written {
  readonly kind: "goal";
  readonly objective: "min" | "max";
  /** The search may stop once no plan can be more than this many percent better. With 0, it goes on to the proof. */
  readonly within: number;
}

export interface LimitRule extends Written {
  readonly kind: "limit";
  readonly sign: Sign;
  readonly value: Given | Share | "all";
  /** The value's cell. */
  readonly written: Term;
  /** If `what` is no heading but one sum for each unit of another: those two. */
  readonly ratio?: readonly [over: Term, under: Term];
  /** For a question about the rule: each of its values is raised by this share of its size. */
  readonly stretch?: number;
}

/**
 * If a row with `what` under `heading` is chosen, so is one with `needed`. With no `heading`, both are headings: of the
 * rows' names, and of the names that each row needs.
 */
export interface NeedsRule extends Written {
  readonly kind: "needs";
  /** With "after", the needed row must also end before the other begins. */
  readonly word: "needs" | "after";
  readonly needed: Term;
  readonly heading: Term | null;
}

export interface TimesRule extends Written {
  readonly kind: "times";
  /** Infinity stands for "any". */
  readonly value: Given;
  readonly written: Term;
}

/** Each of `columns` offers a variant of each row. `what` names its figure, and `name` its heading. */
export interface AcrossRule extends Written {
  readonly kind: "across";
  readonly columns: readonly Term[];
  readonly name: Term;
}

export interface DelayRule extends Written {
  readonly kind: "delay";
  readonly columns: readonly Term[];
  readonly value: Given;
  readonly written: Term;
}

export interface DiscountRule extends Written {
  readonly kind: "discount";
  readonly value: Given;
  readonly written: Term;
}

/** The periods are `columns`, or else the values under one of the "for each" headings. */
export interface CarryRule extends Written {
  readonly kind: "carry";
  readonly columns: readonly Term[];
}

export interface AdditionRule extends Written {
  readonly kind: "addition";
  readonly word: "adds once" | "adds together";
  readonly value: Given;
  readonly written: Term;
}

export interface BlanksRule extends Written {
  readonly kind: "blanks";
  readonly meaning: Blanks;
}

/** The rows that it picks are not there at all, or are options whatever they look like. */
export interface SettlingRule extends Written {
  readonly kind: "skip" | "keep";
}

/** As they are read, rules have a run such as "2027 to 2031" as one term. Once the header is known, each names its columns. */
export type Rule =
  | GoalRule
  | LimitRule
  | NeedsRule
  | BlanksRule
  | SettlingRule
  | TimesRule
  | AcrossRule
  | DelayRule
  | DiscountRule
  | CarryRule
  | AdditionRule;

/** The word that counts rows. */
export const CHOOSE = "choose";
/** In Where, a row's number in the range, unless the list has such a heading. */
export const ROW = "row";
/** The column that a delay rule makes. */
export const DELAY = "delay";

export function ofKind<Kind extends Rule["kind"]>(rules: readonly Rule[], kind: Kind): (Rule & { kind: Kind })[] {
  return rules.filter((rule): rule is Rule & { kind: Kind } => rule.kind === kind);
}

export function isHeading(value: Given | Share | string): value is Term {
  return typeof value === "object" && "key" in value;
}

export function isShare(value: Given | Share | string): value is Share {
  return typeof value === "object" && "share" in value;
}

export function isSettling(rule: Rule): rule is SettlingRule {
  return rule.kind === "skip" || rule.kind === "keep";
}

export function isForEach({ values }: Where): boolean {
  return values.length === 0;
}

/** The headings of the columns whose figures a rule sums or changes. */
export function summedBy(rule: Rule): Term[] {
  if (!["goal", "limit", "discount", "addition"].includes(rule.kind)) return [];
  return ((rule.kind === "limit" && rule.ratio) || [rule.what]).filter(({ key }) => key !== CHOOSE);
}

/** The headings of the columns by which a rule picks its rows. */
export function labelsOf(rule: Rule): Term[] {
  const own = rule.kind !== "needs" ? [] : rule.heading ? [rule.heading] : [rule.what, rule.needed];
  return [...own, ...rule.where.map(({ heading }) => heading)];
}

/** The heading that stands as a rule's value, if one does. */
export function givenBy(rule: Rule): Term[] {
  return "value" in rule && isHeading(rule.value) ? [rule.value] : [];
}

export function headingsOf(rule: Rule): Term[] {
  const own = "columns" in rule ? rule.columns : rule.kind === "blanks" && rule.what.key !== "" ? [rule.what] : [];
  return [...own, ...summedBy(rule), ...givenBy(rule), ...labelsOf(rule)];
}

/** An error at one of a rule's cells. */
export function badTerm(source: Source, { row, column }: Term, describe: Describe): AllocateError {
  return badCell(source, row, column, describe);
}
