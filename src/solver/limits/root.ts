import { ascend } from "./ascent.js";
import type { Grouped, Picks } from "./grouped.js";
import { Node } from "./node.js";
import { MOST_SEARCHED_LIMITS, type Work } from "./search.js";

/** What the best prices for a whole problem say. A plan costs at least the bound plus its options' reduced costs. */
export interface Root {
  readonly price: Float64Array;
  readonly bound: number;
  readonly reduced: Float64Array;
  /** The relaxed plan, rounded, and the options that it mixes. */
  readonly picks: Picks;
  readonly mixed: readonly number[];
}

/** Null if no plan is within the cutoff. */
export function* priceRoot(problem: Grouped, cutoff: number): Work<Root | null> {
  if (problem.low.length > MOST_SEARCHED_LIMITS) return yield* ascend(problem);
  const node = new Node(problem);
  for (let pivots = 0; pivots < node.mostPivots; pivots++) {
    const progress = node.step(cutoff);
    if (progress === "beaten") return null;
    if (progress === "solved") break;
    if (pivots % 8 === 0) yield node.takeSteps();
  }
  const { prices, basis, domain } = node;
  prices.refresh();
  const reduced = new Float64Array(problem.cost.length);
  for (let g = 0; g < problem.groups; g++) {
    const least = prices.priced[prices.cheapest(g)];
    for (let j = problem.start[g]; j < problem.start[g + 1]; j++) reduced[j] = prices.priced[j] - least;
  }
  const mixed = [...basis.option].flatMap((j) => (j < reduced.length ? [j, domain.key[node.problem.groupOf[j]]] : []));
  yield node.takeSteps();
  const price = prices.price.map((own, i) => own * node.problem.scale[i]);
  return { price, bound: prices.bound(), reduced, picks: node.rounded(), mixed };
}

/** The options that a plan within the cutoff could hold. */
export function liveWithin({ bound, reduced }: Root, cutoff: number): Uint8Array {
  const live = new Uint8Array(reduced.length);
  for (let j = 0; j < live.length; j++) if (reduced[j] <= cutoff - bound) live[j] = 1;
  return live;
}
