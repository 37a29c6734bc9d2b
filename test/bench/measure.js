import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import * as library from "../../dist/lib/formulas/index.js";
import { times } from "../support/random.js";
import { asCells, BARE } from "../support/tables.js";
import { plainDp } from "./plain-dp.js";

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const fastest = (values) => Math.min(...values);

/** How often work is run: at least `least` times, and then up to `most` times while it fits in `ms`. */
const WARM_UP = [
  { least: 1, most: 10, ms: 3000 },
  { least: 0, most: 200, ms: 200 },
];
const TIMED = { least: 3, most: 200, ms: 1500 };
const SLOW_MS = 2000;

/** Yields once for each run, and returns the time that `typical` picks. */
function* runs(typical) {
  globalThis.gc?.();
  let taken;
  for (const { least, most, ms } of [...WARM_UP, TIMED]) {
    taken = [];
    for (let spent = 0; taken.length < least || (taken.length < most && spent < ms); spent += taken.at(-1)) {
      const start = performance.now();
      yield;
      if (taken.push(performance.now() - start) === 1 && taken[0] > SLOW_MS) return taken[0];
    }
  }
  return typical(taken);
}

/** The median time of `work` in milliseconds, once warm. Work that takes over two seconds is timed once. */
export function time(work, typical = median) {
  const timer = runs(typical);
  for (let next = timer.next(); ; next = timer.next()) {
    if (next.done) return next.value;
    work();
  }
}

export async function timeAsync(work) {
  const timer = runs(median);
  for (let next = timer.next(); ; next = timer.next()) {
    if (next.done) return next.value;
    await work();
  }
}

/** The optimum by other means: the plain DP or, where that would take hours, the curve's divide and conquer. */
export function reference({ losses, target }) {
  if (losses.length <= 10_000) return plainDp(losses, target)[target];
  return library.curve(losses, [times(64, (i) => target + i)], null, null, null, BARE)[1][1];
}

/** Checks TOTAL's answer, and then times it from cells to result. */
export function timeTotal({ losses, amounts, target, rule, objective }, expected, method = "auto", typical = median) {
  const [cells, amountCells] = [losses, amounts].map((table) =>
    table?.some((row) => row.includes(null)) ? asCells(table) : table,
  );
  const solve = () => {
    try {
      return library.total(cells, target, method, rule, objective, amountCells, BARE)[0][0];
    } catch (error) {
      if (error.code !== "#N/A" || error.message.includes("proven")) throw error;
      return null;
    }
  };
  assert.equal(solve(), expected);
  return time(solve, typical);
}

/** The megabytes that one call of "total" or "choose" on so many enterprises takes beyond its input. */
export function megabytesOf(formula, enterprises) {
  return Number(execFileSync(process.execPath, ["--expose-gc", "test/bench/memory.js", formula, String(enterprises)]));
}
