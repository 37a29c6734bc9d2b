import { exactly } from "../exact.js";
import { INFEASIBLE, lossAt, type Problem, totalOf, widthOf } from "../problem.js";
import { requireConcave, shapeOf } from "./shape.js";
import type { Candidate, ConcaveTrace, Solution } from "../trace.js";

/** Two candidates: with concave rows, some optimum has at most one enterprise between its lowest and top levels. */
export function solveConcave(problem: Problem, traced: boolean): Solution {
  for (let k = 0; k < problem.count; k++) requireConcave(shapeOf(problem, k), k);
  const top = widthOf(problem, 0) - 1;
  const low = Math.max(problem.low, 0);
  const high = Math.min(problem.high, top * problem.count);
  if (low > high) return { outcome: INFEASIBLE };

  // Under an inequality, either the target binds or everyone who gains by the top level takes it.
  const order = orderByTopLoss(problem);
  const freeSum = top * order.filter((k) => netLoss(problem, k, top) < 0).length;
  const nearest = Math.min(Math.max(freeSum, low), high);
  const sums = new Set([nearest, top * Math.floor(nearest / top), top * Math.ceil(nearest / top)]);
  const traces = [...sums].filter((sum) => sum >= low && sum <= high).map((sum) => candidatesFor(problem, order, sum));
  const trace = traces.reduce((a, b) => (better(b.candidates).total < better(a.candidates).total ? b : a));
  return { outcome: { status: "optimal", plan: better(trace.candidates).plan }, trace: traced ? trace : undefined };
}

/** The least loss of concave rows for every sum of levels: the same two candidates, from running extremes. */
export function concaveCurve(problem: Problem): Float64Array {
  const { count } = problem;
  const top = widthOf(problem, 0) - 1;
  const order = orderByTopLoss(problem);
  const curve = new Float64Array(count * top + 1);
  for (let k = 0; k < count; k++) curve[0] = exactly(curve[0] + lossAt(problem, k, 0));
  order.forEach((k, i) => (curve[(i + 1) * top] = curve[i * top] + netLoss(problem, k, top)));
  for (let rest = 1; rest < top; rest++) {
    let cheapest = Infinity;
    for (let full = count - 1; full >= 0; full--) {
      cheapest = Math.min(cheapest, netLoss(problem, order[full], rest));
      curve[full * top + rest] = curve[full * top] + cheapest;
    }
    let saving = -Infinity;
    for (let full = 1; full < count; full++) {
      saving = Math.max(saving, dropSaving(problem, order[full - 1], rest));
      curve[full * top + rest] = Math.min(curve[full * top + rest], curve[(full + 1) * top] - saving);
    }
  }
  // Differences between any two points of the curve must be exact as well.
  curve.forEach((loss) => exactly(2 * loss));
  return curve;
}

function netLoss(problem: Problem, enterprise: number, level: number): number {
  return lossAt(problem, enterprise, level) - lossAt(problem, enterprise, 0);
}

function dropSaving(problem: Problem, enterprise: number, level: number): number {
  return lossAt(problem, enterprise, widthOf(problem, enterprise) - 1) - lossAt(problem, enterprise, level);
}

function orderByTopLoss(problem: Problem): Int32Array {
  const topLoss = new Float64Array(problem.count).map((_, k) => dropSaving(problem, k, 0));
  return new Int32Array(problem.count).map((_, k) => k).sort((a, b) => topLoss[a] - topLoss[b] || a - b);
}

function candidatesFor(problem: Problem, order: Int32Array, sum: number): ConcaveTrace {
  const top = widthOf(problem, 0) - 1;
  const full = top === 0 ? 0 : Math.floor(sum / top);
  const rest = sum - full * top;
  const candidate = (atTop: number, partial: number): Candidate => {
    const plan = new Int32Array(problem.count);
    for (const k of order.subarray(0, atTop)) plan[k] = top;
    if (rest > 0) plan[partial] = rest;
    return { plan, total: totalOf(problem, plan) };
  };
  const leastBy = (among: Int32Array, key: (k: number) => number): number =>
    among.reduce((best, k) => (key(k) < key(best) ? k : best), among[0]);

  const raised = leastBy(order.subarray(full), (k) => netLoss(problem, k, rest));
  const dropped = leastBy(order.subarray(0, full), (k) => -dropSaving(problem, k, rest));
  const candidates = [candidate(full, raised)];
  if (rest > 0 && full > 0) candidates.push(candidate(full + 1, dropped));
  return { method: "concave", order, full, rest, candidates };
}

function better(candidates: readonly Candidate[]): Candidate {
  return candidates.reduce((a, b) => (b.total < a.total ? b : a));
}
