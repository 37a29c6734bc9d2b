import { TRACE_ROWS } from "../effort.js";
import { INFEASIBLE, lossAt, lossesOf, type Problem, reachOf, Refusal, widthOf } from "../problem.js";
import { shapeOf } from "./shape.js";
import type { ConvexTrace, Solution, Threshold } from "../trace.js";

const THRESHOLD_COLUMNS = 50;

/** First differences: with convex rows, the best plan takes the smallest differences of the whole table. */
export function solveConvex(problem: Problem, traced: boolean): Solution {
  for (let k = 0; k < problem.count; k++) if (!shapeOf(problem, k).convex) throw new Refusal("shape", k);
  const { least, leastSum, mostSum } = reachOf(problem);
  if (Math.max(problem.low, leastSum) > Math.min(problem.high, mostSum)) return { outcome: INFEASIBLE };

  const sorted = allDifferences(problem).sort();
  const savings = sorted.reduce((count, difference) => count + Number(difference < 0), 0);
  const taken = Math.min(Math.max(savings, problem.low - leastSum), problem.high - leastSum);
  const cut = taken > 0 ? sorted[taken - 1] : null;

  const plan = Int32Array.from(least);
  if (cut !== null) {
    let ties = taken - sorted.indexOf(cut);
    for (let k = 0; k < problem.count; k++) {
      plan[k] = levelUpTo(problem, k, plan[k], cut - 1);
      const tied = Math.min(ties, levelUpTo(problem, k, plan[k], cut) - plan[k]);
      plan[k] += tied;
      ties -= tied;
    }
  }
  const trace = traced ? traceOf(problem, least, leastSum, sorted, cut) : undefined;
  return { outcome: { status: "optimal", plan }, trace };
}

function allDifferences({ count, start, loss }: Problem): Float64Array {
  const differences = new Float64Array(loss.length);
  let size = 0;
  for (let k = 0; k < count; k++) {
    for (let cell = start[k] + 1; cell < start[k + 1]; cell++) {
      const difference = loss[cell] - loss[cell - 1];
      if (Number.isFinite(difference)) differences[size++] = difference;
    }
  }
  return differences.subarray(0, size);
}

/** The highest level that an enterprise reaches from `level` with differences up to `limit`. */
function levelUpTo(problem: Problem, enterprise: number, level: number, limit: number): number {
  const top = widthOf(problem, enterprise) - 1;
  while (level < top && lossAt(problem, enterprise, level + 1) - lossAt(problem, enterprise, level) <= limit) level++;
  return level;
}

function traceOf(
  problem: Problem,
  least: Float64Array,
  leastSum: number,
  sorted: Float64Array,
  cut: number | null,
): ConvexTrace {
  const differences = Array.from({ length: Math.min(problem.count, TRACE_ROWS) }, (_, k) => {
    const row = lossesOf(problem, k);
    return Array.from(row.subarray(1), (loss, j) => (Number.isFinite(loss - row[j]) ? loss - row[j] : null));
  });
  const ends: number[] = [];
  sorted.forEach((difference, i) => difference !== sorted[i + 1] && ends.push(i));
  const atCut = ends.findIndex((end) => sorted[end] === cut);
  const from = Math.max(0, Math.min(atCut - TRACE_ROWS / 2, ends.length - TRACE_ROWS));
  const thresholds = ends.slice(from, from + TRACE_ROWS).map((end): Threshold => ({
    difference: sorted[end],
    levels: Array.from(least.subarray(0, THRESHOLD_COLUMNS), (level, k) => levelUpTo(problem, k, level, sorted[end])),
    sum: leastSum + end + 1,
  }));
  return { method: "convex", differences, thresholds, thresholdCount: ends.length, cut };
}
