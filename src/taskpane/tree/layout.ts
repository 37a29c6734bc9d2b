import { hierarchy, tree as tidyTree } from "d3-hierarchy";
import { SMALL_TREE } from "../../display/tree-family.js";
import type { TreeWords } from "../../display/tree-words.js";

export const FONT_SIZE = 12;
/** A node's condition, shape and bound take this much above and below its centre. Edges run in the space between. */
export const ABOVE = 42;
export const BELOW = 28;
export const BADGE = 18;

const LEVEL_HEIGHT = 90;
const GAP = 4;
/** Below this scale the labels cannot be read. */
const READABLE = 0.68;

type Measure = (text: string, size: number) => number;

export interface PlacedNode {
  readonly id: number;
  readonly x: number;
  readonly y: number;
  readonly depth: number;
  readonly width: number;
  readonly condition: readonly string[];
  readonly bound: string;
  /** For a folded node, how many it hides, as "+12". */
  readonly badge: string;
}

export interface Layout {
  /** Each node before its children. */
  readonly nodes: readonly PlacedNode[];
  readonly box: { readonly x: number; readonly y: number; readonly width: number; readonly height: number };
}

/** Whether the whole tree can be drawn in a width, with whole names, at a size that can be read. */
export function isDrawable(words: TreeWords, width: number, measure: Measure): boolean {
  return words.tree.nodes.length <= SMALL_TREE && layOut(words, new Set(), measure).box.width * READABLE <= width;
}

/** Reingold and Tilford's tidy tree, with neighbours kept as far apart as their labels are wide. */
export function layOut(words: TreeWords, folded: ReadonlySet<number>, measure: Measure): Layout {
  const { children, descendants } = words.family;
  const labels = new Map<number, Pick<PlacedNode, "condition" | "bound" | "badge" | "width">>();
  const root = hierarchy(0, (id) => (folded.has(id) ? [] : children[id])).each(({ data: id }) => {
    const [condition, bound] = [words.lines(id), words.bound(id)];
    const badge = folded.has(id) ? `+${words.writer.write(descendants[id])}` : "";
    const width = Math.max(28, ...[...condition, bound, badge].map((text) => measure(text, FONT_SIZE) + 4));
    labels.set(id, { condition, bound, badge, width });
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
