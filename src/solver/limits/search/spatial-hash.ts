// The stored side of meeting in the middle: combinations, hashed by the cell of a grid that their place lies in, so that a
// partner is found without a scan. Each is stored once for each search, moved by that search's offset. The five parts of a
// place are written out, since nearly all the time of a hard list is spent here.
import { type Combinations, GRADE_BITS, STRIDE } from "./combinations.js";

/** No allowance reaches this. A cell's side is half of it: larger cells are crowded, and smaller ones take more looks. */
export const WIDEST = 1 << 16;
const CELL_BITS = 15;
const SIDE = 1 << CELL_BITS;
/** The grade of a cell with nothing in it. */
const EMPTY = 255;
const COMPARED_AT_A_TIME = 2000;
/** An offset is laid out like a combination. Here it has the most that one may cost for its search. */
export const MOST = 6;

/** Takes a stored combination, the search that it was stored for, and the combination that looked for it. */
type OnFound = (stored: number, search: number, looker: number) => void;

const MIXERS = Int32Array.of(0x9e3779b1, 0x85ebca6b, 0xc2b2ae35, 0x27d4eb2f, 0x165667b1);
const [P, Q, R, S, T] = MIXERS;

function hashOf(p: number, q: number, r: number, s: number, t: number): number {
  const some = Math.imul(p >> CELL_BITS, P) + Math.imul(q >> CELL_BITS, Q) + Math.imul(r >> CELL_BITS, R);
  return (some + Math.imul(s >> CELL_BITS, S) + Math.imul(t >> CELL_BITS, T)) | 0;
}

/** 1 if the next cell down is within `room` of a part of a place. */
function isNear(part: number, room: number): number {
  return ((part & (SIDE - 1)) - room) >>> 31;
}

export class Store {
  /** How many cells and entries the last look compared. */
  compared = 0;
  /** Each cell's entries are a chain, the lowest grade first. */
  private heads = new Int32Array(0);
  private next = new Int32Array(0);
  private lowestGrade = new Uint8Array(0);
  private shift = 0;
  private stored: Int32Array = this.heads;
  private offsets: Int32Array = this.heads;
  /** An entry is a combination's number, and then a search's in so many bits. */
  private bits = 0;
  private readonly corner = new Int32Array(STRIDE);

  /** Only the first `width` parts of a place are in use. */
  constructor(private readonly width: number) {}

  /** Puts other combinations in place of those that it has. */
  load({ figures }: Combinations, offsets: Int32Array): void {
    const [count, searches] = [figures.length / STRIDE, offsets.length / STRIDE];
    const [shift, bits] = [Math.clz32(count * searches) - 1, 32 - Math.clz32(searches - 1)];
    const cells = 2 ** (32 - shift);
    if (this.heads.length < cells) [this.heads, this.lowestGrade] = [new Int32Array(cells), new Uint8Array(cells)];
    if (this.next.length < count << bits) this.next = new Int32Array(count << bits);
    [this.stored, this.offsets, this.shift, this.bits] = [figures, offsets, shift, bits];
    const { heads, next, lowestGrade } = this;
    heads.fill(-1, 0, cells);
    lowestGrade.fill(EMPTY, 0, cells);
    for (let k = count - 1; k >= 0; k--) {
      const at = k * STRIDE;
      const [cost, p, q, r, s, t] = [
        figures[at],
        figures[at + 1],
        figures[at + 2],
        figures[at + 3],
        figures[at + 4],
        figures[at + 5],
      ];
      for (let own = 0, entry = k << bits; own < offsets.length; own += STRIDE, entry++) {
        if (cost > offsets[own + MOST]) continue;
        const cell =
          hashOf(
            p + offsets[own + 1],
            q + offsets[own + 2],
            r + offsets[own + 3],
            s + offsets[own + 4],
            t + offsets[own + 5],
          ) >>> shift;
        next[entry] = heads[cell];
        heads[cell] = entry;
        lowestGrade[cell] = cost >> GRADE_BITS;
      }
    }
  }

