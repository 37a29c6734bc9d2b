import { expect, test } from "vitest";
import * as library from "../../src/formulas/index.ts";
import { expectText, useWorkbench } from "../support/browser.js";
import { assignment, EXAMPLE } from "../support/lists.js";
import {
  addRule,
  audit,
  button,
  card,
  cutsIn,
  enter,
  fillRules,
  pick,
  quiet,
  rowsOf,
  tab,
  table,
} from "../support/pane.js";
import { plants, projects } from "../support/planner.js";

const open = useWorkbench();
const VIEWS = ["Plan", "What if", "Next best", "Curve", "Tree", "Steps"];
const EUROS = '#,##0 "€"';
const inGerman = (value, decimals = 0) => value.toLocaleString("de-DE", { minimumFractionDigits: decimals });
const totalOf = async (options, rules) => (await library.choose(options, rules, "total"))[0][0];
const filled = (rows) => rows.map((row) => row.slice(0, row.findLastIndex((cell) => cell !== "") + 1));

async function writeReport({ pane, values, settle }, sheet = "Allocate report") {
  await button(pane, "Write report").click();
  await pane.getByText(`The report is on the sheet "${sheet}"`).waitFor({ timeout: 60_000 });
  await settle();
  return filled(await values(`'${sheet}'!A1:H160`));
}

test("from a raw list to a report by clicks, in the sheet's formats, with nothing cut", { tags: "slow" }, async () => {
  const options = projects(45);
  const names = options.map(([name]) => name);
  const sheet = { A1: [["Capital programme"], ["Budget", 60_000_000]], A3: options, G9: [["keep me"]] };
  const workbook = { sheets: { Sheet1: sheet }, formats: { "Sheet1!C4:C48": EUROS }, select: "B20" };
  const bench = await open({ width: 270, theme: "dark", separators: "comma", workbook });
  const { pane, call, values, select } = bench;
  await expectText(
    pane.getByRole("list", { name: "Columns" }),
    /^Project\s+District\s+Capital cost\s+Benefit over ten years\s+Staff$/,
  );
  const rules = [
    ["Benefit over ten years", "max"],
    ["Capital cost", "<=", 60_000_000],
    ["Staff", "<=", 25, "District"],
    ["Choose", "=", "all", "Project", names[2]],
    ["Choose", "=", 0, "Project", names[7]],
    [names[2], "needs", names[11], "Project"],
  ];
  await fillRules(bench, rules.with(1, rules[1].with(2, { cell: "B2" })));
  const total = await totalOf(options, rules);
  await expectText(pane.locator(".tally"), new RegExp(`${inGerman(total, 2)}\\s+Proven best`));
  expect(await audit(bench)).toEqual([]);

  await button(pane, "Insert rules and formula").click();
  await table(pane, "Plan").waitFor();
  expect(filled(await call("formulas", "A2:E8"))).toEqual([...rules.with(1, rules[1].with(2, "=Sheet1!$B$2")), []]);
  expect([await call("formulas", "I1"), await values("Sheet1!G9")]).toEqual([
    [["=ALLOCATE.CHOOSE(Sheet1!$A$3:$E$48, A1:G206)"]],
    [["keep me"]],
  ]);
  const plan = await library.choose(options, rules);
  expect((await rowsOf(table(pane, "Plan"))).at(-1)).toEqual([
    "Total",
    `${inGerman(plan.at(-1)[3])} €`,
    inGerman(total, 2),
    String(plan.at(-1)[5]),
  ]);
  await expectText(
    pane.getByRole("list", { name: "Limits" }).getByRole("listitem").first(),
    /^Sum of Capital cost: at most 60\.000\.000\s€.*Binds.*Used.*Spare.*options come whole/s,
  );
  for (const view of VIEWS) {
    await tab(pane, view);
    expect(await audit(bench), view).toEqual([]);
  }

  const report = await writeReport(bench);
  const titles = ["Recommended plan", "The decision", "The limits that bind"];
  expect(report.flatMap(([first]) => (titles.includes(first) ? first : []))).toEqual(titles);
  expect(report.flat().join()).toContain(`to ${inGerman(total, 2)}.`);
  const listed = filled(await values("'Report plan'!A3:E30")).filter(([name]) => names.includes(name));
  expect(listed.sort()).toEqual(
    plan
      .slice(1, -1)
      .map(([, ...cells]) => cells)
      .sort(),
  );
  expect(await call("numberFormats", "'Report plan'!C3:E3")).toEqual([[EUROS, "#,##0.00", "#,##0"]]);
  const widths = await call("columnWidths", "'Report plan'!A1:E1");
  expect(widths.reduce((a, b) => a + b)).toBeCloseTo(509, -1);
  const [chart] = await call("charts");
  const [line, marker] = await Promise.all(
    chart.series.map(async ({ across, values: up }) => [(await values(across)).flat(), (await values(up)).flat()]),
  );
  expect(marker).toEqual([[60_000_000], [total]]);
  expect(line[1]).toEqual((await library.choose(options, rules, "curve", line[0])).slice(1).map(([, best]) => best));

  // The pane stays with the formula on its report, and the notice goes with the report.
  await expectText(pane.locator("main"), /The report is on.*in 'Allocate plan'!I1/s);
  await select("Sheet1!A60");
  await expectText(pane.locator("main"), /^Find the best plan/);
});

