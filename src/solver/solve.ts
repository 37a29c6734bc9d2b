import { solveBnb } from "./methods/bnb.js";
import { solveConcave } from "./methods/concave.js";
import { solveConvex } from "./methods/convex.js";
import { solveCore } from "./core/core.js";
import { solveDp } from "./methods/dp.js";
import { solveMixed } from "./methods/mixed.js";
import type { Problem } from "./problem.js";
import type { Solution } from "./trace.js";

const SOLVERS = {
  auto: solveCore,
  bnb: solveBnb,
  dp: solveDp,
  convex: solveConvex,
  concave: solveConcave,
  mixed: solveMixed,
};

export type Method = keyof typeof SOLVERS;

export const METHODS = Object.keys(SOLVERS) as Method[];

/** Solves a problem in which every enterprise has a level. Throws a `Refusal` if the method cannot take it. */
export function solve(problem: Problem, method: Method, traced: boolean = false): Solution {
  return SOLVERS[method](problem, traced);
}
