/** Patterns by which a line of numbers is told from a line of losses. */

export function isMonotone(values: readonly number[]): boolean {
  const direction = Math.sign(values[1] - values[0]);
  return values.every((value, i) => i === 0 || (direction !== 0 && Math.sign(value - values[i - 1]) === direction));
}

export function isEvenlySpaced(values: readonly number[]): boolean {
  const step = values[1] - values[0];
  const even = values.every((value, i) => Math.abs(value - values[0] - i * step) <= 1e-9 * Math.abs(step));
  return even && step !== 0 && (values.length > 2 || values.includes(0) || isCounting(values));
}

export function isConsecutive(values: readonly number[]): boolean {
  return Number.isInteger(values[0]) && values.every((value, i) => value === values[0] + i);
}

/** 0, 1, 2… or 1, 2, 3…, in any order. */
export function isCounting(values: readonly number[]): boolean {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[0] === 0 || sorted[0] === 1) && isConsecutive(sorted);
}

export function areIds(values: readonly number[]): boolean {
  return values.every((value) => Number.isInteger(value) && value > 0) && new Set(values).size === values.length;
}
