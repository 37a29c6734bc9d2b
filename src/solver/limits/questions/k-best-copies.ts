// The best distinct plans of a program with copies, after Lawler. Each plan that is listed divides the others of its cell
// into smaller cells, and the next plan is the best of any cell.
import { countedOf } from "../copies/counted.js";
import { tighten } from "../copies/presolve.js";
import { type Choice, countBetween, type Goal, type Limit, type Program, totalBy } from "../program.js";
import type { Session } from "../session.js";
import { solveProgram } from "../solve.js";

export interface Ranked {
  /** Null if the work limit came before one was found. */
  readonly choice: Choice | null;
  /** Unless its place is proven: a total for the first goal that no plan in this place beats. */
  readonly floor?: number;
}

/** The plans that keep these limits too. */
interface Cell {
  limits(): Limit[];
  /** A total for the first goal that none of them beats. */
  readonly floor: number;
  /** The best that was found, once the cell has been solved. */
  readonly found?: { readonly choice: Choice | null; readonly isProven: boolean };
}

export async function rankCounts(program: Program, first: Ranked, wanted: number, session: Session): Promise<Ranked[]> {
  const { goals } = program;
  const ranked = [first];
  let cells: Cell[] = [];
  let last: Cell = { limits: () => [], floor: first.floor ?? totalBy(goals[0], first.choice!) };
  while (ranked.length < wanted) {
    const { choice, floor: earlier } = ranked[ranked.length - 1];
    if (!choice) break;
    const fresh = cellsBeside(program, last, choice);
    for (const [index, cell] of fresh.entries()) {
      const share = session.left / Math.min(3, wanted - ranked.length) / Math.min(2, fresh.length - index);
      const verdict =
        share > 0 &&
        (await solveProgram({ ...program, limits: [...program.limits, ...cell.limits()] }, session, {
          allowance: share,
        }));
      if (!verdict) cells.push(cell);
      else if (verdict.status === "optimal")
        cells.push({
          ...cell,
          floor: totalBy(goals[0], verdict.choice),
          found: { choice: verdict.choice, isProven: true },
        });
      else if (verdict.status === "unproven")
        cells.push({
          ...cell,
          floor: Math.max(cell.floor, verdict.floorOfFirst),
          found: { choice: verdict.choice, isProven: false },
        });
    }
    if (cells.length === 0) break;
    last = cells.reduce((best, cell) => (isBefore(goals, cell.found?.choice, best.found?.choice) ? cell : best));
    const next = last.found?.choice ?? null;
    const total = next ? totalBy(goals[0], next) : Infinity;
    const doubt = cells.reduce((least, cell) => (cell.found?.isProven ? least : Math.min(least, cell.floor)), Infinity);
    // Once one place is not proven, a plan that beats it may belong before any that follows.
    ranked.push({ choice: next, floor: earlier ?? (doubt <= total ? doubt : undefined) });
    cells = cells.filter((cell) => cell !== last);
  }
  return ranked;
}

function isBefore(goals: readonly Goal[], one?: Choice | null, other?: Choice | null): boolean {
  if (!one || !other) return Boolean(one);
  const leads = goals.map((goal) => totalBy(goal, other) - totalBy(goal, one));
  return (leads.find((lead, i) => Math.abs(lead) > goals[i].tolerance) ?? 0) > 0;
}

/**
 * Cells that share out the other plans of a cell. Most counts are at an end of their range, and one limit says that some of
 * those moves. If none does, some count between the ends is the first to differ, and is lower or higher.
 */
function cellsBeside(program: Program, { limits, floor }: Cell, choice: Choice): Cell[] {
  const own = limits();
  const { least, most } = tighten(
    countedOf({ ...program, limits: [...program.limits, ...own] }, program.goals[0]),
    true,
  )!;
  const open = [...least.keys()].filter((j) => least[j] < most[j]);
  const inward = least.map((_, j) => Number(choice[j] === least[j]) - Number(choice[j] === most[j]));
  const [atEnds, between] = [open.filter((j) => inward[j] !== 0), open.filter((j) => inward[j] === 0)];
  const now = atEnds.reduce((sum, j) => sum + inward[j] * choice[j], 0);
  const ends = (low: number, high: number): Limit => ({ options: atEnds, use: inward, low, high });
  const held = between.map((j) => countBetween(j, choice[j], choice[j]));
  const differing = between.flatMap((j, at) =>
    [countBetween(j, 0, choice[j] - 1), countBetween(j, choice[j] + 1, Infinity)].map((side): Cell => {
      return { limits: () => [...own, ends(-Infinity, now), ...held.slice(0, at), side], floor };
    }),
  );
  return [...differing, { limits: () => [...own, ends(now + 1, Infinity)], floor }];
}
