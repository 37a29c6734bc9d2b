// The best plan known for a problem with copies, and the best bound. Every method works on the same one.
import type { Prover } from "../session.js";
import type { Found, Look, Watch } from "../watch.js";
import { type Counted, reachOf, sumOf, totalOf } from "./counted.js";
import { possibleBelow, possibleTotals, type Totals } from "./lattice.js";

export class Best {
  plan: Float64Array | null = null;
  total = Infinity;
  /** No plan costs less. */
  floor: number;
  /** Plans that cost more than this are of no interest. */
  cutoff: number;
  private readonly totals: Totals;
  prover: Prover = "core";
  private lookWithin?: Look<Float64Array>;
  /** For a solve whose result is to be adopted. */
  readonly watch: Watch<Float64Array> = (look) => void (this.lookWithin = look);

  /** A plan within `tolerance` of the floor counts as proven. */
  constructor(
    readonly problem: Counted,
    readonly tolerance: number,
    totals: Totals | null = possibleTotals(problem),
  ) {
    const { bottom, top } = reachOf({ options: [...problem.cost.keys()], use: [...problem.cost] }, problem);
    [this.totals, this.floor, this.cutoff] = [totals ?? { step: 1, rest: 0 }, totals ? bottom : Infinity, top];
  }

  /** Whether the plan is proven best or, if there is none, it is proven that there is none. */
  get closed(): boolean {
    return this.floor > this.cutoff;
  }

  /** The plan and the floor, with those of a solve that is under way. */
  get standing(): Pick<Found<Float64Array>, "plan" | "floor"> {
    const within = this.lookWithin?.();
    if (!within) return { plan: this.plan, floor: this.floor };
    const total = within.plan ? totalOf(this.problem, within.plan) : Infinity;
    return {
      plan: total < this.total ? within.plan : this.plan,
      floor: Math.max(this.floor, Math.min(within.floor, total, this.total)),
    };
  }

  /** Keeps a copy of the counts if they hold and are better. */
  offer(counts: Float64Array): void {
    const { problem } = this;
    const total = totalOf(problem, counts);
    if (!(total < this.total) || counts.some((count, j) => count < problem.least[j] || count > problem.most[j])) return;
    if (problem.rows.some((row) => sumOf(row, counts) < row.low || sumOf(row, counts) > row.high)) return;
    [this.plan, this.total] = [counts.slice(), total];
    this.cutoff = Math.min(this.cutoff, possibleBelow(this.totals, total - 1 - this.tolerance));
  }

  raise(floor: number, prover: Prover): void {
    if (this.closed) return;
    this.floor = Math.max(this.floor, Math.min(possibleBelow(this.totals, floor - 1) + this.totals.step, this.total));
    this.prover = prover;
  }

  /** Takes in what was found for a problem that has a best plan of this one. */
  adopt({ plan, floor, prover }: Found<Float64Array>): void {
    this.lookWithin = undefined;
    if (plan) this.offer(plan);
    this.raise(prover ? Math.max(floor, this.cutoff + 1) : floor, prover ?? this.prover);
  }
}
