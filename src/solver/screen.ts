import type { Problem } from "./problem.js";

export type Bracket = readonly [low: number, high: number];

/** Stands for a level that depends on the price. */
export const OPEN = -1;

/** Settles the enterprises whose best level is plain without an envelope, and sums over those. */
export class Screen {
  leastSum = 0;
  mostSum = 0;
  /** The sum at their least losses, and at their settled levels. */
  freeSum = 0;
  settledSum = 0;
  /** The most that one of them can change the sum. */
  span = 0;

  constructor(private readonly problem: Problem) {}

  /**
   * Each level meets the best so far. If no slope between two that meet is within `low` and `high`, the winner is the
   * one best level at every price between those. Otherwise this gives `OPEN`, and counts nothing.
   */
  settle(enterprise: number, low: number, high: number): number {
    const { start, loss, amount } = this.problem;
    const first = start[enterprise];
    const end = start[enterprise + 1];
    let best = first;
    while (best < end && loss[best] === Infinity) best++;
    if (best === end) return OPEN;
    let least = amount === null ? best - first : amount[best];
    let most = least;
    let free = least;
    let cheapest = loss[best];
    for (let cell = best + 1; cell < end; cell++) {
      const y = loss[cell];
      if (y === Infinity) continue;
      const run = amount === null ? cell - best : amount[cell] - amount[best];
      // Division keeps order, so a slope that rounds to beyond the bracket is beyond it.
      const slope = (y - loss[best]) / run;
      const isUnder = +(slope < low);
      const isOver = +(slope > high);
      if (isUnder === isOver) return OPEN;
      // A branch on the winner would be mispredicted half the time.
      best += (cell - best) & -(run < 0 ? isOver : isUnder);
      const x = amount === null ? cell - first : amount[cell];
      if (x < least) least = x;
      if (x > most) most = x;
      if (y <= cheapest && (y < cheapest || x < free)) {
        cheapest = y;
        free = x;
      }
    }
    this.leastSum += least;
    this.mostSum += most;
    this.freeSum += free;
    this.settledSum += amount === null ? best - first : amount[best];
    if (most - least > this.span) this.span = most - least;
    return best - first;
  }
}
