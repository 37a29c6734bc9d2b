import { LIST_WORK_LIMIT } from "../../solver/effort.js";
import { type Choice, totalBy } from "../../solver/limits/program.js";
import { ranking } from "../../solver/limits/questions/k-best.js";
import { Session } from "../../solver/limits/session.js";
import { numberArgument } from "../../formulas/arguments.js";
import type { Call } from "../../formulas/call.js";
import { floorOf, type ListAnswer, listAnswerOf, listModelOf, type OnStanding } from "../../formulas/choose/answer.js";
import { answerIn, labelOf, soFarIn } from "./answer.js";
import { compare } from "./compare.js";
import { countedNames, namingIn, whereOf } from "./options.js";
import { flagsShapeOf, overviewOf } from "./overview.js";
import { planIn } from "./plan.js";
import { gapOf, goalTotal, totalWithin } from "../../formulas/choose/figures.js";
import { listTree } from "../../formulas/choose/tree.js";
import { bindingRules } from "./binding.js";
import { rejectedIn } from "./rejected.js";
import { statementOf } from "./statement.js";
import { listCurve } from "./curve.js";
import { forcedDecisions, limitUses } from "./limits.js";
import { nearMisses, whatIfPanels } from "./what-if.js";
import {
  type Alternative,
  type Alternatives,
  type FlagsShape,
  type Insight,
  type InsightControls,
  type OnPart,
  type Panel,
  type Picked,
  TIES_SOUGHT,
} from "../shapes.js";
import { ruleNotation } from "../../list/rules/phrases.js";

/** For what the Plan tab asks unbidden: a few seconds. */
const BRIEF = LIST_WORK_LIMIT / 10;

type Ask<Result> = (
  answer: ListAnswer,
  session: Session,
  call: Call,
  onPart?: OnPart<Result>,
) => Result | Promise<Result>;

/** Solves the list, and then asks more about it under a work limit of its own. */
function about<Result>(ask: Ask<Result>, steps?: number) {
  return async (call: Call, controls: InsightControls): Promise<Result> => {
    const { onInterim } = controls;
    const onStanding: OnStanding | undefined =
      onInterim && ((own): void => onInterim(() => ({ soFar: soFarIn(own()) })));
    const onPart: OnPart<Result> | undefined = onInterim && ((own): void => onInterim(() => ({ part: own() })));
    const answer = await listAnswerOf(call, new Session(controls), onStanding);
    return ask(answer, new Session({ steps, ...controls }), call, onPart);
  };
}

export const listInsight: Insight = {
  answer: about(answerIn),
  plan: about((answer) => planIn(answer)),
  limits: about(limitUses, BRIEF),
  forced: about(forcedDecisions, BRIEF),
  nearMisses: about<Panel>((answer, session, _, onPart) => nearMisses(answer, session, onPart), BRIEF),
  ties: about((answer, session) => alternatives(answer, TIES_SOUGHT, session), BRIEF),
  alternatives: about((answer, session, call) => alternatives(answer, numberArgument(call, "count"), session)),
  whatIf: about<Panel[]>((answer, session, _, onPart) => whatIfPanels(answer, session, onPart)),
  comparison: about((answer, _, call) => compare(answer, call)),
  binding: about(bindingRules, 3 * BRIEF),
  statement: about(statementOf),
  rejected: about(rejectedIn),
  curve: (call, controls) => listCurve(listModelOf(call), call, new Session(controls), labelOf(listModelOf(call))),
  working: about(async (answer, session) => {
    const total = ruleNotation(answer.model.list, answer.model.goals[0].rule);
    return {
      panels: ["tree" as const],
      tree: await listTree(answer, session, namingIn(answer.model)),
      notations: { total, amount: total },
    };
  }),
};

export const overview = about(overviewOf);

export const flagsShape = (call: Call): FlagsShape => flagsShapeOf(listModelOf(call));

/** `count` is the option's index. With "row" as `detail`, it stands for all the variants of its row. */
export const picked = (call: Call): Picked =>
  whereOf(listModelOf(call), numberArgument(call, "count"), call.detail === "row");

async function alternatives(answer: ListAnswer, count: number, session: Session): Promise<Alternatives> {
  const { model, choice: best, open } = answer;
  const { list, exact: program, goals } = model;
  const ranked = await ranking(program, { choice: best, floor: open && floorOf(answer) }, count + 1, session);
  const behind = (choice: Choice): number[] =>
    program.goals.map((goal) => {
      const units = totalBy(goal, choice) - totalBy(goal, best);
      return Math.abs(units) <= goal.tolerance ? 0 : units;
    });
  const changed = (choice: Choice, sign: 1 | -1): string[] => {
    const more = (option: number): number => sign * (choice[option] - best[option]);
    const options = [...list.rows.keys()].filter((option) => more(option) > 0);
    return countedNames(model, options, more).map((name) => `${sign > 0 ? "Add" : "Drop"} ${name}`);
  };
  const plans = ranked.slice(1).map(({ choice, floor }): Alternative => {
    const most = choice ? totalBy(program.goals[0], choice) : Infinity;
    const isProven = floor === undefined;
    return {
      total: isProven ? goalTotal(goals[0], choice!) : totalWithin(goals[0], { least: Math.min(floor, most), most })!,
      worse: isProven ? gapOf(goals[0], behind(choice!)[0]) : null,
      ties: choice !== null && behind(choice).every((units) => units === 0),
      changes: choice ? [...changed(choice, 1), ...changed(choice, -1)] : [],
    };
  });
  return { plans, complete: plans.length < count && plans.every(({ worse }) => worse !== null) };
}
