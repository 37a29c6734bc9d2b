import {
  AllocateError,
  type CitedRule,
  clip,
  type Conflict,
  LONGEST_MESSAGE,
  placeInWords,
  quote,
} from "../../cells/errors.js";
import { namingOf } from "../../list/names.js";
import { CHOOSE, type LimitRule, type Rule } from "../../list/rules/rule.js";
import type { ListModel } from "../../model/list-model.js";
import { figureOf, limitsAt } from "../../model/measure.js";
import type { RuleModel } from "../../model/rule-model.js";
import { toFifteenDigits } from "../../model/scale.js";
import { Inquiry } from "../../solver/limits/questions/conflict.js";
import type { Session } from "../../solver/limits/session.js";
import { ruleInWords, ruleNotation, rulePhrase } from "../../list/rules/phrases.js";
import { asWritten, isForcing } from "./written.js";

/** Where more groups of a "for each" are at fault than this, the rule is named whole. */
const MOST_GROUPS_NAMED = 4;
const MOST_LIMITS_MOVED = 12;

/** The error for rules that no plan keeps: which of them conflict, and what it would be enough to change. */
export async function noPlan(model: ListModel, session: Session): Promise<AllocateError> {
  const inquiry = new Inquiry(model.program, session);
  const guilty = (await inquiry.conflict(model.rules, ({ limits }) => limits, model.implied))!;
  const fixes: Conflict["fixes"][number][] = [];
  // A budget or a target is likelier to be moved than a count.
  const isCount = ({ rule }: RuleModel): number => Number(rule.what.key === CHOOSE);
  const movable = guilty.filter(({ rule }, i) => rule.what.row !== guilty[i - 1]?.rule.what.row);
  for (const moved of movable.sort((a, b) => isCount(a) - isCount(b)).slice(0, MOST_LIMITS_MOVED)) {
    const value = await nearestValue(model, moved, new Inquiry(model.program, session));
    if (value === null) continue;
    const rule = { ...asWritten(model, moved.rule as LimitRule), value };
    fixes.push({ ...cite(model, rule, moved), subject: rule.what.text, value });
  }
  const rules = await withGroups(model, guilty, inquiry);
  const conflict = { rules, fixes, minimal: inquiry.complete };
  const note =
    model.list.ruledOut.length > (model.list.variants?.absent.size ?? 0) ? " Rows with n/a are ruled out." : "";
  const message = inWords(conflict, unofferedIn(model, guilty), note);
  return new AllocateError("#N/A", message, { reason: "no-plan", place: (fixes[0] ?? rules[0]).place, conflict });
}

/** Cites each rule, with the groups at fault if those are few, and then what is carried over to those rules. */
async function withGroups(model: ListModel, guilty: readonly RuleModel[], inquiry: Inquiry): Promise<CitedRule[]> {
  const kept = guilty.map(({ limits }) => limits);
  const cited: CitedRule[] = [];
  for (const [i, each] of guilty.entries()) {
    const { rule, limits } = each;
    const given = [model.implied, ...kept.filter((_, other) => other !== i)].flat();
    const hasGroups = limits.length > 0 && each.groupOf(0) !== undefined;
    const few = hasGroups && (await inquiry.conflict([...limits.keys()], (g) => [limits[g]], given, MOST_GROUPS_NAMED));
    const areNamed = few && (few.length < limits.length || few.length === 1);
    if (areNamed) kept[i] = few.map((g) => limits[g]);
    cited.push(cite(model, rule, each, areNamed ? [...new Set(few.map(each.groupOf))].join(", ") : undefined));
  }
  for (const rule of guilty.flatMap(({ carried }) => (carried?.from.length ? [...carried.from, carried.rule] : [])))
    if (!cited.some(({ place }) => place.row === rule.what.row)) cited.push(cite(model, rule));
  return cited;
}

