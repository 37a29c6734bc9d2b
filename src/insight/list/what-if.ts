import type { Session } from "../../solver/limits/session.js";
import type { ListAnswer } from "../../formulas/choose/answer.js";
import { type OnReversals, type Reversals, reversalsOf } from "../../formulas/choose/questions.js";
import type { Span } from "../../formulas/span.js";
import { NEAR_MISSES, type OnPart, type Panel } from "../shapes.js";
import { ruleNotation } from "../../list/rules/phrases.js";
import { namesIn, namingIn } from "./options.js";

export type Cost = number | Span | null;

export const leastOf = (cost: Cost): number => (typeof cost === "number" ? cost : cost ? cost.from! : Infinity);
const mostOf = (cost: Cost): number => (typeof cost === "number" ? cost : (cost?.to ?? Infinity));

export const byCost =
  (costs: readonly Cost[]) =>
  (a: number, b: number): number =>
    mostOf(costs[a]) - mostOf(costs[b]) || leastOf(costs[a]) - leastOf(costs[b]) || a - b;

export function whatIfPanels(answer: ListAnswer, session: Session, onPart?: OnPart<Panel[]>): Promise<Panel[]> {
  return laidOut(answer, session, { onPart }, (known) => [
    {
      title: "If an option that is out had to be chosen",
      note: "How much worse the best total gets. 0 is a tie.",
      ...listing(answer, known, ranked(answer, known.costs, 0)),
    },
    {
      title: "If a chosen option had to be left out",
      note: "How much worse the best total gets.",
      ...listing(answer, known, ranked(answer, known.costs, 1)),
    },
  ]);
}

export function nearMisses(answer: ListAnswer, session: Session, onPart?: OnPart<Panel>): Promise<Panel> {
  return laidOut(answer, session, { onPart, nearest: NEAR_MISSES }, (known) => {
    const { costs, settled } = known;
    const options = ranked(answer, costs, 0).filter((option) => costs[option] !== null);
    const nearest = options.slice(0, NEAR_MISSES);
    const furthest = Math.max(...nearest.map((option) => mostOf(costs[option])));
    const isSure = options.slice(NEAR_MISSES).every((option) => leastOf(costs[option]) >= furthest);
    return {
      title: "Nearest misses",
      note: "If one of these had to be chosen, the best total would be worse by this much.",
      ...listing(answer, known, nearest),
      cut:
        isSure || settled
          ? undefined
          : "This was a brief search, so another option may be nearer. What if searches for longer.",
    };
  });
}

/** `settled` is given only while the work goes on. */
type Known = Pick<Reversals, "costs"> & Partial<Reversals>;

/** Lays the reversals out as they come, and when they are done. */
async function laidOut<Result>(
  answer: ListAnswer,
  session: Session,
  { onPart, nearest }: { readonly onPart?: OnPart<Result>; readonly nearest?: number },
  layOut: (known: Known) => Result,
): Promise<Result> {
  const onReversals: OnReversals | undefined = onPart && ((soFar): void => onPart(() => layOut(soFar())));
  const { costs } = await reversalsOf(answer, session, { nearest, onReversals });
  return layOut({ costs });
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
  { costs, settled }: Known,
  options: readonly number[],
): Omit<Panel, "title" | "note"> {
  const { list, goals } = model;
  return {
    options: { indexes: options, taken: choice[options[0]] > 0 },
    heading: [namingIn(model).heading, "Worse by"],
    rows: namesIn(model, options).map((name, i) => [name, costs[options[i]] ?? "no plan"]),
    unsettled: settled && options.flatMap((option, r) => (settled[option] ? [] : r)),
    notations: [null, ruleNotation(list, goals[0].rule)],
  };
}
