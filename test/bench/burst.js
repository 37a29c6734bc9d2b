import assert from "node:assert/strict";
import { launchBrowser } from "../support/chromium.js";
import { times } from "../support/random.js";
import { openWorkbench } from "../support/workbench.js";
import { buildWorkbench } from "../workbench/build.js";
import { serveWorkbench } from "../workbench/server.js";
import { FAMILIES, instance } from "./families.js";
import { plainDp } from "./plain-dp.js";

/**
 * Enters 500 formulas on one table in the workbench. The sheet shares the add-in's thread there, so the add-in's own
 * blocks are told apart by the script that a task began in, and by timing each delivery of calls.
 */
export async function burst() {
  const { losses } = instance(FAMILIES.random, 1000);
  const targets = times(500, (i) => 5 * i + 7);
  await buildWorkbench();
  const [browser, server] = await Promise.all([launchBrowser(), serveWorkbench()]);
  try {
    const { paneFrame, set, values, call } = await openWorkbench(browser, server.url, {
      workbook: { sheets: { Sheet1: { A1: losses } } },
    });
    await paneFrame().evaluate(() => {
      window.scripts = [];
      new PerformanceObserver((list) =>
        window.scripts.push(...list.getEntries().flatMap((frame) => frame.scripts)),
      ).observe({ type: "long-animation-frame" });
    });
    const start = performance.now();
    await set(
      "F1",
      targets.map((target) => [`=ALLOCATE.TOTAL($A$1:$D$1000, ${target})`]),
    );
    const ms = performance.now() - start;
    const best = plainDp(losses, 3000);
    assert.deepEqual(
      (await values("F1:F500")).flat(),
      targets.map((target) => best[target]),
    );
    const own = await paneFrame().evaluate(() =>
      window.scripts.filter(({ sourceURL }) => !sourceURL.includes("/bundle/")).map(({ duration }) => duration),
    );
    return { ms, longestBlock: Math.max((await call("counts")).longestDelivery, ...own) };
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}
