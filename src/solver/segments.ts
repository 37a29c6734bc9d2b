import { findCorners } from "./envelope.js";
import type { Plan, Problem } from "./problem.js";
import { type Bracket, OPEN, Screen } from "./screen.js";
import { nextSeed, selectSlope, type Slopes } from "./select.js";

/** The envelopes' segments whose slopes lie within a bracket, and the sums over all of them. */
export interface Segments extends Slopes {
  /** The total run of the segments below the bracket, and of those within it. */
  readonly below: number;
  readonly within: number;
  readonly leastSum: number;
  readonly mostSum: number;
  /** The sum if there were no target: every segment that lowers the loss is taken. */
  readonly freeSum: number;
  /** The most that one enterprise can change the sum. */
  readonly span: number;
  /** Each enterprise's best level at every price within the bracket, or `OPEN` if that depends on the price. */
  readonly settled: Plan;
}

export const EVERY_SLOPE: Bracket = [-Infinity, Infinity];

const LEAST_SAMPLE = 1024;
const ROWS_PER_SAMPLED = 64;

/**
 * Slopes that very probably lie either side of the price, from a sample of a large table, after Floyd and Rivest.
 * Listing only the segments between them saves most of the time and memory.
 */
export function bracketPrice(problem: Problem): Bracket {
  if (problem.count < 8 * LEAST_SAMPLE) return EVERY_SLOPE;
  const size = Math.max(LEAST_SAMPLE, Math.floor(problem.count / ROWS_PER_SAMPLED));
  let seed = 1;
  const rows = new Int32Array(size).map(() => (seed = nextSeed(seed)) % problem.count);
  const sample = listSegments(problem, EVERY_SLOPE, rows);
  if (!sample) return EVERY_SLOPE;
  const goal = ((problem.low === -Infinity ? problem.high : problem.low) * size) / problem.count;
  const slopeAt = (margin: number): number => {
    const wanted = goal - sample.leastSum + margin * sample.within;
    if (wanted <= 0 || wanted >= sample.within) return Math.sign(margin) * Infinity;
    const { rise, run } = selectSlope({ ...sample, rise: sample.rise.slice(), run: sample.run.slice() }, wanted);
    return rise / run;
  };
  // How far, as a share of all runs, the sample's quantile may be off: four standard deviations.
  const margin = 2 / Math.sqrt(size);
  return [slopeAt(-margin), slopeAt(margin)];
}

/** Screens all enterprises, or `rows`, and walks the envelopes of the rest. Null if one has no available level. */
export function listSegments(problem: Problem, [low, high]: Bracket, rows?: Int32Array): Segments | null {
  const { start, loss, amount } = problem;
  const rowCount = rows?.length ?? problem.count;
  let rise: Float64Array = new Float64Array(Math.min(loss.length, Math.max(8 * LEAST_SAMPLE, rowCount >> 3)));
  let run: Float64Array = new Float64Array(rise.length);
  const settled = new Int32Array(rowCount);
  const screen = new Screen(problem);
  let corners = new Int32Array(0);
  let open = 0;
  let [count, below, within, leastSum, mostSum, falling, span] = [0, 0, 0, 0, 0, 0, 0];
  for (let row = 0; row < rowCount; row++) {
    const k = rows ? rows[row] : row;
    // Screening pays only while most enterprises turn out settled.
    if (2 * open <= row && (settled[row] = screen.settle(k, low, high)) !== OPEN) continue;
    const first = start[k];
    if (corners.length < start[k + 1] - first) corners = new Int32Array(start[k + 1] - first);
    const size = findCorners(problem, k, corners);
    if (size === 0) return null;
    if (count + size > rise.length) [rise, run] = [grown(rise, count + size), grown(run, count + size)];
    const least = amount ? amount[first + corners[0]] : corners[0];
    let x = least;
    let y = loss[first + corners[0]];
    let cheaper = 0;
    const listed = count;
    for (let i = 1; i < size; i++) {
      const across = (amount ? amount[first + corners[i]] : corners[i]) - x;
      const up = loss[first + corners[i]] - y;
      // Division keeps order, so slopes that round alike fall on the same side.
      const slope = up / across;
      const kept = +(slope >= low) & +(slope <= high);
      rise[count] = up;
      run[count] = across;
      count += kept;
      within += across * kept;
      below += across * +(slope < low);
      cheaper += +(slope < low);
      if (up < 0) falling += across;
      x += across;
      y += up;
    }
    settled[row] = count === listed ? corners[cheaper] : OPEN;
    open += +(count > listed);
    leastSum += least;
    mostSum += x;
    if (x - least > span) span = x - least;
  }
  return {
    rise,
    run,
    count,
    below: below + (screen.settledSum - screen.leastSum),
    within,
    leastSum: leastSum + screen.leastSum,
    mostSum: mostSum + screen.mostSum,
    freeSum: leastSum + falling + screen.freeSum,
    span: Math.max(span, screen.span),
    settled,
  };
}

function grown(values: Float64Array, needed: number): Float64Array {
  const larger = new Float64Array(2 * needed);
  larger.set(values);
  return larger;
}
