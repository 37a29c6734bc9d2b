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

/** A fixed pseudo-random sequence, so that sorted input is no worse than any other and every run is the same. */
export function nextSeed(seed: number): number {
  return (seed * 48271) % 2147483647;
}

/**
 * The least slope at which the runs, taken in order of slope, add up to `wanted`. This is Hoare's selection with
 * weights, in expected linear time; it overwrites the arrays. Equal slopes leave together.
 */
export function selectSlope({ rise, run, count }: Slopes, wanted: number): Slope {
  for (let size = count, seed = nextSeed(1); ; seed = nextSeed(seed)) {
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
