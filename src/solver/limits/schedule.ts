// Who works on a problem, in order, and for how many steps at most. Where each option uses most of the limits, our own
// search is by far the quicker. Where each uses few, as in an assignment, the cuts of HiGHS win.
import { MOST_SEARCHED_LIMITS } from "./bound/simplex/dual-simplex.js";
import type { Grouped } from "./grouped.js";
import { priceByHighs } from "./highs/lp.js";
import { solveByHighs } from "./highs/mip.js";
import { solveByCore } from "./reduce/one-limit.js";
import { prove } from "./search/iterative-deepening.js";
import type { Prover, Session } from "./session.js";
import type { Incumbent } from "./incumbent.js";
import type { Work } from "./work.js";

const TURNS: readonly { readonly prover: Prover; readonly dense: number; readonly sparse: number }[] = [
  // The core method cannot pause, so a short turn comes first, to have a plan to show.
  { prover: "core", dense: 50e6, sparse: 50e6 },
  { prover: "core", dense: Infinity, sparse: Infinity },
  { prover: "search", dense: 250e6, sparse: 100e6 },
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
  const searches = new Map<Incumbent, Work>();
  for (const { prover, dense, sparse } of TURNS.filter((turn) => turn.prover === (only ?? turn.prover))) {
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
      if (prover !== "search") continue;
      if (!searches.has(incumbent) && !incumbent.root && incumbent.compact.low.length > MOST_SEARCHED_LIMITS)
        await priceByHighs(incumbent, session, share / 3);
      const work = searches.get(incumbent) ?? prove(incumbent);
      if (await session.run(work, steps)) searches.delete(incumbent);
      else searches.set(incumbent, work);
    }
  }
}

function isDense({ cost, first, low }: Grouped): boolean {
  const usesEach = first[cost.length] / cost.length;
  return 3 * usesEach >= low.length || (low.length <= FEW_LIMITS && usesEach >= SEVERAL_USES);
}
