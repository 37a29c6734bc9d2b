// delay: a row may start late, which moves its figures to the right. Each delay is an option of its own.
import { quote, type Source } from "../../cells/errors.js";
import { valuesOf } from "../given.js";
import { badOption, headingOf, type List } from "../list.js";
import { Selector } from "../pick/select.js";
import { nextColumn, withChanged, withColumn, withCopiesOf } from "../rewrite.js";
import type { Word } from "../rules/row.js";
import { badTerm, DELAY, type DelayRule, isHeading, labelsOf, type Rule, summedBy } from "../rules/rule.js";
import { checkRewritten } from "../size.js";

const WANTED = "how many columns late a row may start, or a heading";

export const delay: Word = {
  spellings: ["delay", "delays"],
  read(row) {
    const [{ what, where }, value] = [row.scope(), row.given(WANTED)];
    if (isHeading(value) || isCount(value))
      return { kind: "delay", what, where, columns: [what], value, written: row.value };
    throw row.error(
      row.value,
      (at) => `The delay at ${at} is ${value}, which is no count of columns. Enter ${WANTED}.`,
    );
  },
};

const isCount = (value: number): boolean => Number.isInteger(value) && value >= 0;

/** `all` are all the rules, of which any may name the new column. */
export function withDelays(list: List, rules: readonly DelayRule[], all: readonly Rule[], rulesSource: Source): List {
  if (rules.length === 0) return list;
  const runs = runsOf(list, rules, rulesSource);
  const named = all.flatMap((rule) => [...summedBy(rule), ...labelsOf(rule)]).find(({ key }) => key === DELAY);
  if (named && list.columns.has(DELAY)) {
    throw badTerm(
      rulesSource,
      named,
      (at) =>
        `${quote(named.text)} at ${at} could be the list's column, or the delay that is chosen. Rename the column, to Most delay for instance.`,
    );
  }
  const longest = longestDelays(list, rules, rulesSource).map((own, option) =>
    Math.min(own, ...runs.map((run) => run.length - 1 - Math.max(0, spanIn(list, [run], option).last))),
  );
  const count = longest.reduce((sum, own) => sum + own + 1, 0);
  checkRewritten(count, list.figures.size, rules[0], rulesSource);

  const parents = longest.flatMap((own, option) => new Array<number>(own + 1).fill(option));
  const of = new Int32Array(count);
  parents.forEach((parent, option) => (of[option] = parent === parents[option - 1] ? of[option - 1] + 1 : 0));
  let delayed = withCopiesOf(list, parents);
  for (const run of runs) {
    run.forEach((column, place) => {
      const from = (option: number): number => run[place - of[option]] ?? column;
      const moved = Float64Array.from(parents, (parent, option) =>
        place < of[option] ? 0 : list.figures.get(from(option))![parent],
      );
      const made = { heading: headingOf(list, column), cellAt: (option: number) => moved[option], from };
      delayed = withChanged(delayed, column, made, moved);
    });
  }
  const headings = Array.from({ length: of.reduce((most, own) => Math.max(most, own)) + 1 }, (_, late) => late);
  const isSummed = all.some((rule) => summedBy(rule).some(({ key }) => key === DELAY));
  const made = { heading: "Delay", cellAt: (option: number) => of[option] };
  return {
    ...withColumn(delayed, DELAY, made, isSummed ? Float64Array.from(of) : undefined),
    variants: { word: "delay", column: nextColumn(delayed), headings, of, runs, absent: new Set() },
  };
}

/** The places in their runs of an option's first and last figures other than 0. With none, Infinity and -1. */
export function spanIn(
  { figures }: List,
  runs: readonly (readonly number[])[],
  option: number,
): { first: number; last: number } {
  const places = runs.flatMap((run) => run.flatMap((column, place) => (figures.get(column)![option] ? place : [])));
  return { first: Math.min(...places), last: Math.max(-1, ...places) };
}

function runsOf(list: List, rules: readonly DelayRule[], rulesSource: Source): number[][] {
  const runs: number[][] = [];
  for (const { what, columns } of rules) {
    const run = columns.map(({ key }) => list.columns.get(key)!);
    const met = runs.find((other) => other.some((column) => run.includes(column)));
    if (run.length > 1 && !met) runs.push(run);
    else if (met?.join() !== run.join()) {
      throw badTerm(rulesSource, what, (at) =>
        met
          ? `${quote(what.text)} at ${at} has only some of the columns of an earlier delay rule. Give both the same columns, or none in common.`
          : `${quote(what.text)} at ${at} is one column, so its figures have nowhere to move. Name a run of columns, as in 2027 to 2031.`,
      );
    }
  }
  return runs;
}

/** Of several rules on a row, the least holds. A row that none picks starts on time. */
function longestDelays(list: List, rules: readonly DelayRule[], rulesSource: Source): number[] {
  const selector = new Selector(list, rulesSource);
  const longest = list.rows.map(() => Infinity);
  for (const { where, value } of rules) {
    const valueFor = valuesOf(list, value, rulesSource);
    for (const option of selector.groups(where).flat()) {
      const own = valueFor([option]);
      if (own !== null && !isCount(own) && isHeading(value)) {
        throw badOption(
          list,
          option,
          list.columns.get(value.key)!,
          (at) => `The delay at ${at} is ${own}, which is no count of columns. Enter a whole number, 0 or more.`,
        );
      }
      longest[option] = Math.min(longest[option], own ?? Infinity);
    }
  }
  return longest.map((own) => (own === Infinity ? 0 : own));
}
