// Chooses where to divide a node, by what dividing on each option has added to the bound so far: its pseudocosts.
import type { Counted } from "./counted.js";
import type { Node } from "./node.js";

/** A count this near to a whole number is whole. */
const WHOLE = 1e-6;

/** One side takes at most `level` copies of the option, and the other more. The relaxed plan takes `amount`. */
export interface Split {
  readonly option: number;
  readonly level: number;
  readonly amount: number;
}

export class Branching {
  /** For each option and side, the gains for each unit of the move, and how many they are. The last two are for all. */
  private readonly gains: Float64Array;
  private readonly trials: Float64Array;

  constructor(private readonly problem: Counted) {
    this.gains = new Float64Array(2 * problem.cost.length + 2);
    this.trials = this.gains.slice();
  }

  /** Null if the node has only one point. */
  splitOf(node: Node): Split | null {
    const { least, most, point } = node;
    const { value, kernel } = node.simplex;
    let [option, highest] = [-1, 0];
    for (const j of kernel.basic) {
      const part = value[j] - Math.floor(value[j]);
      if (!(value[j] > least[j] && value[j] < most[j]) || Math.min(part, 1 - part) < WHOLE) continue;
      const score = (this.gainOf(j, 0) * part + WHOLE) * (this.gainOf(j, 1) * (1 - part) + WHOLE);
      // Whether a charge is paid at all matters more than any count.
      const order = option < 0 ? 1 : Number(this.isYesNo(j)) - Number(this.isYesNo(option));
      if (order > 0 || (order === 0 && score > highest)) [option, highest] = [j, score];
    }
    if (option >= 0) return { option, level: Math.floor(value[option]), amount: value[option] };
    // Only rounding keeps this node open. Halving a range shrinks the margin for it.
    for (let j = 0; j < point.length; j++) {
      const score = (most[j] - least[j]) * (kernel.isBasic(j) ? 2 ** 60 : 1);
      if (score > highest) [option, highest] = [j, score];
    }
    return option < 0 ? null : { option, level: Math.floor((least[option] + most[option]) / 2), amount: point[option] };
  }

  /** Whether to try the side with more copies first. */
  risesFirst({ option, level, amount }: Split): boolean {
    return this.isYesNo(option) ? amount > level : amount > level + 0.5;
  }

  learn({ option, level, amount }: Split, rises: boolean, gain: number): void {
    const move = rises ? level + 1 - amount : amount - level;
    if (move < WHOLE || !Number.isFinite(gain)) return;
    for (const at of [2 * option + Number(rises), this.gains.length - 2 + Number(rises)]) {
      this.gains[at] += Math.max(0, gain) / move;
      this.trials[at]++;
    }
  }

  private isYesNo(option: number): boolean {
    return this.problem.most[option] === 1;
  }

  private gainOf(option: number, side: number): number {
    const { gains, trials } = this;
    const at = trials[2 * option + side] > 0 ? 2 * option + side : gains.length - 2 + side;
    return trials[at] > 0 ? gains[at] / trials[at] : 1;
  }
}
