// One round of a search: a race between a tree and meeting in the middle. The steps of the second can be counted beforehand,
// and those of a tree cannot. So the tree gets a small share of the time, unless it did well before or the count is overrun.
import { liveWithin, type Root } from "../bound/lagrangian.js";
import { type Grouped, isShort } from "../grouped.js";
import type { Collector, Work } from "../work.js";
import { search } from "./branch-and-bound.js";
import { Detours } from "./detours.js";
import { Halves, MOST_HALVED_LIMITS } from "./meet-in-the-middle.js";
import { TightLimits } from "./tight-limits.js";

/** A tree seldom takes fewer steps. */
const LEAST_FOR_TREE = 30_000;
/** A short problem keeps to the plain tree until a round has taken this many. */
const MOST_PLAIN = 300_000;
const FIRST_SHARE = 0.4;
/** Halves can take many times their count, where cells are crowded or most finds break a limit that is not placed. */
const OVERRUN = 1.5;

export class Rounds {
  /** Whether the last round was won by meeting in the middle. */
  isHalving = false;
  private rivals?: { readonly tight: TightLimits; readonly detours: Detours | null };
  /** The steps of the last round, if the tree won it. */
  private byTree = 0;
  /** The steps that the tree gets for each that the halves take. */
  private share = 1;
  /** How many times their count the halves last took. */
  private excess = 1;

  constructor(
    private readonly problem: Grouped,
    private readonly root: Root,
  ) {}

  /** Offers the plans within the collector's cutoff. Gives the winner's steps, or null if there are too many limits. */
  *search(collector: Collector): Work<number | null> {
    const { problem, root, byTree } = this;
    if (!this.rivals && (!isShort(problem) || byTree > MOST_PLAIN)) {
      const detours = problem.low.length <= MOST_HALVED_LIMITS ? new Detours(problem, root.price) : null;
      this.rivals = { tight: new TightLimits(problem, root), detours };
      if (detours?.width === problem.low.length) this.share = FIRST_SHARE;
    }
    const { tight, detours } = this.rivals ?? {};
    const halves = detours && new Halves(detours, collector.cutoff() - detours.bound, byTree / 2 || Infinity);
    if (halves) yield halves.steps;
    const counted = halves?.stepsFor(1) ?? Infinity;
    const count = this.excess * counted;
    const tree = tight?.search(collector) ?? search(problem, liveWithin(root, collector.cutoff()), collector);
    const halving = halves?.search([collector]);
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
