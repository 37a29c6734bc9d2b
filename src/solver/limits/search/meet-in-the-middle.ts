// With a few limits and many close calls, a tree has millions of nodes. This meets in the middle instead, after Horowitz and
// Sahni. In any plan, one half of the groups has at most half the allowance, and such combinations are few. They are stored
// in a grid by what they take of each limit. Each combination of the other half then looks only where a partner would leave
// next to nothing unused. Many searches, each with an option held, can share that walk.
import type { Collector, Work } from "../work.js";
import { Combinations, GRADE_BITS, STRIDE } from "./combinations.js";
import type { Detours } from "./detours.js";
import { MOST, Store, WIDEST } from "./spatial-hash.js";

/** With more limits, the tree is the quicker. */
export const MOST_HALVED_LIMITS = 12;
/** The most pairs that are stored at once, and the most combinations of a quarter. They bound memory. */
const [MOST_STORED, MOST_LISTED] = [2_000_000, 500_000];
/** A store of this size still fits in the processor's cache. */
const QUICK_STORE = 30_000;
/** More options within the allowance have too many combinations to be worth counting. */
const MOST_OPTIONS = 600;
/** In steps: listing a combination, storing a pair, looking for a pair's partners, and looking at one. */
const [LISTING, STORING, LOOKING, COMPARING] = [25, 10, 7, 4];
const GRADE = 1 << GRADE_BITS;
const STEPS_BETWEEN_PAUSES = 20_000;

/** Its cutoff must be within the allowance of the bound, with the reduced cost of the option that it holds. */
export interface Search extends Collector {
  readonly held?: number;
}

type Half = readonly [Combinations, Combinations];

export class Halves {
  /** The steps that making it took. */
  readonly steps: number = 0;
  private readonly halves: readonly Half[] = [];
  /** The combinations of each half that are within half the room, once they are needed. */
  private readonly cheap: Combinations[] = [];
  /** What 1 stands for, the allowance in those units, and the most that rounding adds to what a plan seems to leave unused. */
  private readonly unit: number;
  private readonly room: number;
  private readonly margin: number;

  /** It finds the plans that cost up to `allowance` above the bound. Making it is given up after `patience` steps. */
  constructor(
    private readonly detours: Detours,
    allowance: number,
    patience: number = Infinity,
  ) {
    const { reduced, groupOf, width, blur } = detours;
    const side = Math.max(1, allowance) + 2 * width * blur;
    const quarters: number[][] = [[], [], [], []];
    const quarterOf = new Map<number, number>();
    let count = 0;
    for (const j of detours.options) {
      if (reduced[j] > side || ++count > MOST_OPTIONS) break;
      // To and fro, so that the quarters come out about even.
      if (!quarterOf.has(groupOf[j])) quarterOf.set(groupOf[j], [0, 2, 3, 1, 1, 3, 2, 0][quarterOf.size % 8]);
      quarters[quarterOf.get(groupOf[j])!].push(j);
    }
    this.margin = width * (quarterOf.size + 3);
    this.room = WIDEST - 2 * GRADE - this.margin;
    this.unit = side / (this.room - 1);
    if (count > MOST_OPTIONS || width < 2) return;
    const lists: Combinations[] = [];
    for (const options of quarters) {
      const most = Math.min(MOST_LISTED, patience / LISTING / 4);
      const list = Combinations.of(detours, options, this.unit, this.room, most);
      this.steps += 1000 + LISTING * (list?.upTo(this.room) ?? most);
      if (!list) return;
      lists.push(list);
    }
    this.halves = [lists.slice(0, 2) as [Combinations, Combinations], lists.slice(2) as [Combinations, Combinations]];
  }

  /** About how many steps so many searches take together. */
  stepsFor(searches: number): number {
    if (this.halves.length === 0) return Infinity;
    return this.halves.reduce((steps, _, side) => {
      const { stored, walked, batch } = this.sizesOf(side);
      if (stored > MOST_STORED) return Infinity;
      return steps + STORING * stored * searches + LOOKING * walked * Math.ceil(searches / batch);
    }, 0);
  }

