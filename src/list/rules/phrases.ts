// Rules put back into words: tersely for cells and messages, and as a planner would say them for the pane.
import { type Notation, notationOf, type Phrase, SIGN_WORDS, WHOLE } from "../../cells/notation.js";
import type { List } from "../list.js";
import { areAlternatives, comparisonIn } from "../pick/comparisons.js";
import {
  type AdditionRule,
  CHOOSE,
  type GoalRule,
  isForEach,
  isHeading,
  type LimitRule,
  type NeedsRule,
  type Rule,
  type Where,
} from "./rule.js";

const RATIO: Notation = { decimals: 2, rough: true };

/** The notation of the column that a rule sums. */
export function ruleNotation(list: List, rule: GoalRule | LimitRule | NeedsRule): Notation {
  if (rule.kind === "limit" && rule.ratio) {
    const [over, under] = rule.ratio.map(({ key }) => list.columns.get(key));
    if (over === undefined || under !== undefined) return RATIO;
    const { place, decimals } = columnNotation(list, over);
    return { ...RATIO, place: decimals > 0 ? place : undefined, decimals: Math.max(decimals, RATIO.decimals) };
  }
  const column = rule.kind === "needs" ? undefined : list.columns.get(rule.what.key);
  return column === undefined ? WHOLE : columnNotation(list, column);
}

export function columnNotation({ figures, rows, made }: List, column: number): Notation {
  const own = figures.get(column)!;
  const option = Math.max(0, own.findIndex(Boolean));
  const from = made.get(column)?.from?.(option) ?? column;
  return notationOf(own, from < 0 ? undefined : { argument: "options", row: rows[option], column: from });
}

/** Must, never and needs: rules that hold or do not, with no amount to use up. */
export function isCondition(rule: LimitRule | NeedsRule): boolean {
  if (rule.kind === "needs") return true;
  return (
    rule.what.key === CHOOSE && rule.where.length > 0 && rule.sign === "=" && (rule.value === "all" || rule.value === 0)
  );
}

function filterInWords({ heading, values }: Where): string {
  const comparisons = values
    .map(comparisonIn)
    .map((own) => (own?.sign === "<>" || Number.isFinite(own?.number) ? own : null));
  const all = comparisons.filter((own) => own !== null);
  const isAnd = all.length === values.length && all.every(({ sign }) => sign !== "=") && !areAlternatives(all);
  const texts = comparisons.map((own, i) => (own?.sign === "<>" ? `not ${own.operand || "blank"}` : values[i].text));
  return `${heading.text} is ${texts.join(isAnd ? " and " : " or ")}`;
}

/** " for each Region where Risk is Low". `group` names values in place of "each". */
export function scopeInWords({ where }: Rule, group?: string): string {
  const each = where.filter(isForEach).map(({ heading }) => heading.text);
  const only = where.filter((pair) => !isForEach(pair)).map(filterInWords);
  return (
    (each.length > 0 ? ` for ${group ?? `each ${each.join(" and ")}`}` : "") +
    (only.length > 0 ? ` where ${only.join(" and ")}` : "")
  );
}

/** A rule as a sentence: "Cost ≤ 200 for each Region where Risk is Low". */
export function ruleInWords(rule: Rule, group?: string): string {
  const scope = scopeInWords(rule, group);
  const { text } = rule.what;
  switch (rule.kind) {
    case "goal":
      return `${rule.objective === "max" ? "Most" : "Least"} ${rule.what.key === CHOOSE ? "rows" : text}${scope}`;
    case "limit":
      return `${text} ${{ "<=": "≤", ">=": "≥", "=": "=" }[rule.sign]} ${valueInWords(rule)}${scope}`;
    case "needs":
      if (!rule.heading) return group ?? `Each ${text} ${rule.word} its ${rule.needed.text}`;
      return `${text} ${rule.word} ${rule.needed.text}${scope}`;
    case "addition":
      return `${text} adds ${valueInWords(rule)} ${rule.word === "adds once" ? "once" : "together"}${triggerInWords(rule, group)}`;
    case "times":
      return `A row may be taken ${rule.value === Infinity ? "any number of" : `up to ${rule.written.text}`} times${scope}`;
    case "across":
      return `Each ${rule.name.text} has its ${text} in a column from ${rule.columns[0].text} to ${rule.columns.at(-1)!.text}`;
    case "delay":
      return `A row's figures for ${text} may be delayed by up to ${rule.written.text}${scope}`;
    case "discount": {
      const rate = typeof rule.value === "number" ? `${Number((100 * rule.value).toPrecision(12))}%` : rule.value.text;
      return `${text} is discounted by ${rate} for each column of delay${scope}`;
    }
    case "carry":
      return `What is left of a cap on ${text} carries over${scope}`;
    case "blanks":
      return `A blank${text && ` under ${text}`} ${{ ignore: "counts for nothing", skip: "leaves its row out", above: "repeats the cell above" }[rule.meaning]}`;
    case "skip":
      return `Rows are left out unread${scope}`;
    case "keep":
      return `Rows count as options${scope}`;
  }
}

/** What sets an addition off: " for Shop Acme", or " for Road with Depot". */
export function triggerInWords(rule: AdditionRule, group?: string): string {
  if (rule.word === "adds once") return scopeInWords(rule, group);
  const named = rule.where.filter((pair) => !isForEach(pair));
  const together = named
    .flatMap(({ heading, values }) => values.map(({ text }) => (named.length > 1 ? `${heading.text} ${text}` : text)))
    .join(" with ");
  return ` for ${together}${scopeInWords({ ...rule, where: rule.where.filter(isForEach) }, group)}`;
}

/** The name of an addition's line in a plan. */
export function additionInWords(rule: AdditionRule, group?: string): string {
  return `${isHeading(rule.value) ? rule.value.text : `${rule.what.text} added`}${triggerInWords(rule, group)}`;
}

function valueInWords({ value, written }: Extract<Rule, { written: unknown }>): string {
  return typeof value === "object" ? written.text : String(value);
}

export function rulePhrase(rule: GoalRule | LimitRule | NeedsRule, notation: Notation, group?: string): Phrase {
  const scope = scopeInWords(rule, group);
  const counts = rule.what.key === CHOOSE;
  if (rule.kind === "needs") return [ruleInWords(rule, group)];
  if (rule.kind === "goal") {
    const [most, least] = counts
      ? ["most options", "fewest options"]
      : [`most ${rule.what.text}`, `least ${rule.what.text}`];
    return [`the ${rule.objective === "max" ? most : least}${scope}`];
  }
  const { value, sign } = rule;
  if (value === "all") return [sign === "<=" ? `Any options${scope}` : `Must choose${scope || " all"}`];
  if (isCondition(rule)) return [`Never choose${scope}`];
  const subject = counts ? "Choose" : rule.ratio ? `${rule.what.text}:` : `Sum of ${rule.what.text}:`;
  return [
    `${subject} ${SIGN_WORDS[sign]} `,
    typeof value === "number" ? { value, notation } : rule.written.text,
    scope,
  ];
}
