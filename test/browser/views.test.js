import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { expectText, labelsOf, useWorkbench } from "../support/browser.js";
import { audit, button, rowsOf, tab, table } from "../support/pane.js";
import { times } from "../support/random.js";
import { EXAMPLES, GENERAL, HEADER } from "../support/tables.js";

const open = useWorkbench();
const chosen = (pane) => pane.getByRole("treeitem", { selected: true }).locator("title").textContent();
const withFormula = (cells, formula) => ({
  workbook: { sheets: { Sheet1: { A1: cells, G1: [[formula]] } }, select: "G1" },
});

test(
  "Plan: the total, its proof, the levels, the limit, the near misses, the ties and the reading",
  { tags: "slow" },
  async () => {
    const { pane } = await open();
    await tab(pane, "Plan");
    await expectText(
      pane.locator("main"),
      /Total loss 15\s+Proven best.*sum to exactly 6.*2 plans tie.*South: Level 3 instead of Level 2\s+East: Level 0 instead of Level 1.*4 enterprises in rows, named in column A; levels 0–3 from row 1.*Column B \("Level 0"\) is level 0/s,
    );
    expect((await rowsOf(table(pane, "Plan"))).map((row) => row.slice(1).join())).toEqual([
      "Option,Loss",
      "Level 1,1",
      "Level 2,6",
      "Level 1,2",
      "Level 2,6",
      ",15",
    ]);
    expect((await rowsOf(table(pane, "Nearest misses"))).slice(1, 3)).toEqual([
      ["South", "Level 3", "0"],
      ["East", "Level 0", "0"],
    ]);
  },
);

describe("Tree", () => {
  test("arrow keys move among the nodes, Enter folds, and the chosen node is explained", { tags: "slow" }, async () => {
    const { pane, page } = await open();
    await pane.getByRole("treeitem").first().focus();
    for (const key of ["ArrowDown", "ArrowRight"]) await page.keyboard.press(key);
    await expect.poll(() => chosen(pane)).toBe("West: Level 1–3, at best 14⅓, divided");
    expect(await labelsOf(pane.locator(":focus"))).toEqual(["West: Level 1–3, at best 14⅓, divided"]);
    await expectText(
      pane.getByRole("region", { name: "Chosen branch" }),
      /No plan here can lose less than 14⅓.*South as a blend/s,
    );
    await pane.getByRole("img", { name: "The loss of South against its estimate" }).waitFor();

    await page.keyboard.press("Enter");
    await expect.poll(() => pane.getByRole("treeitem").count()).toBe(7);
    expect(await pane.getByRole("treeitem", { expanded: false }).textContent()).toContain("+2");
    await page.keyboard.press("ArrowUp");
    await expect.poll(() => chosen(pane)).toMatch(/^All plans/);
  });

  test("the replay steps back, forward and plays", { tags: "slow" }, async () => {
    const { pane } = await open();
    const items = pane.getByRole("treeitem");
    await button(pane, "Step back").click();
    await expect
      .poll(async () => (await labelsOf(items)).filter((label) => label.endsWith("still open")))
      .toEqual(["East: Level 0–2, at best 16, still open"]);
    await pane.getByRole("slider").fill("0");
    await expect.poll(() => items.count()).toBe(1);
    await button(pane, "Step forward").click();
    await expect.poll(() => items.count()).toBe(3);
    await button(pane, "Play").click();
    await expectText(pane.getByRole("group", { name: "Replay the search" }), /9 of 9/);
    await button(pane, "Play").waitFor();
  });

  test("it pans, zooms and fits, and its optimal paths are thick", { tags: "slow" }, async () => {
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
    expect([shapes.length, new Set(shapes).size]).toEqual([3, 3]);
  });

  test(
    "a deep tree opens on the way to the best plan, unfolds by keyboard, and replays",
    { tags: "slow" },
    async () => {
      const cells = [HEADER, ...times(700, (k) => [`Northern chemical works ${k + 1}`, 0, 9, 14, 17])];
      const { pane, page } = await open(withFormula(cells, "=ALLOCATE(A1:E701, 1051)"));
      await pane.getByRole("searchbox").fill("works 700");
      await expect
        .poll(async () => (await rowsOf(table(pane, "Plan"))).map(([name]) => name))
        .toEqual(["Enterprise", "Northern chemical works 700", "Total"]);

      await tab(pane, "Tree");
      const items = pane.getByRole("treeitem");
      const side = pane.getByRole("treeitem", { expanded: false }).first();
      await expectText(side, /^Or: Northern chemical works \d+: Level [\d–]+\s+\d+ branches: /);
      await expectText(pane.locator(".way").last(), /best plan/);
      const count = await items.count();
      expect(count).toBeLessThan(60);
      await items.first().focus();
      for (const key of ["ArrowDown", "ArrowDown", "ArrowRight"]) await page.keyboard.press(key, { delay: 50 });
      await expect.poll(() => items.count()).toBeGreaterThan(count);
      await expectText(pane.locator(":focus"), /^Or: .*No plan here can lose less than/s);
      await page.keyboard.press("ArrowLeft");
      await expect.poll(() => items.count()).toBe(count);

      await pane.getByRole("slider").fill("1");
      await expect.poll(() => items.count()).toBe(3);
      await pane.getByRole("slider").fill("999");
      await button(pane, "Unfold all").click();
      await expect.poll(() => items.count()).toBe(999);
    },
  );
});

