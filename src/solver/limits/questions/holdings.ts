// What-if without copies: the best total of the plans that take each option which the best plan does not. Fronts, or one
// store of combinations, serve many options at once, and each of the rest is a solve of its own.
import type { Root } from "../bound/lagrangian.js";
import { priceRoot } from "../bound/root-bound.js";
import { costOf, dearestTotal, type Grouped, groupsOf, type Picks } from "../grouped.js";
import { whileTheyFit } from "../nested/fronts.js";
import { Holder, type Questions } from "../nested/held.js";
import { nestingOf } from "../nested/nesting.js";
import { Halves, MOST_HALVED_LIMITS } from "../search/meet-in-the-middle.js";
import { Detours } from "../search/detours.js";
import type { Session } from "../session.js";
import { type Found, watched } from "../watch.js";
import { solveGrouped } from "../yes-no.js";
import { Reversed, type Wanted } from "./reversed.js";

/** A search by halves that takes fewer steps for each option is surely quicker than a solve. */
const LEAST_SOLVE = 200_000;
/** The options in view do not wait for a round of more steps. */
const LONG_ROUND = 100_000_000;
/** With fewer options, there is little to share. */
const FEWEST_SHARING = 20;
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
    this.groupOf = groupsOf(problem);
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
    else if (root && !this.wanted.nearest && problem.low.length <= MOST_HALVED_LIMITS && asked.length >= FEWEST_SHARING)
      await this.holdByHalves(root, asked, left);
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
    const { problem } = this;
    return {
      review: () => this.keepNearest(left),
      openIn: (g): number[] => {
        const options: number[] = [];
        for (let j = problem.start[g]; j < problem.start[g + 1]; j++) if (this.isOpen(j)) options.push(j);
        return options;
      },
      learn: (j, floor, total): boolean => {
        this.lower(j, total);
        this.raise(j, floor);
        return !this.isOpen(j);
      },
    };
  }

  /** One walk serves many options. It widens until a trial shows that a solve for each would be quicker. */
  private async holdByHalves(root: Root, asked: readonly number[], left: readonly number[]): Promise<void> {
    const { problem, session, most } = this;
    const reserve = session.left / 2;
    const detours = new Detours(problem, root.price);
    const [gap, widest] = [costOf(problem, this.best), dearestTotal(problem)].map((total) => total - detours.bound + 1);
    for (let [allowance, usual] = [gap, LEAST_SOLVE]; allowance < widest; allowance *= WIDENING) {
      let options = asked.filter((j) => this.isOpen(j));
      if (options.length < 2) return;
      const halves = new Halves(detours, allowance, usual * options.length);
      await session.spend(halves.steps);
      const each = halves.stepsFor(options.length) / options.length;
      if (!(each * options.length < session.left - reserve)) return;
      if (each * options.length > LONG_ROUND) await this.settleInView(asked, left);
      options = options.filter((j) => this.isOpen(j));
      if (each > usual) {
        // Solves go on for as long as they are the quicker.
        const before = session.spent;
        for (let tried = 1; options.length > 0 && session.spent - before <= (tried - 1) * each; tried++) {
          await this.reverse(options[0], before + tried * each - session.spent);
          if (this.isOpen(options[0])) break;
          options.shift();
        }
        usual = each;
      }
      if (options.length === 0) return;
      const searches = options.map((held) => {
        const ceiling = Math.floor(detours.bound + detours.reduced[held] + allowance);
        const cutoff = (): number => Math.min(ceiling, most[held] - 1 - this.wanted.tolerance);
        return { held, cutoff, offer: (picks: Picks) => this.note(picks) };
      });
      const search = halves.search(searches, ({ held, cutoff }) => this.raise(held, cutoff() + 1));
      if (!(await session.run(search, 10 * usual * options.length))) return;
    }
  }

  private note(picks: Picks): void {
    const total = costOf(this.problem, picks);
    for (const j of picks) if (this.lower(j, total)) this.plans[j] = picks;
  }
}
