// The ways to choose from some groups of which none has both less amount and less cost than another.
import { STATE_LIMIT } from "../../effort.js";
import { Refusal } from "../../problem.js";
import type { Work } from "../work.js";

/** Its states have rising amounts and falling costs. */
export interface Front {
  readonly amount: Float64Array;
  readonly cost: Float64Array;
}

/** Which states are worth keeping: those whose priced cost, with the least that it takes to end within a cap, is under `edge`. */
export interface Cut {
  readonly price: number;
  readonly edge: number;
  /** An amount above `high` must fall, at `down` for each unit, and cannot fall by more than `fall`. */
  readonly high: number;
  readonly down: number;
  readonly fall: number;
  /** One below `low` pays `up` for each unit as far as `rise`, and `idle` for each beyond that. */
  readonly low: number;
  readonly up: number;
  readonly rise: number;
  readonly idle: number;
  /** Amounts up to this are as good as one another. */
  readonly free: number;
}

/** The steps for looking at one state. */
const PER_STATE = 3;
const STEPS_BETWEEN_PAUSES = 100_000;

export function pointAt(amount: number, cost: number): Front {
  return { amount: Float64Array.of(amount), cost: Float64Array.of(cost) };
}

/** How many states have at most this amount. */
export function countUpTo({ amount }: Front, most: number): number {
  let low = 0;
  for (let high = amount.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (amount[middle] <= most) low = middle + 1;
    else high = middle;
  }
  return low;
}

class Draft {
  size = 0;
  amount = new Float64Array(64);
  cost = new Float64Array(64);

  reset(capacity: number): void {
    if (capacity > STATE_LIMIT) throw new Refusal("work");
    this.size = 0;
    if (capacity > this.amount.length) [this.amount, this.cost] = [0, 1].map(() => new Float64Array(2 * capacity));
  }
}

/** Adds fronts together, in room that it keeps from one sum to the next. */
export class Adder {
  /** The steps taken and not yet yielded. */
  steps = 0;
  private made = new Draft();
  private spare = new Draft();

  takeSteps(): number {
    const { steps } = this;
    this.steps = 0;
    return steps;
  }

  /** The front of the sums of a state from each. */
  *sum(a: Front, b: Front, cut: Cut): Work<Front> {
    const [long, short] = a.cost.length < b.cost.length ? [b, a] : [a, b];
    this.made.size = 0;
    this.steps += 300;
    for (let k = 0; k < short.cost.length; k++) {
      this.merge(long, short.amount[k], short.cost[k], cut);
      if (this.steps >= STEPS_BETWEEN_PAUSES) yield this.takeSteps();
    }
    const { amount, cost, size } = this.made;
    let from = 0;
    while (from + 1 < size && amount[from + 1] <= cut.free) from++;
    return { amount: amount.slice(from, size), cost: cost.slice(from, size) };
  }

  private merge(front: Front, more: number, dearer: number, cut: Cut): void {
    const { price, edge, high, down, low, up, rise, idle } = cut;
    const { amount: amounts, cost: costs } = front;
    const { amount: oldAmounts, cost: oldCosts, size: old } = this.made;
    const end = countUpTo(front, high + cut.fall - more);
    const out = this.spare;
    out.reset(old + end);
    const { amount: newAmounts, cost: newCosts } = out;
    let [next, size, cheapest] = [0, 0, Infinity];
    for (let i = 0; i <= end; i++) {
      const amount = i < end ? amounts[i] + more : Infinity;
      const cost = i < end ? costs[i] + dearer : Infinity;
      if (i < end) {
        let bound = cost + price * amount;
        if (amount > high) bound += down * (amount - high);
        else if (amount < low - rise) bound += up * rise + idle * (low - rise - amount);
        else if (amount < low) bound += up * (low - amount);
        if (bound >= edge) continue;
      }
      for (
        ;
        next < old && (oldAmounts[next] < amount || (oldAmounts[next] === amount && oldCosts[next] <= cost));
        next++
      ) {
        if (oldCosts[next] >= cheapest) continue;
        newAmounts[size] = oldAmounts[next];
        newCosts[size++] = cheapest = oldCosts[next];
      }
      if (cost >= cheapest) continue;
      newAmounts[size] = amount;
      newCosts[size++] = cheapest = cost;
    }
    out.size = size;
    [this.made, this.spare] = [out, this.made];
    this.steps += 30 + PER_STATE * (old + end);
  }
}
