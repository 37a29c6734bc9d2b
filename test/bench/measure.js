import assert from "node:assert/strict";
import * as library from "../../dist/lib/formulas/index.js";
import { times } from "../support/random.js";
import { asCells, BARE } from "../support/tables.js";
import { plainDp } from "./plain-dp.js";

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median time of `work` in milliseconds, after a warm-up: 3 to 200 runs, as many as fit in 1.5 seconds. */
export function time(work) {
  const runs = (least, budget) => {
    const taken = [];
    for (
      const began = performance.now();
      taken.length < least || (taken.length < 200 && performance.now() - began < budget);
    ) {
      const start = performance.now();
      work();
      taken.push(performance.now() - start);
    }
    return taken;
  };
  globalThis.gc?.();
  runs(1, 200);
  return median(runs(3, 1500));
}

/** The optimum by other means: the plain DP or, where that would take hours, the curve's divide and conquer. */
export function reference({ losses, target }) {
  if (losses.length <= 10_000) return plainDp(losses, target)[target];
  return library.curve(losses, [times(64, (i) => target + i)], null, null, null, BARE)[1][1];
}

/** Checks TOTAL's answer, and then times it from cells to result. */
export function timeTotal({ losses, amounts, target, rule, objective }, expected, method = "auto") {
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
  return time(solve);
}

const figure = (value) =>
  Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString("en-US", { maximumFractionDigits: 3 });

export const showTime = (ms) => (ms < 1000 ? `${figure(ms)} ms` : `${figure(ms / 1000)} s`);
export const showRatio = (ratio, atLeast = false) => `${atLeast ? "> " : ""}${figure(ratio)}×`;

export function printTable(title, heading, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  console.log([`\n### ${title}\n`, line(heading), line(heading.map(() => "---")), ...rows.map(line)].join("\n"));
}
