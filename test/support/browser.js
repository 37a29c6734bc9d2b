import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { serveWorkbench } from "../workbench/server.js";
import { launchBrowser } from "./chromium.js";
import { openWorkbench } from "./workbench.js";

/**
 * Gives a test file its browser and server, and returns a function that opens the workbench. A test fails if its page
 * logs an error, calls something that the workbench lacks, or sends a request off the machine.
 */
export function useWorkbench() {
  let browser;
  let server;
  const opened = [];
  beforeAll(async () => {
    [browser, server] = await Promise.all([launchBrowser(), serveWorkbench()]);
  });
  afterEach(async () => {
    const benches = opened.splice(0);
    for (const { page } of benches) await page.close();
    await browser.unrouteAll();
    expect(benches.flatMap(({ faults }) => faults)).toEqual([]);
  });
  afterAll(() => Promise.all([browser.close(), server.close()]));
  return async ({ url, ...options } = {}) => {
    opened.push(await openWorkbench(browser, url ?? server.url, options));
    return opened.at(-1);
  };
}

/** Waits until an element's text matches. */
export function expectText(locator, pattern) {
  return expect.poll(() => locator.innerText()).toMatch(pattern);
}

export const labelsOf = (locator) =>
  locator.evaluateAll((elements) => elements.map((element) => element.querySelector("title").textContent));
