// The best plan under nested caps: the fronts are added up under the outermost, within an allowance that widens until no
// state that was left out could be better.
import type { Incumbent } from "../incumbent.js";
import type { Work } from "../work.js";
import { countUpTo } from "./front.js";
import { Fronts, WIDENING } from "./fronts.js";
import type { Nesting } from "./nesting.js";

export function solveNested(nesting: Nesting, incumbent: Incumbent): Work {
  const { problem, whole, margin } = nesting;
  const { cap } = whole;
  const fronts = new Fronts(nesting, true);
  return fronts.rounds(
    () => incumbent.closed,
    function* (allowance): Work<number> {
      const opened = yield* fronts.open(whole, 0, allowance);
      const { price } = opened;
      const least = opened.cost + price * opened.amount;
      incumbent.raise(least - price * cap - margin, "search");
      const needed = (): number => incumbent.cutoff() + price * cap + 2 * margin + 0.001;
      const aim = { price, idle: price, cap, edge: Math.min(least + allowance, needed()), isLast: true };
      yield* fronts.sum(opened, aim, (summed) => {
        const { amount, cost } = summed.front;
        const best = countUpTo(summed.front, cap) - 1;
        if (!(cost[best] < incumbent.total)) return;
        if (!incumbent.offer(fronts.trace(summed, amount[best], cost[best], new Int32Array(problem.groups))))
          throw new Error("a plan from the fronts broke a cap");
        aim.edge = Math.min(aim.edge, needed());
      });
      incumbent.raise(aim.edge - price * cap - margin, "search");
      return WIDENING * allowance;
    },
  );
}
