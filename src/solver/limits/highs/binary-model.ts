// The usual model for a MIP solver: a variable of 0 or 1 for each option, and a row for each limit and each group.
import type { ModelData } from "highs";
import type { Grouped, Picks } from "../grouped.js";
import { floorOver } from "../reduce/presolve.js";
import { largestOf, type Row } from "./rows.js";
import { LARGEST_USE } from "./small-figures.js";

/** The base in which a long figure is written out. */
const BASE = 2 ** 12;

/** A larger model would take HiGHS over a gigabyte. */
export const MOST_TERMS = 2_500_000;

export function fitsInHighs({ first, cost }: Grouped): boolean {
  return first[cost.length] <= MOST_TERMS;
}

type Terms = [column: number, value: number][];

/** An option that uses nothing has no variable: it is implied by leaving the rest of its group. */
export class BinaryModel {
  private readonly matrix = { starts: [0], indices: [] as number[], values: [] as number[] };
  private readonly rowLower: number[] = [];
  private readonly rowUpper: number[] = [];
  /** The most that each variable can be. The options' come first, and then any carries. */
  private readonly upper: number[] = [];
  /** Each option's variable, or -1. */
  private readonly columnOf: Int32Array;
  private readonly groupOf: Int32Array;
  private readonly implied: Picks;

  constructor(
    private readonly problem: Grouped,
    limits: readonly Row[],
  ) {
    const { groups, start, cost, first } = problem;
    this.implied = new Int32Array(groups).fill(-1);
    this.groupOf = new Int32Array(cost.length);
    for (let g = 0; g < groups; g++) {
      this.groupOf.fill(g, start[g], start[g + 1]);
      for (let j = start[g]; j < start[g + 1]; j++) if (first[j] === first[j + 1]) this.implied[g] = j;
    }
    this.columnOf = this.groupOf.map((g, j) => (j === this.implied[g] ? -1 : this.upper.push(1) - 1));
    for (const row of limits) this.add(row);
    for (let g = 0; g < groups; g++) {
      const terms = this.columnsIn(g).map((column): Terms[number] => [column, 1]);
      if (this.implied[g] < 0) this.addTerms(terms, 1, 1);
      else if (terms.length > 1) this.addTerms(terms, -Infinity, 1);
    }
  }

  get variables(): number {
    return this.upper.length;
  }

  add({ options, use, low = -Infinity, high }: Row, carries: Terms = []): void {
    const { terms, constant } = this.termsOf(options, use);
    this.addTerms([...terms, ...carries], low - constant, high - constant);
  }

  /** Adds a cap exactly, however long its figures: a row for each digit, and a whole number carried from each to the next. */
  addByDigits({ options, use, high }: Row): void {
    let carried: Terms = [];
    while (largestOf(use) > LARGEST_USE) {
      const digitOf = (value: number): number => value - BASE * floorOver(value, BASE);
      const carry = this.upper.push(Math.min(options.length, this.problem.groups) + 1) - 1;
      this.add({ options, use: use.map(digitOf), high: digitOf(high) }, [...carried, [carry, -BASE]]);
      [use, high, carried] = [use.map((value) => floorOver(value, BASE)), floorOver(high, BASE), [[carry, 1]]];
    }
    this.add({ options, use, high }, carried);
  }

  /** The model with a cost for each option. */
  dataFor(cost: readonly number[]): ModelData {
    const { matrix, rowLower, rowUpper, upper } = this;
    const [numRows, numCols] = [rowLower.length, upper.length];
    const goal = this.termsOf([...cost.keys()], cost);
    const colCost = new Float64Array(numCols);
    for (const [column, value] of goal.terms) colCost[column] = value;
    return {
      ...{ numRows, numCols, colCost, rowLower, rowUpper },
      offset: goal.constant,
      colLower: new Float64Array(numCols),
      colUpper: upper,
      integrality: new Int32Array(numCols).fill(1),
      matrix: { format: "csr", numRows, numCols, ...matrix },
    };
  }

  /** A plan as the options' variables. Null if there are carries too. */
  valuesOf(picks: Picks): number[] | null {
    const values = Array.from(this.columnOf).flatMap((column, j) =>
      column < 0 ? [] : Number(picks[this.groupOf[j]] === j),
    );
    return values.length === this.variables ? values : null;
  }

  picksOf(values: Float64Array): Picks {
    const picks = this.implied.slice();
    this.columnOf.forEach((column, j) => {
      if (column >= 0 && (values[column] > 0.5 || picks[this.groupOf[j]] < 0)) picks[this.groupOf[j]] = j;
    });
    return picks;
  }

  private addTerms(terms: Terms, low: number, high: number): void {
    const { starts, indices, values } = this.matrix;
    for (const [column, value] of terms) values[indices.push(column) - 1] = value;
    starts.push(indices.length);
    this.rowUpper[this.rowLower.push(low) - 1] = high;
  }

  private columnsIn(group: number): number[] {
    const { start } = this.problem;
    return Array.from(this.columnOf.subarray(start[group], start[group + 1])).filter((column) => column >= 0);
  }

  /** A sum over options as one over variables. An implied option's figure counts once, and against the rest of its group. */
  private termsOf(options: readonly number[], figures: readonly number[]): { terms: Terms; constant: number } {
    const sums = new Map<number, number>();
    const count = (column: number, value: number): unknown => sums.set(column, (sums.get(column) ?? 0) + value);
    let constant = 0;
    options.forEach((option, i) => {
      if (this.columnOf[option] >= 0) return void count(this.columnOf[option], figures[i]);
      constant += figures[i];
      for (const column of this.columnsIn(this.groupOf[option])) count(column, -figures[i]);
    });
    return { terms: [...sums].filter(([, value]) => value !== 0), constant };
  }
}
