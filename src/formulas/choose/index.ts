import { badInput } from "../../cells/errors.js";
import { type Controls, Session } from "../../solver/limits/session.js";
import { isOmitted, wordArgument } from "../arguments.js";
import { type Call, SHOWS } from "../call.js";
import { requireFit, type Result } from "../spill.js";
import { listAnswerOf, requireProof } from "./answer.js";
import { goalTotal } from "./figures.js";
import { besideOptions, planRows, rulesRows } from "./plan.js";

const REMEDY = { text: 'Show "flags" or "total" instead, or use the command line.' };

export async function chooseSpill(call: Call, controls: Controls = {}): Promise<Result> {
  const result = await show(call, new Session(controls));
  return { ...result, spill: requireFit(call, result.spill, REMEDY) };
}

async function show(call: Call, session: Session): Promise<Result> {
  const word = wordArgument(call, "show", SHOWS) ?? "plan";
  if (!isOmitted(call.detail)) throw badInput(`Show "${word}" takes no detail. Leave it out.`);
  const answer = await listAnswerOf(call, session);
  const { model, choice, open } = answer;
  switch (word) {
    case "plan":
      return { spill: planRows(answer), unproven: Boolean(open) };
    case "rules":
      return { spill: rulesRows(answer), unproven: Boolean(open) };
    case "flags":
      requireProof(answer);
      return { spill: besideOptions(model.list, "Chosen", (option) => choice[option]) };
    case "total":
      if (open?.goal === 0) requireProof(answer);
      return { spill: [[goalTotal(model.goals[0], choice)]] };
  }
}
