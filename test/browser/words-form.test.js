import { expect, test } from "vitest";
import { choose } from "../../src/formulas/index.ts";
import { ORDER } from "../../src/taskpane/samples/order.ts";
import { PROGRAMME } from "../../src/taskpane/samples/programme.ts";
import { expectText, useWorkbench } from "../support/browser.js";
import { audit, button, card, pick, tab } from "../support/pane.js";
import { projects } from "../support/planner.js";

const open = useWorkbench();
const filled = (rows) => rows.map((row) => row.slice(0, row.findLastIndex((cell) => cell !== "") + 1));
const [programme, order] = [PROGRAMME, ORDER].map(({ blocks: [list, rules] }) => ({
  options: list.rows,
  rules: filled(rules.rows.slice(1)),
}));

/** Opens a list that has no formula yet. `add` presses a button for a rule, and gives the last card. */
async function setUp(options, settings) {
  const bench = await open({
    width: 320,
    workbook: { sheets: { Sheet1: { A1: options } }, select: "A2" },
    ...settings,
  });
  const { pane } = bench;
  await card(pane, 1).waitFor();
  const adder = pane.getByRole("group", { name: "Add a rule" });
  const add = async (name) => {
    const count = await pane.locator(".card").count();
    const own = button(adder, new RegExp(`^\\+ ${name}( [A-Z]|$)`));
    if ((await own.count()) === 0) await button(adder, "More rules").click();
    await own.click();
    await card(pane, count + 1).waitFor();
    return card(pane, await pane.locator(".card").count());
  };
  const offered = async () => {
    await button(adder, "More rules").click();
    await adder.getByRole("list").waitFor();
    const text = await adder.innerText();
    await button(adder, "More rules").click();
    return text;
  };
  return { ...bench, add, offered, noticed: pane.getByRole("group", { name: "Noticed in your list" }) };
}

const captionsOf = (within, label) => within.getByLabel(label, { exact: true }).locator("option").allTextContents();

async function expectTotal(where, options, rules) {
  const [[total]] = await choose(options, rules, "total");
  const shown = async () => /([\d,.]+)\s+Proven best/.exec(await where.innerText())?.[1].replaceAll(",", "");
  await expect.poll(async () => Math.abs((await shown()) - total)).toBeLessThan(0.51);
}

/** The form's total is that of these rules, nothing is cut, and these are the rules that it writes. */
async function expectInserted(bench, options, rules) {
  const { pane, values } = bench;
  await expectTotal(pane.locator(".tally"), options, rules);
  expect(await audit(bench)).toEqual([]);
  await button(pane, "Insert rules and formula").click();
  await pane.getByRole("tab", { name: "Rules" }).waitFor();
  expect(filled(await values(`A2:G${rules.length + 2}`))).toEqual([...rules, []]);
}

test("a programme is set up by clicks, from what the form notices", { tags: "slow" }, async () => {
  const bench = await setUp(programme.options);
  const { pane, add, offered, noticed } = bench;
  await expectText(noticed, /2027 to 2032 look like periods.*Comes after seems to name/s);
  expect(await offered()).not.toMatch(/Discount|After|Carry-over/);
  await pick(card(pane, 1), "Column to add up", "Net benefit");
  await button(noticed, "+ Caps by period").press("Enter");
  await expect.poll(() => card(pane, 2).locator(":focus").count()).toBe(1);
  const caps = [2027, 2028, 2029, 2030, 2031, 2032].map((year, i) => [year, "<=", (12 + i) * 1e6]);
  for (const [year, , cap] of caps.toReversed()) await pane.getByLabel(`Limit for ${year}`).fill(String(cap));
  await pick(await add("Late starts"), "Kind of value", "its own Can wait");
  expect(await offered()).not.toMatch(/Grid|Several times/);
  await (await add("Discount")).getByRole("textbox").fill("6.5%");
  await button(noticed, "+ After, by a column").click();
  await add("Carry-over");
  const after = await add("After");
  await pick(after, "The option that needs another", "Street lighting renewal");
  await pick(after, "The option that it needs", "Westgate health centre");
  const never = await add("Never");
  await pick(never, "Column that picks the rows", "Delay");
  expect((await captionsOf(never, "Value that picks the rows")).slice(-6)).toEqual(["below", ..."01234"]);
  await pick(never, "Value that picks the rows", "above");
  await never.getByRole("textbox").fill("3");
  await expectInserted(bench, programme.options, [
    ["Net benefit", "max"],
    ...caps,
    ["2027 to 2032", "delay", "Can wait"],
    ["Net benefit", "discount", 0.065],
    ["Project", "after", "Comes after"],
    ["2027 to 2032", "carries over"],
    ["Street lighting renewal", "after", "Westgate health centre", "Project"],
    ["Choose", "=", 0, "Delay", ">3"],
  ]);
});

