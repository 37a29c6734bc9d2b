// What the form makes of the cells around a list, and of a sheet of scenarios.
import { expect, test } from "vitest";
import { adjoiningColumns, adjoiningRows } from "../../src/form/adjoining.ts";
import { withCaps } from "../../src/form/caps.ts";
import { cellsOf, draftsOf, rulesIn } from "../../src/form/draft.ts";
import { placeLines } from "../../src/form/scenario.ts";
import { rulesFor } from "../../src/form/seen.ts";
import { columnsOf, surveyFor } from "../../src/form/survey.ts";

const area = { sheet: "S", row: 0, column: 0, rows: 8, columns: 8 };
const strip = (formulas) => ({
  area,
  formulas,
  values: formulas.map((row) => row.map((cell) => (String(cell).startsWith("=") ? 1 : cell))),
});

test.each([
  [[["Pier", 9]], 1],
  [[["Total refit", 9]], 1],
  [[[17, "Approved", 9]], 1],
  [[["Pier", "=Allocated!B7"]], 1],
  [
    [
      ["Total", 90],
      ["Pier", 9],
    ],
    2,
  ],
  [
    [
      ["Total", 90],
      ["Budget", 100],
    ],
    0,
  ],
  [[["So far", "=SUM(B2:B9)"]], 0],
  [[["Source: the 2026 survey", ""]], 0],
  [
    [
      ["", ""],
      ["Pier", 9],
    ],
    0,
  ],
  [[["=ALLOCATE(A1:B5, 2)", "Level"]], 0],
])("below a list, %j has %d rows of it", (cells, count) => {
  expect(adjoiningRows(strip(cells)).count).toBe(count);
});

test.each([
  [["Level 4", 9, 8], 1],
  [["Total", 9, 8], 0],
  [["=ALLOCATE.LEVELS(A1:B5, 2)", 1, 0], 0],
  [["", "a note", ""], 0],
])("beside a table, %j is %d column of it", (cells, count) => {
  expect(adjoiningColumns(strip(cells.map((cell) => [cell]))).count).toBe(count);
});

test("a merge settles blanks only if it covers them all and holds no sum, and a total is skipped only by its own label", () => {
  const cells = [
    ["Ward", "Project", "Cost"],
    ["North", "Roof", 5],
    ["", "Lifts", ""],
    ["South", "Gate", 7],
    ["South", "All", 12],
  ];
  const seen = (list, column) =>
    rulesFor(surveyFor(list, []), area, {
      merged: [{ ...area, row: 1, rows: 2, column, columns: 1 }],
      formulas: [
        { row: 4, column: 2, formula: "=SUM(C2:C4)" },
        { row: 3, column: 2, formula: "=SUM(D4:E4)" },
      ],
    }).map(cellsOf);
  expect(seen(cells, 0)).toEqual([
    ["Ward", "blanks", "above"],
    ["Choose", "skip", "", "Project", "All"],
  ]);
  expect(seen(cells.with(3, ["", "Gate", 7]), 0)[0]).toEqual(["Ward", "blanks", null]);
  expect(seen(cells, 2)[0]).toEqual(["Cost", "blanks", null]);
});

test.each([
  ["project_id", [17, 4, 99, 23], "ids"],
  ["Option", [1, 2, 3, 4], "ids"],
  ["Start", [2027, 2030, 2027, 2028], "years"],
  ["Cost", [1950, 2000, 2100, 2000], null],
  ["Paid", [17, 4, 99, 23], null],
  ["Savings per year", [170, 40, 990, 230], null],
  ["No. of homes", [17, 4, 99, 23], null],
])("%s with %j counts %s", (heading, values, counts) => {
  expect(
    columnsOf(
      [heading, ...values].map((cell) => [cell]),
      0,
    )[0].counts,
  ).toBe(counts);
});

test("caps for three groups or more are one grid, which stands for the same rules", () => {
  const caps = ["A", "B", "C"].map((ward, i) => ["Cost", "<=", 10 + i, "Ward", ward]);
  const drafts = draftsOf([["Votes", "max"], ...caps, ["Cost", ">=", 1, "Ward", "A"]]);
  expect(withCaps(drafts, []).map(({ kind }) => kind)).toEqual(["goal", "caps", "limit"]);
  expect(withCaps(drafts, []).flatMap(rulesIn)).toEqual(drafts);
  expect(withCaps(drafts.slice(0, 3), [])).toEqual(drafts.slice(0, 3));
});

test("a scenario's new labels go at the end of their parts, and the planner's own rows keep their order", () => {
  const sheet = [
    ["Part", "What"],
    ["Totals", "Votes"],
    ["", "my note"],
    ["Plan", "Roof"],
  ];
  const lines = [
    ["Totals", "Votes"],
    ["Limits", "Cost"],
    ["Plan", "Roof"],
    ["Plan", "Roof"],
  ].map(([part, label]) => ({ part, label }));
  expect(placeLines(sheet, lines)).toEqual({
    added: [
      { row: 2, labels: [["Limits", "Cost"]] },
      { row: 5, labels: [["Plan", "Roof"]] },
    ],
    rows: [1, 2, 4, 5],
    height: 6,
  });
});
