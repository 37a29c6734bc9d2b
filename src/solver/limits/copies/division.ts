// A problem as independent parts, each with its own best plan, and what those come to together.
import type { Choice } from "../program.js";
import { lastOf } from "../session.js";
import type { Found } from "../watch.js";
import { Best } from "./best.js";
import { type Counted, totalOf } from "./counted.js";
import { independentParts, type Part, shareOf } from "./presolve.js";

export class Division {
  /** The smallest part comes first. */
  readonly bests: readonly Best[];
  private readonly parts: readonly Part[];
  /** The plan in which every part takes nothing. */
  private readonly base: Float64Array;

  /** The problem has been tightened. */
  constructor(
    private readonly problem: Counted,
    tolerance: number,
    start?: Choice | null,
  ) {
    const parts = (this.parts = independentParts(problem).sort((a, b) => a.option.length - b.option.length));
    this.base = problem.least.map((least, j) => (problem.cost[j] < 0 ? problem.most[j] : least));
    this.bests = parts.map((part) => {
      for (const j of part.option) this.base[j] = problem.least[j];
      const best = new Best(part.problem, Math.floor(tolerance / parts.length / part.grain));
      if (start) best.offer(shareOf(part, start));
      return best;
    });
  }

  /** No plan costs less. */
  get floor(): number {
    return this.sumOf(this.bests);
  }

  get found(): Found<Float64Array> {
    const { bests, parts } = this;
    const hopeless = bests.find(({ closed, plan }) => closed && !plan);
    if (hopeless) return { plan: null, floor: Infinity, prover: hopeless.prover };
    const standings = bests.map(({ standing }) => standing);
    const plan = standings.every((each) => each.plan) ? this.base.slice() : null;
    if (plan) standings.forEach((each, i) => each.plan!.forEach((count, j) => (plan[parts[i].option[j]] += count)));
    return {
      plan,
      floor: this.sumOf(standings),
      prover: bests.every(({ closed }) => closed) ? lastOf(bests.map(({ prover }) => prover)) : null,
    };
  }

  /** Leaves the largest part no interest in plans that would put the whole beyond a cutoff. */
  cutOffAt(cutoff: number): void {
    const [best, part] = [this.bests.at(-1), this.parts.at(-1)!];
    if (best) best.cutoff = Math.min(best.cutoff, best.floor + Math.floor((cutoff - this.floor) / part.grain));
  }

  private sumOf(floors: readonly { readonly floor: number }[]): number {
    return floors.reduce((sum, { floor }, i) => sum + this.parts[i].grain * floor, totalOf(this.problem, this.base));
  }
}
