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
import { type Found, through, type Watch } from "./watch.js";

export interface Attempt<Plan> {
  /** A plan that keeps every rule. */
  readonly start?: Plan | null;
  /** The most steps to spend. The default is all that the session has left. */
  readonly allowance?: number;
  /** Is told of each better plan on the way, where the problem is solved in one piece. */
  readonly onPlan?: (picks: Picks) => void;
  /** The one method to use. With the core method, it gives up at once unless that is enough. */
  readonly only?: Prover;
  readonly watch?: Watch<Plan>;
}

export async function solveYesNo(
  program: Program,
  goal: Goal,
  session: Session,
  attempt: Attempt<Choice>,
): Promise<Found<Choice>> {
  const grouping = groupOptions(program);
  const [problem, live] = [withCosts(grouping, goal.cost), liveOptions(grouping, program.settled)];
  const lift = (found: Found<Picks>): Found<Choice> => ({
    ...found,
    plan: found.plan && choiceOf(grouping, found.plan, program.count),
  });
  const [start, watch] = [attempt.start && picksOf(grouping, attempt.start), through(attempt.watch, lift)];
  return lift(await solveGrouped(problem, live, goal.tolerance, session, { ...attempt, start, watch }));
}

export async function solveGrouped(
  problem: Grouped,
  live: Uint8Array,
  tolerance: number,
  session: Session,
  attempt: Attempt<Picks>,
): Promise<Found<Picks>> {
  const whole = narrow(problem, live);
  await session.spend(10_000 + 60 * live.length + 20 * problem.use.length);
  if (!whole) return { plan: null, floor: Infinity, prover: "core" };
  const { constant, grain } = whole;
  const merged = mergeBlocks(whole.problem);
  const lift = ({ plan, floor, prover }: Found<Picks>): Found<Picks> => ({
    plan: plan && widen(whole, merged?.unmerge(plan) ?? plan),
    floor: constant + grain * floor,
    prover,
  });
  const inner = { allowance: attempt.allowance, only: attempt.only, watch: through(attempt.watch, lift) };
  if (merged) {
    const all = new Uint8Array(merged.problem.cost.length).fill(1);
    return lift(await solveGrouped(merged.problem, all, tolerance / grain, session, inner));
  }
  const start = attempt.start && shareOf(whole, attempt.start);
  const onPlan = attempt.onPlan && ((picks: Picks): void => attempt.onPlan!(widen(whole, picks)));
  return lift(await solveParts(whole.problem, tolerance / grain, session, { ...inner, start, onPlan }));
}

async function solveParts(
  problem: Grouped,
  tolerance: number,
  session: Session,
  { start, allowance = Infinity, only, onPlan, watch }: Attempt<Picks>,
): Promise<Found<Picks>> {
  const parts = independentParts(problem);
  const incumbents = parts.map((part) => {
    const told = parts.length === 1 ? onPlan : undefined;
    const incumbent = new Incumbent(part.problem, Math.floor(tolerance / part.grain), told);
    if (start) incumbent.offer(shareOf(part, start)!);
    return incumbent;
  });
  const look = (): Found<Picks> => {
    const hopeless = incumbents.find(({ closed, picks }) => closed && !picks);
    if (hopeless) return { plan: null, floor: Infinity, prover: hopeless.prover };
    const picks = incumbents.every((each) => each.picks) ? new Int32Array(problem.groups) : null;
    if (picks) parts.forEach((part, i) => placeIn(picks, part, incumbents[i].picks!));
    return {
      plan: picks,
      floor: incumbents.reduce((sum, each, i) => sum + parts[i].grain * Math.max(each.floor, each.claimed), 0),
      prover: incumbents.every(({ closed }) => closed) ? lastOf(incumbents.map(({ prover }) => prover)) : null,
    };
  };
  watch?.(look);
  const needsMore = only === "core" && parts.some((part) => part.problem.low.length > 1);
  if (!needsMore) await takeTurns(incumbents, session, allowance, only);
  return look();
}
