import { type Problem, Refusal } from "../problem.js";

export interface Shape {
  /** A straight row is both convex and concave. */
  readonly convex: boolean;
  readonly concave: boolean;
  /** Whether every level is available. */
  readonly full: boolean;
}

/** Classifies a row by its first differences, which need equal steps and no level missing between two others. */
export function shapeOf(problem: Problem, enterprise: number): Shape {
  const { start, loss } = problem;
  if (problem.amount) throw new Refusal("amounts");
  let first = start[enterprise];
  let last = start[enterprise + 1] - 1;
  while (loss[first] === Infinity) first++;
  while (loss[last] === Infinity) last--;
  let convex = true;
  let concave = true;
  for (let cell = first + 1; cell < last; cell++) {
    if (loss[cell] === Infinity) throw new Refusal("gap", enterprise);
    const bend = loss[cell + 1] - loss[cell] - (loss[cell] - loss[cell - 1]);
    convex &&= bend >= 0;
    concave &&= bend <= 0;
  }
  return { convex, concave, full: first === start[enterprise] && last === start[enterprise + 1] - 1 };
}

/** The two-candidate rule needs concave rows that all run from the lowest level to the highest. */
export function requireConcave(shape: Shape, enterprise: number): void {
  if (!shape.concave) throw new Refusal("shape", enterprise);
  if (!shape.full) throw new Refusal("gap", enterprise);
}
