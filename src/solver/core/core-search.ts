import FlatQueue from "flatqueue";
import { atLeast, exactly } from "../exact.js";
import type { Effort } from "../effort.js";
import { type Move, movesOf } from "./moves.js";
import { cheapestPair } from "./pairs.js";
import type { Plan, Problem } from "../problem.js";
import type { Relaxation } from "../relax.js";
import { Frontier, type StateList } from "./states.js";
import { Trail } from "./trail.js";
import { Waiting } from "./waiting.js";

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
  /** A plan that is better by no more than this is no better. */
  readonly tolerance?: number;
  /** Take enterprises that raise the sum and that lower it by turns, so that the sums gather around the target. */
  readonly byTurns?: boolean;
  /** Whenever the list has doubled, try to complete its states with one waiting move. Only for one wanted plan. */
  readonly pairs?: boolean;
  /** At this many states, set the list aside and grow another, twice, and combine them. Only for one wanted plan. */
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

const FEWEST_PAIRED = 128;
/** Walking past a state takes this many times less than making one. */
const PAIRED_PER_STEP = 4;

/**
 * The growing core, after Pisinger's minimal algorithm. Enterprises join a dynamic programme over moves from the base,
 * those nearest the price first. States are dropped by dominance and by their bound until none is left.
 */
export function searchCore(problem: Problem, relaxation: Relaxation, options: SearchOptions): SearchResult {
  return new CoreSearch(problem, relaxation, options).run();
}

/** What a plan must cost to be of interest beside one that costs `loss`: plainly less, or so little that it is proven. */
export function ceilingAfter(loss: number, { floor = -Infinity, tolerance = 0 }: Partial<SearchOptions>): number {
  // Losses are whole numbers, so a better plan is better by at least 1.
  const ceiling = loss - 1 - tolerance;
  return ceiling < floor ? ceiling : Math.max(ceiling, floor + tolerance);
}

class CoreSearch {
  private readonly price: number;
  /** The target, measured from the base's sum. */
  private readonly low: number;
  private readonly high: number;
  private readonly waiting: Waiting;
  private readonly trail = new Trail();
  /** The best plans so far, as their trail entries, the worst on top. */
  private readonly best = new FlatQueue<readonly number[]>();
  private ceiling: number;
  private readonly setAside: StateList[] = [];

  constructor(
    private readonly problem: Problem,
    private readonly relaxation: Relaxation,
    private readonly options: SearchOptions,
  ) {
    this.price = relaxation.price.rise / relaxation.price.run;
    this.low = problem.low - relaxation.sum;
    this.high = problem.high - relaxation.sum;
    this.ceiling = options.ceiling;
    this.waiting = new Waiting(problem, relaxation.base, this.price, options.candidates, Boolean(options.byTurns));
  }

  run(): SearchResult {
    const { problem, options, waiting, trail } = this;
    const core: number[] = [];
    let frontier = new Frontier(problem, options.effort, options.wanted);
    let pairAt = options.pairs ? Math.max(FEWEST_PAIRED, waiting.length / 4) : Infinity;
    if (this.low <= 0 && this.high >= 0) this.offer(0, []);

    while (waiting.length > 0 && frontier.states.size > 0 && !this.isAtFloor && this.mayImprove(0, 0)) {
      const enterprise = waiting.next();
      const moves = this.promisingMoves(enterprise);
      if (moves.length === 0) continue;
      core.push(enterprise);
      frontier.add(moves, true, this.admit);
      if (frontier.overflowed || trail.full) return { found: this.plans(), complete: false, core };
      trail.record(frontier.states, enterprise);
      this.offerNewPlans(frontier.states);
      if (frontier.states.size >= pairAt) {
        this.pairWithWaiting(frontier.states);
        pairAt = 2 * frontier.states.size;
      }
      if (this.setAside.length === 2 && options.effort.exhausted && !this.isAtFloor)
        return { found: this.plans(), complete: false, core };
      if (this.setAside.length < 2 && frontier.states.size >= (options.splitAt ?? Infinity)) {
        this.setAside.push(frontier.states);
        frontier = new Frontier(problem, options.effort);
      }
    }
    return { found: this.plans(), complete: true, core };
  }

  private promisingMoves(enterprise: number): Move[] {
    const moves = movesOf(this.problem, enterprise, this.relaxation.base[enterprise]);
    return moves.filter((move) => this.mayImprove(move.amount, move.loss));
  }

  /** Whether a plan that holds these moves could stay under the ceiling, if the rest cost only the price. */
  private mayImprove(amount: number, loss: number): boolean {
    return atLeast(loss, this.price, this.relaxation.shortfall - amount) <= this.ceiling;
  }

  /** The sharper test for a whole state, which only the waiting enterprises can complete. */
  private readonly admit = (amount: number, loss: number): boolean => {
    const { price, ceiling } = this;
    const { marginUp, marginDown, roomUp, roomDown } = this.waiting;
    let promising: boolean;
    if (this.setAside.length > 0) promising = this.mayImprove(amount, loss);
    else {
      const least = Math.max(this.low - amount, -roomDown);
      const most = Math.min(this.high - amount, roomUp);
      if (least > most) return false;
      // Changing the sum by x costs at least price * x + margin * |x|. Take the x that makes this least.
      const change = price > marginDown ? least : price < -marginUp ? most : Math.min(Math.max(0, least), most);
      const margin = change > 0 ? marginUp : marginDown;
      promising = atLeast(atLeast(loss, price, change), margin, Math.abs(change)) <= ceiling;
    }
    if (promising) exactly(loss);
    return promising;
  };

  private offerNewPlans(states: StateList): void {
    const { low, high } = this;
    const [first, second] = this.setAside;
    if (first && !second) return this.offerPair(first, states, 0, 0, []);
    for (let i = 0; i < states.size; i++) {
      if (states.level[i] < 0) continue;
      const amount = states.amount[i];
      if (second) this.offerPair(first, second, amount, states.loss[i], [states.entry[i]]);
      else if (amount >= low && amount <= high && states.loss[i] <= this.ceiling)
        this.offer(states.loss[i], [states.entry[i]]);
      if (second && (this.options.effort.exhausted || this.isAtFloor)) return;
    }
  }

  /** Completes a state with one from each of two lists. */
  private offerPair(a: StateList, b: StateList, amount: number, loss: number, entries: readonly number[]): void {
    this.options.effort.spend((a.size + b.size) / PAIRED_PER_STEP);
    const pair = cheapestPair(a, b, this.low - amount, this.high - amount);
    if (pair) this.offer(loss + pair.loss, [...entries, ...pair.entries]);
  }

  private get isAtFloor(): boolean {
    return this.ceiling < (this.options.floor ?? -Infinity);
  }

  private pairWithWaiting(states: StateList): void {
    for (const enterprise of this.waiting.all()) {
      for (const { level, amount, loss } of this.promisingMoves(enterprise)) {
        const partner = states.cheapest(this.low - amount, this.high - amount);
        if (partner >= 0 && loss + states.loss[partner] <= this.ceiling)
          this.offer(loss + states.loss[partner], [this.trail.add(states.entry[partner], enterprise, level)]);
      }
    }
  }

  private offer(loss: number, entries: readonly number[]): void {
    if (loss > this.ceiling) return;
    if (this.best.length === this.options.wanted) this.best.pop();
    this.best.push(entries, -exactly(loss));
    if (this.best.length === this.options.wanted) this.ceiling = ceilingAfter(-this.best.peekValue()!, this.options);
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
