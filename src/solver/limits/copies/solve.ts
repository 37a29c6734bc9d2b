// One goal of a program with copies: it is tightened and divided, and then the methods take turns on each part.
import { isBelievable, solveWholeNumbers, suitsHighs } from "../highs/whole-numbers.js";
import type { Choice } from "../program.js";
import { LEAST_FOR_HIGHS } from "../schedule.js";
import { MOST_HALVED_LIMITS } from "../search/meet-in-the-middle.js";
import type { Prover, Session } from "../session.js";
import type { Found } from "../watch.js";
import type { Work } from "../work.js";
import type { Attempt } from "../yes-no.js";
import type { Best } from "./best.js";
import { solveByBundles } from "./bundles.js";
import { chargesOf } from "./charges.js";
import { type Counted, sizeOf } from "./counted.js";
import { Division } from "./division.js";
import { tighten } from "./presolve.js";
import { Search } from "./search.js";

/**
 * Who works on a part, in order, and for how many steps at most. With few limits, each of which most options use, the search
 * without copies is the stronger. HiGHS comes later where its bound would not count.
 */
const TURNS: readonly Turn[] = [
  { prover: "core", dense: Infinity, sparse: Infinity, inBundles: true },
  { prover: "search", dense: 30e6, sparse: 100e6 },
  { prover: "search", dense: 150e6, sparse: 0, inBundles: true },
  { prover: "search", dense: 0, sparse: 3e9, unlessBelievable: true },
  { prover: "highs", dense: 200e6, sparse: 300e6 },
  { prover: "search", dense: 0, sparse: 500e6 },
  { prover: "search", dense: 3e9, sparse: 0, inBundles: true },
  { prover: "search", dense: 1e9, sparse: 0 },
  { prover: "highs", dense: 2e9, sparse: 5e9 },
  { prover: "search", dense: Infinity, sparse: Infinity },
];

/** A part without copies goes to yes-no.ts, after this if it has charges. */
const CHARGED_TURNS: readonly Turn[] = [
  { prover: "search", dense: 0, sparse: 20e6 },
  { prover: "search", dense: 0, sparse: 20e6, inBundles: true, unlessPlanned: true },
  { prover: "search", dense: 0, sparse: 280e6 },
];

interface Turn extends Record<"dense" | "sparse", number> {
  readonly prover: Prover;
  readonly inBundles?: boolean;
  readonly unlessBelievable?: boolean;
  /** It is only there to find a first plan. */
  readonly unlessPlanned?: boolean;
}

export async function solveCounted(
  problem: Counted,
  tolerance: number,
  session: Session,
  { start, allowance = Infinity, only, watch }: Omit<Attempt<Choice>, "watch"> & Pick<Attempt<Float64Array>, "watch">,
): Promise<Found<Float64Array>> {
  const reserve = Math.max(0, session.left - allowance);
  const tight = tighten(problem);
  await session.spend(10_000 + 100 * sizeOf(problem));
  if (!tight) return { plan: null, floor: Infinity, prover: "core" };
  const division = new Division(tight, tolerance, start);
  watch?.(() => division.found);
  // What the quick parts leave of their shares goes to the others in a second round.
  for (let round = 0; round < Math.min(2, division.bests.length); round++) {
    const open = division.bests.filter(({ closed }) => !closed);
    for (const [index, best] of open.entries()) {
      await takeTurns(best, session, (session.left - reserve) / (open.length - index), only);
      if (best.closed && !best.plan) return division.found;
    }
  }
  return division.found;
}

async function takeTurns(best: Best, session: Session, allowance: number, only?: Prover): Promise<void> {
  const { problem } = best;
  const isYesNo = problem.most.every((most) => most === 1);
  if (only === "highs" && !isYesNo) return askHighs(best, session, allowance);
  const reserve = session.left - allowance;
  const isDense =
    problem.rows.length <= MOST_HALVED_LIMITS && 3 * sizeOf(problem) >= problem.most.length * (problem.rows.length + 3);
  const again = async (narrowed: Counted, steps: number, prover?: Prover): Promise<void> =>
    best.adopt(
      await solveCounted(narrowed, best.tolerance, session, {
        start: best.plan,
        allowance: steps,
        only: prover,
        watch: best.watch,
      }),
    );
  let search: Search | undefined;
  let work: Work | undefined;
  const turns = !isYesNo ? TURNS : chargesOf(problem).size > 0 ? CHARGED_TURNS : [];
  for (const turn of turns.filter(({ prover }) => prover === (only ?? prover))) {
    const { prover } = turn;
    const steps = Math.min(session.left - reserve, isDense ? turn.dense : turn.sparse);
    if (best.closed || steps <= 0 || (prover === "core" && problem.rows.length > 1)) continue;
    if (turn.unlessPlanned && best.plan) continue;
    if (!session.mayUse(prover)) {
      if (prover === "highs") session.missHighs();
    } else if (turn.inBundles) await solveByBundles(best, session, steps, prover);
    else if (prover === "highs") await again(search?.narrowed ?? problem, steps, prover);
    else if (!turn.unlessBelievable || !isBelievable(best, best.floor)) {
      search ??= new Search(best);
      const hasEnded = await session.run((work ??= search.run()), steps);
      if (hasEnded && !best.closed) return again(search.narrowed, session.left - reserve, only);
    }
  }
  if (isYesNo && !best.closed) await solveByBundles(best, session, session.left - reserve, only);
}

/** Figures that are too long for whole-number variables go in bundles, which can be rounded outward. */
async function askHighs(best: Best, session: Session, allowance: number): Promise<void> {
  const reserve = session.left - allowance;
  if (allowance >= LEAST_FOR_HIGHS && suitsHighs(best.problem)) await solveWholeNumbers(best, session, allowance);
  if (!best.closed && session.left - reserve >= LEAST_FOR_HIGHS)
    await solveByBundles(best, session, session.left - reserve, "highs");
}
