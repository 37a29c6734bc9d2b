// A branching tree for the first goal, in the form that tables have: an option is an enterprise, and its level is the number
// of copies taken. The search that found `choice` can have millions of nodes, so this is a search of its own, with that plan
// known. Every bound in it is worked out. What its node budget leaves is marked closed, or open if there is no proof.
import { nodeBudget } from "../../effort.js";
import { whole as asFraction } from "../../exact.js";
import type { Condition, NodeStatus, TreeNode, TreeTrace } from "../../trace.js";
import { type Choice, isCounted, type Program, totalBy } from "../program.js";
import type { Session } from "../session.js";
import { countWalk, type Walk, yesNoWalk } from "./tree-walks.js";

export async function traceTree(program: Program, choice: Choice, floor: number, session: Session): Promise<TreeTrace> {
  const walk = (isCounted(program) ? countWalk : yesNoWalk)(program, session);
  const tracer = new Tracer(choice, totalBy(program.goals[0], choice), floor, session);
  if (walk) await tracer.explore(walk, -1, null, true, nodeBudget(4 * walk.size) - 1, 0);
  else tracer.add(-1, null, floor, tracer.unsettled, true);
  return { method: "bnb", nodes: tracer.nodes, order: tracer.order, base: new Int32Array(0) };
}

class Tracer {
  readonly nodes: TreeNode[] = [];
  readonly order: number[] = [];
  readonly unsettled: NodeStatus;

  constructor(
    private readonly choice: Choice,
    private readonly total: number,
    floor: number,
    private readonly session: Session,
  ) {
    this.unsettled = floor >= total ? "closed" : "open";
  }

  /** Adds a node and at most `budget` below it. `holdsBest` says whether the plan is within it. */
  async explore(
    walk: Walk,
    parent: number,
    condition: Condition | null,
    holdsBest: boolean,
    budget: number,
    depth: number,
  ): Promise<void> {
    const { total, nodes } = this;
    const add = (bound: number | null, status: NodeStatus, between?: TreeNode["between"]): number =>
      this.add(parent, condition, bound, status, holdsBest && status !== "split", between);
    const bound = await walk.bound();
    if (bound === Infinity) return void add(null, "infeasible");
    if (!holdsBest && bound >= total) return void add(bound, "pruned");

    const fork = walk.fork(depth);
    if (holdsBest && !fork && walk.planTotal() === total && this.unsettled === "closed")
      return void add(total, "optimal");
    if (!fork || budget < 2 || this.session.left === 0) return void add(bound, this.unsettled);

    const { enterprise, amount, level } = fork;
    const id = add(bound, "split", { enterprise, amount, corners: [] });
    const bestRises = this.choice[enterprise] > level;
    const end = nodes.length + budget;
    // The side without the plan comes first and gets a small share, so that the way to the plan is drawn whole.
    for (const [turn, rises] of [!bestRises, bestRises].entries()) {
      fork.enter(rises, turn > 0);
      const own = turn > 0 ? end - nodes.length - 1 : Math.floor((budget - 2) / (holdsBest ? 6 : 2));
      const side: Condition = { enterprise, side: rises ? ">=" : "<=", level: level + Number(rises) };
      await this.explore(walk, id, side, holdsBest && turn > 0, own, depth + 1);
    }
  }

  add(
    parent: number,
    condition: Condition | null,
    bound: number | null,
    status: NodeStatus,
    best: boolean,
    between: TreeNode["between"] = null,
  ): number {
    const fraction = bound === null ? null : asFraction(BigInt(bound));
    this.order.push(this.nodes.length);
    return this.nodes.push({ parent, condition, bound: fraction, status, best, changes: [], between }) - 1;
  }
}
