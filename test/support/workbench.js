/**
 * Opens the workbench in a page of its own, and gives the means to drive it. `workbook` replaces the opening example
 * (see test/workbench/spreadsheet.js); `blank`, `width` and `theme` are the toolbar's settings.
 */
export async function openWorkbench(browser, url, { workbook, viewport, prepare, forcedColors, ...settings } = {}) {
  const page = await browser.newPage();
  await page.setViewportSize(viewport ?? { width: 1280, height: 900 });
  await page.emulateMedia({ forcedColors });
  const faults = [];
  page.on("pageerror", (error) => faults.push(String(error)));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on(
    "request",
    (request) =>
      /^http/.test(request.url()) &&
      !request.url().startsWith(url) &&
      faults.push(`Left the machine: ${request.url()}`),
  );
  // A route would do this too, but would switch the browser's cache off.
  if (workbook) await page.exposeFunction("openingWorkbook", () => JSON.stringify(workbook));
  await prepare?.(page);
  await page.goto(`${url}?${new URLSearchParams(settings)}`);
  await page.waitForFunction(() => window.workbench?.ready);

  const call = (method, ...args) =>
    page.evaluate(([name, values]) => window.workbench[name](...values), [method, args]);
  const settle = () => call("settle");
  await settle();
  return {
    page,
    faults,
    call,
    settle,
    pane: page.frameLocator("#pane"),
    paneFrame: () => page.frames().find((frame) => frame.url().includes("taskpane.html")),
    select: (...addresses) => call("select", ...addresses),
    values: (address) => call("values", address),
    /** Sets cells, as if typed, and waits for the formulas. */
    async set(address, cells) {
      await call("set", address, Array.isArray(cells) ? cells : [[cells]]);
      await settle();
    },
    /** Types into a cell with the keyboard. */
    async type(address, text) {
      await call("select", address);
      await call("focusGrid");
      await page.keyboard.type(text, { delay: 15 });
      await page.keyboard.press("Enter");
      await settle();
    },
  };
}