function cite(model: ListModel, rule: Rule, own?: RuleModel, group?: string): CitedRule {
  const { list, rulesSource } = model;
  const { row, column } = rule.what;
  const text = ruleInWords(rule, group);
  return {
    text,
    phrase: own ? rulePhrase(rule as RuleModel["rule"], ruleNotation(list, own.rule), group) : [text],
    at: rulesSource.origin ? placeInWords(rulesSource, row, column) : `rules row ${row + 1}`,
    isForced: own !== undefined && isForcing(model, own),
    place: { argument: "rules", row, column },
  };
}

/** The nearest value of one rule at which all the rules hold, if there is one. */
async function nearestValue(model: ListModel, moved: RuleModel, inquiry: Inquiry): Promise<number | null> {
  const { rule, measure, limits } = moved;
  if (rule.kind !== "limit" || typeof rule.value !== "number" || rule.ratio) return null;
  const { value, sign } = rule;
  const isMoved = ({ rule: own, carried }: RuleModel): boolean =>
    [own, ...(carried?.from ?? [])].some(({ what }) => what.row === rule.what.row);
  const others = model.implied.concat(model.rules.flatMap((each) => (isMoved(each) ? [] : each.limits)));
  const together = model.rules.filter(isMoved);
  if (together.length > 1 || moved.carried) {
    if (sign === "=") return null;
    const step = Math.min(...together.map((each) => figureOf(each.measure, 1)));
    const direction = sign === "<=" ? 1 : -1;
    const from = Math.floor(toFifteenDigits((direction * value) / step));
    const valueAt = (steps: number): number => toFifteenDigits(direction * (from + steps) * step);
    const steps = await inquiry.fewestSteps((own) => model.withValue(rule, { value: valueAt(own) }).program, others);
    return steps === null ? null : valueAt(steps);
  }
  const valueOf = (sum: number): number => figureOf(measure, sum);
  const groups = limits.map(({ options }) => options);
  const move = { moved: limits, others, limitsAt: (sum: number) => limitsAt(sign, measure, groups, valueOf(sum)) };
  const { low, high } = limits[0];
  const sums = [
    low > -Infinity ? await inquiry.nearestSum(move, low - 1, -1) : null,
    high < Infinity ? await inquiry.nearestSum(move, high + 1, 1) : null,
  ].filter((sum) => sum !== null);
  const [nearest] = sums.map(valueOf).sort((a, b) => Math.abs(a - value) - Math.abs(b - value));
  return nearest === undefined || !inquiry.complete ? null : nearest;
}

/** The remedy, if a rule asks for a row of a grid that offers nothing. */
function unofferedIn({ list }: ListModel, guilty: readonly RuleModel[]): string | undefined {
  const isBare = (option: number): boolean => list.variants?.of[option] === -1;
  const asking = guilty
    .flatMap(({ limits }) => limits)
    .find(({ options, low }) => low > 0 && options.length > 0 && options.every(isBare));
  return (
    asking &&
    `The grid offers nothing for ${quote(namingOf(list).rowNameOf(asking.options[0]))}. Fill that row in, or skip it with a rule if it is a title.`
  );
}

/** The fullest wording that fits in Excel's message. */
function inWords({ rules, fixes: [fix] }: Conflict, advice: string | undefined, note: string): string {
  const isAlone = rules.length === 1;
  const usual = fix
    ? `The nearest value that works is ${fix.value}${isAlone ? "" : ` for ${clip(fix.subject, 30)} (${fix.at})`}.`
    : `Loosen or drop ${isAlone ? "it" : "one of them"}.`;
  const remedy = advice ?? usual;
  const wording = (longest: number, shown: number): string => {
    const named = rules.slice(0, shown).map(({ text, at }) => (longest ? `${clip(text, longest)} (${at})` : at));
    const more = rules.length > shown ? `; and ${rules.length - shown} more` : "";
    return `No plan: ${isAlone ? "this rule cannot" : "these rules cannot all"} hold: ${named.join("; ")}${more}. ${remedy}`;
  };
  const fitting =
    [Infinity, 50, 25, 0]
      .map((longest) => wording(longest, Infinity))
      .find(({ length }) => length <= LONGEST_MESSAGE) ?? wording(0, 4);
  return fitting.length + note.length <= LONGEST_MESSAGE ? fitting + note : fitting;
}
