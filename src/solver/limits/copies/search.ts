// Branch and bound on counts. It dives from the open node with the least bound, and leaves each other side for later.
import FlatQueue from "flatqueue";
import { within, type Work } from "../work.js";
import type { Best } from "./best.js";
import { Branching, type Split } from "./branching.js";
import { type Counted, sizeOf } from "./counted.js";
import { Division } from "./division.js";
import { neighbourhood } from "./neighbourhood.js";
import { Node, type Priced, restrictWithin } from "./node.js";
import { tighten } from "./presolve.js";
import { Ranges } from "./ranges.js";

/** Beyond this many open nodes the search goes depth first, which needs no more room. */
const MOST_OPEN = 200_000;
/** For each step spent on the proof, this many go to looking near relaxed plans. */
const LOOKING_SHARE = 0.6;
/** The steps that a smaller search is given for each use in the problem: near a relaxed plan, and for a whole node. */
const [NEAR_PATIENCE, NODE_PATIENCE] = [200, 1000];
/** A node is solved as a problem of its own once only one option in this many is open. */
const SHRINKAGE = 8;

/** One side of a split, with its parent's bound, whole and as the simplex method had it. */
interface Branch {
  readonly parent: Branch | null;
  readonly split: Split;
  readonly rises: boolean;
  readonly bound: number;
  readonly total: number;
}

export class Search {
  private readonly branching: Branching;
  /** The ranges of the plans that are no worse than the best. */
  private readonly wanted: Ranges;
  private readonly open = new FlatQueue<Branch>();
  private readonly stack: Branch[] = [];
  private root: Priced | null = null;

  /** The steps that looking is owed. */
  private credit: number;
  private looks = 0;

  /** Only the main search looks for plans on the side, or ends early. A node of a problem with wider ranges is a warm start. */
  constructor(
    private readonly best: Best,
    private readonly isMain: boolean = true,
    private readonly node: Node = new Node(best.problem),
  ) {
    this.branching = new Branching(node.problem);
    this.wanted = new Ranges(best.problem);
    this.credit = isMain && best.problem.most.some((most) => most > 1) ? 0 : -Infinity;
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
        if (this.isMain && 2 * wanted.open + 10 < wanted.least.length) return;
      }
      const branch = stack.pop() ?? open.pop()!;
      if (branch.bound <= best.cutoff) yield* this.dive(branch);
    }
  }

  private *dive(branch: Branch | null): Work {
    const { best, node, branching } = this;
    node.ranges.resetTo(this.wanted);
    for (let above = branch; above; above = above.parent) if (!this.enter(above)) return yield node.takeSteps();
    for (let fewest = node.least.length / SHRINKAGE - 4; ;) {
      const bound = Math.max(yield* node.solve(best.cutoff), branch?.bound ?? -Infinity);
      const { total } = node.simplex;
      if (branch && bound < Infinity) branching.learn(branch.split, branch.rises, total - branch.total);
      if (bound < Infinity && node.isPlan) best.offer(node.point);
      if (!branch) {
        this.root = node.priced();
        best.raise(bound, "search");
      }
      const steps = node.takeSteps();
      yield steps;
      this.credit += LOOKING_SHARE * steps;
      if (this.credit > 0 && bound <= best.cutoff) yield* this.lookNear();
      const split = bound <= best.cutoff && branching.splitOf(node);
      if (!split || !restrictWithin(node, best.cutoff, node.ranges)) return;
      const open = node.ranges.open;
      if (open < fewest) {
        fewest = open / SHRINKAGE;
        if (yield* within(NODE_PATIENCE * node.size, searchApart(node, best))) return;
      }
      const rises = branching.risesFirst(split);
      this.postpone({ parent: branch, split, rises: !rises, bound, total });
      branch = { parent: branch, split, rises, bound, total };
      if (!this.enter(branch)) return;
    }
  }

  /** Where counts are in the thousands, a dive can wander far before it meets a plan. */
  private *lookNear(): Work {
    const { best, node } = this;
    const near = neighbourhood(node, this.wanted, this.looks);
    const patience = NEAR_PATIENCE * node.size * (1 + this.looks++ / 10);
    for (const steps of within(patience, searchApart(near, best))) {
      this.credit -= steps;
      yield steps;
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

/** Searches some ranges as a problem of their own, whose nodes are smaller and which may fall into parts. */
function* searchApart({ least, most }: Pick<Counted, "least" | "most">, whole: Best): Work<boolean> {
  const tight = tighten({ ...whole.problem, least, most });
  yield 10_000 + 50 * sizeOf(whole.problem);
  const division = tight && new Division(tight, whole.tolerance);
  if (!division) return true;
  const offer = (): void => {
    const { plan } = division.found;
    if (plan) whole.offer(plan);
  };
  for (const best of division.bests) {
    if (division.floor > whole.cutoff) return true;
    const isLast = best === division.bests.at(-1);
    if (isLast) division.cutOffAt(whole.cutoff);
    let known = Infinity;
    for (const steps of new Search(best, false).run()) {
      if (isLast && best.total < known) offer();
      known = best.total;
      yield steps;
    }
    if (!best.plan) return true;
  }
  offer();
  return true;
}
