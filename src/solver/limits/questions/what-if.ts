// For each option, the first goal's best total if its decision in `choice` is reversed. No plan has less than `floor`.
//
// Each option that the plan does not take is held in turn. Every plan that is met on the way bounds all the options that
// it takes from above, and the prices bound them from below, so many need no solve, and the rest start near their answer.
// With `nearest`, only that many of the options left out are worked out: those that cost least to take.
import { holdingCosts } from "../../core/what-if.js";
import type { Root } from "../bound/lagrangian.js";
import { Detours } from "../search/reduced-cost-walk.js";
import { Halves, MOST_HALVED_LIMITS } from "../search/meet-in-the-middle.js";
import { costOf, dearestTotal, type Grouped, type Picks } from "../grouped.js";
import { asTable } from "../reduce/one-limit.js";
import { type Choice, isCounted, type Program } from "../program.js";
import { priceRoot } from "../bound/root-bound.js";
import type { Session } from "../session.js";
import { solveGrouped } from "../yes-no.js";
import { within, type Work } from "../work.js";
import { reverseCounts } from "./what-if-copies.js";
import { type Bounds, byCore, Whole } from "./whole-problem.js";

/** So many options are held by the tree first, to learn how long that takes. */
const SAMPLED = 4;
const WIDENING = 1.2;

export async function reversals(
  program: Program,
  choice: Choice,
  floor: number,
  session: Session,
  { nearest }: { readonly nearest?: number; readonly onBounds?: (bounds: Bounds[]) => void } = {},
): Promise<Bounds[]> {
  if (isCounted(program)) return reverseCounts(program, choice, floor, session, nearest);
  const [goal] = program.goals;
  const whole = Whole.of(program, goal)!;
  const { problem, grain } = whole.narrowed;
  const best = whole.picksOf(choice);
  const held = new Holdings(problem, best, whole.ownTotal(floor));
  const isOptimal = whole.ownTotal(floor) === costOf(problem, best);
  const extra =
    isOptimal && problem.low.length <= 1 && problem.groups > 0
      ? await byCore(session, (effort) => holdingCosts(asTable(problem), whole.levelsOf(best), effort))
      : null;
  if (extra) extra.forEach((more, j) => (held.least[j] = held.most[j] = costOf(problem, best) + more));
  else await held.solve(session, goal.tolerance / grain, (j) => whole.sourceOf(j) < 0, nearest);

  const bounds = new Array<Bounds>(program.count).fill({ least: Infinity, most: Infinity });
  for (let g = 0; g < problem.groups; g++) {
    for (let j = problem.start[g]; j < problem.start[g + 1]; j++) {
      if (whole.sourceOf(j) < 0) continue;
      const [least, most] = [held.least, held.most].map((side) =>
        whole.totalOf(j === best[g] ? held.ofOthers(side, g) : side[j]),
      );
      bounds[whole.sourceOf(j)] = { least, most };
    }
  }
  return bounds;
}

/** Bounds on the best total of the plans that take each option. */
class Holdings {
  readonly least: Float64Array;
  readonly most: Float64Array;
  /** The plan behind each `most`. */
  private readonly plans: Picks[] = [];

  constructor(
    private readonly problem: Grouped,
    private readonly best: Picks,
    floor: number,
  ) {
    this.least = new Float64Array(problem.cost.length).fill(floor);
    this.most = new Float64Array(problem.cost.length).fill(Infinity);
  }

  /** The least of `side` over the options of a group that the best plan does not take. */
  ofOthers(side: Float64Array, group: number): number {
    const { start } = this.problem;
    return side
      .subarray(start[group], start[group + 1])
      .reduce((least, value, i) => (start[group] + i === this.best[group] ? least : Math.min(least, value)), Infinity);
  }

