import { compareSlopes } from "./exact.js";
import { type Problem, widthOf } from "./problem.js";

/**
 * Writes the levels at the corners of an enterprise's envelope (its lower convex hull) into `corners`, in order of
 * amount, and returns how many there are. This is Andrew's monotone chain.
 */
export function findCorners(problem: Problem, enterprise: number, corners: Int32Array): number {
  const { loss, amount } = problem;
  const first = problem.start[enterprise];
  const width = problem.start[enterprise + 1] - first;
  // The chain never grows past the level being read, so the order and the corners can share one array.
  if (amount) orderByAmount(amount, first, width, corners);
  let size = 0;
  for (let i = 0; i < width; i++) {
    const level = amount ? corners[i] : i;
    const y = loss[first + level];
    if (y === Infinity) continue;
    const x = amount ? amount[first + level] : level;
    if (amount && size > 0 && amount[first + corners[size - 1]] === x) {
      if (y >= loss[first + corners[size - 1]]) continue;
      size--;
    }
    while (size >= 2) {
      const before = corners[size - 2];
      const last = corners[size - 1];
      const xBefore = amount ? amount[first + before] : before;
      const xLast = amount ? amount[first + last] : last;
      const yLast = loss[first + last];
      if (compareSlopes(yLast - loss[first + before], xLast - xBefore, y - yLast, x - xLast) < 0) break;
      size--;
    }
    corners[size++] = level;
  }
  return size;
}

export function cornersOf(problem: Problem, enterprise: number): number[] {
  const corners = new Int32Array(widthOf(problem, enterprise));
  return Array.from(corners.subarray(0, findCorners(problem, enterprise, corners)));
}

function orderByAmount(amount: Float64Array, first: number, width: number, order: Int32Array): void {
  let sorted = true;
  for (let level = 0; level < width; level++) {
    order[level] = level;
    if (level > 0 && amount[first + level] < amount[first + level - 1]) sorted = false;
  }
  if (!sorted) order.subarray(0, width).sort((a, b) => amount[first + a] - amount[first + b] || a - b);
}
