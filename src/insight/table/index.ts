import { toFifteenDigits } from "../../model/scale.js";
import { exactSum } from "../../model/sums.js";
import type { Model } from "../../model/table-model.js";
import { plannerSum } from "../../model/target.js";
import { rankPlans } from "../../solver/core/ranked.js";
import { holdingCosts } from "../../solver/core/what-if.js";
import { reachOf, totalOf } from "../../solver/problem.js";
import { enterpriseNamed } from "../../table/layout/hold.js";
import { layoutInWords } from "../../table/layout/words.js";
import { nameOf } from "../../table/table.js";
import { answerOf, explainingRefusals, reachableRange } from "../../formulas/tables/answer.js";
import { isOmitted, methodOf, modelOf, numberArgument } from "../../formulas/arguments.js";
import { type Call } from "../../formulas/call.js";
import { curveAt } from "../../formulas/tables/curve.js";
import { amountOf, entryOf, levelName, planTotal, sizeOf } from "../../formulas/tables/figures.js";
import { whatIfSpill } from "../../formulas/tables/what-if.js";
import {
  type Alternatives,
  type Insight,
  type Listing,
  MOST_NAMED,
  NEAR_MISSES,
  type Panel,
  TIES_SOUGHT,
} from "../shapes.js";
import { headingsOf } from "./headings.js";
import { notationsOf, readingOf } from "./reading.js";
import { nameIn, optimum, optionName, solved, targetPhrase, usedBy } from "./solved.js";
import { bindingTarget, comparisonWithRanking, rejectedLevels } from "./weighing.js";
import { tableWorking } from "./working.js";

const CURVE_STEPS = 200;
const CURVE_STEPS_WITH_AMOUNTS = 40;
/** A curve this short is given at every target, however few steps are asked for. */
const SHORT_CURVE = 20;

export const tableInsight: Insight = {
  answer(call, { onProgress }) {
    onProgress?.(0);
    const { model, plan, gap } = solved(call);
    const { total: notation } = notationsOf(call, model);
    const { name, total: label } = headingsOf(call, model);
    const goal = `The goal is the ${model.objective === "max" ? "greatest" : "least"} t${label.slice(1)}, with one option for each ${name.toLowerCase()}`;
    return {
      ...readingOf(model),
      goal: [goal],
      isGain: model.objective === "max",
      label,
      target: { value: model.target, notation: notationsOf(call, model).amount },
      total: planTotal(model, plan),
      notation,
      gap: gap === null ? null : { value: gap, notation },
      method: methodOf(call),
    };
  },

  plan: planOf,

  limits(call) {
    const { model, plan } = solved(call);
    const used = usedBy(model, plan);
    const spare = model.rule === "=" ? 0 : Math.abs(exactSum(Float64Array.of(used, -model.target)));
    const use = { sign: model.rule, used, limit: model.target, spare, notation: notationsOf(call, model).amount };
    return [{ rule: targetPhrase(call, model), order: 0, use }];
  },

  forced(call) {
    const { model, plan, gap } = solved(call);
    const { table, layout } = model;
    return (layout.hold ?? []).map((held) => {
      const without = layoutInWords({ ...layout, hold: layout.hold!.filter((each) => each !== held) });
      const freed = modelOf({ ...call, layout: without });
      const best = answerOf(freed, "auto");
      const difference = exactSum(Float64Array.of(planTotal(model, plan), -planTotal(freed, best.plan)));
      const [name, level] = [nameIn(model, enterpriseNamed(table, held.name)), table.levels.indexOf(held.level)];
      const cost = gap === null && best.gap === null ? Math.abs(difference) : null;
      return { name, text: `Held: ${name} at ${levelName(table, level)}`, cost, layout: without };
    });
  },

  nearMisses(call): Panel {
    const model = modelOf(call);
    const plan = optimum(call);
    const { start } = model.problem;
    const extra = explainingRefusals(model, "auto", () => holdingCosts(model.problem, plan));
    const misses = Array.from(plan, (own, k) => {
      const costs = extra.slice(start[k], start[k + 1]).fill(Infinity, own, own + 1);
      const units = costs.reduce((least, each) => Math.min(least, each));
      return { k, level: costs.indexOf(units), units };
    });
    return {
      title: "Nearest misses",
      note: "If one of these had to take this option instead, the best total would be worse by this much.",
      heading: [headingsOf(call, model).name, "Option", "Worse by"],
      rows: misses
        .filter(({ units }) => units < Infinity)
        .sort((a, b) => a.units - b.units)
        .slice(0, NEAR_MISSES)
        .map(({ k, level, units }) => [nameIn(model, k), optionName(model, level), sizeOf(model, units)]),
      notations: [null, null, notationsOf(call, model).total],
    };
  },

  ties: (call) => alternatives(call, TIES_SOUGHT),
  alternatives: (call) => alternatives(call, numberArgument(call, "count")),

  whatIf(call) {
    const model = modelOf(call);
    const { total } = notationsOf(call, model);
    const rows = whatIfSpill(call).spill.slice(1);
    return [
      {
        holds: holdsFor(model),
        title: "If one were held at an option",
        note: "How much worse the best total gets. A marked 0 is part of a best plan; an option with no figure is impossible.",
        heading: [headingsOf(call, model).name, ...model.table.levels.map((_, index) => levelName(model.table, index))],
        rows: rows.map(([name, ...costs]) => [String(name), ...costs]),
        notations: [null, ...model.table.levels.map(() => total)],
        marks: rows.flatMap((row, k) => row.flatMap((cell, j) => (j > 0 && cell === 0 ? [[k, j] as const] : []))),
        heat: true,
      },
    ];
  },

  /** At every target if they are few, or else at an even spread and the call's own. */
  curve(call) {
    const hasTarget = !isOmitted(call.target);
    const model = hasTarget ? modelOf(call) : modelOf(call, 0);
    const { leastSum, mostSum } = reachOf(model.problem);
    const span = mostSum - leastSum;
    const usual = model.problem.amount && span > CURVE_STEPS ? CURVE_STEPS_WITH_AMOUNTS : CURVE_STEPS;
    const steps = Math.min(span, isOmitted(call.count) || span <= SHORT_CURVE ? usual : numberArgument(call, "count"));
    // Under "=", a round target might have no plan.
    const targets =
      steps < span && model.rule !== "="
        ? roundValues(...reachableRange(model), steps)
        : Array.from({ length: steps + 1 }, (_, i) =>
            plannerSum(model.sums, leastSum + Math.round((span * i) / (steps || 1))),
          );
    if (hasTarget && !targets.includes(model.target)) targets.push(model.target);
    targets.sort((a, b) => a - b);
    const { total, amount } = notationsOf(call, model);
    return {
      across: "Target",
      up: headingsOf(call, model).total,
      notations: [amount, total],
      points: curveAt(model, targets).map(([, best], i) => [targets[i], best === "" ? null : (best as number)]),
      at: hasTarget ? model.target : null,
      choices: [],
    };
  },

  working: tableWorking,
  comparison: comparisonWithRanking,
  binding: bindingTarget,
  rejected: rejectedLevels,

  statement(call) {
    const plan = planOf(call);
    const { length } = plan.rows;
    return {
      decision: [`Give each ${String(plan.heading[0]).toLowerCase()} the option that the plan lists`],
      names: length <= MOST_NAMED ? plan.rows.map(([name, level]) => `${String(name)} at ${String(level)}`) : undefined,
      plan: { ...plan, labels: 2, holds: undefined },
      periods: [],
      terms: [],
    };
  },
};

