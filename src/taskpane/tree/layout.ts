import { hierarchy, tree as tidyTree } from "d3-hierarchy";
import type { Branch, Tree } from "../../formulas/working/tree.js";
import { grouped } from "../../cells/errors.js";
import { formatBound, formatNumber, shorten } from "../format.js";

export const FONT_SIZE = 12;
/** A node's condition, shape and bound take this much above and below its centre. Edges run in the space between. */
export const ABOVE = 29;
export const BELOW = 28;
export const BADGE = 18;

const LEVEL_HEIGHT = 80;
const GAP = 8;
const LONGEST_NAME = 12;
const UNFOLDED_NODES = 25;
const OPTIMAL_PATHS_SHOWN = 2;

export interface PlacedNode {
  readonly id: number;
  readonly x: number;
  readonly y: number;
  readonly depth: number;
  readonly width: number;
  readonly condition: string;
  readonly bound: string;
  /** For a folded node, how many it hides, as "+12". */
  readonly badge: string;
}

export interface Layout {
  /** Each node before its children. */
  readonly nodes: readonly PlacedNode[];
  readonly box: { readonly x: number; readonly y: number; readonly width: number; readonly height: number };
}

export interface Family {
  readonly children: readonly (readonly number[])[];
  readonly descendants: readonly number[];
  /** The nodes on a path to an optimal plan. */
  readonly leading: ReadonlySet<number>;
}

export function familyOf({ nodes }: Tree): Family {
  const children = nodes.map((): number[] => []);
  const descendants = nodes.map(() => 0);
  const leading = new Set<number>();
  // A child is always created after its parent.
  for (let id = nodes.length - 1; id >= 0; id--) {
    const { parent, best } = nodes[id];
    if (best) leading.add(id);
    if (parent < 0) continue;
    children[parent].unshift(id);
    descendants[parent] += descendants[id] + 1;
    if (leading.has(id)) leading.add(parent);
  }
  return { children, descendants, leading };
}

export function ancestorsOf({ nodes }: Tree, id: number): number[] {
  const ancestors: number[] = [];
  for (let above = nodes[id].parent; above >= 0; above = nodes[above].parent) ancestors.push(above);
  return ancestors;
}

/** A small tree is shown whole. A large one shows the way to its first optimal plans, and folds the rest. */
export function initialFolds(tree: Tree): Set<number> {
  if (tree.nodes.length <= UNFOLDED_NODES) return new Set();
  const best = tree.order.filter((id) => tree.nodes[id].best).slice(0, OPTIMAL_PATHS_SHOWN);
  const shown = new Set([0, ...best.flatMap((id) => ancestorsOf(tree, id))]);
  return new Set(tree.nodes.flatMap(({ status }, id) => (status === "split" && !shown.has(id) ? [id] : [])));
}

/** Reingold and Tilford's tidy tree, with neighbours kept as far apart as their labels are wide. */
export function layOut(
  tree: Tree,
  family: Family,
  folded: ReadonlySet<number>,
  measure: (text: string, size: number) => number,
): Layout {
  const labels = new Map<number, Pick<PlacedNode, "condition" | "bound" | "badge" | "width">>();
  const root = hierarchy(0, (id) => (folded.has(id) ? [] : family.children[id])).each(({ data: id }) => {
    const node = tree.nodes[id];
    const texts = {
      condition: shortCondition(tree, node),
      bound: node.bound === null ? "no plan" : formatBound(node.bound, tree.total),
      badge: folded.has(id) ? `+${grouped(family.descendants[id])}` : "",
    };
    labels.set(id, {
      ...texts,
      width: Math.max(28, ...Object.values(texts).map((text) => measure(text, FONT_SIZE) + 6)),
    });
  });
  const widthOf = (id: number): number => labels.get(id)!.width;
  const nodes: PlacedNode[] = [];
  tidyTree<number>()
    .nodeSize([1, LEVEL_HEIGHT])
    .separation((a, b) => (widthOf(a.data) + widthOf(b.data)) / 2 + GAP)(root)
    .eachBefore(({ data: id, x, y, depth }) => nodes.push({ id, x, y, depth, ...labels.get(id)! }));

  const left = Math.min(...nodes.map(({ x, width }) => x - width / 2)) - GAP;
  const right = Math.max(...nodes.map(({ x, width }) => x + width / 2)) + GAP;
  const bottom = Math.max(...nodes.map(({ y, badge }) => y + BELOW + (badge ? BADGE : 0))) + GAP;
  return { nodes, box: { x: left, y: -ABOVE - GAP, width: right - left, height: bottom + ABOVE + GAP } };
}

function shortCondition(tree: Tree, { condition }: Branch): string {
  if (!condition) return "All plans";
  const short = shorten([...tree.names[condition.enterprise]], LONGEST_NAME);
  return `${short} ${condition.side} ${formatNumber(condition.value)}`;
}
