import FlatQueue from "flatqueue";
import { atLeast } from "../exact.js";
import type { Plan, Problem } from "../problem.js";

/** The margin of an enterprise that has no move in some direction. */
const NO_MOVE = 2 ** 60;

/** The enterprises that have not yet joined the core, those nearest the price first, and what they could still do. */
export class Waiting {
  length: number;
  /** Every waiting move up, or down, costs at least this much above the price for each unit of amount that it changes. */
  marginUp = 0;
  marginDown = 0;
  /** How far the waiting enterprises could still raise and lower the sum. */
  roomUp = 0;
  roomDown = 0;
  /** Places in `candidates`, by their margins: up and down apart, or the lesser of the two. */
  private readonly queues: FlatQueue<number>[];
  private readonly joined: Uint8Array;
  private turn = 0;

  /** `byTurns` takes the nearest that can raise the sum, then the nearest that can lower it, and so on. */
  constructor(
    private readonly problem: Problem,
    private readonly base: Plan,
    private readonly price: number,
    private readonly candidates: Int32Array,
    byTurns: boolean,
  ) {
    this.length = candidates.length;
    this.joined = new Uint8Array(candidates.length);
    this.queues = Array.from({ length: byTurns ? 2 : 1 }, () => new FlatQueue<number>());
    for (let place = 0; place < candidates.length; place++) {
      const { up, down } = this.measure(candidates[place], 1);
      this.queues[0].push(place, byTurns ? up : Math.min(up, down));
      if (byTurns) this.queues[1].push(place, down);
    }
  }

  all(): Int32Array {
    return this.candidates.filter((_, place) => !this.joined[place]);
  }

  next(): number {
    const { queues, joined } = this;
    const place = queues[this.turn++ % queues.length].pop()!;
    joined[place] = 1;
    this.length--;
    this.measure(this.candidates[place], -1);
    for (const queue of queues) while (queue.length > 0 && joined[queue.peek()!]) queue.pop();
    this.marginUp = queues[0].peekValue() ?? 0;
    this.marginDown = queues[queues.length - 1].peekValue() ?? 0;
    return this.candidates[place];
  }

  /** Adds an enterprise's room to the totals (or, with -1, takes it off) and gives its least margins. */
  private measure(enterprise: number, sign: number): { up: number; down: number } {
    const { start, loss, amount } = this.problem;
    const from = start[enterprise] + this.base[enterprise];
    let up = NO_MOVE;
    let down = NO_MOVE;
    let highest = 0;
    let lowest = 0;
    for (let cell = start[enterprise]; cell < start[enterprise + 1]; cell++) {
      const change = amount ? amount[cell] - amount[from] : cell - from;
      if (change === 0 || loss[cell] === Infinity) continue;
      const margin = Math.max(0, atLeast(loss[cell] - loss[from], this.price, -change) / Math.abs(change));
      if (change > 0) up = Math.min(up, margin);
      else down = Math.min(down, margin);
      highest = Math.max(highest, change);
      lowest = Math.min(lowest, change);
    }
    this.roomUp += sign * highest;
    this.roomDown -= sign * lowest;
    return { up, down };
  }
}
