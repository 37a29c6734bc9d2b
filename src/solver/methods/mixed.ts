import { branchAndBound } from "./bnb.js";
import { concaveCurve, solveConcave } from "./concave.js";
import { solveCore } from "../core/core.js";
import { cornersOf } from "../envelope.js";
import { evenStarts, lossesOf, type Outcome, type Plan, type Problem, widthOf } from "../problem.js";
import { requireConcave, shapeOf } from "./shape.js";
import type { Solution } from "../trace.js";

/** Convex and concave rows together: pool the concave ones into one enterprise, branch on it, then unfold it. */
export function solveMixed(problem: Problem, traced: boolean): Solution {
  const convex: number[] = [];
  const concave: number[] = [];
  for (let k = 0; k < problem.count; k++) {
    const shape = shapeOf(problem, k);
    if (!shape.convex) requireConcave(shape, k);
    (shape.convex ? convex : concave).push(k);
  }
  const members = rowsOf(problem, concave);
  const curve = concave.length > 0 ? concaveCurve(members) : new Float64Array(1);
  const pooled = withRow(rowsOf(problem, convex), curve);

  const fold = (plan: Plan): Plan =>
    Int32Array.from([...convex.map((k) => plan[k]), concave.reduce((sum, k) => sum + plan[k], 0)]);
  const unfold = (plan: Plan): Plan => {
    const levels = new Int32Array(problem.count);
    convex.forEach((k, i) => (levels[k] = plan[i]));
    if (concave.length === 0) return levels;
    const sum = plan[convex.length];
    const { outcome } = solveConcave({ ...members, low: sum, high: sum }, false);
    outcome.plan?.forEach((level, i) => (levels[concave[i]] = level));
    return levels;
  };

  // The core method is linear on the original rows, but not on one row as long as the pool.
  const { outcome, tree } = branchAndBound(pooled, traced, () => mapPlan(solveCore(problem, false).outcome, fold));
  return {
    outcome: mapPlan(outcome, unfold),
    trace: tree && { method: "mixed", convex, concave, curve, corners: cornersOf(pooled, convex.length), tree },
  };
}

function mapPlan(outcome: Outcome, change: (plan: Plan) => Plan): Outcome {
  return outcome.plan ? { ...outcome, plan: change(outcome.plan) } : outcome;
}

function rowsOf(problem: Problem, enterprises: readonly number[]): Problem {
  const width = widthOf(problem, 0);
  const loss = new Float64Array(enterprises.length * width);
  enterprises.forEach((k, i) => loss.set(lossesOf(problem, k), i * width));
  return { ...problem, count: enterprises.length, start: evenStarts(enterprises.length, width), loss };
}

function withRow(problem: Problem, row: Float64Array): Problem {
  const loss = new Float64Array(problem.loss.length + row.length);
  loss.set(problem.loss);
  loss.set(row, problem.loss.length);
  return { ...problem, count: problem.count + 1, start: Int32Array.from([...problem.start, loss.length]), loss };
}
