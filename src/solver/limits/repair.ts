import { reachOf, usesOf } from "./grouped.js";
import type { Root } from "./root.js";
import type { Work } from "./search.js";
import type { Standing } from "./standing.js";

const MOST_PASSES = 20;

/**
 * Makes a plan from the relaxed one, greedily. It goes through the options by reduced cost, and takes each that lessens
 * the excess over the limits, or that saves cost and adds no excess.
 */
export function* repair(standing: Standing, { picks: relaxed, reduced }: Root): Work {
  const { problem } = standing;
  const { groups, start, cost, first, limit, use, low, high } = problem;
  const { span } = reachOf(problem, null)!;
  const picks = relaxed.slice();
  const used = usesOf(problem, picks);
  const groupOf = new Int32Array(cost.length);
  for (let g = 0; g < groups; g++) groupOf.fill(g, start[g], start[g + 1]);
  const order = groupOf.map((_, j) => j).sort((a, b) => reduced[a] - reduced[b] || a - b);

  const excess = (i: number): number => Math.max(0, used[i] - high[i], low[i] - used[i]) / span[i];
  /** Gives the change in the excess. */
  const count = (option: number, sign: number): number => {
    let change = 0;
    for (let e = first[option]; e < first[option + 1]; e++) {
      const before = excess(limit[e]);
      used[limit[e]] += sign * use[e];
      change += excess(limit[e]) - before;
    }
    return change;
  };
  for (let pass = 0, moved = true; moved && pass < MOST_PASSES; pass++) {
    moved = false;
    for (const option of order) {
      const former = picks[groupOf[option]];
      if (option === former) continue;
      const change = count(former, -1) + count(option, 1);
      if (change < -1e-12 || (change <= 0 && cost[option] < cost[former])) {
        picks[groupOf[option]] = option;
        moved = true;
      } else {
        count(option, -1);
        count(former, 1);
      }
    }
    yield 20 * use.length + 30 * cost.length;
  }
  standing.offer(picks);
}
