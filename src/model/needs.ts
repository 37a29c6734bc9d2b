// "needs" and "after" as limits: the rows that are needed give back what the rows that need them use.
import { byRow } from "../list/list.js";
import { CHOOSE, type NeedsRule } from "../list/rules/rule.js";
import { spanIn } from "../list/words/delay.js";
import type { Need } from "../list/words/needs.js";
import type { Choice, Limit } from "../solver/limits/program.js";
import type { RuleModel, Setting, Usage } from "./rule-model.js";

/** A limit for each row that needs bounds far better than one for all, but has a term for each pair of rows. */
export const MOST_PAIRS = 500_000;

type Basis = Pick<Setting, "list" | "ones" | "most">;

/** The limits by which none of `needing` is taken unless one of `needed` is. Unless `isTight`, that is one limit. */
export function implying(
  { list, ones, most }: Basis,
  needing: readonly number[],
  needed: readonly number[],
  isTight: boolean,
): Limit[] {
  // Of a row's delays, only one can be taken.
  const sets = list.variants?.word === "delay" ? byRow(list, needing) : needing.map((option) => [option]);
  const copiesOf = ([option]: readonly number[]): number => Math.max(1, most?.[option] ?? 1);
  const limitOn = (options: readonly number[], credit: number): Limit => {
    return { options, use: ones, against: needed, credit, low: -Infinity, high: 0 };
  };
  if (isTight) return sets.map((options) => limitOn(options, copiesOf(options)));
  return [
    limitOn(
      needing,
      sets.reduce((sum, options) => sum + copiesOf(options), 0),
    ),
  ];
}

/** For each delay: starting by then needs a row that has ended before. */
function following(setting: Setting, rule: NeedsRule, { needing, needed }: Need): Limit[] {
  const { list } = setting;
  setting.admit(rule, needing.length, needing.length * (needed.length + list.variants!.headings.length));
  const spanOf = (option: number): { first: number; last: number } => spanIn(list, list.variants!.runs, option);
  const ends = needed.map((option) => spanOf(option).last);
  return byRow(list, needing).flatMap((delays) => {
    const ended = delays.map(spanOf).map(({ first }) => needed.filter((_, n) => ends[n] < first));
    return ended.flatMap((own, d) =>
      own.length === ended[d + 1]?.length ? [] : implying(setting, delays.slice(0, d + 1), own, true),
    );
  });
}

/** `pairs` counts the pairs of rows in all the needs of the list. */
export function needsModel(setting: Setting, rule: NeedsRule, needs: readonly Need[], pairs: number): RuleModel {
  const each = needs.map((need) =>
    rule.word === "after"
      ? following(setting, rule, need)
      : implying(setting, need.needing, need.needed, pairs <= MOST_PAIRS),
  );
  const owners = each.flatMap((limits, n) => limits.map(() => needs[n]));
  /** How many of the rows that would do are chosen, against the 1 or 0 that must be. */
  const usages = (choice: Choice): Usage[] =>
    needs.map(({ text }, n) => {
      const countIn = (options: readonly number[] = []): number => options.filter((option) => choice[option]).length;
      const asked = each[n].filter(({ options }) => countIn(options) > 0);
      const limit = Number(asked.length > 0);
      const used = asked.reduce((least, { against }) => Math.min(least, countIn(against)), countIn(needs[n].needed));
      return { text, used, limit, spare: used - limit, isKept: used >= limit };
    });
  const measure = setting.measureFor({ ...rule.what, key: CHOOSE });
  return { rule, measure, limits: each.flat(), groupOf: (limit) => owners[limit].group, usages };
}
