/** Work is counted in steps, never in seconds, so that one input has one answer on every machine. */
export const WORK_LIMIT = 200_000_000;

/** For a list, whose steps are smaller. It comes to between half a minute and a minute. */
export const LIST_WORK_LIMIT = 10_000_000_000;

/** The longest list of partial plans, and the most moves remembered for tracing plans back. They bound memory. */
export const STATE_LIMIT = 1_500_000;
export const TRAIL_LIMIT = 16_000_000;

/** The largest Bellman table, in entries, and the most comparisons spent on filling it. */
export const BELLMAN_ENTRY_LIMIT = 250_000_000;
export const BELLMAN_STEP_LIMIT = 4_000_000_000;

/** A trace lists at most this many rows of any one table. */
export const TRACE_ROWS = 1000;

/** Each node costs a pass over the table, so large tables get fewer nodes. */
export function nodeBudget(cells: number): number {
  return Math.max(15, Math.min(1000, Math.floor(3_000_000 / cells)));
}

/** Steps that are left. Several searches can draw on one allowance. */
export class Effort {
  left: number;

  constructor(readonly limit: number = WORK_LIMIT) {
    this.left = limit;
  }

  spend(steps: number): void {
    this.left -= steps;
  }

  /** Lets `work` spend up to so many of the steps that are left. */
  lend<Result>(steps: number, work: (effort: Effort) => Result): Result {
    const lent = new Effort(Math.min(steps, this.left));
    const result = work(lent);
    this.spend(lent.limit - lent.left);
    return result;
  }

  get exhausted(): boolean {
    return this.left < 0;
  }
}
