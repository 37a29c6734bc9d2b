import { type Decision, planInWords, type Tree } from "./tree.js";

/** Why the search did what it did with a node. `write` puts a total or a bound in words. */
export function reasonFor(tree: Tree, id: number, write: (figure: number) => string): string {
  const { status, best, between, bound } = tree.nodes[id];
  const total = write(tree.total);
  const limit = `No plan here can ${tree.list ? `do better` : tree.noun === "loss" ? "lose less" : "gain more"} than ${write(bound ?? 0)}`;
  switch (status) {
    case "split": {
      const name = tree.names[between!.enterprise];
      const pretence = tree.list
        ? partInWords(tree.list.decisions[between!.enterprise], name, between!.at)
        : `counts ${name} as a blend of two of its options, which it cannot really take`;
      return `${limit}. But that figure ${pretence}. So the search looks at each side.`;
    }
    case "optimal":
      return `This is a real plan, with a total of ${total}. No other branch can beat it.`;
    case "pruned":
      return `${limit}, and a plan with ${total} is known. So this branch was dropped.`;
    case "infeasible":
      return `With these decisions ${tree.list ? "the rules cannot all hold" : "the target cannot be met"}. So this branch was dropped.`;
    case "closed": {
      const closer = tree.list?.closer === "highs" ? "The HiGHS solver" : "A fuller search, too long to draw,";
      return `${limit}. ${closer} settled this branch: ${best ? `it holds ${planInWords(tree)}, with ${total}` : `nothing in it beats ${total}`}.`;
    }
    case "open":
      return `${limit}. ${tree.stoppedAt === "within" ? "The search stopped at the gap that the goal accepts" : "The work limit came"} before this branch was settled, so the plan with ${total} is not proven.`;
  }
}

function partInWords(decision: Decision, name: string, amount: number): string {
  const part = Math.min(99, Math.max(1, Math.round(100 * (amount % 1 || amount))));
  if (decision === "one") return `takes ${part}% of ${name}, which must be taken whole or left`;
  if (decision === "copies")
    return `takes ${(Math.floor(amount) + part / 100).toFixed(2)} of ${name}, which is no whole number`;
  return `counts ${part}% of what is added for ${name}, which counts in full or not at all`;
}
