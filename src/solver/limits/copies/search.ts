// Branch and bound on counts. It dives from the open node with the least bound, and leaves each other side for later.
import FlatQueue from "flatqueue";
import type { Work } from "../work.js";
import type { Best } from "./best.js";
import { Branching, type Split } from "./branching.js";
import type { Counted } from "./counted.js";
import { Node, type Priced, restrictWithin } from "./node.js";
import { Ranges } from "./ranges.js";

/** Beyond this many open nodes the search goes depth first, which needs no more room. */
const MOST_OPEN = 200_000;

/** One side of a split, with its parent's bound, whole and as the simplex method had it. */
interface Branch {
  readonly parent: Branch | null;
  readonly split: Split;
  readonly rises: boolean;
  readonly bound: number;
  readonly total: number;
}

export class Search {
  private readonly node: Node;
  private readonly branching: Branching;
  /** The ranges of the plans that are no worse than the best. */
  private readonly wanted: Ranges;
  private readonly open = new FlatQueue<Branch>();
  private readonly stack: Branch[] = [];
  private root: Priced | null = null;

  constructor(private readonly best: Best) {
    this.node = new Node(best.problem);
    this.branching = new Branching(best.problem);
    this.wanted = new Ranges(best.problem);
  }

  /** The problem without counts that the root's prices rule out. It has the best plan. */
  get narrowed(): Counted {
    const { least, most } = this.wanted;
    return { ...this.best.problem, least: least.slice(), most: most.slice() };
  }

  /** Ends once the problem is closed, or so many options are settled that it is better to begin again without them. */
  *run(): Work {
    const { best, open, stack, wanted } = this;
    yield* this.dive(null);
    for (let known = Infinity; !best.closed;) {
      if (stack.length === 0) best.raise(Math.min(open.peek()?.bound ?? Infinity, best.cutoff + 1), "search");
      if (best.closed) return;
      if (best.total < known) {
        restrictWithin(this.root!, (known = best.total), wanted);
        wanted.propagate();
        const settled = wanted.least.filter((least, j) => least === wanted.most[j]).length;
        if (settled > 10 && 2 * settled > wanted.least.length) return;
      }
      const branch = stack.pop() ?? open.pop()!;
      if (branch.bound <= best.cutoff) yield* this.dive(branch);
    }
  }

  private *dive(branch: Branch | null): Work {
    const { best, node, branching } = this;
    node.ranges.resetTo(this.wanted);
    for (let above = branch; above; above = above.parent) if (!this.enter(above)) return yield node.takeSteps();
    for (;;) {
      const bound = Math.max(yield* node.solve(best.cutoff), branch?.bound ?? -Infinity);
      const { total } = node.simplex;
      if (branch && bound < Infinity) branching.learn(branch.split, branch.rises, total - branch.total);
      if (bound < Infinity && node.isPlan) best.offer(node.point);
      if (!branch) {
        this.root = node.priced();
        best.raise(bound, "search");
      }
      yield node.takeSteps();
      const split = bound <= best.cutoff && branching.splitOf(node);
      if (!split || !restrictWithin(node, best.cutoff, node.ranges)) return;
      const rises = branching.risesFirst(split);
      this.postpone({ parent: branch, split, rises: !rises, bound, total });
      branch = { parent: branch, split, rises, bound, total };
      if (!this.enter(branch)) return;
    }
  }

  private enter({ split: { option, level }, rises }: Branch): boolean {
    this.node.ranges.steps += 10;
    return this.node.ranges.restrict(option, rises ? level + 1 : 0, rises ? Infinity : level);
  }

  private postpone(branch: Branch): void {
    if (this.open.length < MOST_OPEN) this.open.push(branch, branch.bound);
    else this.stack.push(branch);
  }
}
