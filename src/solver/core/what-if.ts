import { atLeast, exactly } from "../exact.js";
import { Effort, WORK_LIMIT } from "../effort.js";
import { type Move, movesOf, shortlist } from "./moves.js";
import { type Plan, type Problem, type Reach, reachOf, Refusal, totalOf } from "../problem.js";
import { type Relaxation, relax } from "../relax.js";
import { Frontier, StateList } from "./states.js";

/**
 * For each cell, how much the best total rises if its enterprise is held at its level; Infinity if no plan remains.
 *
 * Holding an enterprise leaves the others to make up a changed sum. One list of the cheap ways to change the sum
 * answers that for every enterprise outside the core. For those inside, halving the core builds each one's list
 * without itself in O(c log c) additions. The lists hold only plans whose reduced cost is within an allowance, which
 * grows until nothing left out could beat an answer.
 */
export function holdingCosts(
  problem: Problem,
  optimum: Plan,
  effort: Effort = new Effort(3 * WORK_LIMIT),
): Float64Array {
  return new Holding(problem, optimum, effort).run();
}

interface Member {
  readonly enterprise: number;
  readonly moves: readonly Move[];
}

class Holding {
  private readonly relaxation: Relaxation;
  private readonly reach: Reach;
  private readonly price: number;
  /** The optimum's loss above the base's. */
  private readonly optimum: number;
  private readonly extra: Float64Array;
  /** For each enterprise, the allowance at which all its answers so far would be proven. */
  private readonly needed: Float64Array;
  private readonly frontiers: Frontier[] = [];
  private allowance = 0;
  /** The least reduced cost that this round left out. */
  private leftOut = Infinity;

  constructor(
    private readonly problem: Problem,
    optimum: Plan,
    private readonly effort: Effort,
  ) {
    this.relaxation = relax(problem)!;
    this.reach = reachOf(problem);
    this.price = this.relaxation.price.rise / this.relaxation.price.run;
    this.optimum = Number(totalOf(problem, optimum) - totalOf(problem, this.relaxation.base));
    this.extra = new Float64Array(problem.loss.length).fill(Infinity);
    this.needed = new Float64Array(problem.count).fill(Infinity);
  }

  run(): Float64Array {
    const { problem, relaxation, needed } = this;
    const candidates = shortlist(problem, relaxation, 4 * relaxation.span + 1);
    let unproven = Array.from({ length: problem.count }, (_, k) => k);
    this.allowance = Math.max(1, this.optimum - this.price * relaxation.shortfall);
    for (;;) {
      this.round(candidates, unproven);
      unproven = unproven.filter((k) => needed[k] > this.leftOut);
      if (unproven.length === 0) return this.extra;
      const enough = unproven.reduce((most, k) => Math.max(most, needed[k]), 0);
      this.allowance = Math.max(this.leftOut, Math.min(enough, 2 * this.allowance));
    }
  }

  private round(candidates: Int32Array, unproven: readonly number[]): void {
    const { problem, relaxation } = this;
    this.leftOut = Infinity;
    this.effort.spend(unproven.length + candidates.length);
    const pending = new Uint8Array(problem.count);
    for (const k of unproven) pending[k] = 1;
    const asked: Member[] = [];
    const settled: Member[] = [];
    for (const enterprise of candidates) {
      const all = movesOf(problem, enterprise, relaxation.base[enterprise]);
      const moves = all.filter((move) => move.amount !== 0 && this.admit(move.amount, move.loss));
      if (moves.length === 0) continue;
      (pending[enterprise] ? asked : settled).push({ enterprise, moves });
      pending[enterprise] = 0;
    }
    const shared = this.extend(StateList.origin(), settled, 0);
    const outside = unproven.filter((k) => pending[k]);
    if (outside.length > 0) {
      const everyone = this.extend(shared, asked, 1);
      for (const k of outside) this.answer(k, everyone);
    }
    if (asked.length > 0) this.leaveEachOut(shared, asked, 1);
  }

  private leaveEachOut(others: StateList, members: readonly Member[], depth: number): void {
    if (members.length === 1) return this.answer(members[0].enterprise, others);
    const left = members.slice(0, members.length >> 1);
    const right = members.slice(left.length);
    this.leaveEachOut(this.extend(others, right, depth), left, depth + 1);
    this.leaveEachOut(this.extend(others, left, depth), right, depth + 1);
  }

  /** `states` with more members added. The result lasts until the next call at the same depth. */
  private extend(states: StateList, members: readonly Member[], depth: number): StateList {
    const frontier = (this.frontiers[depth] ??= new Frontier(this.problem, this.effort));
    frontier.load(states);
    for (const { moves } of members) {
      frontier.add(moves, true, this.admit);
      if (frontier.overflowed) throw new Refusal("work");
    }
    return frontier.states;
  }

  private readonly admit = (amount: number, loss: number): boolean => {
    const reduced = atLeast(loss, this.price, -amount);
    if (reduced > this.allowance) this.leftOut = Math.min(this.leftOut, reduced);
    else exactly(loss);
    return reduced <= this.allowance;
  };

  private answer(enterprise: number, others: StateList): void {
    const { start, loss, amount, low, high } = this.problem;
    const { base, sum, shortfall } = this.relaxation;
    const from = start[enterprise] + base[enterprise];
    const othersLeast = this.reach.leastSum - this.reach.least[enterprise];
    const othersMost = this.reach.mostSum - this.reach.most[enterprise];
    let needed = 0;
    for (let cell = start[enterprise]; cell < start[enterprise + 1]; cell++) {
      const held = amount ? amount[cell] : cell - start[enterprise];
      if (loss[cell] === Infinity || held + othersMost < low || held + othersLeast > high) continue;
      const change = amount ? amount[cell] - amount[from] : cell - from;
      const best = others.cheapest(low - sum - change, high - sum - change);
      if (best < 0) needed = Infinity;
      else {
        this.extra[cell] = exactly(exactly(others.loss[best] - this.optimum) + (loss[cell] - loss[from]));
        // A better answer is better by at least 1, and its reduced cost is at most its loss above the price line.
        needed = Math.max(needed, 0.5 - atLeast(1 - others.loss[best], this.price, shortfall - change));
      }
    }
    this.needed[enterprise] = needed;
  }
}
