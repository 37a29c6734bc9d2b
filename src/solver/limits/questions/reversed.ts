// What is known of the best total with each option reversed, and the turns in which the open ones are solved. Every plan that
// is met bounds some from above, and the prices bound all from below, so many need no solve of their own.
import type { Session } from "../session.js";
import { isWithin } from "../watch.js";
import type { Bounds } from "./whole-problem.js";

/** The work, and what it has found so far for each of the program's options. */
export interface Reversing {
  solve(): Promise<void>;
  bounds(): Bounds[];
}

export interface Wanted {
  /** Totals that differ by no more than this are equal. */
  readonly tolerance: number;
  /** Only so many of the options left out are worked out: those that cost least to take. */
  readonly nearest?: number;
  /** The goal's `within`, and one of the problem's totals as the goal's. */
  readonly within?: number;
  totalOf(total: number): number;
}

/** The steps before `within` counts. They are enough to prove every figure of most lists. */
const GRACE = 300_000_000;
/** The cheapest reversals head the pane's lists. So many come before the rest, each with this share of the steps left. */
const [IN_VIEW, SHARE_IN_VIEW] = [20, 0.03];

export abstract class Reversed {
  readonly least: Float64Array;
  readonly most: Float64Array;
  /** A reversal that costs this much is not among the nearest. */
  private cutoff = Infinity;
  private readonly triedInView = new Set<number>();
  private readonly graceEnd: number;

  constructor(
    count: number,
    floor: number,
    protected readonly session: Session,
    protected readonly wanted: Wanted,
  ) {
    this.least = new Float64Array(count).fill(floor);
    this.most = new Float64Array(count).fill(Infinity);
    this.graceEnd = session.spent + GRACE;
  }

  abstract solve(): Promise<void>;

  /** Solves for one option, for about so many steps. */
  protected abstract reverse(option: number, allowance: number): Promise<void>;

  protected isOpen(option: number): boolean {
    const [least, most] = [this.least[option], this.most[option]];
    return least < Math.min(most, this.cutoff) && !this.isEnough(least, most);
  }

  protected isEnough(least: number, most: number): boolean {
    const { within, totalOf } = this.wanted;
    return Boolean(within) && this.session.spent > this.graceEnd && isWithin(within, totalOf(most), totalOf(least));
  }

  /** Takes a total that no plan with the option reversed beats. */
  protected raise(option: number, floor: number): void {
    const { least, most } = this;
    least[option] = floor >= most[option] - this.wanted.tolerance ? most[option] : Math.max(least[option], floor);
  }

  /** Takes the total of a plan with the option reversed. False if it is no better, or the option is settled. */
  protected lower(option: number, total: number): boolean {
    const isBetter = total < this.most[option] && this.least[option] < this.most[option];
    if (isBetter) this.most[option] = total;
    return isBetter;
  }

  /** `left` are the options that the plan leaves out. */
  protected keepNearest(left: readonly number[]): void {
    const { nearest } = this.wanted;
    if (nearest) this.cutoff = Float64Array.from(left, (j) => this.most[j]).sort()[nearest - 1] ?? Infinity;
  }

  protected async settleInView(asked: readonly number[], left: readonly number[]): Promise<void> {
    const { least, most, session, triedInView } = this;
    const isAbove = (j: number, other: number): boolean => (most[j] - most[other] || least[j] - least[other]) < 0;
    while (triedInView.size < IN_VIEW && session.left > 0) {
      this.keepNearest(left);
      let top = -1;
      for (const j of asked) if ((top < 0 || isAbove(j, top)) && !triedInView.has(j) && this.isOpen(j)) top = j;
      if (top < 0) return;
      triedInView.add(top);
      await this.reverse(top, SHARE_IN_VIEW * session.left);
    }
  }

  /** After those in view, a short turn for each, so that all have bounds, and then longer ones, so that some are proven. */
  protected async takeTurns(asked: readonly number[], left: readonly number[]): Promise<void> {
    const { least, session } = this;
    await this.settleInView(asked, left);
    for (const boldness of [0.3, 8]) {
      this.keepNearest(left);
      const open = asked.filter((j) => this.isOpen(j)).sort((a, b) => least[a] - least[b] || a - b);
      for (const [index, j] of open.entries()) {
        const turns = Math.min(open.length - index, 10 * (this.wanted.nearest ?? Infinity));
        const allowance = session.left * Math.min(1, boldness / turns);
        if (allowance <= 0 || !this.isOpen(j)) continue;
        await this.reverse(j, allowance);
        this.keepNearest(left);
      }
    }
  }
}