test("an order is set up by clicks, and the columns that it makes are on offer", { tags: "slow" }, async () => {
  const bench = await setUp(order.options, { theme: "dark" });
  const { pane, add, offered, noticed } = bench;
  await expectText(noticed, /Ashby to Elmstead look like a grid/);
  await button(noticed, "+ Grid").click();
  await pick(card(pane, 3), "Kind of value", "its own Quantity");
  expect(await captionsOf(card(pane, 1), "Column to add up")).toEqual(["Quantity", "Price", "Number of options"]);
  expect(await offered()).not.toMatch(/Late starts/);
  await add("Several times");
  await add("Charges by group");
  await pane.getByLabel("Charge for Ashby").fill("85");
  await pane.getByLabel("Charge for Dunmore").fill("190");
  await (await add("Count those used")).getByRole("textbox").fill("3");
  const name = pane.getByLabel("A name for those headings");
  await name.fill("Item");
  await expectText(card(pane, 2), /Item is taken/);
  await name.fill("Shop");
  await name.press("Enter");
  const must = await add("Must");
  await pick(must, "Column that picks the rows", "Shop");
  await pick(must, "Value that picks the rows", "Brightwell");
  await expectInserted(bench, order.options, [
    ["Price", "min"],
    ["Price", "across", "Ashby to Elmstead", "Shop"],
    ["Choose", "=", "Quantity", "Item"],
    ["Choose", "times", "any"],
    ["Price", "adds once", 85, "Shop", "Ashby"],
    ["Price", "adds once", 190, "Shop", "Dunmore"],
    ["Supplier count", "adds once", 1, "Shop"],
    ["Supplier count", "<=", 3],
    ["Choose", ">=", 1, "Shop", "Brightwell"],
  ]);
});

test("an ordinary list gets no guess, and shares, ratios and savings by clicks", { tags: "slow" }, async () => {
  const options = projects(24);
  const [, , cost, benefit] = options[0];
  const bench = await setUp(options, { width: 270 });
  const { pane, add, noticed } = bench;
  expect(await noticed.count()).toBe(0);
  await pick(card(pane, 1), "Column to add up", benefit);
  const share = await add("Limit");
  await pick(share, "Column to add up", cost);
  await pick(share, "Kind of value", "a share of all the options");
  await share.getByRole("textbox").fill("40");
  const average = await add("Average");
  await pick(average, "Column to add up", "Staff");
  await average.getByRole("textbox").fill("6");
  const ratio = await add("Ratio");
  await ratio.getByRole("textbox").fill("1.3");
  await button(ratio, "For each group, or for some rows").click();
  await pick(ratio, "Value that picks the rows", "anything but");
  await pick(ratio, "Value to compare with", "Lakeside");
  const together = await add("Together");
  await together.getByRole("textbox").fill("2,000,000");
  for (const i of [0, 1])
    await together
      .getByLabel("Value that picks the rows")
      .nth(i)
      .selectOption({ label: options[i + 1][0] });
  await expectInserted(bench, options, [
    [benefit, "max"],
    [cost, "<=", "40% of all"],
    ["average Staff", "<=", 6],
    [`${benefit} per ${cost}`, ">=", 1.3, "District", "<>Lakeside"],
    [benefit, "adds together", 2_000_000, "Project", options[1][0], "Project", options[2][0]],
  ]);
});

test("a sample's rules open in the form, and an edit changes only its own cell", { tags: "slow" }, async () => {
  const bench = await open({ width: 320, workbook: { sheets: { Sheet1: {} }, select: "A1" } });
  const { pane, set, values } = bench;
  for (const [name, { options, rules }, number, [row, value]] of [
    ["Programme", programme, 2, [1, 14_000_000]],
    ["Order", order, 7, [10, 4]],
  ]) {
    await button(pane, new RegExp(`^${name} `)).click();
    await expectTotal(pane.locator("main"), options, rules);
    const top = options.length + 3;
    await set(`C${top}`, "within 0.001%");
    await tab(pane, "Rules");
    await expectText(card(pane, 1), /within 0.001%/);
    await card(pane, number).getByRole("textbox").fill(String(value));
    expect(await audit(bench)).toEqual([]);
    await button(pane, "Save the rules").click();
    const edited = rules.with(0, [...rules[0], "within 0.001%"]).with(row, rules[row].with(2, value));
    await expect.poll(async () => filled(await values(`A${top}:E${top + rules.length - 1}`))).toEqual(edited);
    await tab(pane, "Plan");
    await button(pane, "New formula").click();
  }
});