  /** `isNothing` options matter only if they beat the rest of their group. */
  async solve(
    session: Session,
    tolerance: number,
    isNothing: (option: number) => boolean,
    nearest?: number,
  ): Promise<void> {
    const { problem, least, most, best } = this;
    const root = (await session.run(priceRoot(problem, Infinity), session.left / 4))?.value;
    if (root) least.forEach((own, j) => (least[j] = Math.max(own, Math.ceil(root.bound + root.reduced[j]))));
    const asked = Array.from(best).flatMap((pick, g) =>
      Array.from({ length: problem.start[g + 1] - problem.start[g] }, (_, i) => [g, problem.start[g] + i]).filter(
        ([, j]) => j !== pick,
      ),
    );
    asked.sort(([, a], [, b]) => Number(isNothing(a)) - Number(isNothing(b)) || least[a] - least[b]);
    const rows = asked.flatMap(([, j]) => (isNothing(j) ? [] : j));
    let cutoff = Infinity;
    const isOpen = ([g, j]: number[]): boolean =>
      isNothing(j) ? !nearest && least[j] < this.ofOthers(most, g) : least[j] < Math.min(most[j], cutoff);
    if (root && !nearest && problem.low.length <= MOST_HALVED_LIMITS && asked.length > 10 * SAMPLED) {
      const before = session.left;
      for (const [g, j] of asked.filter((_, i) => i % Math.ceil(asked.length / SAMPLED) === 0))
        await this.hold(g, j, root, tolerance, session, before / asked.length);
      const open = (): number[] => asked.filter(isOpen).map(([, j]) => j);
      await session.run(this.holdByHalves(root, open, (before - session.left) / SAMPLED, tolerance), session.left / 2);
    }
    // A short turn for each, so that all have bounds, and then longer ones, so that some are proven.
    for (const boldness of [0.3, 8]) {
      const open = asked.filter(isOpen);
      for (const [index, [g, j]] of open.entries()) {
        const turns = Math.min(open.length - index, 10 * (nearest ?? Infinity));
        const allowance = session.left * Math.min(1, boldness / turns);
        if (allowance <= 0 || !isOpen([g, j])) continue;
        await this.hold(g, j, root ?? null, tolerance, session, allowance);
        if (nearest) cutoff = Float64Array.from(rows, (row) => most[row]).sort()[nearest - 1] ?? Infinity;
      }
    }
  }

  /** One store of combinations serves every option. It grows for as long as that takes fewer steps than a `usual` solve. */
  private *holdByHalves(root: Root, open: () => number[], usual: number, tolerance: number): Work {
    const { problem, least, most } = this;
    const detours = new Detours(problem, root.price);
    const [gap, widest] = [costOf(problem, this.best), dearestTotal(problem)].map((total) => total - detours.bound + 1);
    for (let allowance = WIDENING * gap; allowance < widest; allowance *= WIDENING) {
      const options = open();
      const halves = new Halves(detours, allowance, true);
      if (!(halves.stepsToStore / options.length + halves.stepsToSearch < usual)) return;
      yield halves.stepsToStore;
      for (const j of options) {
        const ceiling = Math.floor(detours.bound + detours.reduced[j] + allowance);
        const cutoff = (): number => Math.min(ceiling, most[j] - 1 - tolerance);
        if (!(yield* within(10 * usual, halves.search({ cutoff, offer: (picks) => this.note(picks) }, j)))) return;
        least[j] = most[j] - 1 - tolerance <= ceiling ? most[j] : Math.max(least[j], ceiling + 1);
      }
    }
  }

  private async hold(
    group: number,
    option: number,
    root: Root | null,
    tolerance: number,
    session: Session,
    allowance: number,
  ): Promise<void> {
    const { problem, least, most } = this;
    const start = this.plans[option] ?? null;
    const room = root ? most[option] - root.bound - root.reduced[option] : Infinity;
    const live = new Uint8Array(problem.cost.length);
    for (let j = 0; j < live.length; j++) live[j] = Number(!root || root.reduced[j] <= room);
    for (const j of start ?? []) live[j] = 1;
    live.fill(0, problem.start[group], problem.start[group + 1])[option] = 1;
    const onPlan = (picks: Picks): void => this.note(picks);
    const { plan, floor, prover } = await solveGrouped(problem, live, tolerance, session, {
      start,
      allowance,
      onPlan,
    });
    if (plan) this.note(plan);
    least[option] = prover ? most[option] : Math.max(least[option], Math.min(floor, most[option]));
  }

  private note(picks: Picks): void {
    const total = costOf(this.problem, picks);
    for (const j of picks) if (total < this.most[j]) [this.most[j], this.plans[j]] = [total, picks];
  }
}
