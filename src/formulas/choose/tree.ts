import { distinctNames, type Naming } from "../../list/names.js";
import { groupInWords } from "../../list/pick/select.js";
import { triggerInWords } from "../../list/rules/phrases.js";
import { traceTree } from "../../solver/limits/questions/traced-tree.js";
import type { Session } from "../../solver/limits/session.js";
import type { Spill } from "../spill.js";
import { reasonFor } from "../working/reasons.js";
import { type Branch, conditionInWords, type Decision, statusInWords, type Tree } from "../working/tree.js";
import { floorOf, type ListAnswer } from "./answer.js";
import { goalFigure, goalTotal } from "./figures.js";

/** The branching tree of a list, in the planner's words. */
export async function listTree(answer: ListAnswer, session: Session, naming?: Naming): Promise<Tree> {
  const { model, choice, prover, open } = answer;
  const [goal] = model.goals;
  const trace = await traceTree(model.exact, choice, floorOf(answer), session);
  // Only the options that the tree splits on are named.
  const options = [...new Set(trace.nodes.flatMap(({ between }) => between?.enterprise ?? []))];
  const nodes = trace.nodes.map(({ parent, status, best, bound, condition, between }): Branch => {
    const enterprise = options.indexOf(condition?.enterprise ?? -1);
    return {
      ...{ parent, status, best, changes: [] },
      bound: bound && goalFigure(goal, Number(bound.numerator)),
      condition: condition && { enterprise, side: condition.side === ">=" ? "≥" : "≤", value: condition.level },
      between: between && { enterprise: options.indexOf(between.enterprise), at: between.amount, envelope: [] },
    };
  });
  const { list, helpers, program } = model;
  const own = options.filter((option) => option < list.rows.length);
  const ownNames = distinctNames(list, own, naming);
  const subjects = options.map((option): [string, Decision] => {
    if (own.includes(option))
      return [ownNames[own.indexOf(option)], (program.most?.[option] ?? 1) > 1 ? "copies" : "one"];
    const { sets, cause } = helpers.all[option - list.rows.length];
    const trigger = triggerInWords(cause.rule, groupInWords(list, cause.rule.where, sets[0][0]));
    if (sets.length > 1) return [trigger.slice(" for ".length), "together"];
    const values = cause.rule.where.flatMap((pair) => pair.values);
    const part = cause.sets.length > 1 ? ` for ${values[cause.sets.indexOf(sets[0])].text}` : trigger;
    return [`the options${part}`, "some"];
  });
  return {
    ...{ nodes, order: trace.order, names: subjects.map(([name]) => name) },
    ...{ base: [], curves: {}, labels: {}, byAmount: false },
    noun: goal.rule.objective === "max" ? "gain" : "loss",
    total: goalTotal(goal, choice),
    list: { closer: prover ?? "search", decisions: subjects.map(([, decision]) => decision) },
    stoppedAt: open && (open.isEnough ? "within" : "work-limit"),
  };
}

export async function stepsRows(answer: ListAnswer, session: Session): Promise<Spill> {
  const tree = await listTree(answer, session);
  const rows = tree.nodes.map((node, id) => [
    id + 1,
    node.parent < 0 ? "" : node.parent + 1,
    conditionInWords(tree, node),
    node.bound ?? "",
    statusInWords(tree, node),
    reasonFor(tree, id, String),
  ]);
  return [["Node", "Parent", "Condition", "Bound", "Status", "Why"], ...rows];
}
