/** Equal, but for the rounding in a sum on the sheet. */
export function nearlyEqual(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b), 1e-6);
}

/** Running column sums, which pass over gaps as SUM does. */
export class Sums {
  count = 0;
  readonly largest: Float64Array;
  private readonly sums: Float64Array;

  /** `values` holds rows of `width` numbers. */
  constructor(
    private readonly values: Float64Array,
    private readonly width: number,
  ) {
    this.sums = new Float64Array(width);
    this.largest = new Float64Array(width);
  }

  add(row: number): void {
    for (let j = 0; j < this.width; j++) {
      const value = this.values[row * this.width + j] || 0;
      this.sums[j] += value;
      if (Math.abs(value) > this.largest[j]) this.largest[j] = Math.abs(value);
    }
    this.count++;
  }

  /** Whether the sums are too large and too many to match a row by chance. */
  get telling(): boolean {
    const odds = this.sums.reduce((product, sum) => product * Math.max(1, Math.abs(sum)), 1);
    return this.count > 2 && odds > 1000 && this.sums.filter(Boolean).length > 1;
  }

  /** Whether a row holds these sums, give or take `slack`, and is not all zeros. */
  matches(row: number, slack: number = 0): boolean {
    const own = this.values.subarray(row * this.width, (row + 1) * this.width);
    const agrees = (value: number, j: number): boolean =>
      nearlyEqual(value, this.sums[j]) || Math.abs(value - this.sums[j]) <= slack;
    return own.some(Boolean) && own.every((value, j) => Number.isNaN(value) || agrees(value, j));
  }
}
