import { solveCore } from "../core/core.js";
import { cornersOf } from "../envelope.js";
import { compareFractions, type Fraction, whole } from "../exact.js";
import { nodeBudget } from "../effort.js";
import { amountAt, INFEASIBLE, lossAt, type Outcome, type Plan, type Problem, totalOf, widthOf } from "../problem.js";
import { boundOf, relax } from "../relax.js";
import type { Condition, Solution, TreeNode, TreeTrace } from "../trace.js";

type Node = { -readonly [Key in keyof TreeNode]: TreeNode[Key] };

export function solveBnb(problem: Problem, traced: boolean): Solution {
  const { outcome, tree } = branchAndBound(problem, traced, () => solveCore(problem, false).outcome);
  return { outcome, trace: tree };
}

/** Best-first branch and bound on envelopes. Past the node budget, one call of `close` settles all open nodes. */
export function branchAndBound(
  problem: Problem,
  traced: boolean,
  close: () => Outcome,
): { outcome: Outcome; tree?: TreeTrace } {
  const search = new TreeSearch(problem);
  const outcome = search.run(close);
  const { nodes, order, base } = search;
  return { outcome, tree: traced && base && outcome.plan ? { method: "bnb", nodes, order, base } : undefined };
}

class TreeSearch {
  readonly nodes: Node[] = [];
  readonly order: number[] = [];
  base: Plan | null = null;
  /** Open nodes, by falling bound, so that the next to expand is the last. */
  private readonly open: number[] = [];
  /** The problem with the current node's excluded levels struck out. */
  private readonly restricted: Problem;

  constructor(private readonly problem: Problem) {
    this.restricted = { ...problem, loss: problem.loss.slice() };
  }

  run(close: () => Outcome): Outcome {
    const { nodes, open } = this;
    const budget = nodeBudget(this.problem.loss.length);
    let best: Node | null = null;
    this.addNode(-1, null, []);
    while (open.length > 0) {
      const id = open[open.length - 1];
      const node = nodes[id];
      if (best && compareFractions(node.bound!, best.bound!) > 0) this.decideNext("pruned");
      else if (!node.between) {
        node.best = true;
        best ??= node;
        this.decideNext("optimal");
      } else if (nodes.length + 2 > budget) {
        return this.closeAll(best ? { status: "optimal", plan: this.planOf(best) } : close());
      } else {
        this.decideNext("split");
        const inherited = this.conditionsOf(id);
        for (const condition of this.splitOf(node)) this.addNode(id, condition, [...inherited, condition]);
      }
    }
    return best ? { status: "optimal", plan: this.planOf(best) } : INFEASIBLE;
  }

  private decideNext(status: Node["status"]): void {
    const id = this.open.pop()!;
    this.nodes[id].status = status;
    this.order.push(id);
  }

  private addNode(parent: number, condition: Condition | null, conditions: readonly Condition[]): void {
    const { nodes, open, restricted } = this;
    const id = nodes.length;
    const node: Node = { parent, condition, bound: null, status: "open", best: false, changes: [], between: null };
    nodes.push(node);
    for (const each of conditions) this.strikeOut(each);
    const relaxation = relax(restricted);
    if (relaxation) {
      const { base, between: enterprise, shortfall } = relaxation;
      const bound: Fraction = boundOf(restricted, relaxation);
      this.base ??= base;
      node.bound = bound;
      node.changes = this.changesOf(base);
      if (enterprise >= 0) {
        const amount = amountAt(restricted, enterprise, base[enterprise]) + shortfall;
        node.between = { enterprise, amount, corners: cornersOf(restricted, enterprise) };
      }
      // Among equal bounds the older node goes first.
      let place = 0;
      while (place < open.length && compareFractions(nodes[open[place]].bound!, bound) > 0) place++;
      open.splice(place, 0, id);
    } else {
      node.status = "infeasible";
      this.order.push(id);
    }
    restricted.loss.set(this.problem.loss);
  }

  private strikeOut(condition: Condition): void {
    const { enterprise } = condition;
    for (let level = 0; level < widthOf(this.problem, enterprise); level++) {
      if (!this.allows(condition, level)) this.restricted.loss[this.problem.start[enterprise] + level] = Infinity;
    }
  }

  private allows({ enterprise, side, level: limit }: Condition, level: number): boolean {
    const excess = amountAt(this.problem, enterprise, level) - amountAt(this.problem, enterprise, limit);
    return side === "<=" ? excess <= 0 : excess >= 0;
  }

  /** The levels nearest the relaxed point on either side. If a level lies at the point, both children keep it. */
  private splitOf(node: Node): Condition[] {
    const { problem } = this;
    const { enterprise, amount, corners } = node.between!;
    let below = corners[0];
    let above = corners[corners.length - 1];
    for (let level = 0; level < widthOf(problem, enterprise); level++) {
      if (lossAt(problem, enterprise, level) === Infinity) continue;
      const here = amountAt(problem, enterprise, level);
      if (here <= amount && here > amountAt(problem, enterprise, below)) below = level;
      if (here >= amount && here < amountAt(problem, enterprise, above)) above = level;
    }
    return [
      { enterprise, side: "<=", level: below },
      { enterprise, side: ">=", level: above },
    ];
  }

  private closeAll(outcome: Outcome): Outcome {
    if (outcome.status !== "optimal") return outcome;
    const { plan } = outcome;
    const total = whole(totalOf(this.problem, plan));
    let placed = this.nodes.some((node) => node.best);
    while (this.open.length > 0) {
      const id = this.open[this.open.length - 1];
      const node = this.nodes[id];
      if (compareFractions(node.bound!, total) > 0) this.decideNext("pruned");
      else if (!node.between) {
        node.best = true;
        this.decideNext("optimal");
      } else {
        if (!placed && this.conditionsOf(id).every((condition) => this.allows(condition, plan[condition.enterprise]))) {
          Object.assign(node, { best: true, changes: this.changesOf(plan), between: null });
          placed = true;
        }
        this.decideNext("closed");
      }
    }
    return outcome;
  }

  private conditionsOf(id: number): Condition[] {
    const conditions: Condition[] = [];
    for (let node = this.nodes[id]; node.condition; node = this.nodes[node.parent]) conditions.push(node.condition);
    return conditions;
  }

  private changesOf(plan: Plan): [number, number][] {
    const changes: [number, number][] = [];
    for (let k = 0; k < plan.length; k++) if (plan[k] !== this.base![k]) changes.push([k, plan[k]]);
    return changes;
  }

  private planOf(node: Node): Plan {
    const plan = this.base!.slice();
    for (const [enterprise, level] of node.changes) plan[enterprise] = level;
    return plan;
  }
}
