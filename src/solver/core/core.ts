import { type SearchResult, searchCore } from "./core-search.js";
import { atLeast } from "../exact.js";
import { Effort, STATE_LIMIT, WORK_LIMIT } from "../effort.js";
import { shortlist } from "./moves.js";
import { INFEASIBLE, type Outcome, type Problem } from "../problem.js";
import { boundOf, type Relaxation, relax } from "../relax.js";
import type { Solution } from "../trace.js";

/** The core method: price the target, put every enterprise at its best level for that price, then repair the sum. */
export function solveCore(problem: Problem, traced: boolean, effort: Effort = new Effort()): Solution {
  const relaxation = relax(problem);
  if (!relaxation) return { outcome: INFEASIBLE };
  const result = repair(problem, relaxation, effort);
  const outcome = outcomeOf(result, relaxation);
  if (!traced) return { outcome };
  const { price, base } = relaxation;
  return { outcome, trace: { method: "auto", price, base, bound: boundOf(problem, relaxation), core: result.core } };
}

function repair(problem: Problem, relaxation: Relaxation, effort: Effort): SearchResult {
  if (relaxation.shortfall === 0) return { found: [{ loss: 0, plan: relaxation.base }], complete: true, core: [] };
  // Moves whose changes sum to 0 can be undone at no loss, which bounds how many moves an optimum needs.
  const mostMoves = (problem.low === problem.high ? 2 : 3) * relaxation.span;
  const options = { candidates: shortlist(problem, relaxation, mostMoves), wanted: 1 };
  const first = searchCore(problem, relaxation, { ...options, effort, ceiling: Infinity });
  if (first.complete) return first;
  // Large amounts that rarely add up alike overflow one list. Two lists, paired, cover the square of what one can.
  const second = searchCore(problem, relaxation, {
    ...options,
    effort: new Effort(Math.min(effort.limit, WORK_LIMIT) / 2),
    ceiling: (first.found[0]?.loss ?? Infinity) - 1,
    splitAt: STATE_LIMIT / 4,
  });
  return { ...second, found: [...second.found, ...first.found] };
}

function outcomeOf({ found: [best], complete }: SearchResult, { price, shortfall }: Relaxation): Outcome {
  if (complete) return best ? { status: "optimal", plan: best.plan } : INFEASIBLE;
  const floor = Math.ceil(atLeast(0, price.rise / price.run, shortfall));
  return { status: "unproven", plan: best?.plan ?? null, gap: (best?.loss ?? Infinity) - floor };
}
