// Every combination of some options, no two of one group, whose reduced costs sum to at most an allowance. Costs, and what is
// taken of each limit (the place), are small whole numbers here, rounded down. Places wrap round at 2^32.
import { type Detours, MOST_PLACED } from "./detours.js";

/** Costs are under 2^16, and are sorted by their first eight bits. */
export const GRADE_BITS = 8;
const GRADES = 256;
/** A combination has a cost, a place in five parts, and two numbers from which its options are traced. */
export const STRIDE = 8;
const [FIRST, SECOND] = [6, 7];

export class Combinations {
  private constructor(
    /** The combinations, in order of grade. */
    readonly figures: Int32Array,
    /** How many there are up to each grade. */
    private readonly ends: readonly number[],
    private readonly trace: (first: number, second: number, options: number[]) => void,
  ) {}

  /** `options` are in order of reduced cost, and `unit` is what 1 stands for. Null if there are more than `most`. */
  static of(
    detours: Detours,
    options: readonly number[],
    unit: number,
    room: number,
    most: number,
  ): Combinations | null {
    const { reduced, taken, groupOf, width } = detours;
    const own: number[] = [];
    for (const j of options) {
      own.push(Math.floor(reduced[j] / unit) | 0);
      for (let i = 0; i < MOST_PLACED; i++) own.push(i < width ? Math.floor(taken[j * width + i] / unit) | 0 : 0);
      own.push(j, groupOf[j]);
    }
    // Each is made of its last option and the combination before that.
    let made = new Int32Array(64 * STRIDE).fill(-1, FIRST, STRIDE);
    let size = STRIDE;
    const moved: number[] = [];
    const ends = new Array<number>(GRADES + 1).fill(0);
    const extend = (before: number, from: number): boolean => {
      ends[(made[before] >> GRADE_BITS) + 1]++;
      for (let at = from; at < own.length && made[before] + own[at] <= room; at += STRIDE) {
        if (moved.includes(own[at + SECOND])) continue;
        if (size >= most * STRIDE) return false;
        if (size === made.length) {
          const grown = new Int32Array(4 * size);
          grown.set(made);
          made = grown;
        }
        for (let i = 0; i < FIRST; i++) made[size + i] = made[before + i] + own[at + i];
        made[size + FIRST] = own[at + FIRST];
        made[size + SECOND] = before;
        size += STRIDE;
        moved.push(own[at + SECOND]);
        if (!extend(size - STRIDE, at + STRIDE)) return false;
        moved.pop();
      }
      return true;
    };
    if (!extend(0, 0)) return null;

    for (let grade = 1; grade < GRADES; grade++) ends[grade] += ends[grade - 1];
    const figures = new Int32Array(size);
    for (let from = 0; from < size; from += STRIDE) {
      const to = STRIDE * ends[made[from] >> GRADE_BITS]++;
      for (let i = 0; i < STRIDE; i++) figures[to + i] = made[from + i];
    }
    return new Combinations(figures, ends, (option, before, list) => {
      for (; option >= 0; [option, before] = [made[before + FIRST], made[before + SECOND]]) list.push(option);
    });
  }

  /** The pairs with a combination of the other that cost at most `room`. */
  times(other: Combinations, room: number): Combinations {
    const { figures: firsts } = this;
    const { figures: seconds } = other;
    const count = this.upTo(room);
    const ends = new Array<number>(GRADES + 1).fill(0);
    for (let a = 0; a < count; a++) {
      for (let b = 0, end = other.upTo(room - firsts[a * STRIDE]); b < end; b++) {
        const cost = firsts[a * STRIDE] + seconds[b * STRIDE];
        if (cost <= room) ends[(cost >> GRADE_BITS) + 1]++;
      }
    }
    for (let grade = 1; grade <= GRADES; grade++) ends[grade] += ends[grade - 1];
    const figures = new Int32Array(STRIDE * ends[GRADES]);
    for (let a = 0; a < count; a++) {
      for (let b = 0, end = other.upTo(room - firsts[a * STRIDE]); b < end; b++) {
        const cost = firsts[a * STRIDE] + seconds[b * STRIDE];
        if (cost > room) continue;
        const to = STRIDE * ends[cost >> GRADE_BITS]++;
        for (let i = 0; i < FIRST; i++) figures[to + i] = firsts[a * STRIDE + i] + seconds[b * STRIDE + i];
        figures[to + FIRST] = a;
        figures[to + SECOND] = b;
      }
    }
    return new Combinations(figures, ends, (a, b, list) => {
      this.list(a, list);
      other.list(b, list);
    });
  }

  /** Those that cost at most this much are among the first so many. */
  upTo(cost: number): number {
    return cost < 0 ? 0 : this.ends[cost >> GRADE_BITS];
  }

  /** About how many pairs with a combination of the other cost at most this much. It errs on the high side. */
  pairsWith(other: Combinations, cost: number): number {
    let pairs = 0;
    for (let grade = 0, last = cost >> GRADE_BITS, before = 0; grade <= last; before = this.ends[grade++])
      pairs += (this.ends[grade] - before) * other.ends[last - grade];
    return pairs;
  }

  /** Adds a combination's options to a list. */
  list(index: number, options: number[]): void {
    this.trace(this.figures[index * STRIDE + FIRST], this.figures[index * STRIDE + SECOND], options);
  }
}
