import { searchCore } from "./core-search.js";
import { Effort } from "./limits.js";
import { shortlist } from "./moves.js";
import { type Plan, type Problem, Refusal, totalOf } from "./problem.js";
import { relax } from "./relax.js";

/**
 * The `wanted` best distinct plans, or as many as there are, beginning with `optimum`. With `tiesOnly`, only plans as
 * good as that one.
 */
export function rankPlans(problem: Problem, optimum: Plan, wanted: number, tiesOnly: boolean): Plan[] {
  if (wanted === 1) return [optimum];
  const relaxation = relax(problem)!;
  // A plan of more moves than this has log2(wanted) groups that can be undone freely, so `wanted` plans are no worse.
  const mostMoves = 3 * relaxation.span * (32 - Math.clz32(wanted) + 1);
  const { found, complete } = searchCore(problem, relaxation, {
    candidates: shortlist(problem, relaxation, mostMoves + wanted),
    effort: new Effort(),
    wanted,
    ceiling: tiesOnly ? Number(totalOf(problem, optimum) - totalOf(problem, relaxation.base)) : Infinity,
  });
  if (!complete) throw new Refusal("work");
  const others = found
    .filter(({ plan }) => compareLevels(plan, optimum) !== 0)
    .sort((a, b) => a.loss - b.loss || compareLevels(a.plan, b.plan));
  return [optimum, ...others.map(({ plan }) => plan)].slice(0, wanted);
}

function compareLevels(a: Plan, b: Plan): number {
  for (let k = 0; k < a.length; k++) if (a[k] !== b[k]) return a[k] - b[k];
  return 0;
}
