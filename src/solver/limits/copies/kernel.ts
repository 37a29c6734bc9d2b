// The part of a basis that needs an inverse: the options that are basic, against as many limits that are tight. Limits that
// have room cost nothing here, and most of those that tie a fixed charge to its options have.
//
// Variable j is the count of option j, and variable `count + i` is the sum of limit i.
import type { Columns, Counted } from "./counted.js";

/** The inverse of so many options takes 32 MB. */
export const LARGEST_KERNEL = 2047;

/** A sum, or 0 if it is only what rounding leaves of two figures that cancel. That keeps the inverse sparse. */
function plus(a: number, b: number): number {
  const sum = a + b;
  return Math.abs(sum) < 1e-11 * Math.abs(b) ? 0 : sum;
}

/** A figure for each variable, with a list of those that may not be 0. */
export class Sparse {
  readonly values: Float64Array;
  readonly listed: Int32Array;
  size = 0;
  private readonly isListed: Uint8Array;

  constructor(length: number) {
    [this.values, this.listed, this.isListed] = [
      new Float64Array(length),
      new Int32Array(length),
      new Uint8Array(length),
    ];
  }

  clear(): void {
    for (let at = 0; at < this.size; at++) this.values[this.listed[at]] = this.isListed[this.listed[at]] = 0;
    this.size = 0;
  }

  add(variable: number, value: number): void {
    if (this.isListed[variable]) return void (this.values[variable] = plus(this.values[variable], value));
    this.isListed[variable] = 1;
    this.listed[this.size++] = variable;
    this.values[variable] = value;
  }
}

export class Kernel {
  /** The variables of the basic options and of the tight limits. */
  readonly basic: number[] = [];
  readonly tight: number[] = [];
  /** Where each variable is in its list, or -1. */
  readonly position: Int32Array;
  steps = 0;
  /** For each basic option, how it changes with each tight limit. */
  private readonly inverse: Float64Array[] = [];
  private readonly count: number;
  private readonly width: number;
  private readonly byLimit: Float64Array;
  private readonly touched: Int32Array;
  private readonly pushed: Sparse;

  constructor(
    private readonly problem: Counted,
    private readonly columns: Columns,
  ) {
    this.count = problem.cost.length;
    this.position = new Int32Array(this.count + problem.rows.length).fill(-1);
    this.width = Math.min(this.count, problem.rows.length, LARGEST_KERNEL) + 1;
    [this.byLimit, this.touched] = [new Float64Array(this.width), new Int32Array(this.width)];
    this.pushed = new Sparse(this.position.length);
  }

  isBasic(variable: number): boolean {
    return variable < this.count === this.position[variable] >= 0;
  }

  clear(): void {
    this.basic.length = this.tight.length = 0;
    this.position.fill(-1);
  }

  /** Rewrites a weighted sum of options in terms of the variables that are not basic. */
  express(options: readonly number[], weights: ArrayLike<number>, rates: Sparse): void {
    const { position, tight, byLimit, count } = this;
    const size = tight.length;
    rates.clear();
    byLimit.fill(0, 0, size);
    for (let e = 0; e < options.length; e++) {
      if (position[options[e]] < 0) rates.add(options[e], weights[e]);
      else {
        const line = this.inverse[position[options[e]]];
        for (let q = 0; q < size; q++) if (line[q] !== 0) byLimit[q] = plus(byLimit[q], weights[e] * line[q]);
        this.steps += size;
      }
    }
    for (let q = 0; q < size; q++) {
      if (byLimit[q] === 0) continue;
      rates.add(tight[q], byLimit[q]);
      const { options: own, use } = this.problem.rows[tight[q] - count];
      for (let e = 0; e < own.length; e++) if (position[own[e]] < 0) rates.add(own[e], -byLimit[q] * use[e]);
      this.steps += 3 * own.length;
    }
    this.steps += 20 + size + 3 * options.length;
  }

  /** Takes moves of variables that are not basic, and adds to them how the basic ones follow. */
  follow(moves: Sparse): void {
    const { position, basic, byLimit, touched, pushed, count } = this;
    const { first, row, use } = this.columns;
    const spread = (j: number, move: number, isBasic: boolean): void => {
      for (let e = first[j]; e < first[j + 1]; e++) {
        if (position[count + row[e]] < 0) moves.add(count + row[e], use[e] * move);
        else if (!isBasic) pushed.add(count + row[e], -use[e] * move);
      }
      this.steps += 3 * (first[j + 1] - first[j]);
    };
    pushed.clear();
    for (let at = 0, given = moves.size; at < given; at++) {
      const variable = moves.listed[at];
      if (variable < count) spread(variable, moves.values[variable], false);
      else pushed.add(variable, moves.values[variable]);
    }
    const { size } = pushed;
    for (let t = 0; t < size; t++) {
      touched[t] = position[pushed.listed[t]];
      byLimit[t] = pushed.values[pushed.listed[t]];
    }
    for (let p = 0; p < basic.length; p++) {
      const line = this.inverse[p];
      let move = 0;
      for (let t = 0; t < size; t++) move = plus(move, line[touched[t]] * byLimit[t]);
      if (move === 0) continue;
      moves.add(basic[p], move);
      spread(basic[p], move, true);
    }
    this.steps += 20 + basic.length * (2 + 2 * size);
  }

  /** `rates` expresses the leaving variable, and `moves` follows one unit of the entering one. */
  exchange(leaving: number, entering: number, rates: Sparse, moves: Sparse): void {
    const { position, basic, tight, inverse, byLimit, touched, count } = this;
    const pivot = rates.values[entering];
    if (leaving >= count) {
      position[leaving] = tight.push(leaving) - 1;
      for (let p = 0; p < basic.length; p++) inverse[p][tight.length - 1] = 0;
    }
    if (entering < count) {
      position[entering] = basic.push(entering) - 1;
      (inverse[basic.length - 1] ??= new Float64Array(this.width)).fill(0, 0, tight.length);
    }
    let size = 0;
    for (let q = 0; q < tight.length; q++) {
      byLimit[size] = (tight[q] === leaving ? 1 : -rates.values[tight[q]]) / pivot;
      if (byLimit[size] !== 0) touched[size++] = q;
    }
    for (let p = 0; p < basic.length; p++) {
      const move = moves.values[basic[p]];
      if (move === 0) continue;
      const line = inverse[p];
      for (let t = 0; t < size; t++) line[touched[t]] = plus(line[touched[t]], move * byLimit[t]);
      this.steps += 2 * size;
    }
    if (leaving < count) {
      const [p, last] = [position[leaving], basic.length - 1];
      [inverse[p], inverse[last]] = [inverse[last], inverse[p]];
      this.remove(basic, leaving);
    }
    if (entering >= count) {
      for (let p = 0; p < basic.length; p++) inverse[p][position[entering]] = inverse[p][tight.length - 1];
      this.remove(tight, entering);
    }
    this.steps += 40 + 6 * basic.length;
  }

  private remove(list: number[], variable: number): void {
    const { position } = this;
    const last = list[list.length - 1];
    list[(position[last] = position[variable])] = last;
    position[variable] = -1;
    list.pop();
  }
}
