// What-if without copies: the best total of the plans that take each option which the best plan does not. Fronts, or one
// store of combinations, serve many options at once, and each of the rest is a solve of its own.
import type { Root } from "../bound/lagrangian.js";
import { priceRoot } from "../bound/root-bound.js";
import { costOf, dearestTotal, type Grouped, type Picks } from "../grouped.js";
import { whileTheyFit } from "../nested/fronts.js";
import { Holder, type Questions } from "../nested/held.js";
import { nestingOf } from "../nested/nesting.js";
import { Halves, MOST_HALVED_LIMITS } from "../search/meet-in-the-middle.js";
import { Detours } from "../search/reduced-cost-walk.js";
import type { Session } from "../session.js";
import { type Found, watched } from "../watch.js";
import { within, type Work } from "../work.js";
import { solveGrouped } from "../yes-no.js";
import { Reversed, type Wanted } from "./reversed.js";

/** So many options are solved first, to learn how long that takes. */
const SAMPLED = 4;
const WIDENING = 1.2;

export class Holdings extends Reversed {
  /** The plan behind each `most`, where that is known. */
  private readonly plans: Picks[] = [];
  private readonly groupOf: Int32Array;
  private root: Root | null = null;

  /** `isNothing` options matter only if they beat the rest of their group. */
  constructor(
    private readonly problem: Grouped,
    private readonly best: Picks,
    floor: number,
    private readonly isNothing: (option: number) => boolean,
    session: Session,
    wanted: Wanted,
  ) {
    super(problem.cost.length, floor, session, wanted);
    this.groupOf = new Int32Array(problem.cost.length);
    for (let g = 0; g < problem.groups; g++) this.groupOf.fill(g, problem.start[g], problem.start[g + 1]);
  }

  /** The least of `side` over the options of a group that the best plan does not take. */
  ofOthers(side: Float64Array, group: number): number {
    const { start } = this.problem;
    let least = Infinity;
    for (let j = start[group]; j < start[group + 1]; j++) if (j !== this.best[group]) least = Math.min(least, side[j]);
    return least;
  }

  async solve(): Promise<void> {
    const { problem, session, least } = this;
    const root = (this.root = (await session.run(priceRoot(problem, Infinity), session.left / 4))?.value ?? null);
    root?.reduced.forEach((reduced, j) => (least[j] = Math.max(least[j], Math.ceil(root.bound + reduced))));
    const asked = [...least.keys()].filter((j) => j !== this.best[this.groupOf[j]]).sort((a, b) => least[a] - least[b]);
    const left = asked.filter((j) => !this.isNothing(j));

    const nesting = nestingOf(problem);
    if (nesting) await session.run(whileTheyFit(new Holder(nesting, this.questions(left)).run()), session.left / 2);
    else if (root && !this.wanted.nearest && problem.low.length <= MOST_HALVED_LIMITS && asked.length > 10 * SAMPLED) {
      const before = session.left;
      for (const j of asked.slice(0, SAMPLED)) await this.reverse(j, (8 * before) / asked.length / SAMPLED);
      await session.run(this.holdByHalves(root, asked, (before - session.left) / SAMPLED), session.left / 2);
    }
    await this.takeTurns(asked, left);
  }

  protected override isOpen(option: number): boolean {
    const g = this.groupOf[option];
    if (option === this.best[g] || !super.isOpen(option)) return false;
    return !this.isNothing(option) || (!this.wanted.nearest && this.least[option] < this.ofOthers(this.most, g));
  }

  protected async reverse(option: number, allowance: number): Promise<void> {
    const { problem, root, session, least, most } = this;
    const { tolerance, within: share } = this.wanted;
    const [start, group] = [this.plans[option], this.groupOf[option]];
    const room = root ? most[option] - root.bound - root.reduced[option] : Infinity;
    const live = new Uint8Array(problem.cost.length);
    for (let j = 0; j < live.length; j++) live[j] = Number(!root || root.reduced[j] <= room);
    for (const j of start ?? []) live[j] = 1;
    live.fill(0, problem.start[group], problem.start[group + 1])[option] = 1;
    const onPlan = (picks: Picks): void => this.note(picks);
    const isEnough = ({ floor }: Found<Picks>): boolean => this.isEnough(Math.max(least[option], floor), most[option]);
    const { plan, floor, prover } = await watched(session, live.length, share ? { isEnough, grace: 0 } : {}, (watch) =>
      solveGrouped(problem, live, tolerance, session, { start, allowance, onPlan, watch }),
    );
    if (plan) this.note(plan);
    this.raise(option, prover ? most[option] : floor);
  }

  private questions(left: readonly number[]): Questions {
    const { problem, most } = this;
    return {
      review: () => this.keepNearest(left),
      openIn: (g): number[] => {
        const options: number[] = [];
        for (let j = problem.start[g]; j < problem.start[g + 1]; j++) if (this.isOpen(j)) options.push(j);
        return options;
      },
      learn: (j, floor, total): boolean => {
        most[j] = Math.min(most[j], total);
        this.raise(j, floor);
        return !this.isOpen(j);
      },
    };
  }

  /** One store of combinations serves every option. It grows for as long as that takes fewer steps than a `usual` solve. */
  private *holdByHalves(root: Root, asked: readonly number[], usual: number): Work {
    const { problem, most } = this;
    const detours = new Detours(problem, root.price);
    const [gap, widest] = [costOf(problem, this.best), dearestTotal(problem)].map((total) => total - detours.bound + 1);
    for (let allowance = WIDENING * gap; allowance < widest; allowance *= WIDENING) {
      const options = asked.filter((j) => this.isOpen(j));
      const halves = new Halves(detours, allowance, true);
      if (!(halves.stepsToStore / options.length + halves.stepsToSearch < usual)) return;
      yield halves.stepsToStore;
      for (const j of options) {
        const ceiling = Math.floor(detours.bound + detours.reduced[j] + allowance);
        const cutoff = (): number => Math.min(ceiling, most[j] - 1 - this.wanted.tolerance);
        if (!(yield* within(10 * usual, halves.search({ cutoff, offer: (picks) => this.note(picks) }, j)))) return;
        this.raise(j, cutoff() + 1);
      }
    }
  }

  private note(picks: Picks): void {
    const total = costOf(this.problem, picks);
    for (const j of picks) if (total < this.most[j]) [this.most[j], this.plans[j]] = [total, picks];
  }
}
