import FlatQueue from "flatqueue";
import { amountAt, lossAt, type Problem, widthOf } from "../problem.js";
import type { Relaxation } from "../relax.js";

/** One enterprise taking another level, with the changes in amount and loss that it brings. */
export interface Move {
  readonly level: number;
  readonly amount: number;
  readonly loss: number;
}

/** Every available level of an enterprise but `from`, measured from `from`. With -1, every level, measured from 0. */
export function movesOf(problem: Problem, enterprise: number, from: number): Move[] {
  const fromAmount = from < 0 ? 0 : amountAt(problem, enterprise, from);
  const fromLoss = from < 0 ? 0 : lossAt(problem, enterprise, from);
  const moves: Move[] = [];
  for (let level = 0; level < widthOf(problem, enterprise); level++) {
    const loss = lossAt(problem, enterprise, level) - fromLoss;
    if (level === from || loss === Infinity) continue;
    moves.push({ level, amount: amountAt(problem, enterprise, level) - fromAmount, loss });
  }
  return moves;
}

/**
 * For each change of amount, the `keep` enterprises that make it most cheaply, in table order. A plan of fewer than
 * `keep` moves can swap any other enterprise's move for one of theirs, at no loss.
 */
export function shortlist(problem: Problem, { base, span }: Relaxation, keep: number): Int32Array {
  const { count, start, loss, amount } = problem;
  // Two levels of one enterprise can have the same amount, and so take two places in one list.
  const places = amount ? keep * widest(problem) : keep;
  if (places >= count) return new Int32Array(count).map((_, k) => k);
  const lists: FlatQueue<number>[] = new Array(2 * span + 1);
  const dearest = new Float64Array(2 * span + 1).fill(Infinity);
  for (let k = 0; k < count; k++) {
    const from = start[k] + base[k];
    for (let cell = start[k]; cell < start[k + 1]; cell++) {
      const extra = loss[cell] - loss[from];
      if (extra === Infinity) continue;
      const slot = span + (amount ? amount[cell] - amount[from] : cell - from);
      if (extra >= dearest[slot] || cell === from) continue;
      const list = (lists[slot] ??= new FlatQueue<number>());
      if (list.length === places) list.pop();
      list.push(k, -extra);
      if (list.length === places) dearest[slot] = -list.peekValue()!;
    }
  }
  const chosen = new Set<number>();
  lists.forEach((list) => {
    while (list.length > 0) chosen.add(list.pop()!);
  });
  return Int32Array.from(chosen).sort();
}

function widest(problem: Problem): number {
  let width = 0;
  for (let k = 0; k < problem.count; k++) width = Math.max(width, widthOf(problem, k));
  return width;
}