test(
  "from 40 plants to a report by clicks, and what an Excel lacks is left out and said",
  { tags: "slow" },
  async () => {
    const { losses, tonnes } = plants();
    const sheet = { A1: losses, G1: tonnes, A44: [["Target", 120_000]] };
    const bench = await open({
      width: 270,
      workbook: { sheets: { Sheet1: sheet }, formats: { "Sheet1!B2:E41": '"$"#,##0' }, select: "B5" },
    });
    const { pane, page, call, select, paneFrame } = bench;
    await pane.getByLabel("The table holds").focus();
    await select("H3");
    await button(pane.getByRole("group", { name: "Amounts" }), "Use selection").click();
    await pane.getByLabel("The amounts must sum to").waitFor();
    await enter(bench, pane.locator(".number"), { cell: "B44" });
    const [[total]] = library.total(losses, 120_000, null, null, null, tonnes);
    const shown = new RegExp(`Total \\$${Math.round(total).toLocaleString("en-US")}\\s+Proven best`);
    await expectText(pane.locator("main"), shown);
    expect(await audit(bench)).toEqual([]);
    await button(pane, "Insert formula").click();
    await button(pane, "Show all 40").click();
    expect(await call("formulas", "M1")).toEqual([["=ALLOCATE(A1:E41, $B$44, , , , G1:K41)"]]);
    expect((await rowsOf(table(pane, "Plan"))).slice(1, -1).map(([name]) => name)).toEqual(
      losses.slice(1).map(([name]) => name),
    );
    for (const view of VIEWS) {
      await tab(pane, view);
      for (const width of ["500", "320", "270"]) {
        await page.selectOption('[name="width"]', width);
        await quiet(bench);
        expect(await cutsIn(paneFrame()), `${view} at ${width}`).toEqual([]);
      }
    }
    await call("setNumberFormat", "B2:E41", '#,##0.0,, "m"');
    await expectText(pane.locator("main"), new RegExp(`Total ${(total / 1e6).toFixed(1)}\\sm\\s`));

    await call("lack", "series", "pageLayout");
    const report = await writeReport(bench);
    await expectText(pane.getByRole("alert"), /could not add the chart, or set the pages up/);
    expect(await call("charts")).toEqual([]);
    expect(report).toEqual(expect.arrayContaining([["This Excel could not add the chart."]]));

    // The check itself can fail.
    await tab(pane, "Plan");
    await table(pane, "Plan").evaluate((element) =>
      element.querySelectorAll('[role="row"]').forEach((row) => (row.style.gridTemplateColumns = "60px 12px 12px")),
    );
    expect((await cutsIn(paneFrame())).join()).toMatch(/broken|clipped/);
  },
);

