// "carries over" as limits on running sums: what is spent up to each period is at most the caps up to then.
import { quote } from "../cells/errors.js";
import { badTerm, type CarryRule, isForEach, type LimitRule, type Term, type Where } from "../list/rules/rule.js";
import { type Choice, holds, type Limit } from "../solver/limits/program.js";
import { usageOf } from "./limits.js";
import { chosenSum, combined, limitsAt, type Measure } from "./measure.js";
import type { RuleModel, Setting, Usage } from "./rule-model.js";
import { exactSum } from "./sums.js";

type Cap = RuleModel & { readonly rule: LimitRule; amountOf(limit: number): number };

/** One period's cap, and which of its limits is on each chain. Each group of a further "for each" is a chain. */
interface Period {
  readonly cap: Cap;
  readonly limits: ReadonlyMap<string, number>;
}

/** A limit on a running sum, and what came before its period. */
interface Link {
  readonly limit: Limit;
  available(choice: Choice): number;
}

/** The same rules, with the caps that `rule` is about replaced. */
export function withCarry(setting: Setting, rule: CarryRule, models: readonly RuleModel[]): RuleModel[] {
  const isRun = rule.columns.length > 1;
  const periods = isRun ? columnPeriods(setting, rule, models) : valuePeriods(setting, rule, models);
  const running: Measure[] = [];
  for (const { cap } of periods) {
    const before = running.at(-1);
    const terms = [before, cap.measure].map((measure) => [measure!, 1] as const);
    running.push(before && isRun ? combined(terms) : cap.measure);
  }

  const links = new Map(periods.map(({ cap }) => [cap as RuleModel, [] as Link[]]));
  for (const chain of new Set(periods.flatMap(({ limits }) => [...limits.keys()]))) {
    const [amounts, spent, options] = [[] as number[], [] as [Measure, readonly number[]][], new Set<number>()];
    periods.forEach(({ cap, limits }, p) => {
      const g = limits.get(chain);
      // A period in which nothing can be spent still has its cap to pass on.
      amounts.push(g !== undefined ? cap.amountOf(g) : typeof cap.rule.value === "number" ? cap.rule.value : 0);
      if (g === undefined) return;
      const own = cap.limits[g].options;
      if (!isRun && own.some((option) => options.has(option))) throw twoCaps(setting, rule, cap);
      setting.admit(rule, 0, options.size + own.length);
      for (const option of own) options.add(option);
      const [total, earlier] = [exactSum(Float64Array.from(amounts)), spent.slice()];
      links.get(cap)![g] = {
        limit: limitsAt("<=", running[p], [[...options].sort((a, b) => a - b)], total)[0],
        available: (choice) => exactSum(Float64Array.of(total, ...earlier.map((each) => -chosenSum(...each, choice)))),
      };
      spent.push([cap.measure, own]);
    });
  }
  return models.map((model): RuleModel => {
    const own = links.get(model);
    if (!own) return model;
    const upTo = periods.slice(0, periods.map(({ cap }): RuleModel => cap).lastIndexOf(model));
    const usages = (choice: Choice): Usage[] =>
      model
        .usages(choice)
        .map(({ text, used }, g) => usageOf(text, "<=", used, own[g].available(choice), holds(own[g].limit, choice)));
    const carried = { rule, from: [...new Set(upTo.map(({ cap }) => cap.rule))] };
    return { ...model, limits: own.map(({ limit }) => limit), carried, usages };
  });
}

/** The caps on a column whose Where, apart from the period, is the rule's. */
function capsOn(setting: Setting, rule: CarryRule, what: Term, models: readonly RuleModel[], period?: Term): Cap[] {
  const { columns } = setting.list;
  const scopeOf = (where: readonly Where[]): string =>
    where
      .filter(({ heading }) => heading.key !== period?.key)
      .map(({ heading, values }) => JSON.stringify([heading.key, values.map(({ key }) => key).sort()]))
      .sort()
      .join();
  const caps = models.filter((model): model is Cap => {
    const own = model.rule;
    return (
      own.kind === "limit" &&
      own.sign === "<=" &&
      model.amountOf !== undefined &&
      columns.get(own.what.key) === columns.get(what.key) &&
      (!period || own.where.some(({ heading }) => heading.key === period.key)) &&
      scopeOf(own.where) === scopeOf(rule.where)
    );
  });
  const twice = caps.find(({ carried }) => carried);
  if (caps.length > 0 && !twice) return caps;
  throw badTerm(setting.rulesSource, rule.what, (at) =>
    twice
      ? `The rule at ${at} carries over a cap on ${quote(what.text)} that an earlier rule already does. Keep one of the two.`
      : `${quote(what.text)} has no cap${period ? ` for each ${quote(period.text)}` : ""} for the rule at ${at} to carry over. Add one with <= and an amount, and give both rules the same Where.`,
  );
}

function columnPeriods(setting: Setting, rule: CarryRule, models: readonly RuleModel[]): Period[] {
  return rule.columns.map((column) => {
    const [cap, second] = capsOn(setting, rule, column, models);
    if (second) throw twoCaps(setting, rule, second);
    return { cap, limits: new Map(cap.limits.map(({ options }, g) => [chainOf(setting, rule.where, options), g])) };
  });
}

/** In the order of the caps' rules, and within one that holds for each period, in the order of the list or the grid. */
function valuePeriods(setting: Setting, rule: CarryRule, models: readonly RuleModel[]): Period[] {
  const period = rule.where.find(isForEach)?.heading;
  if (!period) {
    throw badTerm(
      setting.rulesSource,
      rule.what,
      (at) =>
        `The rule at ${at} does not say what the periods are. Begin it with a run of columns, such as 2027 to 2031, or give their heading, as in Cost | carries over | | Year.`,
    );
  }
  const { code, members } = setting.selector.labelsOf(period);
  const others = rule.where.filter(({ heading }) => heading !== period);
  return capsOn(setting, rule, rule.what, models, period).flatMap((cap) => {
    const isEach = cap.rule.where.some((pair) => pair.heading.key === period.key && isForEach(pair));
    const own = (isEach ? members : [null]).map(() => ({ cap, limits: new Map<string, number>() }));
    cap.limits.forEach(({ options }, g) =>
      own[isEach ? code[options[0]] : 0].limits.set(chainOf(setting, others, options), g),
    );
    return own;
  });
}

function chainOf({ selector }: Setting, where: readonly Where[], [option]: readonly number[]): string {
  return where.map((pair) => (isForEach(pair) ? selector.labelsOf(pair.heading).code[option] : "")).join();
}

function twoCaps({ rulesSource }: Setting, { what }: CarryRule, { rule }: Cap): Error {
  return badTerm(
    rulesSource,
    rule.what,
    (at) =>
      `The rule at ${at} gives a period of ${quote(what.text)} a second cap, so it is not clear which one carries over. Give each period one cap.`,
  );
}
