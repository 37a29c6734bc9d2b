/** A seeded generator of whole numbers from `low` to `high`, by Lehmer's method. */
export function seeded(seed) {
  let state = (seed * 7919 + 12345) % 2147483647;
  return (low, high) => {
    state = (state * 48271) % 2147483647;
    return low + Math.floor((state / 2147483647) * (high - low + 1));
  };
}

export function times(count, make) {
  return Array.from({ length: count }, (_, i) => make(i));
}

/** A row of losses from level 0, given its first differences. */
export function fromSteps(steps, start = 0) {
  const row = [start];
  for (const step of steps) row.push(row.at(-1) + step);
  return row;
}
