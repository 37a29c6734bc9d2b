// A grid and a programme in the pane: how the plan is shown, marked, forced and compared.
import { expect, test } from "vitest";
import { columnLetters } from "../../src/cells/errors.ts";
import { choose } from "../../src/formulas/index.ts";
import { expectText, useWorkbench } from "../support/browser.js";
import { audit, button, quiet, rowsOf, tab, table } from "../support/pane.js";
import { order, programme } from "../support/planner.js";

const open = useWorkbench();
const slow = { tags: "slow" };
const grouped = (number) => number.toLocaleString("en-US");

async function opened({ options, rules }, width) {
  const list = `A1:${columnLetters(options[0].length - 1)}${options.length}`;
  const Plan = { A1: rules, J1: [[`=ALLOCATE.CHOOSE(Sheet1!${list},A1:H20)`]] };
  const bench = await open({ width, workbook: { sheets: { Sheet1: { A1: options }, Plan }, select: "Plan!J2" } });
  await table(bench.pane, "Plan").waitFor();
  await quiet(bench);
  return bench;
}

test("an order is shown and marked as a grid, and one of its cells is forced and compared", slow, async () => {
  const { options: bare, rules } = order(6);
  const today = (row, r) => bare[0].slice(2).map((shop, s) => (r === 0 ? `Today ${shop}` : s === 0 ? row[1] : null));
  const options = bare.map((row, r) => [...row, ...today(row, r)]);
  const bench = await opened({ options, rules }, 270);
  const { pane, values, call } = bench;
  const flags = await choose(options, rules, "flags");
  const shown = await rowsOf(table(pane, "As a grid"));
  expect(shown.slice(0, -1)).toEqual(flags.map((row, r) => [options[r][0], ...row.map((cell) => String(cell || "–"))]));
  expect(await audit(bench)).toEqual([]);

  await tab(pane, "Compare");
  const [, [, given, best]] = await choose(
    options,
    rules,
    "compare",
    "Today Harbour Supplies to Today Old Town Stores",
  );
  await pane.getByText(`better than today's plan by ${grouped(Math.round(100 * (given - best)) / 100)}`).waitFor();
  await expectText(pane.getByRole("region", { name: "Add" }), /\d+ × Copier paper A4, box, type 1, /);

  await tab(pane, "Plan");
  const miss = button(table(pane, "Nearest misses"), /^Force in/).first();
  const [, item, supplier] = /^Force in (.*), ([^,]*)$/.exec(await miss.getAttribute("aria-label"));
  await miss.click();
  await expectText(pane.getByRole("region", { name: "Forced decisions" }), /Forced in: .*\s+It costs \d/);
  const forced = ["Choose", ">=", 1, "Item", item, "Supplier", supplier];
  expect(await values("Plan!A7:G7")).toEqual([forced]);

  await button(pane, "Mark in my list").click();
  await pane.getByText("The columns from L show").waitFor();
  const now = await choose(options, [...rules, forced], "flags");
  await expect.poll(() => values("Sheet1!L1:O7")).toEqual(now);
  expect(await call("shaded", "Sheet1!C1:F7")).toEqual(now.map((row, r) => row.map((cell) => r > 0 && cell > 0)));
});

test("a programme is a timeline with each year against its cap, from which a project is left out", slow, async () => {
  const { options, rules } = programme(12, 10);
  const bench = await opened({ options, rules }, 270);
  const { pane, values, call } = bench;
  const entries = (name) => pane.getByRole("list", { name }).getByRole("listitem");
  const plan = await choose(options, rules);
  const spans = plan.slice(1, -1).map((line) => {
    const years = plan[0].filter((heading, c) => typeof heading === "number" && line[c] > 0);
    const delay = line.at(-1) ? `, delayed by ${line.at(-1)}` : "";
    return `${line[1]}${[...new Set([years[0], years.at(-1)])].join(" to ")}${delay}`;
  });
  expect(spans.some((text) => text.includes("delayed"))).toBe(true);
  expect((await entries("Timeline").allTextContents()).sort()).toEqual(spans.sort());
  const used = (await choose(options, rules, "rules")).slice(1);
  expect(await entries("Used in each period").allTextContents()).toEqual(
    used.map(([, own, cap], year) => `${2027 + year}${grouped(own)} of\u00a0${grouped(cap)}`),
  );
  expect(await audit(bench)).toEqual([]);

  const name = plan[1][1];
  await button(pane, `Leave out ${name}`).click();
  await pane.getByText(`Left out: ${name}`).waitFor();
  const never = ["Choose", "=", 0, "Project", name];
  expect(await values("Plan!A6:E6")).toEqual([never]);

  await button(pane, "Mark in my list").click();
  await pane.getByText("The columns from N show").waitFor();
  const flags = await choose(options, [...rules, never], "flags");
  await expect.poll(() => values("Sheet1!N1:P13")).toEqual(flags);
  expect(await call("shaded", "Sheet1!A1:A13")).toEqual(flags.map((row, r) => [r > 0 && row.includes(1)]));
});
