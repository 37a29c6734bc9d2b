import type { PlacedNode } from "./layout.js";

/**
 * Where a key leads among the nodes on show, which come each before its children. The tree is drawn from the top
 * down, so Up and Down go to the parent and the first child, and Left and Right along a row.
 */
export function moveByKey(key: string, shown: readonly PlacedNode[], id: number): number | undefined {
  const at = shown.findIndex((node) => node.id === id);
  const { depth } = shown[at];
  const before = shown.slice(0, at).reverse();
  const to = {
    ArrowUp: before.find((node) => node.depth === depth - 1),
    ArrowDown: shown[at + 1]?.depth === depth + 1 ? shown[at + 1] : undefined,
    ArrowLeft: before.find((node) => node.depth === depth),
    ArrowRight: shown.slice(at + 1).find((node) => node.depth === depth),
    Home: shown[0],
    End: shown.at(-1),
  };
  return key in to ? (to[key as keyof typeof to]?.id ?? id) : undefined;
}
