// Where values that compare, as in SUMIFS: >=60, <5000, <>Done.
import { loneNumber } from "../../cells/number-text.js";
import type { Term } from "../rules/rule.js";

export interface Comparison {
  readonly term: Term;
  readonly sign: "<" | "<=" | ">" | ">=" | "=" | "<>";
  readonly operand: string;
  /** The operand as a number, or a date as Excel counts it. NaN if it is neither. */
  readonly number: number;
}

const SIGNS: Record<string, Comparison["sign"]> = {
  "≤": "<=",
  "≥": ">=",
  "≠": "<>",
  "=<": "<=",
  "=>": ">=",
  "!=": "<>",
};
const [DAY, DAYS_TO_1970] = [86_400_000, 25_569];

export function comparisonIn(term: Term): Comparison | null {
  const [, sign, operand] = /^(<>|<=|>=|=<|=>|!=|[<>=≤≥≠]) ?(.*)$/.exec(term.text) ?? [];
  if (!sign) return null;
  const number = loneNumber(operand) ?? dayOf(operand);
  return { term, sign: SIGNS[sign] ?? sign, operand, number };
}

/** NaN for any text but a date such as 2027-01-31. */
export function dayOf(text: string): number {
  const [, date, time = "T00:00:00"] = /^(\d{4}-\d\d-\d\d)(T[\d:]+)?$/.exec(text) ?? [];
  return date ? Date.parse(`${date}${time}Z`) / DAY + DAYS_TO_1970 : NaN;
}

/** For the four signs that put numbers in order. */
export function passes(figure: number, { sign, number }: Comparison): boolean {
  const [own, other] = [figure, number].map((value) => Number(value.toPrecision(15)));
  return own === other ? sign.endsWith("=") : sign[0] === "<" ? own < other : own > other;
}

/** Several comparisons must all hold, as >=60 and <80 do. Those that cannot, as <10 and >90, are alternatives. */
export function areAlternatives(comparisons: readonly Comparison[]): boolean {
  const [floors, caps] = [/^>/, /^<=?$/].map((side) => comparisons.filter(({ sign }) => side.test(sign)));
  return floors.some((floor) =>
    caps.some((cap) => floor.number > cap.number || (floor.number === cap.number && floor.sign + cap.sign !== ">=<=")),
  );
}
