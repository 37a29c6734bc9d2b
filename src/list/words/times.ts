// times: a row may be taken more than once.
import { quote, type Source } from "../../cells/errors.js";
import { valuesOf } from "../given.js";
import { badOption, type List } from "../list.js";
import { Selector } from "../pick/select.js";
import { withColumn } from "../rewrite.js";
import type { Word } from "../rules/row.js";
import { CHOOSE, isHeading, type TimesRule } from "../rules/rule.js";

const WORDS = { any: Infinity, unlimited: Infinity, "n/a": 0 };
const WANTED = "a whole number, a heading, or any";

export const times: Word = {
  spellings: ["times", "copies"],
  read(row) {
    const { what, where } = row.scope();
    if (what.key !== CHOOSE)
      throw row.error(what, (at) => `The times rule at ${at} must begin with Choose, as in Choose | times | 5.`);
    const value = ["any", "unlimited"].includes(row.value.key) ? Infinity : row.given(WANTED);
    if (isHeading(value) || (value >= 0 && Math.floor(value) === value))
      return { kind: "times", what, where, value, written: row.value };
    throw row.error(row.value, (at) => `A row cannot be taken ${value} times, as ${at} says. Enter ${WANTED}.`);
  },
};

/** Of several rules on a row, the least holds. */
export function withCopies(list: List, rules: readonly TimesRule[], rulesSource: Source): List {
  if (rules.length === 0) return list;
  const selector = new Selector(list, rulesSource);
  const most = new Float64Array(list.rows.length).fill(NaN);
  for (const { where, value } of rules) {
    const valueFor = valuesOf(list, value, rulesSource, WORDS);
    for (const option of selector.groups(where).flat()) {
      const own = valueFor([option]);
      if (own !== null && own < 0 && isHeading(value)) {
        throw badOption(
          list,
          option,
          list.columns.get(value.key)!,
          (at) =>
            `${quote(value.text)} is ${own} at ${at}, and no row can be taken fewer than 0 times. Enter 0 or more.`,
        );
      }
      // A computed 2.9999999999999996 is 3.
      if (own !== null && !(most[option] <= own)) most[option] = Math.floor(own * (1 + 2 ** -48));
    }
  }
  return {
    ...withColumn(list, null, { heading: "Times", cellAt: () => null, countsCopies: true }),
    most: most.map((own) => (Number.isNaN(own) ? 1 : own)),
  };
}