test(
  "selecting the formula opens the form on its rules, which are changed in place and never over other cells",
  { tags: "slow" },
  async () => {
    const { options, rules } = EXAMPLE;
    const sheet = {
      A1: options,
      H1: rules.with(1, ["Tonnes", "at least", "=2*N1", null]),
      N1: [[100]],
      H7: [["a note"]],
      A10: [["=ALLOCATE.CHOOSE(A1:F7, H1:K5)"]],
    };
    const bench = await open({ workbook: { sheets: { Sheet1: sheet }, select: "A10" } });
    const { pane, page, call, values, set } = bench;
    await expectText(card(pane, 2), /200 from 2\*N1/);
    expect(await audit(bench)).toEqual([]);

    await card(pane, 3).getByRole("textbox").fill("3");
    await expectText(pane.getByRole("list", { name: /would work/ }), /Staff: at most 6/);
    await pane.getByRole("listitem").filter({ hasText: "Staff: at most 6" }).getByRole("button").click();
    await expect.poll(() => card(pane, 3).getByRole("textbox").inputValue()).toBe("6");
    await card(pane, 3).getByRole("textbox").fill("7");
    await expectText(
      pane.locator(".tally"),
      new RegExp(`${await totalOf(options, rules.with(2, ["Staff", "<=", 7]))}\\s+Proven`),
    );
    expect(await values("J3")).toEqual([[6]]);
    await button(pane, "Undo changes").click();

    // By keyboard alone: a new rule takes the focus.
    await button(pane, "+ Never").press("Enter");
    await expect.poll(() => card(pane, 6).locator(":focus").count()).toBe(1);
    await page.keyboard.type("Option");
    await page.keyboard.press("Tab");
    await page.keyboard.type("Fuel");
    await addRule(bench, 7, ["Cost", "<=", 900]);
    await button(pane, "Save the rules").press("Enter");
    await expectText(pane.locator(".task"), /H6:L7 is not empty. Nothing was changed/);
    await button(pane, "Remove rule 7").press("Enter");
    await button(pane, "Save the rules").press("Enter");
    await expect.poll(() => values("H6")).toEqual([["Choose"]]);
    expect(filled(await call("formulas", "H2:L7"))).toEqual([
      ["Tonnes", "at least", "=2*N1"],
      ...filled(rules.slice(2).map((rule) => rule.map((cell) => cell ?? ""))),
      ["Choose", "=", 0, "Option", "Fuel switch"],
      ["a note"],
    ]);
    expect(await call("formulas", "A10")).toEqual([["=ALLOCATE.CHOOSE(A1:F7, H1:L6)"]]);

    // The pane stays on the formula while a cell elsewhere is chosen.
    await set("P20", 7);
    await enter(bench, card(pane, 3), { cell: "P20" });
    await button(pane, "Save the rules").click();
    await expect.poll(() => call("formulas", "J3")).toEqual([["=$P$20"]]);
  },
);

