import type { Picks } from "./grouped.js";
import { choiceOf, groupOptions, type Grouping, liveOptions, picksOf, withCosts } from "./grouping.js";
import { narrow, widen } from "./narrow.js";
import { independentParts, placeIn, shareOf } from "./parts.js";
import { type Choice, type Goal, keepsEveryRule, type Limit, type Program, totalBy } from "./program.js";
import type { Session } from "./session.js";
import { type Prover, Standing } from "./standing.js";
import { takeTurns } from "./turns.js";

export type Verdict =
  | { readonly status: "optimal"; readonly choice: Choice; readonly prover: Prover }
  /** The work limit came first. The goals before `goal` are proven, and no plan has less than `floor` for that one. */
  | { readonly status: "unproven"; readonly choice: Choice | null; readonly goal: number; readonly floor: number }
  | { readonly status: "infeasible"; readonly choice: null; readonly prover: Prover };

export interface Attempt {
  /** A plan that keeps every rule. */
  readonly start?: Choice | null;
  /** The most steps to spend. The default is all that the session has left. */
  readonly allowance?: number;
  /** The program's groups, if they are known already. */
  readonly grouping?: Grouping;
  /** Give up at once unless the core method is enough. */
  readonly coreOnly?: boolean;
}

const PROVERS: readonly Prover[] = ["core", "search", "highs"];

/** Finds the best plan for the first goal, the best for the second among those, and so on. */
export async function solveProgram(program: Program, session: Session): Promise<Verdict> {
  const { goals } = program;
  const merged = goals.length > 1 && session.mayUse("core") ? mergeGoals(goals) : null;
  const atOnce = merged && (await solveGoal(program, merged, session, { coreOnly: true, allowance: session.left / 4 }));
  if (atOnce && atOnce.status !== "unproven") return atOnce;

  let verdict = await solveGoal(program, goals[0], session);
  for (let goal = 1; goal < goals.length && verdict.status === "optimal"; goal++) {
    program = { ...program, limits: [...program.limits, noWorseThan(goals[goal - 1], verdict.choice)] };
    const next = await solveGoal(program, goals[goal], session, { start: verdict.choice });
    verdict = next.status === "unproven" ? { ...next, goal } : { ...next, prover: last([verdict.prover, next.prover]) };
  }
  return verdict;
}

/** Solves for one goal alone. */
export async function solveGoal(
  program: Program,
  goal: Goal,
  session: Session,
  attempt: Attempt = {},
): Promise<Verdict> {
  const { start, allowance = Infinity, grouping = groupOptions(program), coreOnly } = attempt;
  const whole = narrow(withCosts(grouping, goal.cost), liveOptions(grouping, program.settled));
  await session.spend(10_000 + 60 * grouping.source.length + 20 * grouping.problem.use.length);
  if (!whole) return { status: "infeasible", choice: null, prover: "core" };

  const parts = independentParts(whole.problem);
  const begun = start && shareOf(whole, picksOf(grouping, start));
  const standings = parts.map((part) => {
    const standing = new Standing(part.problem, Math.floor(goal.tolerance / (whole.grain * part.grain)));
    if (begun) standing.offer(shareOf(part, begun)!);
    return standing;
  });
  const needsMore = coreOnly && parts.some(({ problem }) => problem.low.length > 1);
  if (!needsMore) await takeTurns(standings, session, allowance, coreOnly ? "core" : undefined);

  const hopeless = standings.find(({ closed, picks }) => closed && !picks);
  if (hopeless) return { status: "infeasible", choice: null, prover: hopeless.prover };
  let choice = start ?? null;
  if (standings.every(({ picks }) => picks)) {
    const picks: Picks = new Int32Array(whole.problem.groups);
    parts.forEach((part, i) => placeIn(picks, part, standings[i].picks!));
    choice = choiceOf(grouping, widen(whole, picks), program.count);
    if (!keepsEveryRule(program, choice)) throw new Error("a plan failed its check against the rules");
  }
  if (standings.every(({ closed }) => closed))
    return { status: "optimal", choice: choice!, prover: last(standings.map(({ prover }) => prover)) };
  const floor = standings.reduce((sum, { floor: own }, i) => sum + parts[i].grain * own, 0);
  return { status: "unproven", choice, goal: 0, floor: whole.constant + whole.grain * floor };
}

function last(provers: readonly Prover[]): Prover {
  return PROVERS[provers.reduce((most, prover) => Math.max(most, PROVERS.indexOf(prover)), 0)];
}

function noWorseThan(goal: Goal, choice: Choice): Limit {
  const options = Array.from(choice, (_, option) => option);
  return { options, use: goal.cost, low: -Infinity, high: totalBy(goal, choice) + goal.tolerance };
}

/** One goal in which a unit of each outweighs all of the later ones, so that one limit stays one. Null if too large. */
function mergeGoals(goals: readonly Goal[]): Goal | null {
  let cost = new Float64Array(goals[0].cost.length);
  for (const goal of [...goals].reverse()) {
    const weight = cost.reduce((sum, value) => sum + Math.abs(value), 1);
    cost = cost.map((value, option) => value + weight * goal.cost[option]);
    if (goal.tolerance > 0 || cost.reduce((sum, value) => sum + Math.abs(value), 0) > 2 ** 52) return null;
  }
  return { cost, tolerance: 0 };
}
