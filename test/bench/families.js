import { plantName } from "../support/planner.js";
import { fromSteps, seeded, times } from "../support/random.js";

const rising = (steps) => steps.sort((a, b) => a - b);
const falling = (steps) => steps.sort((a, b) => b - a);
const anySteps = (random, count = 3) => times(count, () => random(1, 1000));

/** Each gives the first differences of enterprise k. */
export const FAMILIES = {
  random: (random) => anySteps(random),
  convex: (random) => rising(anySteps(random)),
  concave: (random) => falling(anySteps(random)),
  mixed: (random, k) => (k % 2 ? rising : falling)(anySteps(random)),
  "many ties": (random) => times(3, () => random(1, 3)),
  "nearly alike": (random) => [9000, 4500, 3000].map((step) => step + random(1, 20)),
  identical: () => [9, 5, 3],
};

export const WIDE = {
  random: (random) => anySteps(random, 99),
  concave: (random) => falling(anySteps(random, 99)),
};

/** Input that a careless selection or shortlist would be slow on. */
export const AWKWARD = {
  "sorted rising": (_, k) => [k + 9, k + 5, k + 3],
  "sorted falling": (_, k) => [2e6 - k + 9, 2e6 - k + 5, 2e6 - k + 3],
  "all steps equal": () => [7, 7, 7],
  cents: (random) => times(3, () => random(1, 100_000) / 100),
};

/** A table from level 0, with a target near the middle that is not a multiple of 3. */
export function instance(steps, count) {
  const random = seeded(count);
  const losses = times(count, (k) => fromSteps(steps(random, k)).map((loss) => Math.round(loss * 100) / 100));
  const target = 3 * Math.floor((count * (losses[0].length - 1)) / 6) + 1;
  return { losses, target, rule: "=", objective: "min" };
}

/** Gain is amount plus a constant: the classic hard case for a bound that ignores how many are chosen. */
export function stronglyCorrelated(count, range) {
  const random = seeded(range);
  const amounts = times(count, () => [0, ...times(3, () => random(1, range))]);
  const losses = amounts.map((row) => row.map((amount) => amount && amount + range / 10));
  return { losses, amounts, target: Math.floor((count * range) / 8) + 1, rule: "<=", objective: "max" };
}

/** With names and a header, and through JSON, as Excel's cells come. */
export function named(losses) {
  const rows = losses.map((row, k) => [plantName(k), ...row]);
  return JSON.parse(JSON.stringify([["Enterprise", ...losses[0].map((_, level) => `Level ${level}`)], ...rows]));
}