test(
  "saving breaks no spill, name or formula, and no total is shown that saving would change",
  { tags: "slow" },
  async () => {
    const rules = [
      ["Tonnes", "max", null, null],
      ["Cost", "<=", 600, null],
      ["Cost", "<=", "=J2/2", "Region"],
    ];
    const sheet = {
      A1: EXAMPLE.options,
      H1: rules,
      H8: [["=H1:K2"]],
      A10: [['=ALLOCATE.CHOOSE(A1:F7, Caps, "total")'], ['=ALLOCATE.CHOOSE(A1:F7, H8:J9, "total")']],
    };
    const bench = await open({
      workbook: { sheets: { Sheet1: sheet }, names: { Caps: "Sheet1!$H$1:$K$3" }, select: "A10" },
    });
    const { pane, call, select, set } = bench;
    const refused = async (why) => {
      await button(pane, "Save the rules").click();
      await pane.getByText(why).waitFor();
      await button(pane, "Undo changes").click();
    };
    await tab(pane, "Rules");
    const before = await call("formulas", "A1:K11");
    await enter(bench, card(pane, 2), { cell: "J2" });
    await refused(/J2 is this rule's own cell/);
    await addRule(bench, 4, ["Staff", "<=", 5]);
    await refused(/more room than Caps has/);
    await enter(bench, card(pane, 2), 1200);
    await pane.getByText("Rule 3 is calculated from another rule").waitFor();
    expect(await pane.locator(".tally").innerText()).not.toMatch(/Proven/);
    await set("J2", 700);
    await pane.getByText("your unsaved changes were dropped").waitFor();
    await set("J2", 600);

    await select("A11");
    await tab(pane, "Rules");
    await pane.getByText("The rules in Sheet1!H8:J9").waitFor();
    await enter(bench, card(pane, 2), 500);
    await refused(/J9 is filled by a formula/);
    expect(await call("formulas", "A1:K11")).toEqual(before);
  },
);

test("rows beyond an empty row are pointed out, and a blank is settled with a click", { tags: "slow" }, async () => {
  const options = [
    ...EXAMPLE.options.with(2, EXAMPLE.options[2].with(5, null)).toSpliced(
      5,
      0,
      EXAMPLE.options[0].map(() => null),
    ),
  ];
  const bench = await open({ workbook: { sheets: { Sheet1: { A1: options } }, select: "B2" } });
  const { pane } = bench;
  await button(pane, "Use A1:F8").click();
  await pane.getByText("7 rows under").waitFor();
  await bench.set("A9", [options[1]]);
  await button(pane, "Use A1:F9").waitFor();
  const rules = [
    ["Tonnes", "max"],
    ["Staff", "<=", 4],
  ];
  await fillRules(bench, rules);
  await button(pane, "+ Must").click();
  await button(pane, "A blank leaves its row out").click();
  await expectText(
    pane.locator(".tally"),
    new RegExp(
      `${await totalOf(options, [...rules, ["Staff", "blanks", "skip"]])}\\s+Proven best\\s+1 rule is not finished`,
    ),
  );
  await button(pane, "Insert rules and formula").click();
  await pane.getByText("Rule 3 is not finished").waitFor();
});

test(
  "long work shows progress and can be cancelled, and its answer never lands under another selection",
  { tags: "slow" },
  async () => {
    const { options, rules } = assignment(2, 10, 60);
    const sheets = {
      Hard: { A1: options, F1: rules, K1: [[`=ALLOCATE.CHOOSE(A1:D${options.length}, F1:I3, "total")`]] },
      Easy: { A1: EXAMPLE.options, H1: EXAMPLE.rules, A10: [['=ALLOCATE.CHOOSE(A1:F7, H1:K5, "whatif")']] },
    };
    const bench = await open({ workbook: { sheets, select: "Hard!K1" } });
    const { pane, select } = bench;
    await tab(pane, "What if");
    await expect.poll(() => pane.getByRole("progressbar").evaluate((bar) => bar.value)).toBeGreaterThan(0);
    await button(pane, "Cancel").click();
    await button(pane, "Start again").click();
    await button(pane, "Cancel").waitFor();
    await select("Easy!A10");
    await expectText(pane.locator("main"), /Easy!A10\s+Total Cost 680.*Cedar, Scrubber\s+30/s);
    await quiet(bench);
    expect(await pane.locator("main").innerText()).not.toMatch(/J\d+, P\d/);
  },
);

test("a list of 10,000 rows is set up and explained with a page that stays small", { tags: "slow" }, async () => {
  const options = projects(10_000);
  const bench = await open({ workbook: { sheets: { Sheet1: { A1: options } }, select: "B5000" } });
  const { pane } = bench;
  const rules = [
    ["Benefit over ten years", "max"],
    ["Capital cost", "<=", 9e9],
    ["Choose", "=", 0, "Project", options[9999][0]],
  ];
  await fillRules(bench, rules.slice(0, 2));
  await button(pane, "+ Never").click();
  await card(pane, 3).getByRole("searchbox").fill("phase 250");
  await pick(card(pane, 3), "Value that picks the rows", options[9999][0]);
  const total = (await totalOf(options, rules)).toLocaleString("en-US", { minimumFractionDigits: 2 });
  await expectText(pane.locator(".tally"), new RegExp(total));
  const size = () => pane.locator("main *").count();
  expect(await size()).toBeLessThan(1000);
  await button(pane, "Insert rules and formula").click();
  await table(pane, "Nearest misses").waitFor({ timeout: 60_000 });
  await tab(pane, "What if");
  await pane.getByRole("table").nth(1).waitFor({ timeout: 60_000 });
  expect(await size()).toBeLessThan(1000);
});
