import { type Notation, notationOf, type Phrase, WHOLE } from "../../cells/notation.js";
import type { List } from "../../list/list.js";
import {
  CHOOSE,
  type GoalRule,
  type LimitRule,
  type NeedsRule,
  ruleInWords,
  scopeInWords,
  type Sign,
} from "../../list/rule.js";

export const SIGN_WORDS: Record<Sign, string> = { "<=": "at most", ">=": "at least", "=": "exactly" };

/** The notation of the column that a rule sums. */
export function ruleNotation(list: List, rule: GoalRule | LimitRule | NeedsRule): Notation {
  const column = rule.kind === "needs" ? undefined : list.columns.get(rule.what.key);
  return column === undefined ? WHOLE : columnNotation(list, column);
}

export function columnNotation(list: List, column: number): Notation {
  const figures = list.figures.get(column)!;
  const row = list.rows[Math.max(0, figures.findIndex(Boolean))];
  return notationOf(figures, { argument: "options", row, column });
}

/** Must, never and needs: rules that hold or do not, with no amount to use up. */
export function isCondition(rule: LimitRule | NeedsRule): boolean {
  if (rule.kind === "needs") return true;
  return (
    rule.what.key === CHOOSE && rule.where.length > 0 && rule.sign === "=" && (rule.value === "all" || rule.value === 0)
  );
}

/** A rule as a planner would say it. `group` names values in place of "each". */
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
  if (!counts) return [`${rule.what.text}: ${SIGN_WORDS[sign]} `, { value, notation }, scope];
  return [`Choose ${SIGN_WORDS[sign]} `, { value, notation }, scope];
}
