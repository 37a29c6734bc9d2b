import type { Session } from "../../solver/limits/session.js";
import type { ListAnswer } from "../../formulas/choose/answer.js";
import { reversalCosts } from "../../formulas/choose/questions.js";
import type { Span } from "../../formulas/spill.js";
import { NEAR_MISSES, type Panel } from "../shapes.js";
import { ruleNotation } from "../../list/rules/phrases.js";
import { namesIn, namingIn } from "./options.js";

export type Cost = number | Span | null;

export const leastOf = (cost: Cost): number => (typeof cost === "number" ? cost : cost ? cost.from! : Infinity);
const mostOf = (cost: Cost): number => (typeof cost === "number" ? cost : (cost?.to ?? Infinity));

export const byCost =
  (costs: readonly Cost[]) =>
  (a: number, b: number): number =>
    mostOf(costs[a]) - mostOf(costs[b]) || leastOf(costs[a]) - leastOf(costs[b]) || a - b;

export async function whatIfPanels(answer: ListAnswer, session: Session): Promise<Panel[]> {
  const costs = await reversalCosts(answer, session);
  return [
    {
      title: "If an option that is out had to be chosen",
      note: "How much worse the best total gets. 0 is a tie.",
      ...listing(answer, costs, ranked(answer, costs, 0)),
    },
    {
      title: "If a chosen option had to be left out",
      note: "How much worse the best total gets.",
      ...listing(answer, costs, ranked(answer, costs, 1)),
    },
  ];
}

export async function nearMisses(answer: ListAnswer, session: Session): Promise<Panel> {
  const costs = await reversalCosts(answer, session, NEAR_MISSES);
  const options = ranked(answer, costs, 0).filter((option) => costs[option] !== null);
  const nearest = options.slice(0, NEAR_MISSES);
  const furthest = Math.max(...nearest.map((option) => mostOf(costs[option])));
  const isSure = options.slice(NEAR_MISSES).every((option) => leastOf(costs[option]) >= furthest);
  return {
    title: "Nearest misses",
    note: "If one of these had to be chosen, the best total would be worse by this much.",
    ...listing(answer, costs, nearest),
    cut: isSure ? undefined : "This was a brief search, so another option may be nearer. What if searches for longer.",
  };
}

/** The options that the plan takes, or leaves, from the cheapest to reverse. */
function ranked({ model, choice }: ListAnswer, costs: readonly Cost[], taken: 0 | 1): number[] {
  const { rows, variants } = model.list;
  const options = [...rows.keys()].filter(
    (option) => Math.sign(choice[option]) === taken && !variants?.absent.has(option),
  );
  return options.sort(byCost(costs));
}

function listing(
  { model, choice }: ListAnswer,
  costs: readonly Cost[],
  options: readonly number[],
): Omit<Panel, "title" | "note"> {
  const { list, goals } = model;
  return {
    options: { indexes: options, taken: choice[options[0]] > 0 },
    heading: [namingIn(model).heading, "Worse by"],
    rows: namesIn(model, options).map((name, i) => [name, costs[options[i]] ?? "no plan"]),
    notations: [null, ruleNotation(list, goals[0].rule)],
  };
}
