// Hands HiGHS a problem with copies as it stands, with a whole-number variable for each option.
import type { ModelData } from "highs";
import type { Best } from "../copies/best.js";
import { columnsOf, type Counted, sizeOf } from "../copies/counted.js";
import type { Session } from "../session.js";
import { MOST_TERMS } from "./binary-model.js";
import { withHighs } from "./instance.js";
import { ask, MOST_VARIABLES } from "./mip.js";
import { largestOf } from "./rows.js";
import { LARGEST_COST, LARGEST_TOTAL, LARGEST_USE } from "./small-figures.js";

/** Whether its limits and ranges are small enough for HiGHS to tell which plans hold. */
export function suitsHighs(problem: Counted): boolean {
  const { most, rows } = problem;
  const isSmall = (use: number, copies: number): boolean =>
    Math.max(Math.abs(use), copies) <= LARGEST_USE && Math.abs(use) * copies <= LARGEST_TOTAL;
  return (
    most.length <= MOST_VARIABLES &&
    sizeOf(problem) <= MOST_TERMS &&
    rows.every(({ options, use }) => options.every((j, e) => isSmall(use[e], most[j])))
  );
}

/** Whether the costs are small, and so is all that they can come to, whatever their signs, from `floor` up to the best plan. */
export function isBelievable({ problem: { cost, most }, total }: Best, floor: number): boolean {
  const [losses, gains] = [1, -1].map((sign) =>
    cost.reduce((sum, own, j) => sum + Math.max(0, sign * own) * most[j], 0),
  );
  const bulk = Math.min(losses + gains, (total < Infinity ? total : floor) + 2 * gains, 2 * losses - floor);
  return bulk <= LARGEST_TOTAL && cost.every((own) => Math.abs(own) <= LARGEST_COST);
}

/** Its plan is checked. Its bound counts only if it is believable. */
export async function solveWholeNumbers(best: Best, session: Session, allowance: number): Promise<void> {
  const data = dataOf(best.problem, Math.min(1, LARGEST_COST / largestOf([...best.problem.cost])));
  const start = best.plan && [...best.plan];
  const plan = (values: Float64Array): void => best.offer(values.map((value) => Math.round(value) + 0));
  // A bound that a plan beats shows that HiGHS has gone wrong.
  const counts = (floor: number): boolean => floor <= best.total && (floor === Infinity || isBelievable(best, floor));
  let claimed = -Infinity;
  best.watch(() => ({ plan: null, floor: counts(claimed) ? claimed : -Infinity, prover: null }));
  const reply = await withHighs(session, (highs) =>
    ask(highs, data, start, allowance, session, { plan, floor: (own) => void (claimed = own) }),
  );
  claimed = -Infinity;
  if (!reply) return;
  await session.spend(reply.steps);
  if (reply.values) plan(reply.values);
  if (counts(reply.floor)) best.raise(reply.floor, "highs");
}

function dataOf(problem: Counted, scale: number): ModelData {
  const { cost, least, most, rows } = problem;
  const [numRows, numCols] = [rows.length, cost.length];
  const { first, row, use } = columnsOf(problem);
  return {
    ...{ numRows, numCols, colLower: least, colUpper: most },
    colCost: cost.map((own) => own * scale),
    rowLower: rows.map(({ low }) => low),
    rowUpper: rows.map(({ high }) => high),
    integrality: new Int32Array(numCols).fill(1),
    matrix: { format: "csc", numRows, numCols, starts: first, indices: row, values: use },
  };
}
