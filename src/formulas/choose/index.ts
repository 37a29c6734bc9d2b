import { badInput } from "../../cells/errors.js";
import { type Controls, Session } from "../../solver/limits/session.js";
import { isOmitted, wordArgument } from "../arguments.js";
import { numbersArgument } from "../curve-values.js";
import { type Call, SHOWS } from "../call.js";
import { planCount } from "../tables/plans.js";
import { requireFit, type Result } from "../spill.js";
import { type ListAnswer, listAnswerOf, listModelOf, type OnStanding, requireProof } from "./answer.js";
import { compareRows, givenPlan } from "./compare.js";
import { goalTotal } from "./figures.js";
import { adviceOn, isCutOff } from "./gap.js";
import { besideOptions, planRows, rulesRows } from "./plan.js";
import { curveResult, type OnReversals, plansResult, whatIfResult } from "./questions.js";
import { stepsRows } from "./tree.js";

const REMEDY = { text: 'Show "flags" or "total" instead, or use the command line.' };
const USUAL_PLANS = 5;

export interface ChooseWatchers {
  readonly onStanding?: OnStanding;
  readonly onReversals?: OnReversals;
}

/** One work limit covers the whole call. */
export async function chooseSpill(call: Call, controls: Controls & ChooseWatchers = {}): Promise<Result> {
  controls.signal?.throwIfAborted();
  const result = await show(call, new Session(controls), controls);
  return { ...result, spill: requireFit(call, result.spill, REMEDY) };
}

async function show(call: Call, session: Session, { onStanding, onReversals }: ChooseWatchers): Promise<Result> {
  const word = wordArgument(call, "show", SHOWS) ?? "plan";
  const hasDetail = !isOmitted(call.detail);
  // A curve needs no plan at the limit's own value.
  if (word === "curve") return curveResult(listModelOf(call), numbersArgument(call, "detail"), session);
  if (word === "compare") {
    const given = givenPlan(listModelOf(call), call);
    const best = await listAnswerOf(call, session, onStanding);
    return about(best, { spill: compareRows(best, given, !hasDetail) });
  }
  if (hasDetail && word !== "plans") throw badInput(`Show "${word}" takes no detail. Leave it out.`);
  const count = hasDetail ? planCount(call, "detail", 'For "plans", it says how many to list.') : USUAL_PLANS;
  const answer = await listAnswerOf(call, session, onStanding);
  const { model, choice, open } = answer;
  switch (word) {
    case "plan":
      return about(answer, { spill: planRows(answer) });
    case "rules":
      return about(answer, { spill: rulesRows(answer) });
    case "flags":
      requireProof(answer);
      return { spill: besideOptions(model.list, "Chosen", (option) => choice[option]) };
    case "total":
      if (open?.goal === 0) requireProof(answer);
      return { spill: [[goalTotal(model.goals[0], choice)]], prover: answer.prover };
    case "whatif":
      return about(answer, await whatIfResult(answer, session, onReversals));
    case "plans":
      return about(answer, await plansResult(answer, count, session));
    case "steps":
      return about(answer, { spill: await stepsRows(answer, session) });
  }
}

/** A result is as proven as its plan, unless it says otherwise. */
function about(answer: ListAnswer, { spill, unproven = isCutOff(answer) }: Result): Result {
  return { spill, unproven, advice: unproven ? adviceOn(answer) : undefined };
}
