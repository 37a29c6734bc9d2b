// discount: a figure is worth less for each column of delay.
import { quote, type Source } from "../../cells/errors.js";
import { valuesOf } from "../given.js";
import { badOption, headingOf, type List } from "../list.js";
import { Selector } from "../pick/select.js";
import { withChanged } from "../rewrite.js";
import type { Word } from "../rules/row.js";
import { badTerm, type DiscountRule, isHeading } from "../rules/rule.js";

export const discount: Word = {
  spellings: ["discount", "discounted", "discounts"],
  read(row) {
    const [scope, value] = [row.scope(), row.given("a rate such as 8%, or a heading")];
    if (isHeading(value) || isRate(value)) return { kind: "discount", ...scope, value, written: row.value };
    throw row.error(row.value, (at) => notARate(value, at));
  },
};

/** A typed 8 is far likelier to be 8% than 800%. */
const isRate = (value: number): boolean => Math.abs(value) < 1;

function notARate(value: number, at: string): string {
  return `The discount at ${at} is ${value}, which is ${Math.round(100 * value)}%. Enter a rate below 100%, such as 8% or 0.08.`;
}

export function withDiscounts(list: List, rules: readonly DiscountRule[], rulesSource: Source): List {
  const selector = new Selector(list, rulesSource);
  const rates = new Map<number, Map<number, number>>();
  for (const { what, where, value } of rules) {
    const column = list.columns.get(what.key) ?? -1;
    const fault = (why: string): Error => badTerm(rulesSource, what, (at) => `${quote(what.text)} at ${at} ${why}`);
    if (column < 0)
      throw fault("is made by a rule, and only the list's own figures can be discounted. Name a heading.");
    const [own, valueFor] = [rates.get(column) ?? new Map<number, number>(), valuesOf(list, value, rulesSource)];
    for (const option of selector.groups(where).flat()) {
      const rate = valueFor([option]) ?? 0;
      if (!isRate(rate) && isHeading(value))
        throw badOption(list, option, list.columns.get(value.key)!, (at) => notARate(rate, at));
      if ((own.get(option) ?? rate) !== rate) throw fault("gets a second rate for some rows. Give each row one rate.");
      own.set(option, rate);
    }
    rates.set(column, own);
  }
  return [...rates].reduce((before, [column, own]) => {
    const figures = list.figures
      .get(column)!
      .map((figure, option) => figure / power(1 + (own.get(option) ?? 0), list.variants!.of[option]));
    const from = list.made.get(column)?.from ?? ((): number => column);
    const made = { heading: headingOf(list, column), cellAt: (option: number) => figures[option], from };
    return withChanged(before, column, made, figures);
  }, list);
}

/** By multiplying, since engines differ in the last digit of a power. */
function power(base: number, exponent: number): number {
  let product = 1;
  for (let i = 0; i < exponent; i++) product *= base;
  return product;
}
