// The first goal's best total in each of several programs, which differ only in their limits' values.
import { type Choice, keepsEveryRule, type Program, totalBy } from "../program.js";
import type { Session } from "../session.js";
import { solveGoal } from "../solve.js";
import type { Bounds } from "./whole-problem.js";

/** The programs are made as they are needed. They come from the tightest on, so that each plan is a start for the next. */
export async function sweep(programs: readonly (() => Program)[], session: Session): Promise<Bounds[]> {
  const bounds = programs.map((): Bounds => ({ least: -Infinity, most: Infinity }));
  const starts: Choice[] = [];
  for (const boldness of [0.5, 3]) {
    const open = [...programs.keys()].filter((i) => bounds[i].least < bounds[i].most);
    for (const [index, i] of open.entries()) {
      const program = programs[i]();
      const [goal] = program.goals;
      const start = [starts[i], starts[i - 1]].find((choice) => choice && keepsEveryRule(program, choice));
      const allowance = session.left * Math.min(1, boldness / (open.length - index));
      const verdict = await solveGoal(program, goal, session, { start, allowance });
      const most = verdict.choice ? totalBy(goal, (starts[i] = verdict.choice)) : Infinity;
      bounds[i] = { least: verdict.status === "unproven" ? Math.max(bounds[i].least, verdict.floor) : most, most };
    }
  }
  return bounds;
}
