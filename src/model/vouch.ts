// With copies, the program can differ a little from the question. A best plan shows whether that mattered.
import { quote } from "../cells/errors.js";
import { badTerm } from "../list/rules/rule.js";
import { type Choice, totalBy } from "../solver/limits/program.js";
import { noEnd } from "./any.js";
import type { ListModel } from "./list-model.js";

/** Sums of computed figures are compared to about the twelfth digit. */
const NOISE = 1e-12;
const SLIGHT = 1e-3;

export function vouchFor({ list, program, rules, assumed, rulesSource }: ListModel, choice: Choice): void {
  const { most, goals } = program;
  if (!most) return;
  // One copy beyond an assumed ceiling must cost more than the whole plan, whatever the other options give back.
  const { cost } = goals[0];
  const room = cost.reduce((sum, own, option) => sum - Math.min(0, own) * most[option], totalBy(goals[0], choice));
  const cut = assumed.find((option) => cost[option] * most[option] < room);
  if (cut !== undefined) throw noEnd(list, cut);

  // The limits allow for all that rounding can add up to, so a plan that keeps the real figures too is the best.
  for (const { rule, measure, usages } of rules) {
    if (rule.kind !== "limit" || !(measure.scale.rounded || rule.ratio)) continue;
    const size = measure.figures.reduce((sum, figure, option) => sum + Math.abs(figure) * choice[option], 0);
    const isBroken = usages(choice).some(({ used, limit }) => {
      const over =
        used === null
          ? 0
          : rule.sign === "<="
            ? used - limit
            : rule.sign === ">="
              ? limit - used
              : Math.abs(used - limit);
      // A ratio whose divisor is below 0 is far on the other side of its limit, and keeps it.
      return rule.ratio ? over > NOISE * Math.abs(limit) && over < SLIGHT * Math.abs(limit) : over > NOISE * size;
    });
    if (!isBroken) continue;
    throw badTerm(
      rulesSource,
      rule.what,
      (at) =>
        `${quote(rule.what.text)} at ${at} has too many digits to be held to its limit exactly over so many copies. Round its figures and its limit, with ROUND for instance.`,
    );
  }
}
