// The best plan beside today's, or beside the one that ranking gives.
import { asRange } from "../../cells/cells.js";
import { readMarks } from "../../list/marks.js";
import { ruleInWords } from "../../list/rules/phrases.js";
import type { ListModel } from "../../model/list-model.js";
import type { Choice } from "../../solver/limits/program.js";
import { isOmitted, sourceOf } from "../arguments.js";
import type { Call } from "../call.js";
import type { Spill } from "../spill.js";
import type { ListAnswer } from "./answer.js";
import { planByRanking } from "./by-ranking.js";
import { goalTotal } from "./figures.js";
import { proofNote } from "./gap.js";

export function givenPlan(model: ListModel, call: Call): Choice {
  const { list, helpers } = model;
  if (isOmitted(call.detail)) return planByRanking(model);
  return helpers.completed(readMarks(list, asRange(call.detail), sourceOf(call, "detail")));
}

export function compareRows(answer: ListAnswer, given: Choice, isByRanking: boolean): Spill {
  const { model, choice } = answer;
  const limits = model.rules.flatMap((rule) => {
    const best = rule.usages(choice);
    // A share, or what is carried over, depends on the plan. It is the given one that may be broken.
    return rule
      .usages(given)
      .map(({ text, used, limit, isKept }, i) => [
        ...[text, used ?? "", best[i].used ?? ""],
        ...[rule.rule.kind === "needs" ? Math.max(limit, best[i].limit) : limit, isKept ? "" : "broken"],
      ]);
  });
  const found = `${answer.open?.isEnough ? "Found" : "Best"}${proofNote(answer)}`;
  return [
    ["Measure", isByRanking ? "By ranking" : "Given", found, "Limit", "Note"],
    ...model.goals.map((goal) => [ruleInWords(goal.rule), goalTotal(goal, given), goalTotal(goal, choice), "", ""]),
    ...limits,
  ];
}
