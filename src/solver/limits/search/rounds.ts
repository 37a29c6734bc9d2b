// One round of a search: a race between a tree and meeting in the middle. The steps of the second can be counted beforehand,
// and those of a tree cannot. So the tree gets a small share of the time, unless it did well before or the count is overrun.
import type { Root } from "../bound/lagrangian.js";
import type { Grouped } from "../grouped.js";
import type { Collector, Work } from "../work.js";
import { Detours } from "./detours.js";
import { Halves, MOST_HALVED_LIMITS } from "./meet-in-the-middle.js";
import { TightLimits } from "./tight-limits.js";

/** A tree seldom takes fewer steps. */
const LEAST_FOR_TREE = 30_000;
const FIRST_SHARE = 0.4;
/** Halves can take many times their count, where cells are crowded or most finds break a limit that is not placed. */
const OVERRUN = 1.5;

export class Rounds {
  /** Whether the last round was won by meeting in the middle. */
  isHalving = false;
  private readonly tight: TightLimits;
  private readonly detours: Detours | null;
  /** The steps of the last round, if the tree won it. */
  private byTree = 0;
  private share: number;
  /** How many times their count the halves last took. */
  private excess = 1;

  constructor(problem: Grouped, root: Root) {
    this.tight = new TightLimits(problem, root);
    this.detours = problem.low.length <= MOST_HALVED_LIMITS ? new Detours(problem, root.price) : null;
    this.share = this.detours?.width === problem.low.length ? FIRST_SHARE : 1;
  }

  /** Offers the plans within the collector's cutoff. Gives the winner's steps, or null if there are too many limits. */
  *search(collector: Collector): Work<number | null> {
    const { tight, detours, byTree } = this;
    const halves = detours && new Halves(detours, collector.cutoff() - detours.bound, byTree / 2 || Infinity);
    yield halves?.steps ?? 0;
    const counted = halves?.stepsFor(1) ?? Infinity;
    const count = this.excess * counted;
    const [tree, halving] = [tight.search(collector), halves?.search([collector])];
    const headStart = count === Infinity || (byTree > 0 && count > byTree) ? OVERRUN * count : -LEAST_FOR_TREE;
    for (let [own, other] = [0, 0]; ;) {
      const isTree = own < headStart + this.share * other + Math.max(0, other - OVERRUN * count);
      const next = (isTree ? tree : halving!).next();
      if (next.done) {
        if (!isTree && own > LEAST_FOR_TREE) this.share /= 2;
        if (other > LEAST_FOR_TREE) this.excess = Math.max(isTree ? this.excess : 1, other / counted);
        [this.isHalving, this.byTree] = [!isTree, isTree ? own : 0];
        return !next.value ? null : isTree ? own : other + halves!.steps;
      }
      if (isTree) own += next.value;
      else other += next.value;
      yield next.value;
    }
  }
}
