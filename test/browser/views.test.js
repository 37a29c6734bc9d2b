import { readFileSync } from "node:fs";
import axe from "axe-core";
import { describe, expect, test } from "vitest";
import { expectText, labelsOf, rowsOf, useWorkbench } from "../support/browser.js";
import { times } from "../support/random.js";
import { EXAMPLES, GENERAL, HEADER } from "../support/tables.js";

const open = useWorkbench();
const tab = (pane, name) => pane.getByRole("tab", { name }).click();
const button = (pane, name) => pane.getByRole("button", { name, exact: true });
const grid = (pane, name) => pane.getByRole("group", { name, exact: true });
const chosen = (pane) => pane.getByRole("treeitem", { selected: true }).locator("title").textContent();
const withFormula = (table, formula) => ({
  workbook: { sheets: { Sheet1: { A1: table, G1: [[formula]] } }, select: "G1" },
});

test("Plan: the total, its proof, the levels, the ties and the reading", async () => {
  const { pane } = await open();
  await tab(pane, "Plan");
  await expectText(
    pane.locator("main"),
    /Total loss 15\s+Proven best.*4 enterprises in rows, named in column A; levels 0–3 from row 1.*Column B \("Level 0"\) is level 0.*2 plans tie/s,
  );
  expect((await rowsOf(grid(pane, "Plan"))).map((row) => row[1])).toEqual(["Level (0–3)", "1", "2", "1", "2", "6"]);
  expect(await rowsOf(grid(pane, "Tied plans"))).toEqual([
    ["Enterprise", "Plan 1", "Plan 2"],
    ["South", "2", "3"],
    ["East", "1", "0"],
  ]);
});

