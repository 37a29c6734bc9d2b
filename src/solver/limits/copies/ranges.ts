// The counts that are still open to each option, tightened by what the limits leave room for.
import { floorOver } from "../reduce/presolve.js";
import { type Columns, columnsOf, type Counted, reachOf, type Sum } from "./counted.js";

/** Two limits can take turns to shave a copy off each other's options. So each is looked at this often, on average. */
const MOST_VISITS = 12;

export class Ranges {
  readonly least: Float64Array;
  readonly most: Float64Array;
  readonly columns: Columns;
  /** The arithmetic done, which the search counts as its work. */
  steps = 0;
  private readonly waiting: number[] = [];
  private readonly isWaiting: Uint8Array;

  constructor(private readonly problem: Counted) {
    [this.least, this.most] = [problem.least.slice(), problem.most.slice()];
    this.columns = columnsOf(problem);
    this.isWaiting = new Uint8Array(problem.rows.length).fill(1);
    problem.rows.forEach((_, i) => this.waiting.push(i));
  }

  /** How many options still have a choice. */
  get open(): number {
    const { least, most } = this;
    let open = 0;
    for (let j = 0; j < least.length; j++) if (least[j] < most[j]) open++;
    return open;
  }

  resetTo({ least, most }: Pick<Counted, "least" | "most">): void {
    this.least.set(least);
    this.most.set(most);
  }

  /** Keeps an option's count between these as well. False if that leaves none. */
  restrict(option: number, from: number, to: number): boolean {
    const { least, most, isWaiting } = this;
    if (from > most[option] || to < least[option]) return false;
    if (from <= least[option] && to >= most[option]) return true;
    least[option] = Math.max(least[option], from);
    most[option] = Math.min(most[option], to);
    const { first, row } = this.columns;
    for (let e = first[option]; e < first[option + 1]; e++) {
      if (!isWaiting[row[e]]) this.waiting.push(row[e]);
      isWaiting[row[e]] = 1;
    }
    this.steps += 10 + first[option + 1] - first[option];
    return true;
  }

  /** Follows up what has been restricted. False if some limit cannot hold. */
  propagate(): boolean {
    const { waiting, isWaiting } = this;
    const { rows } = this.problem;
    let holds = true;
    for (let at = 0; at < waiting.length; at++) {
      if (holds && at < MOST_VISITS * rows.length) holds = this.tightenBy(rows[waiting[at]]);
      isWaiting[waiting[at]] = 0;
    }
    waiting.length = 0;
    return holds;
  }

  private tightenBy(sum: Sum): boolean {
    const { least, most } = this;
    const { options, use, low, high } = sum;
    const { bottom, top } = reachOf(sum, this);
    this.steps += 10 + 4 * options.length;
    if (Math.max(bottom, low) > Math.min(top, high)) return false;
    const [above, below] = [high - bottom, top - low];
    const room = Math.min(above, below);
    for (let e = 0; e < options.length; e++) {
      const j = options[e];
      const size = Math.abs(use[e]);
      const span = size * (most[j] - least[j]);
      if (span <= room) continue;
      const [rise, fall] = use[e] > 0 ? [above, below] : [below, above];
      const from = span > fall ? most[j] - floorOver(fall, size) : least[j];
      const to = span > rise ? least[j] + floorOver(rise, size) : most[j];
      if (from > to) return false;
      this.restrict(j, from, to);
    }
    return true;
  }
}
