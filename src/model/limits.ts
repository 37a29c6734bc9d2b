// <=, >= and = as the solver's limits. A ratio, and a share of what is chosen, are limits of 0 on a difference.
import { quote } from "../cells/errors.js";
import type { Sign } from "../cells/notation.js";
import { valuesOf } from "../list/given.js";
import { groupInWords } from "../list/pick/select.js";
import { ruleInWords } from "../list/rules/phrases.js";
import { badTerm, type Given, isForEach, isShare, type LimitRule, summedBy } from "../list/rules/rule.js";
import { type Choice, holds, type Limit } from "../solver/limits/program.js";
import { chosenSum, combined, limitsAt, type Measure } from "./measure.js";
import { meantBy } from "./noise.js";
import type { RuleModel, Setting, Usage } from "./rule-model.js";
import { toFifteenDigits } from "./scale.js";
import { exactSum } from "./sums.js";

type Groups = readonly (readonly number[])[];

/** A rule's limits, and what a plan uses of each and may use. */
interface Built extends Pick<RuleModel, "measure" | "limits" | "amountOf"> {
  standing(g: number, choice: Choice): readonly [used: number | null, limit: number];
}

export function limitModel(setting: Setting, rule: LimitRule, picked: Groups): RuleModel {
  const { list, helpers } = setting;
  const { value } = rule;
  const isOfChosen = isShare(value) && value.of === "chosen";
  const terms = isOfChosen ? picked.length * setting.ones.length : picked.reduce((sum, own) => sum + own.length, 0);
  setting.admit(rule, picked.length, terms);
  const own = stretched(valuesFor(setting, rule, picked), rule.stretch);
  const rows = typeof own === "number" ? picked : picked.filter((_, g) => own[g] !== null);
  const values = typeof own === "number" ? own : own.filter((each) => each !== null);
  const groups = helpers.within(rows, rule, summedBy(rule));
  const { standing, ...built } = (rule.ratio ? ratio : isOfChosen ? shareOfChosen : sum)(setting, rule, groups, values);

  const [whole, hasGroups] = [ruleInWords(rule), rule.where.some(isForEach)];
  const groupOf = (g: number): string | undefined => groupInWords(list, rule.where, rows[g][0]);
  const usages = (choice: Choice): Usage[] =>
    built.limits.map((each, g) => {
      const text = hasGroups ? ruleInWords(rule, groupOf(g)) : whole;
      return usageOf(text, rule.sign, ...standing(g, choice), holds(each, choice));
    });
  return { rule, ...built, groupOf, usages };
}

export function usageOf(text: string, sign: Sign, used: number | null, limit: number, isKept: boolean): Usage {
  const beyond = used === null ? null : exactSum(Float64Array.of(used, -limit));
  const spare = beyond === null ? null : sign === "=" ? 0 : Math.max(0, sign === "<=" ? -beyond : beyond);
  return { text, used, limit, spare, isKept };
}

/** One value for all groups, or one for each. Null leaves a group without a limit. */
type Values<Value = number> = number | readonly Value[];

const valueAt = (values: Values, g: number): number => (typeof values === "number" ? values : values[g]);

function valuesFor(setting: Setting, rule: LimitRule, groups: Groups): Values<number | null> {
  const { value } = rule;
  if (value === "all")
    return groups.map((options) => Math.max(allOf(setting, rule, options), placeOf(setting, options)));
  if (!isShare(value)) return givenFor(setting, value, groups);
  if (value.of === "chosen") return value.share;
  return groups.map((options) => toFifteenDigits(value.share * allOf(setting, rule, options)));
}

function stretched(values: Values<number | null>, share: number = 0): Values<number | null> {
  const raised = (value: number): number => (share ? toFifteenDigits(value + share * Math.abs(value)) : value);
  return typeof values === "number" ? raised(values) : values.map((value) => value && raised(value));
}

function givenFor({ list, rulesSource }: Setting, value: Given, groups: Groups): Values<number | null> {
  if (typeof value === "number") return meantBy(value);
  return groups.map(valuesOf(list, value, rulesSource)).map((own) => own && meantBy(own));
}

