import { type Found, searchCore } from "./core-search.js";
import { Effort } from "../effort.js";
import { shortlist } from "./moves.js";
import { type Plan, type Problem, Refusal, totalOf } from "../problem.js";
import { relax } from "../relax.js";

/**
 * The `wanted` best distinct plans, or as many as there are, beginning with `optimum`. With `tiesOnly`, only plans as
 * good as that one.
 */
export function rankPlans(
  problem: Problem,
  optimum: Plan,
  wanted: number,
  tiesOnly: boolean,
  effort: Effort = new Effort(),
): Plan[] {
  if (wanted === 1) return [optimum];
  const relaxation = relax(problem)!;
  const floor = Number(totalOf(problem, optimum) - totalOf(problem, relaxation.base));
  const bits = 32 - Math.clz32(wanted);
  // A plan of more moves than this has log2(wanted) groups that can be undone freely, so `wanted` plans are no worse.
  const enough = 3 * relaxation.span * (bits + 1) + wanted;
  let found: readonly Found[] = [];
  // Where ties are countless, a short list of enterprises already holds enough of them. So the list starts short.
  for (let keep = Math.min(enough, 2 * (relaxation.span + bits)); ; keep = Math.min(enough, 3 * keep)) {
    const candidates = shortlist(problem, relaxation, keep);
    const ceiling = tiesOnly ? floor : (found[wanted - 1]?.loss ?? Infinity);
    const result = searchCore(problem, relaxation, { candidates, effort, wanted, ceiling, floor });
    if (!result.complete) throw new Refusal("work");
    found = result.found;
    if (keep === enough || candidates.length === problem.count || found[wanted - 1]?.loss === floor) break;
  }
  const others = found
    .filter(({ plan }) => compareLevels(plan, optimum) !== 0)
    .sort((a, b) => a.loss - b.loss || compareLevels(a.plan, b.plan));
  return [optimum, ...others.map(({ plan }) => plan)].slice(0, wanted);
}

function compareLevels(a: Plan, b: Plan): number {
  for (let k = 0; k < a.length; k++) if (a[k] !== b[k]) return a[k] - b[k];
  return 0;
}
