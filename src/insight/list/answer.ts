// A list's total and its gap, once it is solved or while it is being solved.
import type { Phrase } from "../../cells/notation.js";
import type { ListAnswer } from "../../formulas/choose/answer.js";
import { goalTotal } from "../../formulas/choose/figures.js";
import { valuePlace } from "../../formulas/choose/gap.js";
import { columnsShown } from "../../formulas/choose/lines.js";
import { ruleNotation, rulePhrase } from "../../list/rules/phrases.js";
import { CHOOSE } from "../../list/rules/rule.js";
import type { ListModel } from "../../model/list-model.js";
import type { Answer, Gap, SoFar, Total } from "../shapes.js";
import { planIn } from "./plan.js";
import { describeList, listAssumptions } from "./reading.js";

export function labelOf({ goals: [{ rule }] }: ListModel): string {
  if (rule.what.key === CHOOSE) return "Options chosen";
  return /^total\b/i.test(rule.what.text) ? rule.what.text : `Total ${rule.what.text}`;
}

export function answerIn(answer: ListAnswer): Answer {
  const { model, prover } = answer;
  const { list, goals } = model;
  return {
    ...totalIn(answer),
    reading: describeList(model),
    assumptions: listAssumptions(model),
    goal: goals.flatMap(({ rule }, i): Phrase => [
      i === 0 ? "The goal is " : ", then ",
      ...rulePhrase(rule, ruleNotation(list, rule)),
    ]),
    isGain: goals[0].rule.objective === "max",
    gap: gapIn(answer),
    method: prover ?? "search",
  };
}

export function standingIn(answer: ListAnswer): Omit<SoFar, "plan"> {
  return { ...totalIn(answer), gap: Number.isFinite(answer.open?.floor) ? gapIn(answer) : null };
}

/** Its rows are to be taken in at a glance, so of the list's own columns they have only the goals'. */
export function soFarIn(answer: ListAnswer): SoFar {
  const { list, goals } = answer.model;
  const isGoal = (column: number): boolean => goals.some(({ rule }) => list.columns.get(rule.what.key) === column);
  const columns = columnsShown(list).filter((column) => column < 0 || isGoal(column));
  return { ...standingIn(answer), plan: planIn(answer, columns) };
}

function totalIn({ model, choice }: ListAnswer): Total {
  const [goal] = model.goals;
  return { label: labelOf(model), total: goalTotal(goal, choice), notation: ruleNotation(model.list, goal.rule) };
}

function gapIn({ model, open }: ListAnswer): Gap | null {
  if (!open) return null;
  const { rule } = model.goals[open.goal];
  return {
    value: open.gap,
    notation: ruleNotation(model.list, rule),
    goal: open.goal > 0 ? rule.what.text : undefined,
    reached: open.reached === null ? undefined : { percent: open.reached, place: valuePlace(rule) },
    within: open.isEnough ? rule.within : undefined,
  };
}
