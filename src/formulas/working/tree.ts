import type { Prover } from "../../solver/limits/session.js";
import { amountAt, lossAt, widthOf } from "../../solver/problem.js";
import type { NodeStatus, TreeNode, TreeTrace } from "../../solver/trace.js";
import type { Model } from "../../model/table-model.js";
import { shift, toFifteenDigits } from "../../model/scale.js";
import type { Name } from "../../table/table.js";
import { amountOf, entryOf, fractionOf, levelName, levelOf, noun } from "../tables/figures.js";
import type { Point, Section } from "./section.js";

/** The branching tree in the planner's terms. */
export interface Tree {
  readonly nodes: readonly Branch[];
  /** Node ids in the order in which the search decided them. */
  readonly order: readonly number[];
  readonly names: readonly string[];
  /** The levels of the root's relaxed plan. */
  readonly base: readonly number[];
  /** The available levels, as amount and loss, of each enterprise that some node rests on the envelope of. */
  readonly curves: Readonly<Record<number, readonly Point[]>>;
  /** The names of those levels. */
  readonly labels: Readonly<Record<number, readonly string[]>>;
  readonly noun: "loss" | "gain";
  /** Whether conditions are on amounts, not on levels. */
  readonly byAmount: boolean;
  readonly total: number;
  /** For a list, whose enterprises are things to decide: who settled the nodes marked closed, and what each one is. */
  readonly list?: { readonly closer: Prover; readonly decisions: readonly Decision[] };
  /** Why a list's search ended, if not with a proof. */
  readonly stoppedAt?: "within" | "work-limit";
}

/** Whether to take an option, how many copies of it, whether to take any of several, or whether to take them together. */
export type Decision = "one" | "copies" | "some" | "together";

export interface Branch {
  readonly parent: number;
  readonly status: NodeStatus;
  /** Whether the node holds an optimal plan. */
  readonly best: boolean;
  readonly bound: number | null;
  readonly condition: { readonly enterprise: number; readonly side: "≤" | "≥"; readonly value: number } | null;
  /** Where the node's relaxed plan differs from the root's, as enterprise and level. */
  readonly changes: readonly (readonly [number, number])[];
  readonly between: { readonly enterprise: number; readonly at: number; readonly envelope: readonly Point[] } | null;
}

/** How the rows of a tree's problem are named and measured. */
export interface TreeRows {
  readonly names: readonly string[];
  level(enterprise: number, level: number): number;
  label(enterprise: number, level: number): string;
  /** The solver's amount for a level. */
  position(enterprise: number, level: number): number;
  point(enterprise: number, level: number): Point;
  available(enterprise: number): number[];
}

const STATUS_WORDS: Record<NodeStatus, string> = {
  split: "split",
  pruned: "pruned",
  infeasible: "infeasible",
  optimal: "optimal",
  closed: "closed directly",
  open: "still open",
};

const LONGEST_PLAN_IN_A_CELL = 50;

function labelOf(name: Name | undefined, enterprise: number): string {
  return name === undefined ? `y${enterprise + 1}` : typeof name === "number" ? `#${name}` : name;
}

export function tableRows(model: Model): TreeRows {
  const { table, problem } = model;
  return {
    names: Array.from({ length: table.count }, (_, k) => labelOf(table.nameAt?.(k), k)),
    level: (_, level) => levelOf(model, level),
    label: (_, level) => levelName(table, model.firstLevel + level),
    position: (k, level) => amountAt(problem, k, level),
    point: (k, level) => [amountOf(model, k, level), entryOf(model, table.values, k, level)],
    available: (k) =>
      Array.from({ length: widthOf(problem, k) }, (_, j) => j).filter((j) => lossAt(problem, k, j) < Infinity),
  };
}

export function treeOf(model: Model, trace: TreeTrace, rows: TreeRows, total: number): Tree {
  const curves: Record<number, Point[]> = {};
  const labels: Record<number, string[]> = {};
  const betweenOf = ({ between }: TreeNode): Branch["between"] => {
    if (!between) return null;
    const { enterprise: k, amount, corners } = between;
    curves[k] ??= rows.available(k).map((level) => rows.point(k, level));
    labels[k] ??= rows.available(k).map((level) => rows.label(k, level));
    const beyond = shift((amount - rows.position(k, corners[0])) * model.sums.step, -model.sums.scale.places);
    const envelope = corners.map((level) => rows.point(k, level));
    return { enterprise: k, at: toFifteenDigits(envelope[0][0] + beyond), envelope };
  };
  const nodes = trace.nodes.map((node): Branch => {
    const { parent, status, best, bound, condition, changes } = node;
    return {
      parent,
      status,
      best,
      bound: bound && fractionOf(model, bound),
      condition: condition && {
        enterprise: condition.enterprise,
        side: condition.side === "<=" ? "≤" : "≥",
        value: rows.point(condition.enterprise, condition.level)[0],
      },
      changes: changes.map(([k, level]) => [k, rows.level(k, level)]),
      between: betweenOf(node),
    };
  });
  const base = Array.from(trace.base, (level, k) => rows.level(k, level));
  return {
    nodes,
    order: trace.order,
    names: rows.names,
    base,
    curves,
    labels,
    noun: noun(model),
    byAmount: model.amounts !== null,
    total,
  };
}

export function treeSection(tree: Tree): Section {
  const { nodes } = tree;
  return {
    title: "Branch and bound",
    heading: ["Node", "Parent", "Condition", "Bound", "Status", "Plan"],
    rows: nodes.map((node, id) => [
      id + 1,
      node.parent < 0 ? "" : node.parent + 1,
      conditionInWords(tree, node),
      node.bound ?? "",
      statusInWords(tree, node),
      node.best && tree.base.length <= LONGEST_PLAN_IN_A_CELL ? relaxedPlan(tree, node).join(" ") : "",
    ]),
    marks: nodes.flatMap(({ best }, id) => (best ? [[id, 3] as const, [id, 4] as const] : [])),
  };
}

/** What the tree leads to. */
export function planInWords({ stoppedAt }: Tree): string {
  return stoppedAt ? "the plan found" : "the best plan";
}

export function statusInWords(tree: Tree, { status, best }: Branch): string {
  if (status !== "closed") return STATUS_WORDS[status];
  return `${tree.list?.closer === "highs" ? "closed by HiGHS" : STATUS_WORDS.closed}${best ? `, holds ${planInWords(tree)}` : ""}`;
}

export function takeOrLeave({ list }: Tree, { enterprise, side, value }: NonNullable<Branch["condition"]>): string {
  const [take, leave] = {
    one: ["Take", "Leave"],
    copies: [`At least ${value} of`, value ? `At most ${value} of` : "None of"],
    some: ["Take some of", "Leave all"],
    together: ["Take", "Do not take"],
  }[list!.decisions[enterprise]];
  return side === "≥" ? take : leave;
}

export function conditionInWords(tree: Tree, { condition }: Branch): string {
  if (!condition) return "All plans";
  if (tree.list) return `${takeOrLeave(tree, condition)} ${tree.names[condition.enterprise]}`;
  return `${tree.names[condition.enterprise]}${tree.byAmount ? " amount" : ""} ${condition.side} ${condition.value}`;
}

function relaxedPlan(tree: Tree, node: Branch): number[] {
  const plan = [...tree.base];
  for (const [enterprise, level] of node.changes) plan[enterprise] = level;
  return plan;
}
