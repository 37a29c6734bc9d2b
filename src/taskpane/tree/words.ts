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
