// One goal of a program with copies: it is tightened and divided, and then the methods take turns on each part.
import { solveWholeNumbers, suitsHighs } from "../highs/whole-numbers.js";
import { LEAST_FOR_HIGHS } from "../schedule.js";
import { lastOf, type Prover, type Session } from "../session.js";
import type { Attempt, Found } from "../yes-no.js";
import { Best } from "./best.js";
import { solveByBundles } from "./bundles.js";
import { type Counted, sizeOf, totalOf } from "./counted.js";
import { independentParts, shareOf, tighten } from "./presolve.js";
import { Search } from "./search.js";

/** Who works on a part, in order, and for how many steps at most. */
const TURNS: readonly { readonly prover: Prover; readonly steps: number; readonly inBundles?: boolean }[] = [
  { prover: "core", steps: Infinity, inBundles: true },
  { prover: "search", steps: 150e6 },
  { prover: "highs", steps: 5e9 },
  { prover: "search", steps: 2e9 },
  { prover: "highs", steps: 2e9, inBundles: true },
  { prover: "search", steps: Infinity },
];

export async function solveCounted(
  problem: Counted,
  tolerance: number,
  session: Session,
  { start, allowance = Infinity, only }: Attempt,
): Promise<Found<Float64Array>> {
  const reserve = Math.max(0, session.left - allowance);
  const tight = tighten(problem);
  await session.spend(10_000 + 100 * sizeOf(problem));
  if (!tight) return { plan: null, floor: Infinity, prover: "core" };
  const parts = independentParts(tight).sort((a, b) => a.option.length - b.option.length);
  const plan = tight.least.map((least, j) => (tight.cost[j] < 0 ? tight.most[j] : least));
  for (const { option, base } of parts) option.forEach((j, at) => (plan[j] = base[at]));

  let [floor, hasPlan, isProven] = [totalOf(problem, plan), true, true];
  const provers: Prover[] = [];
  for (const [index, part] of parts.entries()) {
    const best = new Best(part.problem, Math.floor(tolerance / parts.length / part.grain));
    if (start) best.offer(shareOf(part, start));
    await takeTurns(best, session, (session.left - reserve) / (parts.length - index), only);
    const { found } = best;
    if (found.prover && !found.plan) return { ...found, floor: Infinity };
    found.plan?.forEach((count, at) => (plan[part.option[at]] += count));
    floor += part.grain * found.floor;
    hasPlan &&= found.plan !== null;
    if (found.prover) provers.push(found.prover);
    else isProven = false;
  }
  return { plan: hasPlan ? plan : null, floor, prover: isProven ? lastOf(provers) : null };
}

async function takeTurns(best: Best, session: Session, allowance: number, only?: Prover): Promise<void> {
  const { problem } = best;
  if (best.closed) return;
  if (problem.most.every((most) => most === 1)) return solveByBundles(best, session, allowance, only);
  const reserve = session.left - allowance;
  let search: Search | undefined;
  let work: ReturnType<Search["run"]> | undefined;
  for (const { prover, steps: most, inBundles } of TURNS.filter((turn) => turn.prover === (only ?? turn.prover))) {
    const steps = Math.min(most, session.left - reserve);
    if (best.closed || steps <= 0) return;
    if (!session.mayUse(prover)) {
      if (prover === "highs") session.missHighs();
    } else if (prover === "search") {
      search ??= new Search(best);
      if (!(await session.run((work ??= search.run()), steps)) || best.closed) continue;
      const attempt = { start: best.plan, allowance: session.left - reserve, only };
      return best.adopt(await solveCounted(search.narrowed, best.tolerance, session, attempt));
    } else if (prover === "core" ? problem.rows.length === 1 : steps >= LEAST_FOR_HIGHS) {
      if (inBundles) await solveByBundles(best, session, steps, prover);
      else if (suitsHighs(problem)) await solveWholeNumbers(best, session, steps);
    }
  }
}
