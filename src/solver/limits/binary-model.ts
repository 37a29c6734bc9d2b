import type { ModelData } from "highs";
import type { Grouped, Picks } from "./grouped.js";

/** Costs are scaled down to this, since HiGHS's tolerances suit figures of middling size. */
const LARGEST_COST = 2 ** 30;

/** The usual model with a variable of 0 or 1 for each option. An option that uses nothing is left implied. */
export class BinaryModel {
  readonly data: ModelData;
  /** HiGHS's objective is `scale` times the total above `constant`. */
  readonly scale: number = 1;
  readonly constant: number = 0;
  private readonly options: number[] = [];
  private readonly groupOf: number[] = [];
  private readonly implied: Picks;

  constructor(problem: Grouped) {
    const { groups, start, cost, first, limit, use } = problem;
    const [rowLower, rowUpper] = [[...problem.low], [...problem.high]];
    const [starts, indices, values, colCost]: number[][] = [[0], [], [], []];
    this.implied = new Int32Array(groups).fill(-1);
    for (let g = 0; g < groups; g++) {
      for (let j = start[g]; j < start[g + 1]; j++) if (first[j] === first[j + 1]) this.implied[g] = j;
      const base = cost[this.implied[g]] ?? 0;
      const needsRow = this.implied[g] < 0 || start[g + 1] - start[g] > 2;
      this.constant += base;
      for (let j = start[g]; j < start[g + 1]; j++) {
        if (j === this.implied[g]) continue;
        for (let e = first[j]; e < first[j + 1]; e++) values[indices.push(limit[e]) - 1] = use[e];
        if (needsRow) values[indices.push(rowLower.length) - 1] = 1;
        starts.push(indices.length);
        colCost.push(cost[j] - base);
        this.options.push(j);
        this.groupOf.push(g);
      }
      if (needsRow) rowUpper[rowLower.push(this.implied[g] < 0 ? 1 : -Infinity) - 1] = 1;
    }
    const dearest = cost.reduce((a, b) => Math.max(a, b), 0);
    while (dearest * this.scale > LARGEST_COST) this.scale /= 2;
    const [numRows, numCols] = [rowLower.length, colCost.length];
    this.data = {
      ...{ numRows, numCols, rowLower, rowUpper },
      colCost: colCost.map((value) => value * this.scale),
      colLower: new Float64Array(numCols),
      colUpper: new Float64Array(numCols).fill(1),
      integrality: new Int32Array(numCols).fill(1),
      matrix: { format: "csc", numRows, numCols, starts, indices, values },
    };
  }

  valuesOf(picks: Picks): number[] {
    return this.options.map((option, column) => Number(picks[this.groupOf[column]] === option));
  }

  picksOf(values: Float64Array): Picks {
    const picks = this.implied.slice();
    this.options.forEach((option, column) => {
      const g = this.groupOf[column];
      if (values[column] > 0.5 || picks[g] < 0) picks[g] = option;
    });
    return picks;
  }
}