function planOf(call: Call): Listing {
  const { model, plan } = solved(call);
  const { total, amount } = notationsOf(call, model);
  const line = <Cell>(name: Cell, level: Cell, own: Cell, loss: Cell): Cell[] =>
    model.amounts ? [name, level, own, loss] : [name, level, loss];
  type Cell = string | number;
  const headings = headingsOf(call, model);
  return {
    holds: holdsFor(model),
    heading: line(headings.name, "Option", headings.amount, headings.value),
    rows: Array.from(plan, (level, k) =>
      line<Cell>(
        nameIn(model, k),
        optionName(model, level),
        amountOf(model, k, level),
        entryOf(model, model.table.values, k, level),
      ),
    ),
    footer: line<Cell>("Total", "", usedBy(model, plan), planTotal(model, plan)),
    notations: line(null, null, amount, total),
  };
}

function alternatives(call: Call, count: number): Alternatives {
  const model = modelOf(call);
  const best = optimum(call);
  const ranked = explainingRefusals(model, "auto", () => rankPlans(model.problem, best, count + 1, false));
  const plans = ranked.slice(1).map((plan) => {
    const worse = sizeOf(model, totalOf(model.problem, plan) - totalOf(model.problem, best));
    const changes = Array.from(plan).flatMap((level, k) =>
      level === best[k]
        ? []
        : `${nameIn(model, k)}: ${optionName(model, level)} instead of ${optionName(model, best[k])}`,
    );
    return { total: planTotal(model, plan), worse, ties: worse === 0, changes };
  });
  return { plans, complete: plans.length < count };
}

/** Both ends, and about `steps` round values between them. */
function roundValues(least: number, most: number, steps: number): number[] {
  const power = 10 ** Math.floor(Math.log10((most - least) / steps));
  const step = power * [1, 2, 5, 10].find((factor) => 1.5 * factor * power * steps >= most - least)!;
  const values = [least];
  for (let i = Math.floor(least / step) + 1; i * step < most; i++) values.push(toFifteenDigits(i * step));
  return [...new Set([...values, most])];
}

function holdsFor({ table }: Model): Listing["holds"] {
  const names = Array.from({ length: table.count }, (_, k) => String(nameOf(table, k)));
  return { names, levels: table.levels.map((level, index) => [level, levelName(table, index)]) };
}
