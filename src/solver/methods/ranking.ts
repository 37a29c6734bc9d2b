// The plan that planners make by hand: from the lowest options, again and again the next step that costs least for its amount.
import FlatQueue from "flatqueue";
import { amountAt, lossAt, type Plan, type Problem, widthOf } from "../problem.js";

/** It may miss the target, which `isKept` tells. */
export function planBySteps(problem: Problem): { plan: Plan; isKept: boolean } {
  const { count, low, high } = problem;
  const ladders = Array.from({ length: count }, (_, k) =>
    Array.from({ length: widthOf(problem, k) }, (_, level) => level)
      .filter((level) => lossAt(problem, k, level) < Infinity)
      .sort(
        (a, b) => amountAt(problem, k, a) - amountAt(problem, k, b) || lossAt(problem, k, a) - lossAt(problem, k, b),
      )
      .filter((level, i, all) => i === 0 || amountAt(problem, k, level) > amountAt(problem, k, all[i - 1])),
  );
  const plan = Int32Array.from(ladders, ([lowest]) => lowest);
  let sum = plan.reduce((total, level, k) => total + amountAt(problem, k, level), 0);
  const nextOf = (k: number): number | undefined => ladders[k][ladders[k].indexOf(plan[k]) + 1];
  const change = (measure: typeof lossAt, k: number): number =>
    measure(problem, k, nextOf(k)!) - measure(problem, k, plan[k]);
  const steps = new FlatQueue<number>();
  const offer = (k: number): void =>
    void (nextOf(k) !== undefined && steps.push(k, change(lossAt, k) / change(amountAt, k)));
  for (let k = 0; k < count; k++) offer(k);
  while (steps.length > 0 && (sum < low || steps.peekValue()! < 0)) {
    const k = steps.pop()!;
    if (sum + change(amountAt, k) > high) continue;
    sum += change(amountAt, k);
    plan[k] = nextOf(k)!;
    offer(k);
  }
  return { plan, isKept: sum >= low && sum <= high };
}
