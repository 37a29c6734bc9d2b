import assert from "node:assert/strict";
import { launchBrowser } from "../support/chromium.js";
import { times } from "../support/random.js";
import { openWorkbench } from "../support/workbench.js";
import { buildWorkbench } from "../workbench/build.js";
import { serveWorkbench } from "../workbench/server.js";
import { FAMILIES, instance } from "./families.js";
import { median } from "./measure.js";
import { plainDp } from "./plain-dp.js";

/**
 * Enters 500 formulas on one table in the workbench. `ms` is the time until all have settled. `ownMs` is the add-in's part:
 * the time to answer the same 500 calls, made straight to its function while the sheet is at rest.
 */
export async function burst() {
  const { losses } = instance(FAMILIES.random, 1000);
  const best = plainDp(losses, 3000);
  const targetsFrom = (first) => times(500, (i) => 5 * i + first);
  await buildWorkbench();
  const [browser, server] = await Promise.all([launchBrowser(), serveWorkbench()]);
  try {
    const workbook = { sheets: { Sheet1: { A1: losses } } };
    const { paneFrame, set, values } = await openWorkbench(browser, server.url, { workbook });
    const start = performance.now();
    await set(
      "F1",
      targetsFrom(7).map((target) => [`=ALLOCATE.TOTAL($A$1:$D$1000, ${target})`]),
    );
    const ms = performance.now() - start;
    assert.deepEqual(
      (await values("F1:F500")).flat(),
      targetsFrom(7).map((target) => best[target]),
    );

    const runs = [];
    for (const targets of [8, 9, 10].map(targetsFrom)) {
      runs.push(await paneFrame().evaluate(callDirectly, { losses, targets }));
      assert.deepEqual(
        runs.at(-1).totals,
        targets.map((target) => best[target]),
      );
    }
    return {
      ms,
      ownMs: median(runs.map((run) => run.ms)),
      longestBlock: Math.max(...runs.map((run) => run.longestBlock)),
    };
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}

/** Runs in the add-in's page. Each call has its own copy of the table, as it does from Excel. */
async function callDirectly({ losses, targets }) {
  const total = window.CustomFunctions._association.mappings["ALLOCATE.TOTAL"];
  const copies = targets.map(() => JSON.parse(JSON.stringify(losses)));
  const start = performance.now();
  let [beat, longestBlock] = [start, 0];
  const heart = setInterval(() => {
    longestBlock = Math.max(longestBlock, performance.now() - beat);
    beat = performance.now();
  });
  const call = (target, i) =>
    total(copies[i], target, null, null, null, null, null, {
      address: `Sheet1!G${i + 1}`,
      parameterAddresses: ["Sheet1!A1:D1000"],
    });
  const totals = (await Promise.all(targets.map(call))).flat(2);
  clearInterval(heart);
  return { ms: performance.now() - start, longestBlock, totals };
}
