/** The textbook recursion over typed arrays, with no plan kept: the least loss for every sum up to `most`. */
export function plainDp(losses, most) {
  let previous = new Float64Array(most + 1).fill(Infinity);
  let next = new Float64Array(most + 1).fill(Infinity);
  previous[0] = 0;
  let reach = 0;
  for (const row of losses) {
    const top = Math.min(most, reach + row.length - 1);
    next.fill(Infinity, 0, top + 1);
    for (let level = 0; level < row.length; level++) {
      const loss = row[level];
      const end = Math.min(top, reach + level);
      for (let sum = level; sum <= end; sum++) {
        const total = previous[sum - level] + loss;
        if (total < next[sum]) next[sum] = total;
      }
    }
    [previous, next, reach] = [next, previous, top];
  }
  return previous;
}
