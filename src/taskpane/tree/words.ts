import { conditionInWords, STATUS_WORDS, type Tree } from "../../formulas/working/tree.js";
import type { NodeStatus } from "../../solver/trace.js";
import { formatBound, formatNumber } from "../format.js";
import { ancestorsOf } from "./layout.js";

/** The statuses that a legend explains: the usual five, and "still open" if the search did not finish. */
export function legendOf(tree: Tree): NodeStatus[] {
  const usual: NodeStatus[] = ["split", "optimal", "pruned", "infeasible", "closed"];
  return tree.nodes.some(({ status }) => status === "open") ? [...usual, "open"] : usual;
}

export function nodeLabel(tree: Tree, id: number, status: NodeStatus): string {
  const node = tree.nodes[id];
  const bound = node.bound === null ? "" : `, bound ${formatBound(node.bound, tree.total)}`;
  return `${conditionInWords(tree, node)}${bound}, ${STATUS_WORDS[status]}`;
}

/** Why the search did what it did with a node. */
export function reasonFor(tree: Tree, id: number): string {
  const { status, best, between, bound: value } = tree.nodes[id];
  const [bound, total] = [formatBound(value ?? 0, tree.total), formatNumber(tree.total)];
  const limit = `No plan here can ${tree.noun === "loss" ? "lose less" : "gain more"} than ${bound}`;
  switch (status) {
    case "split": {
      const place = `${tree.byAmount ? "amount" : "level"} ${formatNumber(between!.at)}`;
      return `${limit}. But that figure puts ${tree.names[between!.enterprise]} at ${place} on its envelope, which is better than it can really do. So the search splits there, and looks at each side.`;
    }
    case "optimal":
      return `This is a real plan, with a total ${tree.noun} of ${bound}. No other branch has a better bound, so no plan can beat it.`;
    case "pruned":
      return `${limit}, and a plan with ${total} is known. So this branch was dropped.`;
    case "infeasible":
      return "Within these limits the target cannot be met. So this branch was dropped.";
    case "closed":
      return `${limit}. The search reached its node budget before this branch, so the core method settled it exactly: ${
        best ? `it holds the best plan, with ${total}` : `nothing in it beats ${total}`
      }.`;
    case "open":
      return `${limit}. The work limit came before this branch was settled, so the plan with ${total} is not proven.`;
  }
}

/** The range that the conditions on the way to a node leave to each enterprise that they mention. */
export function rangesAt(tree: Tree, id: number): Map<number, string> {
  const limits = new Map<number, { "≥"?: number; "≤"?: number }>();
  for (const each of [...ancestorsOf(tree, id).reverse(), id]) {
    const { condition } = tree.nodes[each];
    if (condition)
      limits.set(condition.enterprise, { ...limits.get(condition.enterprise), [condition.side]: condition.value });
  }
  const inWords = ({ "≥": from, "≤": to }: { "≥"?: number; "≤"?: number }): string => {
    if (from === undefined) return `≤ ${formatNumber(to!)}`;
    if (to === undefined) return `≥ ${formatNumber(from)}`;
    return from === to ? formatNumber(from) : `${formatNumber(from)} to ${formatNumber(to)}`;
  };
  return new Map([...limits].map(([enterprise, range]) => [enterprise, inWords(range)]));
}
