import FlatQueue from "flatqueue";
import { type Effort, STATE_LIMIT } from "../effort.js";
import type { Move } from "./moves.js";

/** Whether a partial plan with this amount and loss is worth keeping. */
export type Admit = (amount: number, loss: number) => boolean;

const STAYED = -1;

/** Partial plans in order of amount, then of loss, as parallel arrays. */
export class StateList {
  size = 0;
  amount = new Float64Array(16);
  loss = new Float64Array(16);
  /** The plan's last entry in a `Trail`, or -1. */
  entry = new Int32Array(16);
  /** The level that the newest enterprise moved to, or -1. */
  level = new Int32Array(16);

  /** The list that holds only the plan of no moves. */
  static origin(): StateList {
    const list = new StateList();
    list.push(0, 0, -1, STAYED);
    return list;
  }

  /** Empties the list and makes room for `capacity` states. */
  reset(capacity: number): void {
    this.size = 0;
    if (capacity <= this.amount.length) return;
    const room = Math.ceil(capacity * 1.5);
    this.amount = new Float64Array(room);
    this.loss = new Float64Array(room);
    this.entry = new Int32Array(room);
    this.level = new Int32Array(room);
  }

  push(amount: number, loss: number, entry: number, level: number): void {
    const i = this.size++;
    this.amount[i] = amount;
    this.loss[i] = loss;
    this.entry[i] = entry;
    this.level[i] = level;
  }

  /** The index of the first state with at least this amount. */
  firstFrom(amount: number): number {
    let low = 0;
    for (let high = this.size; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.amount[middle] < amount) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The index of the cheapest state between two amounts, or -1. With an open end, none may be dominated. */
  cheapest(low: number, high: number): number {
    if (low === -Infinity) return this.firstFrom(high + 1) - 1;
    let best = -1;
    for (let i = this.firstFrom(low); i < this.size && this.amount[i] <= high; i++) {
      if (high === Infinity) return i;
      if (best < 0 || this.loss[i] < this.loss[best]) best = i;
    }
    return best;
  }
}

/** A dynamic programme over only the sums that occur, so that its size does not depend on the size of the amounts. */
export class Frontier {
  states = StateList.origin();
  /** Set when the work limit or the memory limit stopped `add`. The states then mean nothing. */
  overflowed = false;
  private merged = new StateList();
  private spare = new StateList();
  private readonly better: number;

  /** Keeps enough states for the `copies` best plans whose sum is within `target`. */
  constructor(
    target: { readonly low: number; readonly high: number },
    private readonly effort: Effort,
    private readonly copies: number = 1,
  ) {
    this.better = target.high === Infinity ? 1 : target.low === -Infinity ? -1 : 0;
  }

  /** Starts again from a copy of another list. */
  load(list: StateList): void {
    copyAdmitted(list, this.states, () => true);
  }

  /** Adds an enterprise, which makes one of its moves or, if it `mayStay`, none. */
  add(moves: readonly Move[], mayStay: boolean, admit: Admit): void {
    if (mayStay) copyAdmitted(this.states, this.merged, admit);
    else this.merged.reset(0);
    for (const move of moves) {
      this.effort.spend(this.merged.size + this.states.size);
      this.overflowed ||= this.effort.exhausted || this.merged.size > STATE_LIMIT;
      if (this.overflowed) return;
      this.mergeMove(move, admit);
      [this.merged, this.spare] = [this.spare, this.merged];
    }
    if (this.better === 0) [this.states, this.merged] = [this.merged, this.states];
    else this.keepUndominated();
  }

  private mergeMove(move: Move, admit: Admit): void {
    const { states, merged, spare: out, copies } = this;
    out.reset(merged.size + states.size);
    let next = 0;
    for (let i = 0; i <= states.size; i++) {
      const ended = i === states.size;
      const amount = ended ? Infinity : states.amount[i] + move.amount;
      const loss = ended ? Infinity : states.loss[i] + move.loss;
      if (!ended && !admit(amount, loss)) continue;
      for (; next < merged.size; next++) {
        const other = merged.amount[next];
        if (other > amount || (other === amount && merged.loss[next] > loss)) break;
        if (hasRoom(out, other, copies)) out.push(other, merged.loss[next], merged.entry[next], merged.level[next]);
      }
      if (!ended && hasRoom(out, amount, copies)) out.push(amount, loss, states.entry[i], move.level);
    }
  }

  /** Under "at least" or "at most", drops each state that `copies` others match or beat in both amount and loss. */
  private keepUndominated(): void {
    const { merged, states, copies, better } = this;
    const cheapest = new FlatQueue<number>();
    let threshold = Infinity;
    for (let seen = 0; seen < merged.size; seen++) {
      const i = better > 0 ? merged.size - 1 - seen : seen;
      const loss = merged.loss[i];
      if (loss >= threshold) merged.loss[i] = Infinity;
      else if (copies === 1) threshold = loss;
      else {
        if (cheapest.length === copies) cheapest.pop();
        cheapest.push(i, -loss);
        if (cheapest.length === copies) threshold = -cheapest.peekValue()!;
      }
    }
    states.reset(merged.size);
    for (let i = 0; i < merged.size; i++) {
      if (merged.loss[i] < Infinity) states.push(merged.amount[i], merged.loss[i], merged.entry[i], merged.level[i]);
    }
  }
}

function hasRoom(list: StateList, amount: number, copies: number): boolean {
  return list.size < copies || list.amount[list.size - copies] !== amount;
}

function copyAdmitted(from: StateList, to: StateList, admit: Admit): void {
  to.reset(from.size);
  for (let i = 0; i < from.size; i++) {
    if (admit(from.amount[i], from.loss[i])) to.push(from.amount[i], from.loss[i], from.entry[i], STAYED);
  }
}
