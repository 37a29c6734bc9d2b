import type { Tree } from "../formulas/working/tree.js";

export interface Family {
  readonly children: readonly (readonly number[])[];
  readonly descendants: readonly number[];
  /** The nodes on a path to an optimal plan. */
  readonly leading: ReadonlySet<number>;
  /** The child in which each node's line goes on: toward a best plan, or else the larger. Its others are side branches. */
  readonly heir: readonly (number | undefined)[];
}

/** One line of a tree that is written as an outline. */
export interface Line {
  readonly id: number;
  /** How many side branches it is within. 0 is the way from the root to the best plan. */
  readonly indent: number;
  /** Whether it begins a side branch. */
  readonly isSide: boolean;
}

/** A tree of up to this many nodes is shown whole. */
export const SMALL_TREE = 25;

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
  const heir = children.map(
    (own) => own.find((id) => leading.has(id)) ?? [...own].sort((a, b) => descendants[b] - descendants[a])[0],
  );
  return { children, descendants, leading, heir };
}

export function ancestorsOf({ nodes }: Tree, id: number): number[] {
  const ancestors: number[] = [];
  for (let above = nodes[id].parent; above >= 0; above = nodes[above].parent) ancestors.push(above);
  return ancestors;
}

/** A large tree opens on the way to its best plan, with every side branch folded. */
export function initialFolds({ nodes }: Tree, { heir }: Family): Set<number> {
  if (nodes.length <= SMALL_TREE) return new Set();
  return new Set(
    nodes.flatMap(({ status, parent }, id) => (status === "split" && id > 0 && heir[parent] !== id ? id : [])),
  );
}

/** Each side branch is set in, below the heir that it is the other choice to. Heirs are not, so a deep tree stays narrow. */
export function outlineOf({ children, heir }: Family, isUnfolded: (id: number) => boolean): Line[] {
  const lines: Line[] = [];
  const follow = (first: number, indent: number): void => {
    lines.push({ id: first, indent, isSide: first > 0 });
    for (let id = first; isUnfolded(id) && heir[id] !== undefined; id = heir[id]!) {
      lines.push({ id: heir[id]!, indent, isSide: false });
      for (const child of children[id]) if (child !== heir[id]) follow(child, indent + 1);
    }
  };
  follow(0, 0);
  return lines;
}
