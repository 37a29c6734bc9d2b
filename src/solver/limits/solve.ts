// The way in: each goal in turn goes to yes-no.ts or, if it has copies or sites to open, to copies/.
import { countedOf } from "./copies/counted.js";
import { solveCounted } from "./copies/solve.js";
import { type Choice, type Goal, isCounted, keepsEveryRule, type Limit, type Program, totalBy } from "./program.js";
import { lastOf, type Prover, type Session } from "./session.js";
import { type Found, GRACE, isWithin, watched } from "./watch.js";
import { type Attempt, solveYesNo } from "./yes-no.js";

/** The goals before `goal` are proven, and no plan has less than `floor` for that one. */
export interface Unproven {
  readonly status: "unproven";
  readonly choice: Choice | null;
  readonly goal: number;
  readonly floor: number;
  readonly floorOfFirst: number;
  /** Whether that is as near as the goal's `within` asks. */
  readonly isEnough: boolean;
}

export type Verdict =
  | { readonly status: "optimal"; readonly choice: Choice; readonly prover: Prover }
  | Unproven
  | { readonly status: "infeasible"; readonly choice: null; readonly prover: Prover };

interface Options extends Pick<Attempt<Choice>, "allowance"> {
  /** Is told how the solve stands, about every twentieth of a second. */
  readonly onStanding?: (verdict: Unproven) => void;
}

/** While all goals are solved as one, there is nothing to tell of any. So that gets only these steps before the first goal. */
const BRIEFLY_AT_ONCE = 50_000_000;

/** Finds the best plan for the first goal, the best for the second among those, and so on. */
export async function solveProgram(
  program: Program,
  session: Session,
  { allowance = session.left, onStanding }: Options = {},
): Promise<Verdict> {
  const { goals } = program;
  const reserve = session.left - allowance;
  const merged = goals.length > 1 && session.mayUse("core") ? mergeGoals(program) : null;
  const atOnce = (steps: number): Promise<Verdict> =>
    solveGoal(program, merged!, session, { only: "core", allowance: steps });
  const brief = merged && (await atOnce(Math.min(allowance / 4, BRIEFLY_AT_ONCE)));
  if (brief && brief.status !== "unproven") return brief;

  let verdict = await solveGoal(program, goals[0], session, {
    start: brief?.choice,
    allowance: session.left - reserve,
    onStanding,
  });
  const long = brief?.choice && verdict.status === "optimal" && (await atOnce((session.left - reserve) / 4));
  if (long && long.status === "optimal") return long;
  for (let goal = 1; goal < goals.length; goal++) {
    const start = verdict.choice;
    if (!start || (verdict.status === "unproven" && !verdict.isEnough)) break;
    program = { ...program, limits: [...program.limits, noWorseThan(goals[goal - 1], start)] };
    const left = session.left - reserve;
    if (verdict.status === "unproven") {
      // Among plans that are only good enough, a tie is worth a brief look, and no proof.
      const { choice } = await solveGoal(program, goals[goal], session, { start, allowance: Math.min(left, GRACE) });
      const own = goals[verdict.goal];
      if (isWithin(own.within, totalBy(own, choice!), verdict.floor)) verdict = { ...verdict, choice };
      continue;
    }
    const placed = (own: Unproven): Unproven => ({ ...own, goal, floorOfFirst: totalBy(goals[0], start) });
    const next = await solveGoal(program, goals[goal], session, {
      start,
      allowance: left,
      onStanding: onStanding && ((own): void => onStanding(placed(own))),
    });
    verdict = next.status === "unproven" ? placed(next) : { ...next, prover: lastOf([verdict.prover, next.prover]) };
  }
  return verdict;
}

/** Solves for one goal alone. */
export async function solveGoal(
  program: Program,
  goal: Goal,
  session: Session,
  { onStanding, ...attempt }: Options & Omit<Attempt<Choice>, "watch"> = {},
): Promise<Verdict> {
  const { start = null } = attempt;
  const standing = ({ plan, floor }: Found<Choice>): Unproven => {
    const choice = start && (!plan || totalBy(goal, start) < totalBy(goal, plan)) ? start : plan;
    const isEnough = choice !== null && isWithin(goal.within, totalBy(goal, choice), floor);
    return { status: "unproven", choice, goal: 0, floor, floorOfFirst: floor, isEnough };
  };
  const found = await watched<Choice>(
    session,
    program.count,
    {
      tell: onStanding && ((own): void => onStanding(standing(own))),
      isEnough: goal.within ? (own): boolean => standing(own).isEnough : undefined,
    },
    (watch) =>
      isCounted(program)
        ? solveCounted(countedOf(program, goal), goal.tolerance, session, { ...attempt, watch })
        : solveYesNo(program, goal, session, { ...attempt, watch }),
  );
  const { plan, prover } = found;
  if (plan && !keepsEveryRule(program, plan)) throw new Error("a plan failed its check against the rules");
  const verdict = standing(found);
  if (!prover) return verdict;
  const { choice } = verdict;
  return choice ? { status: "optimal", choice, prover } : { status: "infeasible", choice, prover };
}

function noWorseThan(goal: Goal, choice: Choice): Limit {
  const options = Array.from(choice, (_, option) => option);
  return { options, use: goal.cost, low: -Infinity, high: totalBy(goal, choice) + goal.tolerance };
}

/** One goal in which a unit of each outweighs all of the later ones, so that one limit stays one. Null if too large. */
export function mergeGoals({ goals, most }: Program): Goal | null {
  const sizeOf = (cost: Float64Array): number =>
    cost.reduce((sum, value, option) => sum + Math.abs(value) * Math.max(1, most?.[option] ?? 1), 0);
  let cost = new Float64Array(goals[0].cost.length);
  for (const goal of [...goals].reverse()) {
    const weight = sizeOf(cost) + 1;
    cost = cost.map((value, option) => value + weight * goal.cost[option]);
    if (goal.tolerance > 0 || sizeOf(cost) > 2 ** 52) return null;
  }
  return { cost, tolerance: 0 };
}
