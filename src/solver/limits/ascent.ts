import { dearestTotal, type Grouped, reachOf, usesOf } from "./grouped.js";
import type { Root } from "./root.js";
import type { Work } from "./search.js";

const MOST_ROUNDS = 2000;
/** It takes no more steps than this, so that time is left for finding a plan. */
const MOST_STEPS = 1_500_000_000;
/** After this many rounds without a better bound, the steps are halved. */
const PATIENCE = 20;

/**
 * Prices for more limits than the simplex method can take, by subgradient steps after Polyak. They are not the best, but
 * any prices give a true bound.
 */
export function* ascend(problem: Grouped): Work<Root> {
  const { cost, limit, use } = problem;
  const sides = sidesOf(problem);
  const { low, high } = sides;
  const weight = new Float64Array(low.length);
  for (let e = 0; e < problem.first[cost.length]; e++) weight[limit[e]] += use[e] * use[e];

  const price = new Float64Array(low.length);
  let best = atPrices(problem, price, sides);
  let [hope, stalled] = [dearestTotal(problem) / 10 + 1, 0];
  const steps = 3 * use.length + 6 * cost.length + 40 * price.length;
  for (let round = 0, current = best; round < MOST_ROUNDS && round * steps < MOST_STEPS && hope > 0.1; round++) {
    const slope = usesOf(problem, current.picks).map((used, i) => {
      if (price[i] !== 0) return used - (price[i] > 0 ? high[i] : low[i]);
      return used - Math.min(Math.max(used, low[i]), high[i]);
    });
    const steepness = slope.reduce((sum, value, i) => sum + (value * value) / weight[i], 0);
    if (steepness === 0) break;
    const step = (best.bound + hope - current.bound) / steepness;
    for (let i = 0; i < price.length; i++) {
      const moved = price[i] + (step * slope[i]) / weight[i];
      price[i] = moved * price[i] < 0 ? 0 : moved;
    }
    current = atPrices(problem, price, sides);
    if (current.bound > best.bound) [best, stalled] = [current, 0];
    else if (++stalled === PATIENCE) [hope, stalled] = [hope / 2, 0];
    yield steps;
  }
  return best;
}

/** The limits, with what a plan can reach in place of an open end. */
function sidesOf(problem: Grouped): Pick<Grouped, "low" | "high"> {
  const { least, most } = reachOf(problem, null)!;
  return {
    low: problem.low.map((value, i) => Math.max(value, least[i])),
    high: problem.high.map((value, i) => Math.min(value, most[i])),
  };
}

export function atPrices(problem: Grouped, price: Float64Array, { low, high } = sidesOf(problem)): Root {
  const { groups, start, cost, first, limit, use } = problem;
  const reduced = cost.slice();
  const picks = start.slice(0, groups);
  let [bound, size] = [0, 0];
  for (let g = 0; g < groups; g++) {
    for (let j = start[g]; j < start[g + 1]; j++) {
      size += cost[j];
      for (let e = first[j]; e < first[j + 1]; e++) {
        reduced[j] += price[limit[e]] * use[e];
        size += Math.abs(price[limit[e]] * use[e]);
      }
      if (reduced[j] < reduced[picks[g]]) picks[g] = j;
    }
    const cheapest = reduced[picks[g]];
    for (let j = start[g]; j < start[g + 1]; j++) reduced[j] -= cheapest;
    bound += cheapest;
  }
  for (let i = 0; i < price.length; i++) {
    const credit = price[i] * (price[i] > 0 ? high[i] : low[i]);
    bound -= credit;
    size += Math.abs(credit);
  }
  return {
    price: price.slice(),
    bound: bound - size * 2 ** -51 * (groups + 2 * price.length + 4),
    reduced,
    picks,
    mixed: [],
  };
}
