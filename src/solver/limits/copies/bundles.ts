// Copies as a program without them: each option becomes bundles of 1, 2, 4… copies, and one of the rest.
import type { Choice, Limit } from "../program.js";
import type { Prover, Session } from "../session.js";
import { type Found, through } from "../watch.js";
import { solveYesNo } from "../yes-no.js";
import type { Best } from "./best.js";

export async function solveByBundles(best: Best, session: Session, allowance: number, only?: Prover): Promise<void> {
  const { cost, most, rows } = best.problem;
  const [first, source, copies]: number[][] = [[0], [], []];
  most.forEach((own, j) => {
    for (let size = 1, left = own; left > 0; left -= size, size *= 2) copies[source.push(j) - 1] = Math.min(size, left);
    first.push(source.length);
  });
  const limits = rows.map((row): Limit => {
    const [options, use]: number[][] = [[], []];
    row.options.forEach((j, e) => {
      for (let b = first[j]; b < first[j + 1]; b++) use[options[options.push(b) - 1]] = row.use[e] * copies[b];
    });
    return { ...row, options, use };
  });
  const goal = { cost: Float64Array.from(source, (j, b) => cost[j] * copies[b]), tolerance: best.tolerance };
  const start = best.plan && new Uint8Array(source.length);
  best.plan?.forEach((left, j) => {
    for (let b = first[j + 1] - 1; b >= first[j]; b--) if (copies[b] <= left) left -= copies[b] * (start![b] = 1);
  });

  const program = { count: source.length, goals: [goal], limits, settled: new Uint8Array(source.length) };
  const lift = (found: Found<Choice>): Found<Float64Array> => {
    const plan = found.plan && new Float64Array(cost.length);
    found.plan?.forEach((taken, b) => (plan![source[b]] += taken * copies[b]));
    return { ...found, plan };
  };
  const watch = through(best.watch, lift);
  best.adopt(lift(await solveYesNo(program, goal, session, { start, allowance, only, watch })));
}
