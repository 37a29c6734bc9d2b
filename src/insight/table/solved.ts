// A table's plan, solved once for all the questions about it, and the words for its parts.
import { type Phrase, SIGN_WORDS } from "../../cells/notation.js";
import { methodOf, modelOf } from "../../formulas/arguments.js";
import { type Call, remembered } from "../../formulas/call.js";
import { type Answer as Solved, answerOf, provenPlan } from "../../formulas/tables/answer.js";
import { amountOf, levelName, planSum } from "../../formulas/tables/figures.js";
import type { Model } from "../../model/table-model.js";
import type { Plan } from "../../solver/problem.js";
import { nameOf } from "../../table/table.js";
import { notationsOf } from "./reading.js";

export function solved(call: Call): Solved & { model: Model } {
  const { target, method, rule, objective, layout } = call;
  const solve = (): Solved & { model: Model } => {
    const model = modelOf(call);
    return { model, ...answerOf(model, methodOf(call)) };
  };
  // Only the latest is kept, since a target that is being typed asks many questions.
  const question = JSON.stringify([target, method, rule, objective, layout]);
  const latest = remembered(call, "solved", (): { question?: string; value?: Solved & { model: Model } } => ({}));
  if (latest.question !== question) Object.assign(latest, { value: solve(), question });
  return latest.value!;
}

/** The plan that the formula shows, so that others are compared with that very one. */
export function optimum(call: Call): Plan {
  const { model, plan, gap } = solved(call);
  return gap === null ? plan : provenPlan(model, "auto");
}

export function nameIn({ table }: Model, enterprise: number): string {
  return table.nameAt ? String(nameOf(table, enterprise)) : `Enterprise ${enterprise + 1}`;
}

export function optionName({ table, firstLevel }: Model, level: number): string {
  return levelName(table, firstLevel + level);
}

export function usedBy(model: Model, plan: Plan): number {
  return planSum(plan, (k, level) => amountOf(model, k, level));
}

export function targetPhrase(call: Call, model: Model): Phrase {
  const target = { value: model.target, notation: notationsOf(call, model).amount };
  return [`The ${model.amounts ? "amounts" : "levels"} sum to ${SIGN_WORDS[model.rule]} `, target];
}
