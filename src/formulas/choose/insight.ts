import { oneLine } from "../../list/match.js";
import { namingOf } from "../../list/names.js";
import { ruleInWords } from "../../list/rule.js";
import { toFifteenDigits } from "../../model/scale.js";
import { type Controls, Session } from "../../solver/limits/session.js";
import type { Prover } from "../../solver/limits/standing.js";
import type { Assumption } from "../assumption.js";
import type { Call } from "../call.js";
import { listAnswerOf } from "./answer.js";
import { describeList, listAssumptions } from "./describe.js";
import { goalTotal } from "./figures.js";
import { type Usage, usages } from "./plan.js";

/** What the pane shows about a list. */
export interface ListSummary {
  readonly reading: string;
  readonly assumptions: readonly Assumption[];
  readonly goal: string;
  readonly total: number;
  /** Null for a proven optimum. */
  readonly gap: number | null;
  readonly prover: Prover | null;
  /** The summed columns, and each chosen option's figures in them. */
  readonly headings: readonly string[];
  readonly chosen: readonly { readonly name: string; readonly figures: readonly number[] }[];
  readonly limits: readonly Usage[];
}

export async function listSummary(call: Call, controls: Controls): Promise<ListSummary> {
  const answer = await listAnswerOf(call, new Session(controls));
  const { model, choice, open, prover } = answer;
  const [goal] = model.goals;
  const { list } = model;
  const summed = [...list.figures];
  const { nameOf } = namingOf(list);
  return {
    reading: describeList(model),
    assumptions: listAssumptions(model),
    goal: ruleInWords(goal.rule),
    total: goalTotal(goal, choice),
    gap: open?.gap ?? null,
    prover,
    headings: summed.map(([column]) => oneLine(list.cells[list.headerRow][column])),
    chosen: list.rows.flatMap((_, option) =>
      choice[option] ? { name: nameOf(option), figures: summed.map(([, own]) => toFifteenDigits(own[option])) } : [],
    ),
    limits: usages(model, choice),
  };
}
