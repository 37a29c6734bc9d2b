// The best plan known for a problem whose costs are at least 0, and the best bound. Every method works on the same one.
import type { Root } from "./bound/lagrangian.js";
import { costOf, dearestTotal, type Grouped, isWithinLimits, type Picks } from "./grouped.js";
import { aggregateImplications } from "./reduce/aggregation.js";
import type { Prover } from "./session.js";
import type { Collector } from "./work.js";

export class Incumbent implements Collector {
  picks: Picks | null = null;
  total = Infinity;
  /** No plan costs less. */
  floor = 0;
  /** The floor that HiGHS reports while it runs. It counts only if it still stands when HiGHS has ended. */
  claimed = 0;
  prover: Prover = "core";
  /** The prices, once they are found. */
  root: Root | null = null;
  /** The same plans under fewer limits, where that can be: the form that our own search works on. */
  readonly compact: Grouped;
  private dearest: number;

  /** A plan within `tolerance` of the floor counts as proven. */
  constructor(
    readonly problem: Grouped,
    readonly tolerance: number,
    private readonly onPlan?: (picks: Picks) => void,
  ) {
    this.compact = aggregateImplications(problem);
    this.dearest = dearestTotal(problem);
  }

  /** Whether the plan is proven best or, if there is none, it is proven that there is none. */
  get closed(): boolean {
    return this.floor > this.dearest;
  }

  cutoff(): number {
    return this.dearest;
  }

  /** False if the plan breaks a limit. */
  offer(picks: Picks): boolean {
    if (!isWithinLimits(this.problem, picks)) return false;
    const total = costOf(this.problem, picks);
    if (total >= this.total) return true;
    [this.picks, this.total] = [picks, total];
    this.onPlan?.(picks);
    // Costs are whole numbers, so a better plan is better by at least 1.
    this.dearest = total - 1 - this.tolerance;
    return true;
  }

  raise(floor: number, prover: Prover): void {
    if (this.closed) return;
    this.floor = Math.max(this.floor, Math.min(Math.ceil(floor), this.total));
    this.prover = prover;
  }
}