test("Steps: every method shows its working, with the way to the plan marked", { tags: "slow" }, async () => {
  const cases = [
    [
      "convex",
      "convex",
      ["What each step up adds", "Taking the steps in order"],
      ["2", "4", "6", "3", "4", "2", "4", "6", "7"],
    ],
    ["concave", "concave", ["The plans that could be best"], ["73"]],
    ["mixed", "mixed", ["The pool", "The search, step by step", "The pool's members"], ["6", "36"]],
    ["general", "dp", ["The best total so far, for each sum"], ["1", "7", "9", "15"]],
    ["general", "auto", ["A price for the target", "The close calls"], ["15", "Level 2", "Level 2"]],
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
    expect(await pane.getByRole("tabpanel").innerText(), method).not.toMatch(
      /\b(envelope|core|bnb|dp|pruned|infeasible|relaxed)\b/i,
    );
    expect(await pane.locator("mark").allTextContents(), method).toEqual(marks);
    expect(await pane.getByRole("img", { name: "The pool's curve and its estimate" }).count()).toBe(
      Number(method === "mixed"),
    );
  }
});

test("the curve has the target marked, and what-if is a heat map", { tags: "slow" }, async () => {
  const { pane } = await open();
  await tab(pane, "Curve");
  await expect.poll(() => pane.locator("mark").allTextContents()).toEqual(["6", "15"]);
  expect(await pane.getByRole("figure").locator("circle").count()).toBe(13);
  await tab(pane, "What if");
  await expect.poll(async () => (await rowsOf(pane.getByRole("table")))[2]).toEqual(["South", "1", "2", "0", "0"]);
  const heat = await pane
    .locator(".heat")
    .evaluateAll((cells) => cells.map((cell) => [cell.parentElement.textContent, Number(cell.style.opacity)]));
  expect(Object.fromEntries(heat)[2]).toBeGreaterThan(Object.fromEntries(heat)[1]);
});

test("names stay text in the pane, the SVG and the report", { tags: "slow" }, async () => {
  const names = ["=1+1", "<img src=x onerror=alert(1)>", "-2", "]]></text>"];
  const cells = GENERAL.map((row, r) => (r === 0 ? row : [`'${names[r - 1]}`, ...row.slice(1)]));
  const { pane, page, call, values, settle } = await open({
    width: 500,
    ...withFormula(cells, '=ALLOCATE(A1:E5, 6, "bnb")'),
  });
  await pane.getByRole("treeitem", { name: `${names[1]}: Level 0–2` }).waitFor();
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
  expect(texts).toEqual(expect.arrayContaining([names[0], names[1], names[3], "14⅓", "cannot win"]));
  expect(svg).not.toMatch(/var\(|<img/);

  await button(pane, "Write report").click();
  await expectText(pane.locator("main"), /The report is on the sheet "Allocate report"/);
  await settle();
  const sheets = ["'Report plan'!A1:F80", "'Report steps'!A1:F80"];
  const [report, working] = await Promise.all(sheets.map(values));
  expect(await Promise.all(sheets.map((sheet) => call("formulas", sheet)))).toEqual([report, working]);
  const below = (rows, title, skip, count) =>
    rows.slice(rows.findIndex(([first]) => first === title) + skip).slice(0, count);
  expect(below(report, "The plan", 2, 5).map((row) => [row[0], row[1], row[4]])).toEqual([
    [names[0], "Level 1", 1],
    [names[1], "Level 2", 6],
    [names[2], "Level 1", 2],
    [names[3], "Level 2", 6],
    ["Total", "", 15],
  ]);
  expect(below(working, "The search, step by step", 3, 9).map((row) => row[2])).toContain("best plan");
  const [picture] = await call("pictures");
  expect([picture.sheet, Buffer.from(picture.png, "base64").toString("latin1", 1, 4)]).toEqual(["Report tree", "PNG"]);
  expect(picture.Width).toBeLessThanOrEqual(509);
});

describe.each([
  ["light", { theme: "light" }, "rgb(255, 255, 255)"],
  ["dark", { theme: "dark" }, "rgb(41, 41, 41)"],
  ["high contrast", { forcedColors: "active" }, "rgb(255, 255, 255)"],
])("at 270 px in %s", (name, options, background) => {
  test("every view is reached by keyboard, fits, and passes axe", { tags: "slow" }, async () => {
    const bench = await open({ ...options, width: 270 });
    const { pane, select } = bench;
    await pane.getByRole("tree").waitFor();
    expect(await pane.locator("body").evaluate((body) => getComputedStyle(body).backgroundColor)).toBe(background);
    for (const [name, ...views] of [["Plan"], ["What if", "Next best", "Curve"], ["Proof", "Steps"]]) {
      await pane.getByRole("tab", { selected: true }).press("ArrowRight");
      await pane.getByRole("tabpanel", { name, exact: true }).waitFor();
      expect(await audit(bench), name).toEqual([]);
      for (const view of views) {
        await button(pane, view).press("Enter");
        expect(await audit(bench), view).toEqual([]);
      }
    }
    await button(pane, "New formula").press("Enter");
    await select("B2");
    await pane.getByText("Formula and method").press("Enter");
    await table(pane, "The first enterprises, as read").waitFor();
    expect(await audit(bench)).toEqual([]);
  });
});
