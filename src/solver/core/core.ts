import { Effort, STATE_LIMIT, WORK_LIMIT } from "../effort.js";
import { atLeast } from "../exact.js";
import { INFEASIBLE, type Outcome, type Problem } from "../problem.js";
import { boundOf, type Relaxation, relax } from "../relax.js";
import type { Solution } from "../trace.js";
import { ceilingAfter, type Found, searchCore, type SearchOptions } from "./core-search.js";
import { countBound } from "./count-bound.js";
import { shortlist } from "./moves.js";

/** The first search settles nearly every table within this many steps. */
const FIRST_STEPS = 300_000;
const COUNTING_STEPS = 20_000_000;

/**
 * Where many moves cost about the price, the bound drops few states, and the quickest proof is a plan that meets it.
 * So two short searches look for one before the long ones. Two lists, paired, cover the square of what one can.
 */
const FURTHER_SEARCHES: readonly (Partial<SearchOptions> & { readonly steps: number })[] = [
  { steps: 1_000_000, pairs: true },
  { steps: 3_000_000, splitAt: 50_000 },
  { steps: Infinity, pairs: true },
];
const LAST_SEARCH: Partial<SearchOptions> = { splitAt: STATE_LIMIT / 4 };

/** The core method: price the target, put every enterprise at its best level for that price, then repair the sum. */
export function solveCore(problem: Problem, traced: boolean, effort: Effort = new Effort()): Solution {
  const relaxation = relax(problem);
  if (!relaxation) return { outcome: INFEASIBLE };
  const { price, base, shortfall } = relaxation;
  const { outcome, core } =
    shortfall === 0
      ? { outcome: { status: "optimal", plan: base } as const, core: [] }
      : repair(problem, relaxation, effort);
  if (!traced) return { outcome };
  return { outcome, trace: { method: "auto", price, base, bound: boundOf(problem, relaxation), core } };
}

function repair(problem: Problem, relaxation: Relaxation, effort: Effort): { outcome: Outcome; core: number[] } {
  const { price, base, shortfall, span } = relaxation;
  // Moves whose changes sum to 0 can be undone at no loss, which bounds how many moves an optimum needs.
  const candidates = shortlist(problem, relaxation, (problem.low === problem.high ? 2 : 3) * span);
  let floor = Math.ceil(atLeast(0, price.rise / price.run, shortfall));
  let best = undefined as Found | undefined;
  let core: readonly number[] = [];
  const proves = (allowance: Effort, style: Partial<SearchOptions>): boolean => {
    const ceiling = ceilingAfter(best?.loss ?? Infinity, { floor, ...style });
    const options = { candidates, wanted: 1, effort: allowance, ceiling, floor, ...style };
    const result = searchCore(problem, relaxation, options);
    best = result.found[0] ?? best;
    core = result.core;
    return result.complete;
  };

  const further = { byTurns: true, tolerance: problem.tolerance };
  const provesFurther = (): boolean => {
    const enough = best?.loss ?? Infinity;
    floor = Math.max(
      floor,
      effort.lend(COUNTING_STEPS, (own) => countBound(problem, relaxation, enough, own)),
    );
    return (
      FURTHER_SEARCHES.some(({ steps, ...style }) =>
        effort.lend(steps, (own) => proves(own, { ...style, ...further })),
      ) || proves(new Effort(Math.min(effort.limit, WORK_LIMIT) / 2), { ...LAST_SEARCH, ...further })
    );
  };
  const isProven = effort.lend(FIRST_STEPS, (own) => proves(own, {})) || provesFurther();
  const moved = best ? candidates.filter((k) => best!.plan[k] !== base[k]) : [];
  const outcome: Outcome = !isProven
    ? { status: "unproven", plan: best?.plan ?? null, gap: (best?.loss ?? Infinity) - floor }
    : best
      ? { status: "optimal", plan: best.plan }
      : INFEASIBLE;
  return { outcome, core: [...new Set([...core, ...moved])] };
}
