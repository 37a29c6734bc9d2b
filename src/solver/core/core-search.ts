import FlatQueue from "flatqueue";
import { atLeast, exactly } from "../exact.js";
import type { Effort } from "../effort.js";
import { movesOf } from "./moves.js";
import type { Plan, Problem } from "../problem.js";
import type { Relaxation } from "../relax.js";
import { Frontier, type StateList } from "./states.js";
import { Trail } from "./trail.js";

export interface SearchOptions {
  /** The enterprises that may move. */
  readonly candidates: Int32Array;
  readonly effort: Effort;
  /** How many of the best plans to find. */
  readonly wanted: number;
  /** Plans that cost more than this above the base are of no interest. */
  readonly ceiling: number;
  /** No plan costs less than this above the base, if that is known. */
  readonly floor?: number;
  /** At this many states, set the list aside, grow a second, and pair the two. Only for one wanted plan. */
  readonly splitAt?: number;
}

export interface Found {
  /** The plan's loss above the base's. */
  readonly loss: number;
  readonly plan: Plan;
}

export interface SearchResult {
  /** Best first. */
  readonly found: readonly Found[];
  /** False if a limit stopped the search. */
  readonly complete: boolean;
  /** The enterprises whose moves were tried, in order. */
  readonly core: readonly number[];
}

/**
 * The growing core, after Pisinger's minimal algorithm. Enterprises join a dynamic programme over moves from the base,
 * those nearest the price first. States are dropped by dominance and by their bound until none is left.
 */
export function searchCore(problem: Problem, relaxation: Relaxation, options: SearchOptions): SearchResult {
  return new CoreSearch(problem, relaxation, options).run();
}

class CoreSearch {
  private readonly price: number;
  /** The target, measured from the base's sum. */
  private readonly low: number;
  private readonly high: number;
  private readonly waiting = new FlatQueue<number>();
  private readonly trail = new Trail();
  /** The best plans so far, as their trail entries, the worst on top. */
  private readonly best = new FlatQueue<readonly number[]>();
  private ceiling: number;
  /** Every waiting move costs at least this much above the price, for each unit of amount that it changes. */
  private margin = 0;
  /** How far the waiting enterprises could still raise and lower the sum. */
  private roomUp = 0;
  private roomDown = 0;
  private setAside: StateList | null = null;

  constructor(
    private readonly problem: Problem,
    private readonly relaxation: Relaxation,
    private readonly options: SearchOptions,
  ) {
    this.price = relaxation.price.rise / relaxation.price.run;
    this.low = problem.low - relaxation.sum;
    this.high = problem.high - relaxation.sum;
    this.ceiling = options.ceiling;
  }

  run(): SearchResult {
    const { problem, options, waiting, trail } = this;
    const core: number[] = [];
    let frontier = new Frontier(problem, options.effort, options.wanted);
    for (const enterprise of options.candidates) waiting.push(enterprise, this.measure(enterprise, 1));
    if (this.low <= 0 && this.high >= 0) this.offer(0, []);

    const { floor = -Infinity } = options;
    while (waiting.length > 0 && frontier.states.size > 0 && this.ceiling >= floor && this.mayImprove(0, 0)) {
      const enterprise = waiting.pop()!;
      this.measure(enterprise, -1);
      this.margin = waiting.peekValue() ?? 0;
      const moves = movesOf(problem, enterprise, this.relaxation.base[enterprise]).filter((move) =>
        this.mayImprove(move.amount, move.loss),
      );
      if (moves.length === 0) continue;
      core.push(enterprise);
      frontier.add(moves, true, this.admit);
      if (frontier.overflowed || trail.full) return { found: this.plans(), complete: false, core };
      trail.record(frontier.states, enterprise);
      this.offerNewPlans(frontier.states);
      if (!this.setAside && frontier.states.size >= (options.splitAt ?? Infinity)) {
        this.setAside = frontier.states;
        frontier = new Frontier(problem, options.effort);
      }
    }
    return { found: this.plans(), complete: true, core };
  }

  /** Adds an enterprise's room to the totals (or, with -1, takes it off) and returns its least margin. */
  private measure(enterprise: number, sign: number): number {
    const { start, loss, amount } = this.problem;
    const from = start[enterprise] + this.relaxation.base[enterprise];
    let margin = 2 ** 60;
    let up = 0;
    let down = 0;
    for (let cell = start[enterprise]; cell < start[enterprise + 1]; cell++) {
      const change = amount ? amount[cell] - amount[from] : cell - from;
      if (change === 0 || loss[cell] === Infinity) continue;
      margin = Math.min(margin, atLeast(loss[cell] - loss[from], this.price, -change) / Math.abs(change));
      up = Math.max(up, change);
      down = Math.max(down, -change);
    }
    this.roomUp += sign * up;
    this.roomDown += sign * down;
    return Math.max(0, margin);
  }

  /** Whether a plan that holds these moves could stay under the ceiling, if the rest cost only the price. */
  private mayImprove(amount: number, loss: number): boolean {
    return atLeast(loss, this.price, this.relaxation.shortfall - amount) <= this.ceiling;
  }

  /** The sharper test for a whole state, which only the waiting enterprises can complete. */
  private readonly admit = (amount: number, loss: number): boolean => {
    const { price, margin, ceiling } = this;
    let promising: boolean;
    if (this.setAside) promising = this.mayImprove(amount, loss);
    else {
      const least = Math.max(this.low - amount, -this.roomDown);
      const most = Math.min(this.high - amount, this.roomUp);
      if (least > most) return false;
      // Changing the sum by x costs at least price * x + margin * |x|. Take the x that makes this least.
      const change = price > margin ? least : price < -margin ? most : Math.min(Math.max(0, least), most);
      promising = atLeast(atLeast(loss, price, change), margin, Math.abs(change)) <= ceiling;
    }
    if (promising) exactly(loss);
    return promising;
  };

  private offerNewPlans(states: StateList): void {
    const { low, high, setAside } = this;
    for (let i = 0; i < states.size; i++) {
      if (states.level[i] < 0) continue;
      const amount = states.amount[i];
      if (setAside) {
        const partner = setAside.cheapest(low - amount, high - amount);
        if (partner >= 0)
          this.offer(states.loss[i] + setAside.loss[partner], [states.entry[i], setAside.entry[partner]]);
      } else if (amount >= low && amount <= high && states.loss[i] <= this.ceiling) {
        this.offer(states.loss[i], [states.entry[i]]);
      }
    }
  }

  private offer(loss: number, entries: readonly number[]): void {
    if (loss > this.ceiling) return;
    if (this.best.length === this.options.wanted) this.best.pop();
    this.best.push(entries, -exactly(loss));
    // Losses are whole numbers, so a better plan is better by at least 1.
    if (this.best.length === this.options.wanted) this.ceiling = -this.best.peekValue()! - 1;
  }

  private plans(): Found[] {
    const found: Found[] = [];
    while (this.best.length > 0) {
      const loss = -this.best.peekValue()!;
      const plan = this.relaxation.base.slice();
      for (const entry of this.best.pop()!) this.trail.replay(entry, plan);
      found.push({ loss, plan });
    }
    return found.reverse();
  }
}
