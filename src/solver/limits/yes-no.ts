// One goal of a program without copies. It is reduced (reduce/), and the parts that are left go to schedule.ts, which has
// them bounded (bound/), searched (search/ and improve/) and, where that is not enough, handed to HiGHS (highs/).
// The steps are numbered as in docs/methods.md.
import { mergeBlocks } from "./reduce/block-enumeration.js";
import type { Grouped, Picks } from "./grouped.js";
import { choiceOf, groupOptions, liveOptions, picksOf, withCosts } from "./reduce/choice-groups.js";
import { narrow, widen } from "./reduce/presolve.js";
import { independentParts, placeIn, shareOf } from "./reduce/decomposition.js";
import type { Choice, Goal, Program } from "./program.js";
import { lastOf, type Prover, type Session } from "./session.js";
import { Incumbent } from "./incumbent.js";
import { takeTurns } from "./schedule.js";

export interface Attempt {
  /** A plan that keeps every rule. */
  readonly start?: Choice | null;
  /** The most steps to spend. The default is all that the session has left. */
  readonly allowance?: number;
  /** Is told of each better plan on the way, where the problem is solved in one piece. */
  readonly onPlan?: (picks: Picks) => void;
  /** The one method to use. With the core method, it gives up at once unless that is enough. */
  readonly only?: Prover;
}

export interface Found<Plan> {
  readonly plan: Plan | null;
  readonly floor: number;
  /** Null unless it is proven that the plan is best, or that there is none. */
  readonly prover: Prover | null;
}

export async function solveYesNo(
  program: Program,
  goal: Goal,
  session: Session,
  attempt: Attempt,
): Promise<Found<Choice>> {
  const grouping = groupOptions(program);
  const [problem, live] = [withCosts(grouping, goal.cost), liveOptions(grouping, program.settled)];
  const begun = attempt.start ? picksOf(grouping, attempt.start) : null;
  const found = await solveGrouped(problem, live, begun, goal.tolerance, session, attempt);
  return { ...found, plan: found.plan && choiceOf(grouping, found.plan, program.count) };
}

export async function solveGrouped(
  problem: Grouped,
  live: Uint8Array,
  start: Picks | null,
  tolerance: number,
  session: Session,
  attempt: Attempt,
): Promise<Found<Picks>> {
  const whole = narrow(problem, live);
  await session.spend(10_000 + 60 * live.length + 20 * problem.use.length);
  if (!whole) return { plan: null, floor: Infinity, prover: "core" };
  const { constant, grain } = whole;
  const merged = mergeBlocks(whole.problem);
  const onPlan = attempt.onPlan && ((picks: Picks): void => attempt.onPlan!(widen(whole, picks)));
  const [inner, all] = [tolerance / grain, new Uint8Array(merged?.problem.cost.length ?? 0).fill(1)];
  const found = merged
    ? await solveGrouped(merged.problem, all, null, inner, session, { ...attempt, onPlan: undefined })
    : await solveParts(whole.problem, start && shareOf(whole, start), inner, session, { ...attempt, onPlan });
  const picks = found.plan && widen(whole, merged?.unmerge(found.plan) ?? found.plan);
  return { plan: picks, floor: constant + grain * found.floor, prover: found.prover };
}

async function solveParts(
  problem: Grouped,
  start: Picks | null,
  tolerance: number,
  session: Session,
  { allowance = Infinity, only, onPlan }: Attempt,
): Promise<Found<Picks>> {
  const parts = independentParts(problem);
  const incumbents = parts.map((part) => {
    const told = parts.length === 1 ? onPlan : undefined;
    const incumbent = new Incumbent(part.problem, Math.floor(tolerance / part.grain), told);
    if (start) incumbent.offer(shareOf(part, start)!);
    return incumbent;
  });
  const needsMore = only === "core" && parts.some((part) => part.problem.low.length > 1);
  if (!needsMore) await takeTurns(incumbents, session, allowance, only);

  const hopeless = incumbents.find(({ closed, picks }) => closed && !picks);
  if (hopeless) return { plan: null, floor: Infinity, prover: hopeless.prover };
  const picks = incumbents.every((each) => each.picks) ? new Int32Array(problem.groups) : null;
  if (picks) parts.forEach((part, i) => placeIn(picks, part, incumbents[i].picks!));
  const floor = incumbents.reduce((sum, each, i) => sum + parts[i].grain * each.floor, 0);
  return {
    plan: picks,
    floor,
    prover: incumbents.every(({ closed }) => closed) ? lastOf(incumbents.map(({ prover }) => prover)) : null,
  };
}
