import { expect, test } from "vitest";
import { capsWith, withCaps } from "../../src/form/caps.ts";
import { columnsNamed } from "../../src/form/columns.ts";
import { cellsOf, draftsOf, rulesIn } from "../../src/form/draft.ts";
import { withMade, withRenamed } from "../../src/form/made.ts";
import { offersFor } from "../../src/form/offers.ts";
import { shapeOf } from "../../src/form/shape/index.ts";
import { surveyFor, valuesOf } from "../../src/form/survey.ts";
import { comparisonInWords } from "../../src/form/values.ts";
import { choose } from "../../src/formulas/index.ts";

const SITES = [
  ["Site", "Cost", "Ash", "Elm", "Fir"],
  ["Hill", 50, "x", "x", "x"],
  ["Mill", 22, "x", "", ""],
  ["Quay", 21, "", "x", "x"],
];
const PARTS = [
  ["Part", "Wanted", "Acme", "Bolt", "Corp", "Acme stock", "Bolt stock", "Corp stock"],
  ["Axle", 4, 50, 55, 48, 9, 9, 1],
  ["Belt", 3, 11, 10, 12, 9, 2, 9],
  ["Cog", 2, 220, 200, 210, 9, 9, 9],
];
const WORKS = [
  ["Work", "Year", "Cost", "Gain"],
  ["Road", 2027, 4, 5],
  ["Pool", 2028, 14, 9],
  ["Hall", 2029, 30, 8],
];
const YEARS = [
  ["Work", "Gain", "Slack", 2027, 2028, 2029],
  ["Road", 5, 1, 4, 0, 0],
  ["Pool", 9, 7, 6, 3, 0],
];
const GRID = [
  ["Price", "min"],
  ["Price", "across", "Acme to Corp", "Shop"],
  ["Choose", "=", "Wanted", "Part"],
];

function formOf(options, rules) {
  const [surveyed, drafts] = [surveyFor(options, rules), draftsOf(rules)];
  const list = withMade(surveyed, shapeOf(surveyed), drafts);
  const offers = offersFor(list, drafts);
  return {
    ...{ list, drafts },
    names: offers.map(({ name }) => name),
    added: (wanted) => offers.find(({ name, isLikely }) => name === wanted && isLikely).drafts.map(cellsOf),
    valuesUnder: (heading) => valuesOf(options, 0, ...columnsNamed(list.columns, heading)).map(({ value }) => value),
  };
}
const totalOf = async (options, rules) => (await choose(options, rules, "total"))[0][0];

test("a run of marks can be covered, or counted", async () => {
  const goal = ["Cost", "min"];
  const { added } = formOf(SITES, [goal]);
  expect(await totalOf(SITES, [goal, ...added("Cover each")])).toBe(43);
  expect(await totalOf(SITES, [["Covered", "max"], ["Cost", "<=", 30], ...added("Count those covered")])).toBe(2);
});

test("a second grid takes the next columns, and its figure can bound the copies", async () => {
  const rules = [...GRID, ...formOf(PARTS, GRID).added("Second grid")];
  expect(rules.at(-1)).toEqual(["Stock", "across", "Acme stock to Corp stock", "Shop", ""]);
  const { list, valuesUnder } = formOf(PARTS, rules);
  expect(list.columns.map(({ text }) => text)).toEqual(["Part", "Wanted", "Shop", "Price", "Stock"]);
  expect(valuesUnder("Shop")).toEqual(["Acme", "Bolt", "Corp"]);
  expect(await totalOf(PARTS, [...rules, ["Choose", "times", "Stock"]])).toBe(48 + 150 + 20 + 11 + 400);
});

test("caps for each value of a column of years can carry over, once", async () => {
  const rules = [
    ["Gain", "max"],
    ["Cost", "<=", 10, "Year"],
  ];
  const carried = [...rules, ...formOf(WORKS, rules).added("Carry-over")];
  expect([await totalOf(WORKS, rules), await totalOf(WORKS, carried)]).toEqual([5, 14]);
  expect(formOf(WORKS, carried).names).not.toContain("Carry-over");
});

test("words that cannot go together are not offered together", () => {
  const namesWith = (...rules) => formOf(YEARS, [["Gain", "max"], ...rules]).names.join();
  expect(namesWith()).toMatch(/Late starts.*Grid.*Several times/);
  expect(namesWith()).not.toMatch(/Discount|After|Carry-over/);
  expect(namesWith(["2027 to 2029", "delay", 1])).toMatch(/Discount.*After/);
  expect(namesWith(["2027 to 2029", "delay", 1])).not.toMatch(/Grid|Several times/);
  expect(namesWith(["Choose", "times", 2])).not.toMatch(/Late starts/);
  expect(namesWith(["Cost", "across", "2027 to 2028", "Year"])).not.toMatch(/Late starts/);
});

test("Delay has the values that its run has room for", () => {
  const delaysWith = (value) =>
    formOf(YEARS, [
      ["Gain", "max"],
      ["2027 to 2029", "delay", value],
    ]).valuesUnder("Delay");
  expect([delaysWith(1), delaysWith("Slack")]).toEqual([
    [0, 1],
    [0, 1, 2],
  ]);
});

test("a made column is renamed in every rule, but not where a row has its name", () => {
  const { list, drafts } = formOf(PARTS, [...GRID, ["average Price", "<=", 90], ["Price", "needs", "Cog", "Part"]]);
  expect(withRenamed(list, drafts, "Price", "Fee").map(({ what }) => what)).toEqual([
    "Fee",
    "Fee",
    "Choose",
    "average Fee",
    "Price",
  ]);
});

test("caps on each period are one card, and a cap that is added goes after those in the sheet", () => {
  const { list, drafts } = formOf(YEARS, [["Gain", "max"], ...[2029, 2027, 2028].map((year) => [year, "<=", 5])]);
  const [, card] = withCaps(drafts, list.shape.periods);
  expect([card.what, rulesIn(card)]).toEqual(["2027 to 2029", drafts.slice(1)]);
  const boxes = [2027, 2028, 2029];
  const emptied = { ...card, caps: capsWith(card, boxes, 2027) };
  expect(capsWith(emptied, boxes, 2027, 8).map(cellsOf)).toEqual([
    [2029, "<=", 5],
    [2028, "<=", 5],
    [2027, "<=", 8],
  ]);
});

test("a comparison with three decimals is not taken for thousands", async () => {
  const rules = [
    ["Gain", "max"],
    ["Choose", "=", 0, "Cost", comparisonInWords(">", 4.125)],
  ];
  expect(await totalOf(WORKS, rules)).toBe(5);
});
