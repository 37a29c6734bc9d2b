import { compareSlopes } from "./exact.js";

export interface Slope {
  readonly rise: number;
  readonly run: number;
}

/**
 * The least slope at which the runs, taken in order of slope, add up to `wanted`. This is quickselect with weights, in
 * expected linear time; it overwrites both arrays. Pivots come from a fixed pseudo-random sequence, so sorted input is
 * no worse than any other, and equal slopes leave together.
 */
export function selectSlope(rise: Float64Array, run: Float64Array, count: number, wanted: number): Slope {
  let seed = 1;
  for (let size = count; ;) {
    seed = (seed * 48271) % 2147483647;
    const pivotRise = rise[seed % size];
    const pivotRun = run[seed % size];
    let below = 0;
    let equal = 0;
    // Comparisons are used as numbers, here and below, because a branch on them is mispredicted half the time.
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
