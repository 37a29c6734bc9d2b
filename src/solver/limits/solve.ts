// The way in: each goal in turn goes to yes-no.ts or, if it has copies or sites to open, to copies/.
import { countedOf } from "./copies/counted.js";
import { solveCounted } from "./copies/solve.js";
import { type Choice, type Goal, isCounted, keepsEveryRule, type Limit, type Program, totalBy } from "./program.js";
import { lastOf, type Prover, type Session } from "./session.js";
import { type Attempt, solveYesNo } from "./yes-no.js";

export type Verdict =
  | { readonly status: "optimal"; readonly choice: Choice; readonly prover: Prover }
  /** The work limit came first. The goals before `goal` are proven, and no plan has less than `floor` for that one. */
  | {
      readonly status: "unproven";
      readonly choice: Choice | null;
      readonly goal: number;
      readonly floor: number;
      readonly floorOfFirst: number;
    }
  | { readonly status: "infeasible"; readonly choice: null; readonly prover: Prover };

/** Finds the best plan for the first goal, the best for the second among those, and so on. */
export async function solveProgram(
  program: Program,
  session: Session,
  allowance: number = session.left,
): Promise<Verdict> {
  const { goals } = program;
  const reserve = session.left - allowance;
  const merged = goals.length > 1 && session.mayUse("core") ? mergeGoals(program) : null;
  const atOnce = merged && (await solveGoal(program, merged, session, { only: "core", allowance: allowance / 4 }));
  if (atOnce && atOnce.status !== "unproven") return atOnce;

  let verdict = await solveGoal(program, goals[0], session, { allowance: session.left - reserve });
  for (let goal = 1; goal < goals.length && verdict.status === "optimal"; goal++) {
    program = { ...program, limits: [...program.limits, noWorseThan(goals[goal - 1], verdict.choice)] };
    const next = await solveGoal(program, goals[goal], session, {
      start: verdict.choice,
      allowance: session.left - reserve,
    });
    verdict =
      next.status === "unproven"
        ? { ...next, goal, floorOfFirst: totalBy(goals[0], verdict.choice) }
        : { ...next, prover: lastOf([verdict.prover, next.prover]) };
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
  const { start = null } = attempt;
  const { plan, floor, prover } = isCounted(program)
    ? await solveCounted(countedOf(program, goal), goal.tolerance, session, attempt)
    : await solveYesNo(program, goal, session, attempt);
  let choice: Choice | null = plan;
  if (choice && !keepsEveryRule(program, choice)) throw new Error("a plan failed its check against the rules");
  if (start && (!choice || totalBy(goal, start) < totalBy(goal, choice))) choice = start;
  if (!prover) return { status: "unproven", choice, goal: 0, floor, floorOfFirst: floor };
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
