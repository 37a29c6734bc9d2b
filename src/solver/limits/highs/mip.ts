// Step 5. Hands HiGHS the options that could beat the best plan, and asks again until its answer holds in whole numbers.
import type { Highs, ModelData } from "highs";
import { liveWithin } from "../bound/lagrangian.js";
import { costOf, type Picks } from "../grouped.js";
import { floorOver, narrow, widen } from "../reduce/presolve.js";
import { shareOf } from "../reduce/decomposition.js";
import type { Session } from "../session.js";
import type { Incumbent } from "../incumbent.js";
import { fitsInHighs } from "./binary-model.js";
import { withHighs } from "./instance.js";
import { Relaxation } from "./relaxation.js";
import { LARGEST_TOTAL, smallGoal } from "./small-figures.js";

/** Its search cannot be stopped until it reports, so it is given no more variables than it can prepare in time. */
export const MOST_VARIABLES = 30_000;
/** On more variables than this, the preparations that can be left out are. */
const MOST_PREPARED = 5000;
/** On a smaller model a start only makes it prepare again and again, which takes about twice as long. */
const MOST_UNSTARTED = 1000;
/** In units of the small goal: it stops this near to its plan, and its bound is lowered by at least this before it counts. */
const [GAP, MARGIN] = [0.25, 0.25];

/** Works on a incumbent for about `allowance` steps. */
export async function solveByHighs(incumbent: Incumbent, session: Session, allowance: number): Promise<void> {
  const { root, picks } = incumbent;
  const live =
    root && picks ? liveWithin(root, incumbent.total) : new Uint8Array(incumbent.problem.cost.length).fill(1);
  for (const j of picks ?? []) live[j] = 1;
  const narrowed = narrow(incumbent.problem, live);
  if (!narrowed || narrowed.problem.groups === 0) return;
  const { problem, constant, grain } = narrowed;
  if (problem.cost.length - problem.groups > MOST_VARIABLES || !fitsInHighs(problem)) return;
  const relaxation = new Relaxation(problem);
  const { model } = relaxation;

  const reserve = session.left - allowance;
  while (!incumbent.closed && session.left > reserve) {
    const best = incumbent.picks && shareOf(narrowed, incumbent.picks);
    const goal = smallGoal(problem, best, Math.floor(incumbent.tolerance / grain));
    const known = relaxation.hasEveryPlan ? best : null;
    const start = known && model.variables > MOST_UNSTARTED ? model.valuesOf(known) : null;
    const data = model.dataFor(goal.cost);
    const before = incumbent.total;
    // The cuts may have removed any plan beyond the cutoff.
    const floorAt = (own: number): number =>
      Math.min(
        Number.isFinite(own) ? constant + grain * goal.floorAt(own) : own,
        relaxation.hasEveryPlan ? incumbent.total : incumbent.cutoff() + 1,
      );
    const reply = await withHighs(session, (highs) =>
      ask(highs, data, start, session.left - reserve, session, {
        plan: (values) => void incumbent.offer(widen(narrowed, model.picksOf(values))),
        floor: (own) => void (incumbent.claimed = floorAt(own)),
      }),
    );
    incumbent.claimed = 0;
    if (!reply) return;
    await session.spend(reply.steps);

    const found = reply.values && model.picksOf(reply.values);
    const holds = found !== null && incumbent.offer(widen(narrowed, found));
    // A bound that a plan of its own model beats shows that HiGHS has gone wrong.
    const beats = (plan: Picks | null): boolean =>
      plan !== null && plan.reduce((total, j) => total + goal.cost[j], 0) < reply.floor;
    if (beats(known) || (holds && beats(found))) return;
    incumbent.raise(floorAt(reply.floor), "highs");

    if (incumbent.closed || !reply.isFinished || !found) return;
    if (!holds) relaxation.cutOffBroken(found);
    else if (constant + grain * costOf(problem, found) >= before)
      relaxation.cutOffDear(found, floorOver(incumbent.cutoff() - constant, grain));
  }
}

interface Reply {
  /** The variables of its best plan. */
  readonly values: Float64Array | null;
  /** A whole number that no plan of the model beats. Infinity if there is no plan. */
  readonly floor: number;
  readonly isFinished: boolean;
  readonly steps: number;
}

/** Is told of each better plan, and of the floor, on the way. */
interface Listener {
  plan(values: Float64Array): void;
  floor(floor: number): void;
}

/** Its work is measured in nodes and pivots, never in seconds, so that results repeat. */
export function ask(
  highs: Highs,
  data: ModelData,
  start: number[] | null,
  allowance: number,
  session: Session,
  listener: Listener,
): Reply {
  const { numRows, numCols, matrix } = data;
  const perPivot = 25_000 + 40 * (numRows + numCols) + 3 * matrix.values.length;
  const perNode = 10 * perPivot;
  let [steps, reports] = [0, 0];
  return highs.withModel(data, (model) => {
    model.options.set({
      output_flag: false,
      mip_rel_gap: 0,
      mip_abs_gap: GAP,
      mip_max_nodes: Math.ceil(allowance / perNode),
    });
    if (numCols > MOST_PREPARED)
      model.options.set({ presolve: "off", mip_detect_symmetry: false, mip_heuristic_run_feasibility_jump: false });
    if (start) model.setSolution({ colValue: start });
    const { modelStatus } = model.run({
      [highs.constants.callbackType.mipImprovingSolution]({ data: { mip_solution: values } }) {
        if (values) listener.plan(values);
      },
      [highs.constants.callbackType.mipInterrupt](event) {
        listener.floor(floorUnder(event.data.mip_dual_bound ?? NaN));
        const { mip_node_count: nodes = 0n, mip_total_lp_iterations: pivots = 0n } = event.data;
        steps = perPivot * (Math.max(0, Number(pivots)) + ++reports) + perNode * Number(nodes);
        if (session.report(steps) || steps > allowance) event.interrupt();
      },
    });
    const { optimal, infeasible, interrupted, solutionLimit } = highs.constants.modelStatus;
    const hasPlan = model.info.get("primal_solution_status") === highs.constants.solutionStatus.feasible;
    const hasBound = modelStatus === optimal || modelStatus === interrupted || modelStatus === solutionLimit;
    const bound = hasBound ? Number(model.info.get("mip_dual_bound")) : NaN;
    return {
      values: hasPlan ? model.getSolution().colValue : null,
      floor: modelStatus === infeasible ? Infinity : floorUnder(bound),
      isFinished: modelStatus === optimal,
      steps: steps + 500 * perPivot,
    };
  });
}

function floorUnder(bound: number): number {
  return Number.isFinite(bound) ? Math.ceil(bound - MARGIN * (1 + Math.abs(bound) / LARGEST_TOTAL)) : -Infinity;
}
