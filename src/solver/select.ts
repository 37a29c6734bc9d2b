import { compareSlopes } from "./exact.js";

export interface Slope {
  readonly rise: number;
  readonly run: number;
}

/** Segments of envelopes, as parallel arrays. */
export interface Slopes {
  readonly rise: Float64Array;
  readonly run: Float64Array;
  readonly count: number;
}

const SAMPLE = 1024;
/** How far, as a share of all runs, a sample's quantile may be off: four standard deviations. */
const MARGIN = 2 / Math.sqrt(SAMPLE);

/**
 * The least slope at which the runs, taken in order of slope, add up to `wanted` of their `total`. It takes expected
 * linear time, and may overwrite the arrays.
 */
export function selectSlope(slopes: Slopes, wanted: number, total: number): Slope {
  const near = slopes.count > 16 * SAMPLE ? nearAnswer(slopes, wanted, total) : null;
  return near ? quickselect(near, wanted - near.below) : quickselect(slopes, wanted);
}

/** A fixed pseudo-random sequence, so that sorted input is no worse than any other and every run is the same. */
function next(seed: number): number {
  return (seed * 48271) % 2147483647;
}

/** After Floyd and Rivest: a sample brackets the answer, and one pass keeps what lies between. Null if that fails. */
function nearAnswer({ rise, run, count }: Slopes, wanted: number, total: number): (Slopes & { below: number }) | null {
  let seed = 1;
  const picks = Array.from({ length: SAMPLE }, () => (seed = next(seed)) % count);
  const sampleTotal = picks.reduce((sum, i) => sum + run[i], 0);
  const [low, high] = [-MARGIN, MARGIN].map((margin) => {
    const share = wanted / total + margin;
    if (share <= 0 || share >= 1) return Math.sign(margin) * Infinity;
    const sample = {
      rise: Float64Array.from(picks, (i) => rise[i]),
      run: Float64Array.from(picks, (i) => run[i]),
      count: SAMPLE,
    };
    const pivot = quickselect(sample, share * sampleTotal);
    return pivot.rise / pivot.run;
  });

  const room = count >> 2;
  const near = { rise: new Float64Array(room + 1), run: new Float64Array(room + 1) };
  let kept = 0;
  let below = 0;
  // Division keeps order, so slopes that round alike fall on the same side.
  for (let i = 0; i < count && kept < room; i++) {
    const slope = rise[i] / run[i];
    below += run[i] * +(slope < low);
    near.rise[kept] = rise[i];
    near.run[kept] = run[i];
    kept += +(slope >= low) & +(slope <= high);
  }
  let within = 0;
  for (let i = 0; i < kept; i++) within += near.run[i];
  const holdsAnswer = kept > 0 && kept < room && (below === 0 || wanted > below) && wanted <= below + within;
  return holdsAnswer ? { ...near, count: kept, below } : null;
}

/** Hoare's selection with weights. Equal slopes leave together. */
function quickselect({ rise, run, count }: Slopes, wanted: number): Slope {
  for (let size = count, seed = next(1); ; seed = next(seed)) {
    const pivotRise = rise[seed % size];
    const pivotRun = run[seed % size];
    let below = 0;
    let equal = 0;
    // Comparisons are used as numbers because a branch on them would be mispredicted half the time.
    for (let i = 0; i < size; i++) {
      const side = compareSlopes(rise[i], run[i], pivotRise, pivotRun);
      below += run[i] * +(side < 0);
      equal += run[i] * +(side === 0);
    }
    const goLower = below > 0 && wanted <= below;
    if (!goLower && wanted <= below + equal) return { rise: pivotRise, run: pivotRun };
    if (!goLower) wanted -= below + equal;
    const direction = goLower ? -1 : 1;
    let kept = 0;
    for (let i = 0; i < size; i++) {
      rise[kept] = rise[i];
      run[kept] = run[i];
      kept += +(direction * compareSlopes(rise[i], run[i], pivotRise, pivotRun) > 0);
    }
    size = kept;
  }
}
