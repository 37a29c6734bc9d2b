// Draws the icons from assets/icon.svg, and the README's pictures of the workbench and of a report.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { launchBrowser } from "../test/support/chromium.js";
import { asWorkbook, COMMAND } from "../test/support/command.js";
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

const programme = await openWorkbench(browser, server.url);
await programme.select("A20");
await button(programme.pane, /^Programme/).click();
await programme.pane.getByRole("list", { name: "Timeline" }).waitFor();
const [cells, formats, [formulas]] = await Promise.all(
  [
    ["values", "A1:Z40"],
    ["numberFormats", "A1:Z40"],
    ["formulas", "A1:Z1"],
  ].map((call) => programme.call(...call)),
);
await browser.close();
await server.close();

const [list, rules] = formulas.find((text) => /^=/.test(text)).match(/[A-Z]+\d+:[A-Z]+\d+/g);
const Programme = cells.map((row, r) =>
  row.map((value, c) => (typeof value === "number" ? { value, format: formats[r][c] } : value || null)),
);
const cwd = mkdtempSync(join(tmpdir(), "allocate-images-"));
const run = (program, ...args) => execFileSync(program, args, { cwd });
writeFileSync(join(cwd, "projects.xlsx"), asWorkbook({ Programme }));
const question = ["choose", "projects.xlsx", "--range", list, "--rules-range", rules];
run(process.execPath, COMMAND, ...question, "--report", "report.xlsx", "--title", "Capital programme");
run("soffice", "--headless", "--convert-to", "pdf", "report.xlsx");
run("pdftoppm", "-png", "-r", "90", "-singlefile", "report.pdf", resolve("docs/report"));
rmSync(cwd, { recursive: true });
