import { expect, test } from "vitest";
import { cellsOf, withForced } from "../../src/form/draft.ts";
import { choose } from "../../src/formulas/index.ts";
import { listInsight, picked } from "../../src/insight/list/index.ts";
import { EXAMPLE } from "../support/lists.js";
import { seeded, times } from "../support/random.js";

test("the rule that forces an option picks it alone, however the rows are sorted", async () => {
  for (let seed = 0; seed < 60; seed++) {
    const random = seeded(seed);
    const rows = times(8, (k) => [
      ["Alder", "alder", "Birch"][random(0, 2)],
      ["Kiln", "Filter", null][random(0, 2)],
      random(1, 2),
      2 ** k,
    ]);
    const header = ["Plant", "Measure", "Phase", "Cost"];
    const option = random(0, 7);
    const own = picked({ options: [header, ...rows], rules: [["Cost", "min"]], count: option });
    const rules = [["Cost", "min"], ...withForced([], own, true).map(cellsOf)];
    expect(await choose([header, ...rows.toReversed()], rules, "total"), `seed ${seed}`).toEqual([[2 ** option]]);
  }
});

test("twins cannot be forced apart, and that is said", () => {
  const call = {
    options: [
      ["Name", "Cost"],
      ["Van", 5],
      ["Van", 5],
      ["Car", 3],
    ],
    rules: [["Cost", "max"]],
    count: 1,
  };
  expect(() => picked(call)).toThrow(/No rule can tell "Van" at row 3/);
});

test("a forced decision costs what the best total would gain without it, and is named with its plant", async () => {
  const rules = [
    ...EXAMPLE.rules,
    ["Choose", "=", "all", "Option", "Scrubber"],
    ["Choose", "=", 0, "Option", "Fuel switch"],
  ];
  expect(await listInsight.forced({ options: EXAMPLE.options, rules }, {})).toMatchObject([
    { text: "Forced in: Cedar, Scrubber", cost: 30, row: 5 },
    { text: "Left out: Alder, Fuel switch", cost: 0, row: 6 },
  ]);
});