  /** Offers each search the plans within its cutoff. `onDone` is told of each as it ends. */
  *search<Own extends Search>(searches: readonly Own[], onDone?: (search: Own) => void): Work<boolean> {
    const batch = Math.min(...[0, 1].map((side) => this.sizesOf(side).batch));
    const size = Math.ceil(searches.length / Math.ceil(searches.length / batch));
    const store = new Store(this.detours.width);
    for (let from = 0; from < searches.length; from += size) {
      const some = searches.slice(from, from + size);
      for (const side of [0, 1]) yield* this.pass(some, side, store);
      for (const each of some) onDone?.(each);
    }
    return true;
  }

  /** How many pairs are stored for one search and how many walked, and how many searches share a walk. */
  private sizesOf(side: number): Record<"stored" | "walked" | "batch", number> {
    const [[a, b], [c, d]] = [this.halves[side], this.halves[1 - side]];
    const [stored, walked] = [a.pairsWith(b, this.room >> 1), c.pairsWith(d, this.room)];
    return {
      stored,
      walked,
      batch: Math.max(1, Math.floor(Math.min(MOST_STORED, Math.max(QUICK_STORE, 2 * walked)) / stored)),
    };
  }

  private roomOf(search: Search): number {
    const { bound, reduced, width, blur } = this.detours;
    const allowance = search.cutoff() - bound - (reduced[search.held ?? -1] ?? 0) + 2 * width * blur;
    return Math.max(-1, Math.min(this.room, Math.floor(allowance / this.unit) + 1));
  }

  /** Stores one half as far as half the room, and walks the other. */
  private *pass(searches: readonly Search[], side: number, store: Store): Work {
    const { detours, unit, margin } = this;
    const { spare, taken, width, groupOf } = detours;
    const [[left, right], [first, second]] = [this.halves[side], this.halves[1 - side]];
    const rooms = searches.map((each) => this.roomOf(each));
    const widest = rooms.reduce((most, room) => Math.max(most, room));
    if (widest < 0) return;
    const stored =
      searches.length > 1 ? (this.cheap[side] ??= left.times(right, this.room >> 1)) : left.times(right, widest >> 1);
    const offsets = new Int32Array(STRIDE * searches.length);
    searches.forEach(({ held = -1 }, k) => {
      const place = spare.map((worth, i) => Math.floor(((held < 0 ? 0 : taken[held * width + i]) - worth) / unit));
      offsets.set([widest - rooms[k], ...place], STRIDE * k);
      offsets[STRIDE * k + MOST] = rooms[k] >> 1;
    });
    store.load(stored, offsets);
    let steps = 2000 + STORING * stored.upTo(this.room) * (searches.length + 1);

    let [a, room] = [0, widest];
    const found = (entry: number, k: number, b: number): void => {
      const [search, options] = [searches[k], [] as number[]];
      stored.list(entry, options);
      first.list(a, options);
      second.list(b, options);
      steps += 30 + 4 * options.length * (2 + detours.problem.low.length);
      const { held } = search;
      if (held !== undefined && options.some((j) => groupOf[j] === groupOf[held])) return;
      const plan = detours.planWith(held === undefined ? options : [...options, held], search.cutoff());
      if (!plan) return;
      search.offer(plan.picks, plan.total);
      if (searches.length === 1) room = Math.min(room, this.roomOf(search));
    };
    // Where both halves are within half the room, the first pass has found the plan.
    const seen = side === 0 ? -1 : (rooms.reduce((least, own) => Math.min(least, own)) >> 1) - GRADE;
    for (; a < first.upTo(room); a++) {
      const cost = first.figures[a * STRIDE];
      for (let from = second.upTo(seen - cost); from < second.upTo(room - cost);) {
        const to = store.look(first, a, second, from, second.upTo(room - cost), room + margin, found);
        steps += 10 + LOOKING * (to - from) + COMPARING * store.compared;
        from = to;
        if (steps < STEPS_BETWEEN_PAUSES) continue;
        yield steps;
        steps = 0;
      }
    }
    yield steps;
  }
}