/** A row of a grid that offers nothing is still one of all, which no plan can then take. */
function placeOf({ list }: Setting, options: readonly number[]): number {
  return Number(options.length > 0 && options.every((option) => list.variants?.absent.has(option)));
}

/** The sum over every copy that could be taken of these options, and over a row once whatever its delays. */
function allOf({ list, rulesSource, measureFor }: Setting, rule: LimitRule, options: readonly number[]): number {
  const { variants, most, rows } = list;
  const { figures } = measureFor(rule.what);
  const counted = options.filter((option, i) =>
    variants?.word === "delay" ? rows[option] !== rows[options[i - 1]] : !variants?.absent.has(option),
  );
  if (!most && rule.value === "all") return counted.length;
  if (!counted.some((option) => most?.[option] === Infinity))
    return exactSum(Float64Array.from(counted, (option) => toFifteenDigits(figures[option] * (most?.[option] ?? 1))));
  throw badTerm(
    rulesSource,
    rule.written,
    (at) =>
      `${quote(rule.written.text)} at ${at} counts every copy, and some of its rows may be taken any number of times. Give times a number, or enter the amount itself. For at least one copy, write >= 1.`,
  );
}

function sum({ measureFor }: Setting, { what, sign }: LimitRule, groups: Groups, values: Values): Built {
  const measure = measureFor(what);
  const amountOf = (g: number): number => toFifteenDigits(valueAt(values, g));
  return {
    ...{ measure, amountOf },
    limits: byValue(groups, values, (own, value) => limitsAt(sign, measure, own, value)),
    standing: (g, choice) => [chosenSum(measure, groups[g], choice), amountOf(g)],
  };
}

function ratio(setting: Setting, rule: LimitRule, groups: Groups, values: Values): Built {
  const [over, under] = rule.ratio!.map(setting.measureFor);
  if (typeof values !== "number") setting.admit(rule, 0, new Set(values).size * setting.ones.length);
  const difference = (value: number): Measure =>
    combined([
      [over, 1],
      [under, -value],
    ]);
  return {
    measure: over,
    limits: byValue(groups, values, (own, value) => limitsAt(rule.sign, difference(value), own, 0)),
    standing(g, choice) {
      const [top, bottom] = [over, under].map((measure) => chosenSum(measure, groups[g], choice));
      return [bottom === 0 ? null : toFifteenDigits(top / bottom), toFifteenDigits(valueAt(values, g))];
    },
  };
}

function shareOfChosen(
  { measureFor, ones }: Setting,
  { what, sign }: LimitRule,
  groups: Groups,
  values: Values,
): Built {
  const [measure, share, everything] = [measureFor(what), valueAt(values, 0), [...ones.keys()]];
  const limits = groups.map((options): Limit => {
    const [figures, units] = [measure.figures, measure.units].map((all) => {
      const own = new Float64Array(all.length);
      for (const option of options) own[option] = all[option];
      return own;
    });
    const difference = combined([
      [{ ...measure, figures, units }, 1],
      [measure, -share],
    ]);
    return limitsAt(sign, difference, [everything], 0)[0];
  });
  return {
    ...{ measure, limits },
    standing: (g, choice) => [
      chosenSum(measure, groups[g], choice),
      toFifteenDigits(share * chosenSum(measure, everything, choice)),
    ],
  };
}

/** A limit for each group. Those with the same value are made together. */
function byValue(groups: Groups, values: Values, make: (groups: Groups, value: number) => Limit[]): Limit[] {
  if (typeof values === "number") return make(groups, values);
  const alike = new Map<number, number[]>();
  values.forEach((value, g) => alike.get(value)?.push(g) ?? alike.set(value, [g]));
  const limits = new Array<Limit>(groups.length);
  for (const [value, own] of alike) {
    make(
      own.map((g) => groups[g]),
      value,
    ).forEach((limit, i) => (limits[own[i]] = limit));
  }
  return limits;
}
