// Of dozens of limits on every option, few are tight, and a pivot takes time in the square of their number. So the tree gets
// only those with a price. It lists every plan that keeps them, and the others are taken in once they have been broken often.
import { liveWithin, type Root } from "../bound/lagrangian.js";
import { type Grouped, type Picks, usesOf } from "../grouped.js";
import { extract } from "../reduce/decomposition.js";
import type { Collector, Work } from "../work.js";
import { search } from "./branch-and-bound.js";

/** Fewer limits are no burden, and more are seldom on every option. */
const [FEWEST_LIMITS, MOST_LIMITS] = [13, 100];
const MOST_BREAKS = 5;
/** A price this small beside the dearest is rounding. */
const NO_PRICE = 1e-12;

export class TightLimits {
  /** Null if the tree gets them all. */
  private isKept: boolean[] | null = null;

  constructor(
    private readonly problem: Grouped,
    private readonly root: Root,
  ) {
    const { groups, cost, first, low } = problem;
    const isDense = 2 * first[cost.length] > (cost.length - groups) * low.length;
    if (!isDense || low.length < FEWEST_LIMITS || low.length > MOST_LIMITS) return;
    const dearest = Math.max(...root.price.map(Math.abs));
    this.isKept = Array.from(root.price, (price) => Math.abs(price) > NO_PRICE * dearest);
    this.keep(this.brokenBy(root.picks));
  }

  /** Offers the plans within the collector's cutoff, by a tree. False if there are too many limits. */
  *search(collector: Collector): Work<boolean> {
    const live = (): Uint8Array => liveWithin(this.root, collector.cutoff());
    while (this.isKept) {
      const broken: number[][] = [];
      const offer = (picks: Picks, total: number): void => {
        const own = this.brokenBy(picks);
        if (own.length > 0) broken.push(own);
        else collector.offer(picks, total);
      };
      const cutoff = (): number => (broken.length < MOST_BREAKS ? collector.cutoff() : -Infinity);
      yield* search(this.relaxed(this.isKept), live(), { cutoff, offer }, true);
      this.keep(broken.flat());
      if (broken.length < MOST_BREAKS) return true;
    }
    return yield* search(this.problem, live(), collector);
  }

  private brokenBy(picks: Picks): number[] {
    const { low, high } = this.problem;
    const used = usesOf(this.problem, picks);
    return [...used.keys()].filter((i) => used[i] < low[i] || used[i] > high[i]);
  }

  private keep(limits: readonly number[]): void {
    const isKept = this.isKept!;
    for (const i of limits) isKept[i] = true;
    if (4 * isKept.filter(Boolean).length > 3 * isKept.length) this.isKept = null;
  }

  private relaxed(isKept: readonly boolean[]): Grouped {
    const { problem } = this;
    let kept = 0;
    const place = Int32Array.from(isKept, (own) => (own ? kept++ : -1));
    const [low, high] = [problem.low, problem.high].map((side) => side.filter((_, i) => isKept[i]));
    const groups = Int32Array.from({ length: problem.groups }, (_, g) => g);
    return { ...extract(problem, groups, { place, low, high }, null).problem, cost: problem.cost };
  }
}
