import type { Working } from "../insight/shapes.js";
import { reasonFor } from "../formulas/working/reasons.js";
import { conditionInWords, planInWords, takeOrLeave, type Tree } from "../formulas/working/tree.js";
import type { NodeStatus } from "../solver/trace.js";
import type { Writer } from "./writer.js";
import { ancestorsOf, type Family, familyOf } from "./tree-family.js";

/** What became of one branch, and of several. */
const STATUSES: Record<NodeStatus, readonly [string, string]> = {
  split: ["divided", "divided"],
  optimal: ["best plan", "best plans"],
  pruned: ["cannot win", "cannot win"],
  infeasible: ["has no plan", "have no plan"],
  closed: ["settled by a fuller search", "settled by a fuller search"],
  open: ["still open", "still open"],
};

export const statusInWords = (status: NodeStatus): string => STATUSES[status][0];

/** A tree's nodes in the sheet's own names and number formats. */
export class TreeWords {
  readonly tree: Tree;
  readonly family: Family;
  readonly notations: Working["notations"];
  private readonly steps: ReadonlyMap<number, number>;

  constructor(
    { tree, notations }: Working,
    readonly writer: Writer,
  ) {
    [this.tree, this.notations] = [tree!, notations];
    this.family = familyOf(this.tree);
    this.steps = new Map(this.tree.order.map((id, i) => [id, i + 1]));
  }

  /** When the search dealt with a node, from 1. */
  step(id: number): string {
    return this.writer.write(this.steps.get(id) ?? this.steps.size + 1);
  }

  /** The condition that leads to a node, as two lines. */
  lines(id: number): [string, string] {
    const { condition } = this.tree.nodes[id];
    if (!condition) return ["", "All plans"];
    const name = this.tree.names[condition.enterprise];
    return this.tree.list
      ? [takeOrLeave(this.tree, condition), name]
      : [name, this.optionsAt(id, condition.enterprise)];
  }

  condition(id: number): string {
    return id === 0 || this.tree.list ? conditionInWords(this.tree, this.tree.nodes[id]) : this.lines(id).join(": ");
  }

  /** The best total that a node could allow. */
  bound(id: number): string {
    const { bound } = this.tree.nodes[id];
    return bound === null ? "no plan" : this.figure(bound);
  }

  reason(id: number): string {
    return reasonFor(this.tree, id, (figure) => this.figure(figure));
  }

  label(id: number, status: NodeStatus): string {
    const bound = this.tree.nodes[id].bound === null ? "" : `, at best ${this.bound(id)}`;
    return `${this.condition(id)}${bound}, ${statusInWords(status)}`;
  }

  /** Why a branch was closed or, if it was divided, how many branches it ends in and why those were. */
  outcome(id: number): string {
    const { nodes } = this.tree;
    const { status, best } = nodes[id];
    if (status !== "split") {
      const fate = statusInWords(status) + (best && status !== "optimal" ? `, holds ${planInWords(this.tree)}` : "");
      return nodes[id].bound === null
        ? "No plan keeps the rules"
        : `${status === "optimal" ? "Total" : "At best"} ${this.bound(id)}: ${fate}`;
    }
    const counts = new Map<NodeStatus, number>();
    for (const waiting = [id]; waiting.length > 0;) {
      const each = waiting.pop()!;
      waiting.push(...this.family.children[each]);
      if (nodes[each].status !== "split") counts.set(nodes[each].status, (counts.get(nodes[each].status) ?? 0) + 1);
    }
    const ends = [...counts.values()].reduce((a, b) => a + b);
    const parts = [...counts].map(
      ([own, count]) => `${counts.size > 1 ? `${this.writer.write(count)} ` : ""}${STATUSES[own][Number(count > 1)]}`,
    );
    return `${this.writer.counted(ends, "branch", "branches")}: ${parts.join(", ")}`;
  }

  /** The statuses that a legend has to explain. */
  legend(): NodeStatus[] {
    return (Object.keys(STATUSES) as NodeStatus[]).filter((status) =>
      this.tree.nodes.some((node) => node.status === status),
    );
  }

  private figure(value: number): string {
    return this.writer.write(value, {
      ...this.notations.total,
      rough: this.notations.total.rough || value !== this.tree.total,
    });
  }

  /** The options that the conditions on the way to a node leave to an enterprise. */
  private optionsAt(id: number, enterprise: number): string {
    const { nodes, curves, labels } = this.tree;
    const conditions = [id, ...ancestorsOf(this.tree, id)]
      .flatMap((each) => nodes[each].condition ?? [])
      .filter((each) => each.enterprise === enterprise);
    const left = curves[enterprise].flatMap(([amount], i) =>
      conditions.every(({ side, value }) => (side === "≤" ? amount <= value : amount >= value)) ? i : [],
    );
    const names = left.map((i) => labels[enterprise][i]);
    const isRun = left.length > 1 && left.at(-1)! - left[0] === left.length - 1;
    const [from, to] = [names[0], names.at(-1)].map((name) => /^(\D+ )(\d+)$/.exec(name ?? ""));
    if (isRun && from && from[1] === to?.[1]) return `${names[0]}–${to[2]}`;
    return isRun && left.length > 2 ? `${names[0]} to ${names.at(-1)}` : names.join(" or ") || "no option";
  }
}

export function aboutTheOutline({ stoppedAt }: Tree): string {
  return stoppedAt
    ? "The way from all plans to the one that was found. Below each decision is the other choice, and what is known of it."
    : "The way from all plans to the best one. Below each decision is the other choice, and why it was closed.";
}
