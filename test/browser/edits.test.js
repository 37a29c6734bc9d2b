// Ordinary edits of a workbook. Each must end in the right plan or a clear error, and never in a wrong "Proven best".
import { expect, test } from "vitest";
import * as library from "../../src/formulas/index.ts";
import { expectText, useWorkbench } from "../support/browser.js";
import { button, card, fillRules, pick } from "../support/pane.js";
import { expectTotal, insertPlan } from "../support/plans.js";
import { plants } from "../support/planner.js";

const open = useWorkbench();
const slow = { tags: "slow" };
const LIST = [
  ["Project", "Ward", "Cost", "Votes"],
  ["Roof", "North", 41, 63],
  ["Lifts", "North", 33, 47],
  ["Drains", "South", 27, 44],
  ["Gate", "South", 12, 11],
  ["Boiler", "East", 56, 71],
];
const RULES = [
  ["Votes", "max"],
  ["Cost", "<=", 100],
];
const PIER = ["Pier", "East", 9, 90];
const withList = (more = {}) => ({ workbook: { sheets: { Sheet1: { A1: LIST } }, select: "B2", ...more } });

test("the plan stays right through each edit of the list's rows, columns, sheet and place", slow, async () => {
  const bench = await open(withList());
  const { pane, call, select, set, settle } = bench;
  await insertPlan(bench, RULES);
  expect([await call("activeCell"), await call("formulas", "I1")]).toEqual([
    "'Allocate plan'!I1",
    [["=ALLOCATE.CHOOSE(Sheet1!$A$1:$D$6, A1:G202)"]],
  ]);
  await button(pane, "Leave out Boiler").click();
  const rules = [...RULES, ["Choose", "=", 0, "Project", "Boiler"]];
  const after = async (list, ...edit) => {
    await call(...edit);
    await settle();
    await expectTotal(bench, list, rules, "'Allocate plan'!I1");
  };
  await after(LIST, "select", "Sheet1!B2");
  let list = LIST.toSpliced(1, 1);
  await after(list, "remove", "row", "Sheet1!A2");
  await call("insert", "row", "Sheet1!A3");
  await after((list = list.toSpliced(2, 0, PIER)), "set", "Sheet1!A3", [PIER]);
  await after(list, "sort", "Sheet1!A2:D6", 2);
  await after(list, "hide", "Sheet1!A3:A4");
  await pane.getByText("Rows that are hidden or filtered out count too.").waitFor();
  await after(list, "insert", "column", "Sheet1!C1");
  await after(list, "remove", "column", "Sheet1!C1");
  await after(list, "renameSheet", "Sheet1", "Bids 2027");
  await after(list, "move", "'Bids 2027'!A1:D6", "'Bids 2027'!C10");

  await select("'Allocate plan'!J2");
  await set("'Bids 2027'!E10", "Price");
  await expectText(pane.getByRole("alert"), /The heading "Cost" at A3 is not in the list's header/);
  expect(await pane.getByText("Proven best").count()).toBe(0);
  await select("'Bids 2027'!E10");
  await after(list, "undo");

  await call("renameSheet", "Allocate plan", "Decision");
  await select("Decision!J2");
  await expectTotal(bench, list, rules, "Decision!I1");
  await call("remove", "column", "'Bids 2027'!E1");
  await expectText(pane.getByRole("alert"), /"Cost" at A3 is not in the list's header/);
});

test("a row or a column that adjoins the list is said to be left out, until it is included", slow, async () => {
  const bench = await open(withList());
  const { pane, call, set, select } = bench;
  await insertPlan(bench, RULES);
  await button(pane, "Mark in my list").click();
  await pane.getByText("Column F shows").waitFor();
  await select("Sheet1!A7");
  await set("Sheet1!A7", [PIER, ["Total", null, "=SUM(C2:C7)", "=SUM(D2:D7)"]]);
  await expectText(pane.locator(".headline"), /1 row left out$/);
  await button(pane, "Include them").click();
  await expectTotal(bench, [...LIST, PIER], RULES, "'Allocate plan'!I1");
  const flags = await library.choose([...LIST, PIER], RULES, "flags");
  expect(await bench.values("Sheet1!F1:F7")).toEqual(flags);
  expect(await call("shaded", "Sheet1!A1:A8")).toEqual([...flags, []].map(([flag]) => [flag === 1]));

  await call("insert", "column", "Sheet1!E1");
  await set("Sheet1!E1", [["Staff"], [2], [3]]);
  await expectText(pane.locator(".headline"), /1 column left out$/);
});

test("an Excel table is given by its name, and the plan grows with it", slow, async () => {
  const bench = await open(withList({ tables: { Bids: "Sheet1!A1:D6" } }));
  await insertPlan(bench, RULES);
  expect(await bench.call("formulas", "I1")).toEqual([["=ALLOCATE.CHOOSE(Bids[#All], A1:G202)"]]);
  await bench.set("Sheet1!A7", [PIER]);
  await expectTotal(bench, [...LIST, PIER], RULES, "I1");
});

test("rules on the list's own rows are not written across a filter, and can be moved to safety", slow, async () => {
  const sheet = { A1: LIST, F1: [...RULES, ["Cost", "<=", "=H2/2", "Ward"]], A9: [["=ALLOCATE.CHOOSE(A1:D6, F1:J5)"]] };
  const bench = await open({ workbook: { sheets: { Sheet1: sheet }, select: "B10" } });
  const { pane, call } = bench;
  const rules = [...RULES, ["Cost", "<=", 50, "Ward"]];
  await pane.getByText("The rules share rows with the list").waitFor();
  await button(pane, "Move the rules").click();
  await pane.getByText('The rules are now on the sheet "Allocate rules"').waitFor();
  await call("remove", "row", "Sheet1!A2");
  await bench.select("Sheet1!B9");
  await expectTotal(bench, LIST.toSpliced(1, 1), rules, "Sheet1!A8");
  expect(await pane.getByText("share rows").count()).toBe(0);

  await bench.set("'Allocate rules'!A6", [["Choose", "<=", 2]]);
  await expectText(pane.locator(".headline"), /1 rule left out$/);
  await button(pane, "Include the rules").click();
  await expectTotal(bench, LIST.toSpliced(1, 1), [...rules, ["Choose", "<=", 2]], "Sheet1!A8");

  await call("hide", "'Allocate rules'!A7");
  await button(pane, "Leave out Lifts").click();
  await pane.getByText(/is hidden or filtered out. Nothing was changed/).waitFor();
  expect(await bench.values("'Allocate rules'!A7")).toEqual([[""]]);
});

test(
  "the form writes the rules for merged cells and total formulas, and reads data types and dates",
  slow,
  async () => {
    const list = [
      ["ID", "Ward", "Project", "Due", "Year", "Cost", "Votes"],
      [1, "North", "Roof", 46_400, 2027, 41, 63],
      [2, null, "Lifts", 46_400, 2028, 33, 47],
      [3, "South", "Drains", 46_431, 2027, 27, 44],
      [4, null, "Gate", 46_431, 2029, 12, 11],
      [null, null, "Everything so far", null, null, "=SUM(F2:F4)", "=SUM(G2:G4)"],
    ];
    const more = {
      merges: ["Sheet1!B2:B3", "Sheet1!B4:B5"],
      dataTypes: ["South"],
      formats: { "Sheet1!D2:D5": "m/d/yyyy" },
    };
    const bench = await open({
      separators: "comma",
      workbook: { sheets: { Sheet1: { A1: list } }, select: "C2", ...more },
    });
    const { pane, call } = bench;
    await expectText(card(pane, 2), /Blanks.*Ward.*repeats the cell above/s);
    const goals = await card(pane, 1).getByLabel("Column to add up").locator("option").allTextContents();
    expect(goals.filter((each) => ["ID", "Year", "Votes"].includes(each))).toEqual(["Votes"]);
    await fillRules(bench, [["Votes", "max"]]);
    await button(pane, "+ Limit").click();
    await pick(card(pane, 4), "Column to add up", "Cost");
    await card(pane, 4).getByRole("textbox").fill("30%");
    await expectText(card(pane, 4), /These figures are not percentages/);
    await card(pane, 4).getByRole("textbox").fill("45 €");
    await button(card(pane, 4), "For each group, or for some rows").click();
    await pick(card(pane, 4), "Column that picks the rows", "Due");
    await pick(card(pane, 4), "Value that picks the rows", "13.01.2027");
    await pick(card(pane, 4), "Column that picks the rows", "Ward");
    await pick(card(pane, 4), "Value that picks the rows", "North");
    await button(pane, "Insert rules and formula").click();
    await expectText(pane.locator(".headline").first(), /118\s+Proven best/);
    expect(await call("formulas", "'Allocate plan'!A3:E4")).toEqual([
      ["Ward", "blanks", "above", "", ""],
      ["Choose", "skip", "", "Project", "Everything so far"],
    ]);

    await bench.set("'Allocate plan'!A3", [[null, null, null]]);
    await bench.set("'Allocate plan'!E5", "South");
    await bench.select("'Allocate plan'!I1");
    await button(pane, "Repeat the cell above").click();
    await expectText(pane.locator(".headline").first(), /165\s+Proven best/);
  },
);

test("selecting a table's amounts leaves its losses in the form", slow, async () => {
  const { losses, tonnes } = plants();
  const { pane, select } = await open({ workbook: { sheets: { Sheet1: { A1: losses, G1: tonnes } }, select: "B5" } });
  await pane.getByLabel("The table holds").waitFor();
  await select("H3");
  await pane.locator("main").evaluate(() => new Promise((resolve) => setTimeout(resolve, 500)));
  await button(pane.getByRole("group", { name: "Amounts" }), "Use selection").click();
  await expectText(pane.locator("main"), /Your data: Sheet1!A1:E41.*Amounts: Sheet1!G1:K41/s);
});

test("a sync that never returns ends in a message, and the pane goes on", slow, async () => {
  const bench = await open(withList());
  const { pane, call } = bench;
  await fillRules(bench, RULES);
  await call("silence", true);
  await button(pane, "Insert rules and formula").click();
  await pane.getByText("Excel did not answer").first().waitFor({ timeout: 45_000 });
  await call("silence", false);
  await button(pane, "Insert rules and formula").click();
  await expectTotal(bench, LIST, RULES, "'Allocate plan'!I1");
});
