import { expect, test } from "vitest";
import { cellsOf, draftsOf, withForced } from "../../src/form/draft.ts";
import { editsBetween } from "../../src/form/edits.ts";
import { surveyFor } from "../../src/form/survey.ts";
import { pad } from "../../src/formulas/spill.ts";
import { ORDER } from "../../src/taskpane/samples/order.ts";
import { PROGRAMME } from "../../src/taskpane/samples/programme.ts";

const [programme, order] = [PROGRAMME, ORDER].map(({ blocks: [list, rules] }) => ({
  options: list.rows,
  rules: rules.rows.slice(1),
}));
const OTHER_WORDS = [
  ["Cost", "min", "within 0.1%"],
  ["Choose", ">=", 1, "Ash to Yew", "x"],
  ["Cost", ">=", "30% of chosen", "Region", "North", "Risk", "<3"],
  ["average Risk", "<=", 3],
  ["Benefit per Cost", ">=", 1.5],
  ["Choose", "times", "any", "Region", "<>North"],
  ["Cost", "carries over", "", "Year"],
  ["Cost", "adds together", -20, "Project", "Road", "Project", "Depot"],
  ["Depot", "needs", "Road", "Project"],
];

test.each([
  ["a programme", programme.rules],
  ["an order", order.rules],
  ["the other words", OTHER_WORDS],
])("the rules of %s pass through the form cell for cell, and a force changes none", (_, rules) => {
  const cells = pad(rules.map((rule) => [...rule]));
  const drafts = draftsOf(cells);
  expect(pad(drafts.map(cellsOf)).map((row) => row.join())).toEqual(cells.map((row) => row.join()));
  const forced = withForced(drafts, { where: [{ heading: "Name", value: "Pool" }], hasCopies: false }, true);
  const edits = editsBetween(drafts, forced, { area: { sheet: "S", row: 0, column: 0 }, cells, formulas: cells });
  expect(edits.flat().filter(Boolean)).toEqual(["Choose", "=", "all", "Name", "Pool"]);
});

test("an option with copies is forced in once, and each later word on it replaces the last", () => {
  const where = [
    { heading: "Item", value: "Masks" },
    { heading: "Supplier", value: "Ashby" },
  ];
  const force = (rules, taken) => withForced(draftsOf(rules), { where, hasCopies: true }, taken).map(cellsOf);
  const added = (rules) => rules.slice(order.rules.length).map((rule) => rule.join());
  const once = force(order.rules, true);
  expect(added(once)).toEqual(["Choose,>=,1,Item,Masks,Supplier,Ashby"]);
  expect(force(once, true)).toEqual(once);
  expect(added(force(once, false))).toEqual(["Choose,=,0,Item,Masks,Supplier,Ashby"]);
  expect(force(force(once, false), true)).toEqual(once);
});

test.each([programme, order])("the header is found by rules that name runs and made columns", ({ options, rules }) => {
  const notes = Array.from({ length: 12 }, (_, i) => `Note ${"abcdefghijkl"[i]}`);
  const cells = pad([notes, ...options.map((row) => [...row])]);
  expect(surveyFor(cells, [...rules, [`average ${options[0][3]}`, ">=", 0]]).headerRow).toBe(1);
});
