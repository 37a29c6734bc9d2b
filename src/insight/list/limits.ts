import type { Notation } from "../../cells/notation.js";
import { byRow } from "../../list/list.js";
import { CHOOSE, type LimitRule } from "../../list/rules/rule.js";
import type { ListModel } from "../../model/list-model.js";
import type { RuleModel } from "../../model/rule-model.js";
import { type Choice, type Limit, totalBy } from "../../solver/limits/program.js";
import type { Bounds } from "../../solver/limits/questions/whole-problem.js";
import type { Session } from "../../solver/limits/session.js";
import { solveGoal } from "../../solver/limits/solve.js";
import type { ListAnswer } from "../../formulas/choose/answer.js";
import { gapOf, totalWithin } from "../../formulas/choose/figures.js";
import { isForcing } from "../../formulas/choose/written.js";
import { type Forced, LIMITS_TRIED, type LimitUse } from "../shapes.js";
import { ruleNotation, rulePhrase, scopeInWords } from "../../list/rules/phrases.js";
import { namesIn, namingIn } from "./options.js";

/** A "for each" with more groups than this is one line. Counts, such as one for each site, say less than sums. */
const MOST_GROUPS = { counts: 6, sums: 100 };
const MOST_PRICED = 50;
/** In a long list, fewer limits are tried. */
const OPTIONS_TRIED = 400_000;

interface Line extends Omit<LimitUse, "order"> {
  readonly limits: readonly Limit[];
}

/**
 * Each limit as the plan meets it. Whole options seldom use a budget to the last unit, so a limit is said to bind when
 * a better plan exists without it. Those come first, by what they cost, and then the rest by how little is spare.
 */
export async function limitUses(answer: ListAnswer, session: Session): Promise<LimitUse[]> {
  const { model, choice, open } = answer;
  const { program, goals, list } = model;
  const notations = new Map<string, Notation>();
  const lines = model.rules
    .flatMap((each) => {
      const { key } = each.rule.what;
      if (!notations.has(key)) notations.set(key, ruleNotation(list, each.rule));
      return linesOf(model, each, choice, notations.get(key)!);
    })
    .map((line, order) => ({ ...line, order }))
    .sort((a, b) => looseness(a) - looseness(b));

  const [goal] = program.goals;
  const total = totalBy(goal, choice);
  const tried = open?.goal === 0 ? 0 : Math.min(LIMITS_TRIED, Math.ceil(OPTIONS_TRIED / program.count));
  const uses: { use: LimitUse; gain: number }[] = [];
  for (const [i, { limits, ...use }] of lines.entries()) {
    const share = session.left / Math.min(4, tried - i);
    const { least, most } =
      i < tried ? await bestWithout(answer, limits, session, share) : { least: total, most: total };
    const binds = total - most > goal.tolerance;
    uses.push(
      binds
        ? { use: { ...use, without: totalWithin(goals[0], { least, most })! }, gain: total - most }
        : { use, gain: 0 },
    );
  }
  return uses.sort((a, b) => b.gain - a.gain).map(({ use }) => use);
}

/** Each must and never, with what it costs. */
export async function forcedDecisions(answer: ListAnswer, session: Session): Promise<Forced[]> {
  const { model, choice, open } = answer;
  const conditions = model.rules.filter((each) => isForcing(model, each));
  const total = totalBy(model.program.goals[0], choice);
  const sizeOf = (units: number): number => gapOf(model.goals[0], Math.max(0, total - units));
  const forced: Forced[] = [];
  for (const [i, { rule, limits }] of conditions.entries()) {
    const options = limits.flatMap((limit) => limit.options);
    const isOneRow = model.list.variants?.word === "delay" && byRow(model.list, options).length === 1;
    const whole = isOneRow ? namingIn(model).rowNameOf(options[0]) : `all${scopeInWords(rule)}`;
    const what = options.length === 1 ? namesIn(model, options)[0] : whole;
    const share = session.left / Math.min(4, conditions.length - i);
    const best = open?.goal !== 0 && i < MOST_PRICED && (await bestWithout(answer, limits, session, share));
    const cost = !best
      ? null
      : best.least === best.most
        ? sizeOf(best.most)
        : { from: sizeOf(best.most), to: best.least > -Infinity ? sizeOf(best.least) : null };
    forced.push({
      name: what,
      text: `${(rule as LimitRule).value ? "Forced in" : "Left out"}: ${what}`,
      cost,
      row: rule.what.row,
    });
  }
  return forced;
}

/** What is known of the first goal's best total once these limits are dropped. */
export async function bestWithout(
  { model: { program, list }, choice: start }: ListAnswer,
  dropped: readonly Limit[],
  session: Session,
  allowance: number,
): Promise<Bounds> {
  const [[goal], gone] = [program.goals, new Set(dropped)];
  const limits = program.limits.filter((each) => !gone.has(each));
  const verdict = await solveGoal({ ...program, limits }, goal, session, { start, allowance });
  const most = totalBy(goal, verdict.choice ?? start);
  // The model's stand-in for "any" is no limit of the planner's.
  const isEndless = list.most?.some(
    (own, option) => own > (program.most?.[option] ?? own) && verdict.choice?.[option] === program.most![option],
  );
  return { least: isEndless ? -Infinity : verdict.status === "unproven" ? verdict.floor : most, most };
}

export function carryInWords({ carried }: RuleModel): string[] {
  return carried?.from.length ? [", with what carries over"] : [];
}

/** The share of a limit that is spare. A condition comes after the limits that are nearly used up. */
function looseness({ use }: Pick<LimitUse, "use">): number {
  return use ? use.spare / (Math.max(Math.abs(use.limit), Math.abs(use.used)) || 1) : 0.1;
}

function linesOf(model: ListModel, each: RuleModel, choice: Choice, notation: Notation): Line[] {
  const { rule, limits } = each;
  const place = { argument: "rules" as const, row: rule.what.row, column: rule.what.column };
  const whole = { rule: rulePhrase(rule, notation), place, limits };
  if (rule.kind === "needs" || isForcing(model, each) || limits.length === 0) return [whole];
  const uses = each
    .usages(choice)
    .map(({ used, limit, spare }) =>
      used === null ? undefined : { sign: rule.sign, used, limit, spare: spare!, notation },
    );
  if (limits.length > MOST_GROUPS[rule.what.key === CHOOSE ? "counts" : "sums"]) {
    const use = uses.reduce((tightest, own) =>
      (own?.spare ?? Infinity) < (tightest?.spare ?? Infinity) ? own : tightest,
    );
    return [{ ...whole, use, groups: { count: uses.length, full: uses.filter((own) => own?.spare === 0).length } }];
  }
  return limits.map((limit, i) => ({
    rule: [...rulePhrase(rule, notation, each.groupOf(i)), ...carryInWords(each)],
    place,
    use: uses[i],
    limits: [limit],
  }));
}
