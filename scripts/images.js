// Draws the icons from assets/icon.svg, and the README's screenshot from the workbench.
import { readFileSync } from "node:fs";
import { launchBrowser } from "../test/support/chromium.js";
import { button, quiet } from "../test/support/pane.js";
import { openWorkbench } from "../test/support/workbench.js";
import { buildWorkbench } from "../test/workbench/build.js";
import { serveWorkbench } from "../test/workbench/server.js";

const browser = await launchBrowser();
const page = await browser.newPage();
for (const size of [16, 32, 64, 80]) {
  await page.setViewportSize({ width: size, height: size });
  await page.setContent(
    `<style>body { margin: 0 } svg { display: block }</style>${readFileSync("assets/icon.svg", "utf8")}`,
  );
  await page.screenshot({ path: `assets/icon-${size}.png`, omitBackground: true });
}

await buildWorkbench();
const server = await serveWorkbench();
const bench = await openWorkbench(browser, server.url, { width: 350, viewport: { width: 1620, height: 900 } });
await bench.select("A20");
await button(bench.pane, /^Yearly budgets/).click();
await bench.pane.getByRole("list", { name: "Limits" }).waitFor();
await quiet(bench);
await bench.page.screenshot({ path: "docs/screenshot.png" });
await browser.close();
await server.close();
