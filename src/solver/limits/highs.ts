import type { Highs, InitOptions } from "highs";
import { BinaryModel } from "./binary-model.js";
import { costOf } from "./grouped.js";
import { narrow, widen } from "./narrow.js";
import { shareOf } from "./parts.js";
import { atPrices } from "./ascent.js";
import { liveWithin } from "./root.js";
import type { Standing } from "./standing.js";

/** Its bounds hold to about this share of their size. */
const TOLERANCE = 1e-9;
/** Its search cannot be stopped until it reports, so it is given no more variables than it can prepare in time. */
const MOST_VARIABLES = 30_000;
/** On more variables than this, the preparations that can be left out are. */
const MOST_PREPARED = 5000;
const MOST_UNSTARTED = 1000;

let loading: Promise<Highs | null> | undefined;

/** Null if it cannot be loaded. It is then tried again at the next need. */
export function loadHighs(): Promise<Highs | null> {
  return (loading ??= import(/* webpackChunkName: "highs" */ "highs")
    // The package's types describe its CommonJS build, in which the loader lies one level deeper.
    .then(({ default: load }) =>
      (load as unknown as (options: InitOptions) => Promise<Highs>)({ printErr: () => undefined }),
    )
    .catch(() => {
      loading = undefined;
      return null;
    }));
}

/**
 * Step 5. Hands HiGHS the options that could beat the best plan, and gives the steps taken. Its work is measured in
 * nodes and pivots, never in seconds, so that results repeat. `onSteps` may return true to stop it.
 */
export function solveByHighs(
  highs: Highs,
  standing: Standing,
  allowance: number,
  onSteps: (steps: number) => boolean,
): number {
  const { problem, root, picks } = standing;
  const live = root && picks ? liveWithin(root, standing.total) : new Uint8Array(problem.cost.length).fill(1);
  for (const j of picks ?? []) live[j] = 1;
  const narrowed = narrow(problem, live);
  if (!narrowed || narrowed.problem.groups === 0) return 0;
  const binary = new BinaryModel(narrowed.problem);
  const { numRows, numCols, matrix } = binary.data;
  if (numCols > MOST_VARIABLES) return 0;
  const perPivot = 25_000 + 40 * (numRows + numCols) + 3 * matrix.values.length;
  const perNode = 10 * perPivot;

  let [steps, reports] = [0, 0];
  const model = highs.createModel(binary.data);
  try {
    model.options.set({
      output_flag: false,
      mip_rel_gap: 0,
      mip_abs_gap: 0.9 * binary.scale,
      mip_max_nodes: Math.ceil(allowance / perNode),
    });
    if (numCols > MOST_PREPARED)
      model.options.set({ presolve: "off", mip_detect_symmetry: false, mip_heuristic_run_feasibility_jump: false });
    // On a small model a start only makes it prepare again and again, which takes about twice as long.
    const start = picks && numCols > MOST_UNSTARTED && shareOf(narrowed, picks);
    if (start) model.setSolution({ colValue: binary.valuesOf(start) });
    const { modelStatus } = model.run({
      [highs.constants.callbackType.mipInterrupt](event) {
        const { mip_node_count: nodes = 0n, mip_total_lp_iterations: pivots = 0n } = event.data;
        steps = perPivot * (Math.max(0, Number(pivots)) + ++reports) + perNode * Number(nodes);
        if (onSteps(steps) || steps > allowance) event.interrupt();
      },
    });
    const { optimal, infeasible } = highs.constants.modelStatus;
    const totalOf = (objective: number): number =>
      narrowed.constant + narrowed.grain * (binary.constant + objective / binary.scale);
    const hasPlan = model.info.get("primal_solution_status") === highs.constants.solutionStatus.feasible;
    const found = hasPlan ? widen(narrowed, binary.picksOf(model.getSolution().colValue)) : null;
    // Its word is taken only where it agrees with what has been checked in whole numbers.
    const holds = found !== null && standing.offer(found);
    const bound = totalOf(Number(model.info.get("mip_dual_bound")));
    const sureBound = bound - TOLERANCE * Math.abs(bound - totalOf(0)) - narrowed.grain / 100;
    if (modelStatus === infeasible && !picks) standing.raise(Infinity, "highs");
    else if (modelStatus === optimal && holds && costOf(problem, found) === standing.total)
      standing.raise(standing.total, "highs");
    else if (modelStatus !== infeasible && sureBound < standing.cutoff()) standing.raise(sureBound, "highs");
  } finally {
    model.dispose();
  }
  return steps + 500 * perPivot;
}

/**
 * Has HiGHS find the prices for more limits than our own simplex method takes, and gives the steps taken. The bound is
 * worked out from them here, so it does not rest on HiGHS's tolerances.
 */
export function priceByHighs(highs: Highs, standing: Standing, allowance: number): number {
  const { problem } = standing;
  const binary = new BinaryModel(problem);
  const perPivot = 20_000 + 3 * (binary.data.numRows + binary.data.numCols);
  return highs.withModel({ ...binary.data, integrality: undefined }, (model) => {
    model.options.set({
      output_flag: false,
      presolve: "off",
      simplex_iteration_limit: Math.ceil(allowance / perPivot),
    });
    if (model.run().modelStatus === highs.constants.modelStatus.optimal) {
      const { rowDual, colValue } = model.getSolution();
      const price = problem.low.map((_, i) => -rowDual[i] / binary.scale);
      standing.root = { ...atPrices(problem, price), picks: binary.picksOf(colValue) };
      standing.offer(standing.root.picks);
    }
    return perPivot * Number(model.info.get("simplex_iteration_count"));
  });
}
