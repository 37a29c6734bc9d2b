// Who works on a problem, in order, and for how many steps at most. Where each option uses most of the limits, our own
// search is by far the quicker. Where each uses few, as in an assignment, the cuts of HiGHS win.
import { MOST_SEARCHED_LIMITS } from "./bound/simplex/dual-simplex.js";
import { type Grouped, isShort } from "./grouped.js";
import { priceByHighs } from "./highs/lp.js";
import { solveByHighs } from "./highs/mip.js";
import { whileTheyFit } from "./nested/fronts.js";
import { nestingOf } from "./nested/nesting.js";
import { solveNested } from "./nested/solve.js";
import { solveByCore } from "./reduce/one-limit.js";
import { prove } from "./search/iterative-deepening.js";
import type { Prover, Session } from "./session.js";
import type { Incumbent } from "./incumbent.js";
import type { Work } from "./work.js";

interface Turn extends Record<"dense" | "sparse", number> {
  readonly prover: Prover;
  /** Fronts take the place of the search, if the limits are nested caps. */
  readonly byFronts?: true;
}

const TURNS: readonly Turn[] = [
  // The core method cannot pause, so short turns come first, to have a plan to show.
  { prover: "core", dense: 4e6, sparse: 4e6 },
  { prover: "core", dense: 100e6, sparse: 100e6 },
  { prover: "core", dense: Infinity, sparse: Infinity },
  { prover: "search", dense: 100e6, sparse: 100e6, byFronts: true },
  { prover: "search", dense: 250e6, sparse: 100e6 },
  { prover: "search", dense: 2e9, sparse: 2e9, byFronts: true },
  { prover: "highs", dense: 100e6, sparse: 7e9 },
  { prover: "search", dense: 3e9, sparse: 0 },
  { prover: "highs", dense: 2e9, sparse: 0 },
  { prover: "search", dense: Infinity, sparse: Infinity },
];

/** Options that each use several of a few limits, as projects use years, count as dense too. */
const [FEW_LIMITS, SEVERAL_USES] = [20, 1.5];

/** HiGHS is not worth starting for fewer steps. */
export const LEAST_FOR_HIGHS = 50e6;

/** Works on independent problems until all are closed, or `allowance` is spent. They share it evenly. */
export async function takeTurns(
  incumbents: readonly Incumbent[],
  session: Session,
  allowance: number,
  only?: Prover,
): Promise<void> {
  const reserve = Math.max(0, session.left - allowance);
  const [searches, fronts] = [new Map<Incumbent, Work>(), new Map<Incumbent, Work>()];
  for (const { prover, dense, sparse, byFronts } of TURNS.filter((turn) => turn.prover === (only ?? turn.prover))) {
    const open = incumbents.filter(({ closed }) => !closed);
    if (!session.mayUse(prover)) {
      if (prover === "highs" && open.length > 0) session.missHighs();
      continue;
    }
    for (const [index, incumbent] of open.entries()) {
      const share = (session.left - reserve) / (open.length - index);
      const steps = Math.min(share, isDense(incumbent.problem) ? dense : sparse);
      if (steps <= 0) continue;
      if (prover === "core" && incumbent.problem.low.length === 1) await session.spend(solveByCore(incumbent, steps));
      if (prover === "highs" && steps >= LEAST_FOR_HIGHS) await solveByHighs(incumbent, session, steps);
      if (byFronts && (searches.has(incumbent) || !isShort(incumbent.problem))) {
        if (!fronts.has(incumbent)) fronts.set(incumbent, whileTheyFit(byFrontsIfNested(incumbent)));
        await session.run(fronts.get(incumbent)!, steps);
        // Those of many parts would not fit in memory together.
        if (open.length > 1) fronts.delete(incumbent);
      }
      if (prover !== "search" || byFronts) continue;
      if (!searches.has(incumbent) && !incumbent.root && incumbent.compact.low.length > MOST_SEARCHED_LIMITS)
        await priceByHighs(incumbent, session, share / 3);
      const work = searches.get(incumbent) ?? prove(incumbent);
      if (await session.run(work, steps)) searches.delete(incumbent);
      else searches.set(incumbent, work);
    }
  }
}

function* byFrontsIfNested(incumbent: Incumbent): Work {
  const nesting = incumbent.problem.low.length > 1 && nestingOf(incumbent.problem);
  if (nesting) yield* solveNested(nesting, incumbent);
}

function isDense({ cost, first, low }: Grouped): boolean {
  const usesEach = first[cost.length] / cost.length;
  return 3 * usesEach >= low.length || (low.length <= FEW_LIMITS && usesEach >= SEVERAL_USES);
}
