// What the pane is told about grids, copies and programmes.
import { expect, test } from "vitest";
import { choose } from "../../src/formulas/index.ts";
import { listInsight, overview, picked } from "../../src/insight/list/index.ts";
import { arePeriods } from "../../src/insight/list/periods.ts";
import { order, portfolio, programme, projects } from "../support/planner.js";
import { cells } from "../support/tables.js";

const list = (options, rules) => ({ options: cells(options), rules: cells(rules) });

test.each([
  ["2027|2028|2029", true],
  ["CAPEX Yr1|CAPEX Yr2|CAPEX Yr3", true],
  ["Cost 2027/28|Cost 2028/29|Cost 2029/30", true],
  ["Period 1|Period 2|Period 3", true],
  ["Shop 1|Shop 2|Shop 3", false],
  ["City1|City2|City3", false],
  ["2027|2029|2030", false],
  ["Cost 2027|Staff 2028|Land 2029", false],
])("the headings %s are periods: %s", (headings, expected) => {
  expect(arePeriods(headings.split("|"))).toBe(expected);
});

test("capped years make a timeline without any delay, and an ordinary list has none", async () => {
  const years = portfolio(6, 3);
  const { timeline } = await overview(years, {});
  const used = (await choose(years.options, years.rules, "rules")).slice(-3);
  expect(timeline.spending[0].lines).toEqual(
    used.map(([, own, cap], y) => ({ period: `Year ${y + 1}`, used: own, cap })),
  );
  expect(await overview({ options: projects(9), rules: cells("Staff|max / Capital cost|<=|9000000") }, {})).toBeNull();
});

test("a grid of years is a timeline whose caps include what is carried over", async () => {
  const { timeline } = await overview(
    list(
      "Road|Cost|2027|2028|2029 / Ring|70|90|60|30 / Link|45|50|33|17",
      "Gain|max / Gain|across|2027 to 2029|Year / Choose|<=|1|Road / Cost|<=|60|Year / Cost|carries over|_|Year",
    ),
    {},
  );
  expect(timeline.rows.map(({ name, span }) => [name, ...span])).toEqual([
    ["Link", 0, 0],
    ["Ring", 1, 1],
  ]);
  expect(timeline.spending[0].lines.map(({ used, cap }) => [used, cap])).toEqual([
    [45, 60],
    [70, 75],
    [0, 65],
  ]);
});

test.each([
  ["an order", order(3)],
  ["a programme", programme(5, 5)],
  [
    "a grid with a blank corner",
    list("_|Ash|Elm / North|4|6 / South|5|3", "Km|min / Km|across|Ash to Elm|To / Choose|=|1|To"),
  ],
])("in %s, forcing each option costs what its what-if says", async (_, { options, rules }) => {
  const [[total]] = await choose(options, rules, "total");
  const panels = await listInsight.whatIf({ options, rules }, {});
  for (const { rows, options: listed } of panels) {
    expect(rows.length).toBeGreaterThan(0);
    for (const [r, [name, cost]] of rows.entries()) {
      const { where, hasCopies, ...own } = picked({ options, rules, count: listed.indexes[r] });
      const verb = listed.taken ? ["=", 0] : hasCopies ? [">=", 1] : ["=", "all"];
      const rule = ["Choose", ...verb, ...where.flatMap(({ heading, value }) => [heading, value])];
      const forced = await choose(options, [...rules, rule], "total").then(
        ([[other]]) => expect.closeTo(Math.abs(other - total), 3),
        ({ code }) => (code === "#N/A" ? "no plan" : code),
      );
      expect([own.name, cost]).toEqual([name, forced]);
    }
  }
});

test("without the one limit on copies, the total is only known to be at least so much", async () => {
  const call = list("Item|Cost|Gain / Nut|3|5 / Bolt|4|7", "Gain|max / Choose|times|any / Cost|<=|10");
  const [{ without }] = await listInsight.limits(call, {});
  expect(without.to).toBeNull();
  expect(without.from).toBeGreaterThan(17);
});

test("today's plan is found in a column that names the grid's columns, or counts copies", async () => {
  const grid = list(
    "Item|Acme|Bolt|Current / Paper|4|3|Acme / Toner|38|35|Bolt",
    "Price|min / Price|across|Acme to Bolt|Shop / Choose|=|1|Item / Price|adds once|2|Shop",
  );
  expect(await listInsight.comparison(grid, {})).toMatchObject({
    total: 43,
    gain: 3,
    add: ["Paper, Bolt"],
    drop: ["Paper, Acme"],
  });
  const copies = list(
    "Item|Cost|Gain|Stock|Today / Nut|3|5|4|3 / Bolt|4|7|2|0",
    "Gain|max / Choose|times|Stock / Cost|<=|10",
  );
  expect(await listInsight.comparison(copies, {})).toMatchObject({
    columns: ["Today"],
    total: 15,
    gain: 2,
    add: ["1 × Bolt"],
  });
});

test("a row of a grid that offers nothing is said to, and leaves a rule for each row without a plan", async () => {
  const options = "Item|Acme|Bolt / Paper|4|3 / Toner|_|_ / Cable|2|n/a";
  const free = await listInsight.answer(list(options, "Price|max / Price|across|Acme to Bolt|Shop"), {});
  expect(free.assumptions.map(({ text }) => text)).toEqual([expect.stringMatching(/Toner.*the grid offers nothing/)]);
  const each = list(options, "Price|min / Price|across|Acme to Bolt|Shop / Choose|=|1|Item");
  await expect(choose(each.options, each.rules)).rejects.toThrow(/No plan.*Item Toner.*offers nothing for "Toner"/);
});
