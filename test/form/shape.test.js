import { expect, test } from "vitest";
import { runInWords } from "../../src/form/columns.ts";
import { isEvidentList, shapeOf } from "../../src/form/shape/index.ts";
import { columnsOf } from "../../src/form/survey.ts";
import { LIST_SAMPLES } from "../../src/taskpane/samples/lists.ts";
import { ORDER } from "../../src/taskpane/samples/order.ts";
import { PROGRAMME } from "../../src/taskpane/samples/programme.ts";
import { TABLE_SAMPLES } from "../../src/taskpane/samples/tables.ts";
import { plants, projects } from "../support/planner.js";
import { seeded } from "../support/random.js";

function noticedIn(cells) {
  const { periods, grid, predecessors } = shapeOf({ cells, headerRow: 0, columns: columnsOf(cells, 0) });
  return [
    ...periods.map((run) => `periods ${runInWords(run)}`),
    ...(grid ? [`grid ${runInWords(grid)}`] : []),
    ...(predecessors ? [`${predecessors.names.text} needs ${predecessors.needed.text}`] : []),
  ];
}

const NAMES = ["Road", "Depot", "School", "Library", "Clinic", "Pool", "Bridge", "Market"];

/** `cellOf` gets a generator, and the row's and the column's places. */
function listOf(headings, cellOf = (random) => random(0, 900)) {
  const random = seeded(7);
  return [["Name", ...headings], ...NAMES.map((name, r) => [name, ...headings.map((_, c) => cellOf(random, r, c))])];
}
const alike = (random, r) => (40 + 90 * ((5 * r) % 8)) * (1 + random(0, 200) / 1000);
const beside = (heading, ...cells) => listOf([heading], (_, r) => cells[r] ?? "");
const numbered = (list) => list.map(([name, cell], r) => [r || "ID", name, cell]);
const transposed = (rows) => rows[0].map((_, c) => rows.map((row) => row[c]));

test.each([
  ["periods 2027 to 2032; Project needs Comes after", PROGRAMME.blocks[0].rows],
  ["grid Ashby to Elmstead", ORDER.blocks[0].rows],
  ["periods 2027/28 to 2029/30", listOf(["NPV", "2027/28", "2028/29", "2029/30", "Total"])],
  ["periods Capex Yr1 to Capex Yr3", listOf(["Capex", "Capex Yr1", "Capex Yr2", "Capex Yr3"], alike)],
  ["periods Q3 2027 to Q1 2028", listOf(["Q3 2027", "Q4 2027", "Q1 2028"])],
  ["periods Nov to Jan", listOf(["Nov", "Dec", "Jan"])],
  [
    "periods Cost 2027 to Cost 2028; periods Staff 2027 to Staff 2028",
    listOf(["Cost 2027", "Cost 2028", "Staff 2027", "Staff 2028"]),
  ],
  ["periods 2027 to 2029", listOf([2027, 2028, 2029], (_, r, c) => (c < 2 ? 10 * r : ""))],
  ["grid Acme to Corp", listOf(["Acme", "Bolt", "Corp"], alike)],
  ["grid York to Hull", listOf(["York", "Leeds", "Hull"], (random) => random(6400, 7800))],
  ["grid Road to Market", listOf(NAMES, (random, r, c) => (r === c ? 0 : random(1, 40)))],
  ["Name needs Below", beside("Below", "-", "Road", "Road; Depot", "none")],
  ["ID needs Predecessors", numbered(beside("Predecessors", "", 1, "1, 2"))],
])("it notices %s", (expected, cells) => {
  expect(noticedIn(cells).join("; ")).toBe(expected);
  expect(isEvidentList(cells)).toBe(true);
});

test.each([
  ["projects", projects(45)],
  ["measures", LIST_SAMPLES[0].blocks[0].rows],
  ["figures that are alike", listOf(["Cost", "Benefit", "NPV", "Revenue"], alike)],
  [
    "figures in a fixed order",
    listOf(["Kosten", "Nutzen", "Ertrag"], (_, r, c) => (50 + 70 * ((5 * r) % 8)) * (1 + c / 9)),
  ],
  ["scores", listOf(["Impact", "Urgency", "Fit", "Ease"], (random) => random(3, 5))],
  ["percentages", listOf(["Safety", "Access", "Climate"], (random) => random(60, 90))],
  ["censuses", listOf(["People 2001", "People 2011", "People 2021"])],
  ["priorities that look like IDs", numbered(beside("Staff required", 2, 1, 0, 3, 5))],
  ["rows that exclude each other", beside("Excludes", "Depot", "Road")],
  ["notes", beside("Note", "Road", "Ask the council", "Late")],
  ["a table of levels", plants().losses],
  ["a table with its levels down the side", transposed(plants().losses.slice(0, 8))],
  ...TABLE_SAMPLES.map(({ name, blocks }) => [`the table ${name}`, blocks[0].rows]),
])("it notices nothing in %s", (_, cells) => {
  expect(noticedIn(cells)).toEqual([]);
  expect(isEvidentList(cells)).toBe(false);
});
