// The `wanted` best distinct plans, or as many as there are, beginning with `first`. They are listed in one search where
// that is quick. Otherwise each is a solve of its own, with the earlier ones forbidden.
import FlatQueue from "flatqueue";
import { rankPlans } from "../../core/ranked.js";
import { liveWithin } from "../bound/lagrangian.js";
import { costOf, dearestTotal, type Grouped, type Picks } from "../grouped.js";
import { asTable, picksFrom } from "../reduce/one-limit.js";
import { type Choice, isCounted, type Limit, type Program } from "../program.js";
import { priceRoot } from "../bound/root-bound.js";
import { search } from "../search/branch-and-bound.js";
import type { Session } from "../session.js";
import { mergeGoals, solveProgram } from "../solve.js";
import type { Work } from "../work.js";
import { rankCounts, type Ranked } from "./k-best-copies.js";
import { byCore, Whole } from "./whole-problem.js";

export type { Ranked };

export async function ranking(program: Program, first: Ranked, wanted: number, session: Session): Promise<Ranked[]> {
  if (isCounted(program)) return rankCounts(program, first, wanted, session);
  const { choices, complete } =
    first.floor === undefined
      ? await listAtOnce(program, first.choice!, wanted, session)
      : { choices: [], complete: false };
  const ranked: Ranked[] = choices.length > 0 ? choices.map((choice) => ({ choice })) : [first];
  const ones = new Uint8Array(program.count).fill(1);
  const anyBut = ({ choice }: Ranked): Limit => {
    const [options, against] = [1, 0].map((flag) =>
      Array.from(choice!).flatMap((own, option) => (own === flag ? option : [])),
    );
    return { options, against, use: ones, low: -Infinity, high: options.length - 1 };
  };
  const limits = complete ? [] : [...program.limits, ...ranked.map(anyBut)];
  while (!complete && ranked.length < wanted) {
    const share = session.left / Math.min(3, wanted - ranked.length);
    const verdict = await solveProgram({ ...program, limits }, session, { allowance: share });
    if (verdict.status === "infeasible") break;
    // Once one place is not proven, a plan that beats it may belong before any that follows.
    const earlier = ranked[ranked.length - 1].floor;
    const floor = earlier ?? (verdict.status === "unproven" ? verdict.floorOfFirst : undefined);
    ranked.push({ choice: verdict.choice, floor });
    if (!verdict.choice) break;
    limits.push(anyBut(verdict));
  }
  return ranked;
}

/** The best plans in order, as far as they are proven. */
async function listAtOnce(
  program: Program,
  optimum: Choice,
  wanted: number,
  session: Session,
): Promise<{ choices: Choice[]; complete: boolean }> {
  const goal = program.goals.length > 1 ? mergeGoals(program) : program.goals[0];
  const whole = goal && Whole.of(program, goal)!;
  if (!whole) return { choices: [], complete: false };
  const { problem } = whole.narrowed;
  if (wanted === 1 || problem.groups === 0) return { choices: [optimum], complete: true };
  const best = whole.picksOf(optimum);
  const byTable =
    problem.low.length <= 1 &&
    (await byCore(session, (effort) => rankPlans(asTable(problem), whole.levelsOf(best), wanted, false, effort)));
  const proven = byTable ? byTable.map((plan) => picksFrom(problem, plan)) : [best];
  const complete =
    Boolean(byTable) ||
    (session.mayUse("search") &&
      (await session.run(searchInOrder(problem, wanted, proven), session.left / 4))?.value === true);
  return { choices: proven.map((picks) => whole.choiceOf(picks)), complete };
}

/** Widens a cutoff until enough plans are within it. `proven` begins with the optimum, and grows after each round. */
function* searchInOrder(problem: Grouped, wanted: number, proven: Picks[]): Work<boolean> {
  const [best] = proven;
  const optimum = costOf(problem, best);
  const root = (yield* priceRoot(problem, Infinity))!;
  const seen = new Set([best.join()]);
  // The worst is on top. The optimum itself is kept apart.
  const kept = new FlatQueue<Picks>();
  for (let allowance = 0; ; allowance = Math.ceil(Math.max(1, 1.5 * allowance, (optimum - root.bound) / 8))) {
    const cutoff = (): number =>
      Math.min(optimum + allowance, kept.length < wanted - 1 ? Infinity : Math.max(optimum, -kept.peekValue()!) - 1);
    const offer = (picks: Picks, total: number): void => {
      if (seen.size === seen.add(picks.join()).size) return;
      if (kept.length === wanted - 1) kept.pop();
      kept.push(picks, -total);
    };
    const isFull = (): boolean => kept.length === wanted - 1 && -kept.peekValue()! <= optimum;
    if (
      !(yield* search(problem, liveWithin(root, cutoff()), { cutoff: () => (isFull() ? -1 : cutoff()), offer }, true))
    )
      return false;
    const others = Array.from(kept.ids).slice(0, kept.length) as Picks[];
    proven.splice(1, Infinity, ...others.sort((a, b) => costOf(problem, a) - costOf(problem, b)));
    if (proven.length === wanted || optimum + allowance >= dearestTotal(problem)) return true;
  }
}
