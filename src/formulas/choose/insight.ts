import { ruleInWords } from "../../list/rule.js";
import { type Controls, Session } from "../../solver/limits/session.js";
import type { Prover } from "../../solver/limits/standing.js";
import type { Assumption } from "../assumption.js";
import type { Call } from "../call.js";
import type { Spill } from "../spill.js";
import { listAnswerOf } from "./answer.js";
import { describeList, listAssumptions } from "./describe.js";
import { goalTotal } from "./figures.js";
import { planRows, rulesRows } from "./plan.js";

/** What the pane shows about a list. */
export interface ListSummary {
  readonly reading: string;
  readonly assumptions: readonly Assumption[];
  readonly goal: string;
  readonly total: number;
  /** Null for a proven optimum. */
  readonly gap: number | null;
  readonly prover: Prover | null;
  readonly plan: Spill;
  readonly rules: Spill;
}

export async function listSummary(call: Call, controls: Controls): Promise<ListSummary> {
  const answer = await listAnswerOf(call, new Session(controls));
  const { model, choice, open, prover } = answer;
  const [goal] = model.goals;
  return {
    reading: describeList(model),
    assumptions: listAssumptions(model),
    goal: ruleInWords(goal.rule),
    total: goalTotal(goal, choice),
    gap: open?.gap ?? null,
    prover,
    plan: planRows(answer),
    rules: rulesRows(answer),
  };
}