  /**
   * Takes combination `a` of `first` with each of `second` from `from` up to `to`. Finds the entries that bring every part of
   * the place to at most 0, and with which the cost and the distance from 0 sum to at most `room`. Gives how far it came.
   */
  look(
    first: Combinations,
    a: number,
    { figures }: Combinations,
    from: number,
    to: number,
    room: number,
    found: OnFound,
  ): number {
    const { lowestGrade, shift, corner } = this;
    const inUse = (1 << this.width) - 1;
    for (let i = 0; i < MOST; i++) corner[i] = (i === 0 ? room : 0) - first.figures[a * STRIDE + i];
    const rest = corner[0];
    const p0 = corner[1];
    const q0 = corner[2];
    const r0 = corner[3];
    const s0 = corner[4];
    const t0 = corner[5];
    let compared = 0;
    let b = from;
    for (; b < to && compared < COMPARED_AT_A_TIME; b++) {
      const at = b * STRIDE;
      const left = rest - figures[at];
      const p = (p0 - figures[at + 1]) | 0;
      const q = (q0 - figures[at + 2]) | 0;
      const r = (r0 - figures[at + 3]) | 0;
      const s = (s0 - figures[at + 4]) | 0;
      const t = (t0 - figures[at + 5]) | 0;
      const near =
        inUse &
        (isNear(p, left) |
          (isNear(q, left) << 1) |
          (isNear(r, left) << 2) |
          (isNear(s, left) << 3) |
          (isNear(t, left) << 4));
      const hash = hashOf(p, q, r, s, t);
      if (lowestGrade[hash >>> shift] <= left >> GRADE_BITS)
        compared += this.lookIn(hash >>> shift, figures, b, left, left, found);
      if (near !== 0) compared += this.lookBelow(near, hash, figures, b, left, left, found);
    }
    this.compared = compared;
    return b;
  }

  /** Looks in the cells further down in the `near` directions, as far as the way there leaves some of `left`. */
  private lookBelow(
    near: number,
    hash: number,
    lookers: Int32Array,
    b: number,
    room: number,
    left: number,
    found: OnFound,
  ): number {
    const { lowestGrade, shift } = this;
    let compared = 0;
    while (near !== 0) {
      const i = 31 - Math.clz32(near);
      near ^= 1 << i;
      const part = (this.corner[i + 1] - lookers[b * STRIDE + i + 1]) | 0;
      const others = hash - Math.imul(part >> CELL_BITS, MIXERS[i]);
      for (let way = (part & (SIDE - 1)) + 1; way <= left; way += SIDE) {
        const own = (others + Math.imul((part - way) >> CELL_BITS, MIXERS[i])) | 0;
        compared++;
        if (lowestGrade[own >>> shift] <= (left - way) >> GRADE_BITS)
          compared += this.lookIn(own >>> shift, lookers, b, room, left - way, found);
        if (near !== 0) compared += this.lookBelow(near, own, lookers, b, room, left - way, found);
      }
    }
    return compared;
  }

  private lookIn(cell: number, lookers: Int32Array, b: number, room: number, dearest: number, found: OnFound): number {
    const { width, corner, stored, offsets, bits, next } = this;
    let compared = 0;
    for (let entry = this.heads[cell]; entry >= 0; entry = next[entry]) {
      const at = (entry >> bits) * STRIDE;
      const own = (entry & ((1 << bits) - 1)) * STRIDE;
      compared += 2;
      if (stored[at] >> GRADE_BITS > dearest >> GRADE_BITS) break;
      let left = room - stored[at] - offsets[own];
      for (let i = 1; i <= width && left >= 0; i++) {
        const unused = (corner[i] - lookers[b * STRIDE + i] - stored[at + i] - offsets[own + i]) | 0;
        left = unused < 0 ? -1 : left - unused;
      }
      if (left >= 0) found(at / STRIDE, own / STRIDE, b);
    }
    return compared;
  }
}
