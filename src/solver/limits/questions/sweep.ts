import { totalsAt } from "../../core/curve.js";
import { type Choice, holds, type Limit, type Program, totalBy, usedBy } from "../program.js";
import type { Session } from "../session.js";
import { solveGoal } from "../solve.js";
import { type Bounds, byCore, Whole } from "./whole.js";

/** The first goal's best total with each of `variants` added to the program. They differ only in their values. */
export async function sweep(program: Program, variants: readonly Limit[], session: Session): Promise<Bounds[]> {
  const [goal] = program.goals;
  const exact = await sweepByCore(program, variants, session);
  if (exact) return exact.map((total) => ({ least: total, most: total }));

  const bounds = variants.map((): Bounds => ({ least: -Infinity, most: Infinity }));
  const starts: Choice[] = [];
  // From the tightest on, so that each plan is a start for the next.
  const tightness = ({ low, high }: Limit): number => (high === Infinity ? -low : high);
  const order = variants.map((_, i) => i).sort((a, b) => tightness(variants[a]) - tightness(variants[b]));
  for (const boldness of [0.5, 3]) {
    const open = order.filter((i) => bounds[i].least < bounds[i].most);
    for (const [index, i] of open.entries()) {
      const limit = variants[i];
      const [start] = [starts[i], starts[order[order.indexOf(i) - 1]]].filter(
        (choice) => choice && holds(limit, choice),
      );
      const allowance = session.left * Math.min(1, boldness / (open.length - index));
      const verdict = await solveGoal({ ...program, limits: [...program.limits, limit] }, goal, session, {
        start,
        allowance,
      });
      const most = verdict.choice ? totalBy(goal, (starts[i] = verdict.choice)) : Infinity;
      bounds[i] = { least: verdict.status === "unproven" ? Math.max(bounds[i].least, verdict.floor) : most, most };
    }
  }
  return bounds;
}

/** If the other limits only make groups, this is the curve of a table of levels. */
async function sweepByCore(program: Program, variants: readonly Limit[], session: Session): Promise<number[] | null> {
  const whole = Whole.of(program, program.goals[0]);
  if (!whole) return variants.map(() => Infinity);
  const { problem } = whole.narrowed;
  const { groups, start, cost } = problem;
  if (problem.low.length > 0 || groups === 0) return null;
  const [{ use, options }] = variants;
  const counted = new Uint8Array(program.count);
  for (const option of options) counted[option] = 1;
  const amount = cost.map((_, j) => (counted[whole.sourceOf(j)] ? use[whole.sourceOf(j)] : 0));
  const leanest = start.slice(0, groups);
  for (let g = 0; g < groups; g++) {
    for (let j = start[g]; j < start[g + 1]; j++) if (amount[j] < amount[leanest[g]]) leanest[g] = j;
    const least = amount[leanest[g]];
    for (let j = start[g]; j < start[g + 1]; j++) amount[j] -= least;
  }
  const offset = usedBy(variants[0], whole.choiceOf(leanest));
  const targets = variants.map(({ low, high }) => ({ low: low - offset, high: high - offset }));
  const totals = await byCore(session, (effort) =>
    totalsAt({ count: groups, start, loss: cost, amount, ...targets[0] }, targets, effort),
  );
  return totals && totals.map((total) => (total === null ? Infinity : whole.totalOf(Number(total))));
}
