import { badInput, grouped, type Source } from "../cells/errors.js";
import { badTerm, CHOOSE, isForEach, type LimitRule, type Rule } from "./rules/rule.js";

const MOST_OPTIONS = 500_000;
const MOST_LIMITS = 250_000;
/** A limit has a term for each row that it sums. */
const MOST_TERMS = 20_000_000;
/** A "needs" links the rows of both its kinds. */
const MOST_LINKED = 4_000_000;

/** One option for each enterprise, must and never: these leave a list with one limit no harder than a table. */
function onlyPicks(rule: Rule): rule is LimitRule {
  if (rule.kind !== "limit" || rule.what.key !== CHOOSE) return false;
  return rule.value === "all" || (rule.sign !== ">=" && (rule.value === 0 || rule.value === 1));
}

function hasSeveralLimits(rules: readonly Rule[]): boolean {
  if (rules.some(({ kind }) => kind === "addition" || kind === "times")) return true;
  const limits = rules.filter((rule) => rule.kind === "limit" || rule.kind === "needs");
  const groupings = limits.filter((rule) => onlyPicks(rule) && rule.where.some(isForEach));
  const others = limits.filter((rule) => !onlyPicks(rule));
  return groupings.length > 1 || others.length > 1 || others.some((rule) => rule.where.some(isForEach));
}

export function checkRuleCount(rules: number): void {
  if (rules <= MOST_LIMITS) return;
  throw badInput(`There are ${grouped(rules)} rules, and the limit is ${grouped(MOST_LIMITS)}. Select only the rules.`);
}

export function checkOptionCount(options: number, rules: readonly Rule[]): void {
  if (options <= MOST_OPTIONS || !hasSeveralLimits(rules)) return;
  throw badInput(
    `The list has ${grouped(options)} options, and with several limits the limit is ${grouped(MOST_OPTIONS)}. Split the list, or keep one limit.`,
  );
}

/** `rule` is the one that brings the counts to these. */
export function checkLimitCount(
  limits: number,
  terms: number,
  rule: Rule,
  rules: readonly Rule[],
  source: Source,
): void {
  if (terms > MOST_TERMS) {
    throw badTerm(
      source,
      rule.what,
      (at) =>
        `With the rule at ${at}, the rules sum more than ${grouped(MOST_TERMS)} cells in all, which is the limit. Use fewer rules, or split the list.`,
    );
  }
  if (limits > MOST_LIMITS && hasSeveralLimits(rules)) checkWrittenOut(limits, rule, source);
}

export function checkWrittenOut(limits: number, { what }: Rule, source: Source): void {
  if (limits <= MOST_LIMITS) return;
  throw badTerm(
    source,
    what,
    (at) =>
      `With the rule at ${at} written out for each group and column, there are more than ${grouped(MOST_LIMITS)} limits, which is the limit. Use fewer rules, or split the list.`,
  );
}

/** For a rule that is about to make so many options, each with a figure in so many columns. */
export function checkRewritten(options: number, columns: number, { what, kind }: Rule, source: Source): void {
  const most = Math.min(MOST_OPTIONS, Math.floor(MOST_TERMS / columns));
  if (options <= most) return;
  throw badTerm(
    source,
    what,
    (at) =>
      `The rule at ${at} would make ${grouped(options)} options, and the limit for this list is ${grouped(most)}. ${kind === "delay" ? "Allow shorter delays" : "Clear the cells that cannot win"}, or split the list.`,
  );
}

export function checkLinkedRows(linked: number, { what }: Rule, source: Source): void {
  if (linked <= MOST_LINKED) return;
  throw badTerm(
    source,
    what,
    (at) =>
      `With the rule at ${at}, the "needs" rules link more than ${grouped(MOST_LINKED)} rows in all, which is the limit. Drop those that follow from others, or split the list.`,
  );
}