describe("Tree", () => {
  test("arrow keys move among the nodes, Enter folds, and the chosen node is explained", async () => {
    const { pane, page } = await open();
    await pane.getByRole("treeitem").first().focus();
    for (const key of ["ArrowDown", "ArrowRight"]) await page.keyboard.press(key);
    await expect.poll(() => chosen(pane)).toBe("West ≥ 1, bound 14⅓, split");
    expect(await labelsOf(pane.locator(":focus"))).toEqual(["West ≥ 1, bound 14⅓, split"]);
    await expectText(
      pane.getByRole("region", { name: "Chosen node" }),
      /No plan here can lose less than 14⅓.*South at level 2 for an average/s,
    );
    await pane.getByRole("img", { name: "The loss of South against its envelope" }).waitFor();
    expect((await rowsOf(grid(pane, "Ranges and relaxed plan"))).slice(1)).toEqual([
      ["North", "any", "1"],
      ["South", "any", "2"],
      ["East", "any", "1"],
      ["West", "≥ 1", "2"],
    ]);

    await page.keyboard.press("Enter");
    await expect.poll(() => pane.getByRole("treeitem").count()).toBe(7);
    expect(await pane.getByRole("treeitem", { expanded: false }).textContent()).toContain("+2");
    await page.keyboard.press("ArrowUp");
    await expect.poll(() => chosen(pane)).toMatch(/^All plans/);
  });

  test("the replay steps back, forward and plays", async () => {
    const { pane } = await open();
    const items = pane.getByRole("treeitem");
    await button(pane, "Step back").click();
    await expect
      .poll(async () => (await labelsOf(items)).filter((label) => label.endsWith("still open")))
      .toEqual(["East ≤ 2, bound 16, still open"]);
    await pane.getByRole("slider").fill("0");
    await expect.poll(() => items.count()).toBe(1);
    await button(pane, "Step forward").click();
    await expect.poll(() => items.count()).toBe(3);
    await button(pane, "Play").click();
    await expectText(pane.getByRole("group", { name: "Replay the search" }), /9 of 9/);
    await button(pane, "Play").waitFor();
  });

  test("it pans, zooms and fits, and its optimal paths are thick", async () => {
    const { pane, page } = await open();
    const root = () => pane.getByRole("treeitem").first().boundingBox();
    const fitted = await root();
    await button(pane, "Zoom in").click();
    const zoomed = await root();
    expect(zoomed.width).toBeGreaterThan(1.3 * fitted.width);
    const frame = await pane.getByRole("tree").boundingBox();
    await page.mouse.move(frame.x + 10, frame.y + 10);
    await page.mouse.down();
    await page.mouse.move(frame.x + 50, frame.y + 10, { steps: 3 });
    await page.mouse.up();
    expect((await root()).x).toBeCloseTo(zoomed.x + 40, 0);
    await button(pane, "Fit").click();
    expect((await root()).x).toBeCloseTo(fitted.x, 0);
    expect(await pane.getByRole("tree").locator('path[stroke-width="4"]').count()).toBe(3);
    const shapes = await pane
      .getByRole("list", { name: "Legend" })
      .locator("path")
      .evaluateAll((paths) => paths.map((path) => path.getAttribute("d")));
    expect(new Set(shapes).size).toBe(5);
  });

  test("for another method, one click shows the bnb tree; at the node budget it folds, and long lists are windowed", async () => {
    const table = [HEADER, ...times(700, (k) => [`Northern chemical works ${k + 1}`, 0, 9, 14, 17])];
    const { pane } = await open(withFormula(table, "=ALLOCATE(A1:E701, 1051)"));
    await grid(pane, "Plan").evaluate((element) => (element.scrollTop = 1e6));
    await expect.poll(async () => (await rowsOf(grid(pane, "Plan"))).at(-2)[0]).toBe("Northern chemical works 700");
    expect((await rowsOf(grid(pane, "Plan"))).length).toBeLessThan(30);

    await tab(pane, "Tree");
    await button(pane, "Show the bnb tree").click();
    await pane.getByRole("treeitem", { expanded: false }).first().waitFor();
    expect(await pane.getByRole("treeitem").count()).toBeLessThan(60);
    await button(pane, "Unfold all").click();
    await expect.poll(() => pane.getByRole("treeitem").count()).toBe(999);
    const overlaps = await pane.getByRole("tree").evaluate((svg) => {
      const boxes = [...svg.querySelectorAll("text")].map((text) => text.getBoundingClientRect());
      return boxes.filter((a, i) =>
        boxes.slice(i + 1).some((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom),
      ).length;
    });
    expect(overlaps).toBe(0);
  });
});

test("Steps: every method shows its working, with the way to the plan marked", async () => {
  const cases = [
    ["convex", "convex", ["First differences", "Thresholds"], ["2", "4", "6", "3", "4", "2", "4", "6", "7"]],
    ["concave", "concave", ["The two candidates"], ["73"]],
    ["mixed", "mixed", ["The pooled curve", "Branch and bound", "The pool, unfolded"], ["6", "36", "55", "optimal"]],
    ["general", "dp", ["Bellman table"], ["1", "7", "9", "15"]],
    ["general", "auto", ["The price", "The core"], ["15", "2", "2"]],
  ];
  const sheets = Object.fromEntries(
    cases.map(([name, method]) => [
      method,
      { A1: EXAMPLES[name].losses, G1: [[`=ALLOCATE(A1:D6, ${EXAMPLES[name].target}, "${method}")`]] },
    ]),
  );
  const { pane, select } = await open({ workbook: { sheets } });
  for (const [, method, titles, marks] of cases) {
    await select(`${method}!G1`);
    await pane.getByRole("heading", { name: `${method}!G1` }).waitFor();
    await tab(pane, "Steps");
    await expect.poll(() => pane.getByRole("tabpanel").getByRole("heading").allTextContents()).toEqual(titles);
    expect(await pane.locator("mark").allTextContents(), method).toEqual(marks);
    expect(await pane.getByRole("img", { name: "The pooled curve and its envelope" }).count()).toBe(
      Number(method === "mixed"),
    );
  }
});

test("Charts: the curve with the target marked, and the heat map", async () => {
  const { pane } = await open();
  await tab(pane, "Charts");
  await expectText(pane.getByRole("figure"), /Target 6: 15/);
  expect(await pane.getByRole("figure").locator("circle").count()).toBe(13);
  await expect.poll(async () => (await rowsOf(grid(pane, "What if")))[2]).toEqual(["South", "1", "2", "0", "0"]);
  const heat = await grid(pane, "What if")
    .locator(".heat")
    .evaluateAll((cells) => cells.map((cell) => [cell.parentElement.textContent, Number(cell.style.opacity)]));
  expect(Object.fromEntries(heat)[2]).toBeGreaterThan(Object.fromEntries(heat)[1]);
});

test("names stay text in the pane, the SVG and the report", async () => {
  const names = ["=1+1", "<img src=x onerror=alert(1)>", "-2", "]]></text>"];
  const table = GENERAL.map((row, r) => (r === 0 ? row : [`'${names[r - 1]}`, ...row.slice(1)]));
  const { pane, page, call, values, settle } = await open(withFormula(table, '=ALLOCATE(A1:E5, 6, "bnb")'));
  await pane.getByRole("treeitem", { name: `${names[1]} ≤ 2` }).waitFor();
  expect(await pane.locator("img").count()).toBe(0);

  const [download] = await Promise.all([page.waitForEvent("download"), button(pane, "Save as SVG").click()]);
  const svg = readFileSync(await download.path(), "utf8");
  const texts = await page.evaluate(
    (markup) =>
      [...new DOMParser().parseFromString(markup, "image/svg+xml").querySelectorAll("text, parsererror, img")].map(
        (each) => each.textContent,
      ),
    svg,
  );
  expect(texts).toEqual(expect.arrayContaining(["=1+1 ≤ 2", "]]></text> ≥ 1", "14⅓", "closed directly"]));
  expect(svg).not.toMatch(/var\(|<img/);

  await button(pane, "Write report").click();
  await expectText(pane.locator("main"), /The report is on the sheet "Allocate report"/);
  await settle();
  const report = await values("'Allocate report'!A1:F80");
  expect(await call("formulas", "'Allocate report'!A1:F80")).toEqual(report);
  const firsts = report.map(([first]) => first);
  const below = (title, skip, count) => report.slice(firsts.indexOf(title) + skip).slice(0, count);
  expect(below("Plan", 2, 5).map((row) => row.slice(0, 3))).toEqual([
    [names[0], 1, 1],
    [names[1], 2, 6],
    [names[2], 1, 2],
    [names[3], 2, 6],
    ["Total", 6, 15],
  ]);
  expect(below("Losses", 2, 1)[0].slice(0, 5)).toEqual([names[0], 0, 1, 6, 8]);
  expect(below("Branch and bound", 3, 9).map((row) => row[4])).toContain("optimal");
  const [picture] = await call("pictures");
  expect([picture.sheet, Buffer.from(picture.png, "base64").toString("latin1", 1, 4)]).toEqual([
    "Allocate report",
    "PNG",
  ]);
});

test.each([
  ["light", { theme: "light" }, "rgb(255, 255, 255)"],
  ["dark", { theme: "dark" }, "rgb(41, 41, 41)"],
  ["high contrast", { forcedColors: "active" }, "rgb(255, 255, 255)"],
])("at 270 px in %s, every view is reached by keyboard, fits, and passes axe", async (_, options, background) => {
  const { pane, page, paneFrame, select } = await open({ ...options, width: 270 });
  await paneFrame().evaluate(axe.source);
  const audit = async (ready) => {
    await ready.waitFor();
    await pane.locator('progress, [aria-busy="true"]').first().waitFor({ state: "hidden" });
    const { violations } = await paneFrame().evaluate("axe.run({ preload: false })");
    expect(
      violations
        .filter(({ impact }) => ["serious", "critical"].includes(impact))
        .map(({ id, nodes }) => [id, nodes[0].html, nodes[0].failureSummary]),
    ).toEqual([]);
    expect(await pane.locator("html").evaluate((html) => html.scrollWidth - html.clientWidth)).toBe(0);
  };
  await audit(pane.getByRole("tree"));
  expect(await pane.locator("body").evaluate((body) => getComputedStyle(body).backgroundColor)).toBe(background);
  await pane.getByRole("tab", { selected: true }).focus();
  for (const name of ["Branch and bound", "What if", "Tied plans"]) {
    await page.keyboard.press("ArrowRight");
    await audit(grid(pane, name));
  }
  await button(pane, "New formula").press("Enter");
  await select("B2");
  await button(pane, "Use selection").press("Enter");
  await pane.getByText("Options").press("Enter");
  await audit(grid(pane, "The first enterprises, as read"));
});
