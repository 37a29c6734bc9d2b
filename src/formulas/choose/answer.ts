import { asRange, type Range } from "../../cells/cells.js";
import { AllocateError } from "../../cells/errors.js";
import { findHeader, mayBeHeading } from "../../list/rows/header.js";
import { readList } from "../../list/read.js";
import { readRules } from "../../list/rules/read.js";
import { buildListModel, type ListModel } from "../../model/list-model.js";
import { vouchFor } from "../../model/vouch.js";
import { type Choice, totalBy } from "../../solver/limits/program.js";
import type { Prover, Session } from "../../solver/limits/session.js";
import { solveProgram, type Unproven } from "../../solver/limits/solve.js";
import { sourceOf } from "../arguments.js";
import { type Call, remembered } from "../call.js";
import { adviceOn, isCutOff, type Open, openOf } from "./gap.js";
import { noPlan } from "./no-plan.js";
import { noPlanFound, notProven } from "../work-limit.js";

export interface ListAnswer {
  readonly model: ListModel;
  readonly choice: Choice;
  /** Who closed the proof. Null if there is none, and `open` then says what is known. */
  readonly prover: Prover | null;
  readonly open?: Open;
}

/** Is told of the best plan so far, many times a second. That takes work to put together, so it comes as a function. */
export type OnStanding = (answer: () => ListAnswer) => void;

export const EASE = "Use fewer rules or rounder figures, or rule out options that cannot win.";

export function listModelOf(call: Call): ListModel {
  return remembered(call, "list", () => {
    const rulesSource = sourceOf(call, "rules");
    const cells = asRange(call.options);
    const written = readRules(asRange(call.rules), rulesSource, (key) => mayBeHeading(cells, key));
    const { list, rules } = readList(cells, written, sourceOf(call, "options"), rulesSource);
    return buildListModel(list, rules, rulesSource);
  });
}

/** Whether some cells have every heading that the rules name. */
export function hasHeadingsFor(cells: Range, rules: Range): boolean {
  const source = { argument: "rules" } as const;
  try {
    return findHeader(cells, readRules(rules, source), source, source).columns.size > 0;
  } catch (error) {
    if (error instanceof AllocateError) return false;
    throw error;
  }
}

/** A remembered answer is charged to the session too, so that what follows it has the same steps left either way. */
export async function listAnswerOf(call: Call, session: Session, onStanding?: OnStanding): Promise<ListAnswer> {
  const model = listModelOf(call);
  const before = session.left;
  const { answer, steps } = await remembered(call, "answer", async () => {
    return { answer: await solve(model, session, onStanding), steps: before - session.left };
  }).catch((error: unknown) => {
    // A solve that was cancelled says nothing about the list.
    if (!(error instanceof AllocateError)) call.memory?.delete("answer");
    throw error;
  });
  await session.spend(steps - (before - session.left));
  return answer;
}

async function solve(model: ListModel, session: Session, tell?: OnStanding): Promise<ListAnswer> {
  const onStanding = tell && ((own: Unproven): void => void (own.choice && tell(() => unprovenAnswer(model, own))));
  const verdict = await solveProgram(model.program, session, { onStanding });
  if (verdict.status === "infeasible") throw await noPlan(model, session);
  if (!verdict.choice) throw noPlanFound(EASE);
  const answer =
    verdict.status === "optimal"
      ? { model, choice: model.helpers.completed(verdict.choice), prover: verdict.prover }
      : unprovenAnswer(model, verdict);
  vouchFor(model, answer.choice);
  return answer;
}

function unprovenAnswer(model: ListModel, verdict: Unproven): ListAnswer {
  const choice = model.helpers.completed(verdict.choice!);
  return { model, choice, prover: null, open: openOf(model, verdict, choice) };
}

/** A total for the first goal that no plan beats, in the solver's units. */
export function floorOf({ model, choice, open }: ListAnswer): number {
  return open?.goal === 0 ? open.floor : totalBy(model.program.goals[0], choice);
}

/** For a spill that has no room to say "not proven". A gap that the goal accepts needs no saying. */
export function requireProof(answer: ListAnswer): void {
  if (!isCutOff(answer)) return;
  throw notProven(answer.open!.gap, ['Show "plan" to see it.', adviceOn(answer) ?? EASE].join(" "));
}
