import { cornersOf } from "../envelope.js";
import { Effort, WORK_LIMIT } from "../effort.js";
import { lossesOf, type Problem, Refusal, widthOf } from "../problem.js";

/** The least loss of a group of enterprises for each sum of levels, with a convex floor beneath it. */
interface Group {
  readonly losses: Float64Array;
  /** The least sum that the group can reach. */
  readonly first: number;
  /** The group's envelope: its loss at `first`, and its slope for each further level, ascending. */
  readonly floor: number;
  readonly slopes: Float64Array;
}

/**
 * The least loss for every sum of levels, Infinity where there is no plan, for non-negative losses without amounts.
 * Halves of the table are solved alone and joined. The best way to share a sum between two halves lies near the way
 * that their envelopes share it, so each sum takes a few comparisons, and the whole O(n log n).
 */
export function levelCurve(problem: Problem): Float64Array {
  const effort = new Effort(10 * WORK_LIMIT);
  const top = widthOf(problem, 0) - 1;
  const solve = (from: number, to: number): Group => {
    if (to - from === 1) return groupOf(problem, from);
    const middle = (from + to) >>> 1;
    // Some optimum is fewer than 2m moves of at most m from the envelopes' plan, and its moves nearly cancel.
    return join(solve(from, middle), solve(middle, to), top * (top + 2), effort);
  };
  return solve(0, problem.count).losses;
}

function groupOf(problem: Problem, enterprise: number): Group {
  const losses = lossesOf(problem, enterprise);
  const corners = cornersOf(problem, enterprise);
  const first = corners[0];
  const slopes = new Float64Array(corners[corners.length - 1] - first);
  for (let i = 1; i < corners.length; i++) {
    const [from, to] = [corners[i - 1], corners[i]];
    slopes.fill((losses[to] - losses[from]) / (to - from), from - first, to - first);
  }
  return { losses, first, floor: losses[first], slopes };
}

/** The envelope's loss at each sum from `first`, lowered by more than the rounding that went into it. */
function floorsOf({ floor, slopes }: Group): Float64Array {
  const floors = new Float64Array(slopes.length + 1);
  let value = floor;
  let error = 0;
  floors[0] = floor;
  for (let i = 0; i < slopes.length; i++) {
    value += slopes[i];
    error += (Math.abs(value) + Math.abs(slopes[i])) * 2 ** -50;
    floors[i + 1] = value - error;
  }
  return floors;
}

function join(a: Group, b: Group, reach: number, effort: Effort): Group {
  const losses = new Float64Array(a.losses.length + b.losses.length - 1).fill(Infinity);
  const slopes = new Float64Array(a.slopes.length + b.slopes.length);
  const floorsA = floorsOf(a);
  const floorsB = floorsOf(b);
  let centre = 0;
  for (let sum = 0; sum <= slopes.length; sum++) {
    const lowest = Math.max(0, sum - b.slopes.length, centre - reach);
    const highest = Math.min(sum, a.slopes.length, centre + reach);
    let best = Infinity;
    let up = centre;
    let down = centre - 1;
    // The floors' sum only rises away from the centre, so each walk ends where it leaves no room for a better loss.
    for (; up <= highest && floorsA[up] + floorsB[sum - up] <= best - 1; up++) {
      best = Math.min(best, a.losses[a.first + up] + b.losses[b.first + sum - up]);
    }
    for (; down >= lowest && floorsA[down] + floorsB[sum - down] <= best - 1; down--) {
      best = Math.min(best, a.losses[a.first + down] + b.losses[b.first + sum - down]);
    }
    losses[a.first + b.first + sum] = best;
    effort.spend(up - down);
    if (effort.exhausted) throw new Refusal("work");
    if (sum === slopes.length) break;
    const fromA =
      centre < a.slopes.length && (sum - centre === b.slopes.length || a.slopes[centre] <= b.slopes[sum - centre]);
    slopes[sum] = fromA ? a.slopes[centre++] : b.slopes[sum - centre];
  }
  return { losses, first: a.first + b.first, floor: a.floor + b.floor, slopes };
}
