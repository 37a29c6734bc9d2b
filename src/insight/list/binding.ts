// The rules that hold the total back, and what a little more room in each would buy.
import type { ListAnswer } from "../../formulas/choose/answer.js";
import { goalTotal, totalWithin } from "../../formulas/choose/figures.js";
import { isMovable } from "../../formulas/choose/questions.js";
import { asWritten, isForcing, isStructure } from "../../formulas/choose/written.js";
import type { Span } from "../../formulas/span.js";
import { ruleNotation, rulePhrase, scopeInWords } from "../../list/rules/phrases.js";
import { isShare, type LimitRule } from "../../list/rules/rule.js";
import type { ListModel } from "../../model/list-model.js";
import type { RuleModel, Usage } from "../../model/rule-model.js";
import { toFifteenDigits } from "../../model/scale.js";
import { exactSum } from "../../model/sums.js";
import { keepsEveryRule, totalBy } from "../../solver/limits/program.js";
import type { Session } from "../../solver/limits/session.js";
import { solveGoal } from "../../solver/limits/solve.js";
import { type Binding, EASING } from "../shapes.js";
import { bestWithout, carryInWords } from "./limits.js";

const MOST_TRIED = 60;

/** A cap goes up, a floor down, and an exact sum whichever way is better. */
const DIRECTIONS = { "<=": [1], ">=": [-1], "=": [1, -1] } as const;

function gainOf(eased: Binding["eased"]): number {
  return !eased ? 0 : typeof eased.gain === "number" ? eased.gain : (eased.gain?.from ?? -Infinity);
}

/** A row of the rules, with all its limits and the tightest of them. */
interface Written {
  readonly rule: LimitRule;
  readonly parts: readonly RuleModel[];
  readonly tightest: Usage & { readonly name?: string };
}

export async function bindingRules(answer: ListAnswer, session: Session): Promise<Binding[]> {
  const { model, choice, open } = answer;
  const [goal] = model.program.goals;
  const total = totalBy(goal, choice);
  const tried = tightestFirst(answer).slice(0, MOST_TRIED);
  if (open?.goal === 0) return tried.map((each) => bindingOf(model, each));

  const found: { binding: Binding; gain: number; worth: number }[] = [];
  for (const [i, each] of tried.entries()) {
    const share = (): number => session.left / Math.min(6, 2 * (tried.length - i));
    const limits = each.parts.flatMap((part) => part.limits);
    const without = await bestWithout(answer, limits, session, share());
    if (total - without.least <= goal.tolerance) continue;
    const ways: Binding["eased"][] = [];
    for (const direction of DIRECTIONS[each.rule.sign])
      ways.push(await easedBy(answer, each, direction, session, share()));
    const eased = ways.reduce((best, own) => (gainOf(own) > gainOf(best) ? own : best));
    const gain = Math.max(-Number.MAX_VALUE, gainOf(eased));
    if (gain > 0 || total - without.most > goal.tolerance)
      found.push({ binding: { ...bindingOf(model, each), eased }, gain, worth: total - without.most });
  }
  return found.sort((a, b) => b.gain - a.gain || b.worth - a.worth).map(({ binding }) => binding);
}

function tightestFirst({ model, choice }: ListAnswer): Written[] {
  const rows = new Map<number, RuleModel[]>();
  for (const each of model.rules) {
    const { kind, what } = each.rule;
    if (kind !== "limit" || isForcing(model, each) || isStructure(each) || each.limits.length === 0) continue;
    if (!rows.get(what.row)?.push(each)) rows.set(what.row, [each]);
  }
  const looseness = ({ spare, limit, used }: Usage): number =>
    spare === null ? Infinity : spare / (Math.max(Math.abs(limit), Math.abs(used!)) || 1);
  return [...rows.values()]
    .map((parts): Written => {
      const [rule] = parts.map((part) => part.rule as LimitRule);
      const usages = parts.flatMap((part) => part.usages(choice).map((usage, g) => ({ usage, part, g })));
      const { usage, part, g } = usages.reduce((a, b) => (looseness(b.usage) < looseness(a.usage) ? b : a));
      const column =
        part.rule.what.key === parts.at(-1)!.rule.what.key && part.rule.what.key === rule.what.key
          ? scopeInWords(part.rule).replace(/^ where /, "")
          : part.rule.what.text;
      const name = [parts.length > 1 && column, part.groupOf(g)].filter(Boolean).join(", ");
      return { rule, parts, tightest: { ...usage, name: usages.length > 1 ? name : undefined } };
    })
    .sort((a, b) => looseness(a.tightest) - looseness(b.tightest));
}

function bindingOf(model: ListModel, { rule, parts, tightest: { spare, name } }: Written): Binding {
  const [first] = parts;
  const notation = ruleNotation(model.list, rule);
  return {
    rule: [...rulePhrase(asWritten(model, rule), notation), ...carryInWords(parts.at(-1)!)],
    spare: spare === null ? null : { value: spare, notation },
    tightest: name,
    curve: isMovable(first) && first.rule.value !== 0 ? model.rules.indexOf(first) : undefined,
  };
}

async function easedBy(
  { model, choice }: ListAnswer,
  { rule, parts }: Written,
  direction: 1 | -1,
  session: Session,
  allowance: number,
): Promise<Binding["eased"]> {
  const { value } = rule;
  if (value === 0 || value === "all") return undefined;
  const isWhole = !rule.ratio && parts.every(({ measure }) => measure.scale.whole);
  const step = (own: number): number => (isWhole ? Math.max(1, Math.round(EASING * own)) : EASING * own);
  const to = typeof value === "number" ? toFifteenDigits(value + direction * step(Math.abs(value))) : null;
  const { program, goals } = model.withValue(rule, to === null ? { stretch: direction * EASING } : { value: to });
  const start = keepsEveryRule(program, choice) ? choice : null;
  const verdict = await solveGoal(program, program.goals[0], session, { start, allowance });
  const most = verdict.choice ? totalBy(program.goals[0], verdict.choice) : Infinity;
  const total = totalWithin(goals[0], { least: verdict.status === "unproven" ? verdict.floor : most, most });

  const isGain = goals[0].rule.objective === "max";
  const now = goalTotal(model.goals[0], choice);
  const isSame =
    goals[0].measure === model.goals[0].measure &&
    Math.abs(most - totalBy(program.goals[0], choice)) <= program.goals[0].tolerance;
  const gainTo = (other: number | null): number | null =>
    other === null ? null : (isGain ? 1 : -1) * exactSum(Float64Array.of(other, -now)) + 0;
  const spanOf = ({ from, to: end }: Span): Span =>
    isGain ? { from: gainTo(from), to: gainTo(end) } : { from: gainTo(end), to: gainTo(from) };
  return {
    to:
      to === null
        ? isShare(value)
          ? `${toFifteenDigits(100 * value.share * (1 + direction * EASING))}% of ${value.of}`
          : `${100 * EASING}% ${direction > 0 ? "more" : "less"}`
        : { value: to, notation: ruleNotation(model.list, rule) },
    total,
    gain: total !== null && typeof total === "object" ? spanOf(total) : isSame ? 0 : gainTo(total),
  };
}
