// For each option, the first goal's best total if its decision in `choice` is reversed. No plan has less than `floor`.
import { holdingCosts } from "../../core/what-if.js";
import { costOf } from "../grouped.js";
import { type Choice, isCounted, type Program } from "../program.js";
import { asTable } from "../reduce/one-limit.js";
import type { Session } from "../session.js";
import { Holdings } from "./holdings.js";
import type { Reversing, Wanted } from "./reversed.js";
import { reverseCounts } from "./what-if-copies.js";
import { type Bounds, byCore, Whole } from "./whole-problem.js";

interface Options extends Pick<Wanted, "nearest"> {
  /** Is told the bounds so far, about every twentieth of a second. */
  readonly onBounds?: (bounds: Bounds[]) => void;
}

export async function reversals(
  program: Program,
  choice: Choice,
  floor: number,
  session: Session,
  { nearest, onBounds }: Options = {},
): Promise<Bounds[]> {
  const { solve, bounds } = (isCounted(program) ? reverseCounts : reverseYesNo)(
    program,
    choice,
    floor,
    session,
    nearest,
  );
  await session.under(onBounds ? [{ look: () => onBounds(bounds()) }] : [], solve);
  return bounds();
}

function reverseYesNo(program: Program, choice: Choice, floor: number, session: Session, nearest?: number): Reversing {
  const [goal] = program.goals;
  const whole = Whole.of(program, goal)!;
  const { problem, grain } = whole.narrowed;
  const best = whole.picksOf(choice);
  const total = costOf(problem, best);
  const held = new Holdings(problem, best, whole.ownTotal(floor), (j) => whole.sourceOf(j) < 0, session, {
    ...{ tolerance: Math.floor(goal.tolerance / grain), nearest, within: goal.within },
    totalOf: (own) => whole.totalOf(own),
  });
  return {
    async solve(): Promise<void> {
      const extra =
        whole.ownTotal(floor) === total && problem.low.length <= 1 && problem.groups > 0
          ? await byCore(session, (effort) => holdingCosts(asTable(problem), whole.levelsOf(best), effort))
          : null;
      if (extra) extra.forEach((more, j) => (held.least[j] = held.most[j] = total + more));
      else await held.solve();
    },
    bounds(): Bounds[] {
      const bounds = new Array<Bounds>(program.count).fill({ least: Infinity, most: Infinity });
      for (let g = 0; g < problem.groups; g++) {
        for (let j = problem.start[g]; j < problem.start[g + 1]; j++) {
          if (whole.sourceOf(j) < 0) continue;
          const [least, most] = [held.least, held.most].map((side) =>
            whole.totalOf(j === best[g] ? held.ofOthers(side, g) : side[j]),
          );
          bounds[whole.sourceOf(j)] = { least, most };
        }
      }
      return bounds;
    },
  };
}
