// adds once and adds together: figures that depend on the combination, such as a fixed charge or a saving.
import { quote, type Source } from "../../cells/errors.js";
import { valuesOf } from "../given.js";
import type { List } from "../list.js";
import { nearest } from "../match.js";
import type { Selector } from "../pick/select.js";
import { withColumn } from "../rewrite.js";
import type { Word } from "../rules/row.js";
import { type AdditionRule, badTerm, isForEach, ofKind, type Rule, summedBy } from "../rules/rule.js";

export const [addsOnce, addsTogether] = (["once", "together"] as const).map((how): Word => ({
  spellings: [`adds ${how}`, `add ${how}`],
  read(row) {
    const [scope, value] = [row.scope(), row.given("the amount that is added, or a heading")];
    if (how === "once" || scope.where.flatMap(({ values }) => values).length > 1)
      return { kind: "addition", word: `adds ${how}`, ...scope, value, written: row.value };
    throw row.error(
      row.word,
      (at) =>
        `The rule at ${at} must name two or more values that go together, as in Cost | adds together | -20 | Project | Road | Project | Depot.`,
    );
  },
}));

/** A What that is no heading starts a figure of its own, which is 0 in every row. */
export function withNewFigures(list: List, rules: readonly Rule[], rulesSource: Source): List {
  const used = new Set(rules.flatMap((rule) => (rule.kind === "addition" ? [] : summedBy(rule))).map(({ key }) => key));
  for (const { what } of ofKind(rules, "addition")) {
    if (list.columns.has(what.key)) continue;
    if (!used.has(what.key)) {
      const headings = [...list.cells[list.headerRow], ...Array.from(list.made.values(), ({ heading }) => heading)];
      throw badTerm(
        rulesSource,
        what,
        (at) =>
          `${quote(what.text)} at ${at} is no heading, and no other rule uses it. The nearest is ${quote(nearest(what.key, headings)?.text ?? "")}. Correct it, or make the new figure a goal or give it a limit.`,
      );
    }
    list = withColumn(list, what.key, { heading: what.cell, cellAt: () => 0 }, new Float64Array(list.rows.length));
  }
  return list;
}

/** An amount that is added if each of the sets has a chosen option. */
export interface Addition {
  readonly rule: AdditionRule;
  readonly column: number;
  readonly amount: number;
  readonly sets: readonly (readonly number[])[];
}

/** One for each group in which some plan could set it off. */
export function additionsOf(list: List, rule: AdditionRule, selector: Selector, rulesSource: Source): Addition[] {
  const [column, valueFor] = [list.columns.get(rule.what.key)!, valuesOf(list, rule.value, rulesSource)];
  const isOnce = rule.word === "adds once";
  const groups = selector.groups(isOnce ? rule.where : rule.where.filter(isForEach));
  const kinds = isOnce
    ? [groups]
    : rule.where.flatMap((pair) => pair.values.map((value) => selector.within(groups, { ...pair, values: [value] })));
  const ruledOut = new Set(list.ruledOut);
  const isOpen = (option: number): boolean => !ruledOut.has(option) && list.most?.[option] !== 0;
  return groups.flatMap((_, g) => {
    const sets = kinds.map((kind) => kind[g].filter(isOpen));
    const amount = sets.every(({ length }) => length > 0) && valueFor(sets.flat());
    return amount ? { rule, column, amount, sets } : [];
  });
}
