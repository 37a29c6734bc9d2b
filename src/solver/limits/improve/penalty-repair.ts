// Finds a first plan where the search has none: it starts from the rounded LP plan, or from taking nothing, and
// repairs broken limits under growing penalties.
import type { Root } from "../bound/lagrangian.js";
import { type Grouped, groupsOf, type Picks, reachOf, usesOf } from "../grouped.js";
import type { Incumbent } from "../incumbent.js";
import type { Work } from "../work.js";

/** A small problem gets as many passes as fit in these steps, and a large one this many passes. */
const [MOST_STEPS, FEWEST_PASSES, MOST_PASSES] = [20_000_000, 25, 500];
const PENALTY_GROWTH = 1.3;

export function* repair(incumbent: Incumbent, { picks, reduced }: Root): Work {
  const { start, first } = incumbent.compact;
  const least = picks.map((pick, g) => (first[start[g]] === first[start[g] + 1] ? start[g] : pick));
  for (const from of [picks, least])
    if (!incumbent.picks) incumbent.offer(yield* mend(incumbent.compact, from.slice(), reduced));
}

/**
 * Goes through the options again and again, and takes each whose reduced cost is worth the excess that it removes. The
 * penalty on a limit's excess grows while it lasts. Once none is left, it takes each option that saves cost and adds none.
 */
function* mend(problem: Grouped, picks: Picks, reduced: Float64Array): Work<Picks> {
  const { groups, cost, first, limit, use, low, high } = problem;
  const { span } = reachOf(problem, null)!;
  const used = usesOf(problem, picks);
  const groupOf = groupsOf(problem);
  const order = groupOf.map((_, j) => j).sort((a, b) => reduced[a] - reduced[b] || a - b);

  const penalty = span.map((size) => (reduced[order[(groups + order.length) >> 1]] + 1) / size);
  const excess = (i: number): number => Math.max(0, used[i] - high[i], low[i] - used[i]);
  /** Gives the change in the penalties. */
  const count = (option: number, sign: number): number => {
    let change = 0;
    for (let e = first[option]; e < first[option + 1]; e++) {
      const before = excess(limit[e]);
      used[limit[e]] += sign * use[e];
      change += (excess(limit[e]) - before) * penalty[limit[e]];
    }
    return change;
  };
  const sweep = (isWorthIt: (option: number, former: number, penalties: number) => boolean): void => {
    for (const option of order) {
      const former = picks[groupOf[option]];
      if (option === former) continue;
      if (isWorthIt(option, former, count(former, -1) + count(option, 1))) picks[groupOf[option]] = option;
      else {
        count(option, -1);
        count(former, 1);
      }
    }
  };
  const steps = 20 * use.length + 30 * cost.length;
  const passes = Math.min(MOST_PASSES, Math.max(FEWEST_PASSES, MOST_STEPS / steps));
  for (let pass = 0; pass < passes && used.some((_, i) => excess(i) > 0); pass++) {
    sweep((option, former, penalties) => reduced[option] - reduced[former] + penalties < 0);
    for (let i = 0; i < penalty.length; i++) if (excess(i) > 0) penalty[i] *= PENALTY_GROWTH;
    yield steps;
  }
  sweep((option, former, penalties) => penalties <= 0 && cost[option] < cost[former]);
  yield steps;
  return picks;
}
