// A table's plan against others: the one made by hand, the best for an eased target, and the best with each other option.
import { grouped } from "../../cells/errors.js";
import type { Call } from "../../formulas/call.js";
import { explainingRefusals } from "../../formulas/tables/answer.js";
import { curveAt } from "../../formulas/tables/curve.js";
import { planTotal, sizeOf } from "../../formulas/tables/figures.js";
import { toFifteenDigits } from "../../model/scale.js";
import { exactSum } from "../../model/sums.js";
import type { Model } from "../../model/table-model.js";
import { plannerSum } from "../../model/target.js";
import { holdingCosts } from "../../solver/core/what-if.js";
import { planBySteps } from "../../solver/methods/ranking.js";
import { lossAt, lossesOf } from "../../solver/problem.js";
import { type Binding, type Comparison, EASING, MOST_REJECTED, type Panel } from "../shapes.js";
import { headingsOf } from "./headings.js";
import { notationsOf } from "./reading.js";
import { nameIn, optimum, optionName, solved, targetPhrase, usedBy } from "./solved.js";

/** By how much `total` is better than `other`. */
function leadOf({ objective }: Model, total: number, other: number): number {
  return (objective === "max" ? 1 : -1) * exactSum(Float64Array.of(total, -other)) + 0;
}

export function comparisonWithRanking(call: Call): Comparison {
  const { model, plan: best } = solved(call);
  const { plan, isKept } = planBySteps(model.problem);
  const total = planTotal(model, plan);
  const only = (own: typeof plan): string[] =>
    [...own.keys()]
      .filter((k) => plan[k] !== best[k])
      .map((k) => `${nameIn(model, k)} at ${optionName(model, own[k])}`);
  return {
    ...{ columns: [], heading: "", total, gain: leadOf(model, planTotal(model, best), total) },
    broken: isKept ? [] : [targetPhrase(call, model)],
    add: only(best),
    drop: only(plan),
    used: [usedBy(model, plan)],
  };
}

/** The target moves by whole steps of the amounts, so that there can be a plan that meets it exactly. */
export function bindingTarget(call: Call): Binding[] {
  const { model, plan, gap } = solved(call);
  const { target, rule, sums } = model;
  const { amount: notation } = notationsOf(call, model);
  const spare = {
    value: rule === "=" ? 0 : Math.abs(exactSum(Float64Array.of(usedBy(model, plan), -target))),
    notation,
  };
  const binding = { rule: targetPhrase(call, model), spare, curve: 0 };
  if (gap !== null) return [binding];
  const { problem } = model;
  const excess = (level: number, k: number): number =>
    lossAt(problem, k, level) - lossesOf(problem, k).reduce((least, own) => Math.min(least, own));
  if (plan.every((level, k) => excess(level, k) === 0)) return [];

  const step = plannerSum({ ...sums, offset: 0 }, 1);
  const move = step * Math.max(1, Math.round((EASING * Math.abs(target)) / step));
  const values = { "<=": [move], ">=": [-move], "=": [-move, move] }[rule].map((own) => toFifteenDigits(target + own));
  const ways = curveAt(model, values).map(([, best], i) => {
    const total = typeof best === "number" ? best : null;
    const gain = total === null ? null : leadOf(model, total, planTotal(model, plan));
    return { to: { value: values[i], notation }, total, gain };
  });
  const eased = ways.reduce((best, own) => ((own.gain ?? -Infinity) > (best.gain ?? -Infinity) ? own : best));
  return [{ ...binding, eased }];
}

export function rejectedLevels(call: Call): Panel {
  const [{ model }, plan] = [solved(call), optimum(call)];
  const { start, loss } = model.problem;
  const extra = explainingRefusals(model, "auto", () => holdingCosts(model.problem, plan));
  const furthest = extra.slice().sort()[Math.min(extra.length, MOST_REJECTED + plan.length) - 1];
  const near: { k: number; level: number; units: number }[] = [];
  let count = 0;
  plan.forEach((own, k) => {
    for (let j = start[k]; j < start[k + 1]; j++) {
      if (j === start[k] + own || loss[j] === Infinity) continue;
      count++;
      if (extra[j] <= furthest) near.push({ k, level: j - start[k], units: extra[j] });
    }
  });
  return {
    title: "Not chosen",
    note: "If one of these options had to be taken, the best total would be worse by this much. The nearest come first, and 0 means the same total.",
    labels: 2,
    heading: [headingsOf(call, model).name, "Option", "Worse by"],
    rows: near
      .sort((a, b) => a.units - b.units || 0)
      .slice(0, MOST_REJECTED)
      .map(({ k, level, units }) => [
        nameIn(model, k),
        optionName(model, level),
        units < Infinity ? sizeOf(model, units) : "no plan",
      ]),
    notations: [null, null, notationsOf(call, model).total],
    cut:
      count > MOST_REJECTED
        ? `These are the nearest ${MOST_REJECTED} of the ${grouped(count)} that are not chosen.`
        : undefined,
  };
}
