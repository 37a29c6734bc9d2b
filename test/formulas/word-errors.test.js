import { describe, expect, test } from "vitest";
import { choose } from "../../src/formulas/index.ts";
import { rejectionOf } from "../support/lists.js";
import { times } from "../support/random.js";

const valueOf = (text) => (/^-?[\d.]+$/.test(text) ? Number(text) : text);
const range = (...lines) => lines.map((line) => line.split("|").map((cell) => valueOf(cell.trim())));

const LIST = range(
  "Project | Region | First | Stock | Gain | Cost | Spring | Summer | Autumn | Acme | Bolt",
  "Road    | North  |       | 2     | 40   | 31   | 30     | 20     | 0      | 4    | 5",
  "Depot   | North  | Road  | 1     | 95   | 52   | 50     | 0      | 0      | 7    | 6",
  "School  | South  |       | 3     | 62   | 37   | 35     | 35     | 0      | 2    | 3",
);
const GOAL = "Gain | max";
const DELAY = "Spring to Autumn | delay | 1";
const GRID = "Price | across | Acme to Bolt | Shop";

async function refusal(options, ...rules) {
  const error = await rejectionOf(choose(options, range(...rules)));
  expect(error.code, error.message).toBe("#VALUE!");
  return error;
}

test.each([
  ["delays in a grid", [GOAL, GRID, DELAY], /delay.*across|across.*delay/],
  ["delays of copies", [GOAL, "Choose | times | 2", DELAY], /delay.*times|times.*delay/],
  ["after with no delays", [GOAL, "Depot | after | Road | Project"], /delay/],
  ["a discount with no delays", [GOAL, "Gain | discount | 8%"], /delay/],
  ["a ratio as the goal", ["Gain per Cost | max"], /goal/],
  ["an average as the goal", ["average Gain | max"], /goal/],
  ["a range of columns as the goal", ["Spring to Autumn | max"], /goal/],
  ["any number, with nothing to bound it", [GOAL, "Choose | times | any", "Cost | <= | 99 | Region | North"], /School/],
  ["all of any number", [GOAL, "Choose | times | any", "Cost | <= | 99", "Choose | = | all | Region | South"], /all/],
  ["a share of any number", [GOAL, "Choose | times | any", "Cost | <= | 99", "Gain | >= | 10% of all"], /all/],
  ["half a copy", [GOAL, "Choose | times | 2.5"], /whole/],
  ["a negative delay", [GOAL, "Spring to Autumn | delay | -1"], /-1/],
  ["carrying over with no cap", [GOAL, "Spring to Autumn | carries over"], /Spring/],
  [
    "carrying over a column with no cap",
    [GOAL, "Spring to Summer | <= | 60", "Spring to Autumn | carries over"],
    /Autumn/,
  ],
  [
    "carrying over a column with two caps",
    [GOAL, "Spring to Autumn | <= | 60", "Summer | <= | 40", "Spring to Autumn | carries over"],
    /second cap/,
  ],
  ["grids of two widths", [GOAL, GRID, "Hours | across | Spring to Autumn | Shop"], /columns/],
  ["a group whose rows disagree on its limit", [GOAL, "Choose | <= | Stock | Region"], /Stock/],
  [
    "an addition that is partly inside a limit",
    [GOAL, "Cost | <= | 80 | Region", "Cost | adds together | -5 | Project | Road | Project | School"],
    /row 2.*row 3|row 3.*row 2/,
  ],
])("refuses %s", async (_, rules, message) => {
  expect((await refusal(LIST, ...rules)).message).toMatch(message);
});

describe("a typing error is refused with its cell and the nearest match", () => {
  test.each([
    ["Choose | tmies | 2", 1, "times"],
    ["Price | accross | Acme to Bolt | Shop", 1, "across"],
    ["Spring to Autumn | dealy | 1", 1, "delay"],
    ["Gain | discont | 8%", 1, "discount"],
    ["Depot | aftr | Road | Project", 1, "after"],
    ["Spring to Autumn | carries ovr", 1, "carries over"],
    ["Cost | adds onec | 5 | Region", 1, "adds once"],
    ["Cost | adds togther | 5 | Project | Road | Project | Depot", 1, "adds together"],
    ["Sprng to Autumn | <= | 60", 0, "Spring"],
    ["Spring to Autum | <= | 60", 0, "Autumn"],
    ["Gain per Csot | >= | 1", 0, "Cost"],
    ["average Csot | <= | 40", 0, "Cost"],
    ["Cots | adds once | 5 | Region", 0, "Cost"],
    ["Choose | times | Stok", 2, "Stock"],
    ["Choose | <= | Stok | Project", 2, "Stock"],
    ["Project | needs | Frist", 2, "First"],
    ["Price | across | Acme to Blot | Shop", 2, "Bolt"],
    ["Choose | >= | 1 | Acme to Blot | 5", 3, "Bolt"],
    ["Cost | adds once | 5 | Region | Nroth", 4, "North"],
    ["Cost | adds together | 5 | Project | Road | Project | Depto", 6, "Depot"],
  ])("%s", async (rule, column, nearest) => {
    const { message, place } = await refusal(LIST, GOAL, "Cost | <= | 100", rule);
    expect(place).toEqual({ argument: "rules", row: 2, column });
    expect(message).toContain(nearest);
  });

  test("a needed row, in the list", async () => {
    const { message, place } = await refusal(LIST.with(2, LIST[2].with(2, "Raod")), GOAL, "Project | needs | First");
    expect(place).toEqual({ argument: "options", row: 2, column: 2 });
    expect(message).toMatch(/Raod.*Road/);
  });

  test("a column of a grid, as a value", async () => {
    const { message, place } = await refusal(LIST, "Price | min", GRID, "Choose | >= | 1 | Shop | Blot");
    expect(place).toEqual({ argument: "rules", row: 2, column: 4 });
    expect(message).toContain("Bolt");
  });
});

describe("a group with no figure for its limit", () => {
  const options = range(
    "Job | Crew | Most | Gain",
    "Survey | A | 1 | 5",
    "Audit | A | | 7",
    "Repair | B | | 3",
    "Paint | B | | 2",
  );
  const rules = [GOAL, "Choose | <= | Most | Crew"];

  test("is refused", async () => expect((await refusal(options, ...rules)).message).toContain("Most"));

  test("has no limit once blanks are ignored", async () => {
    expect(await choose(options, range(...rules, "Most | blanks | ignore"), "total")).toEqual([[7 + 3 + 2]]);
  });
});

describe("what the list really has wins over a reading", () => {
  // Each cap admits only the second row if it is on the last column, and the first if it is read another way.
  test.each(["Cost per Unit", "Cost to Unit", "average Cost"])("the heading %s", async (heading) => {
    const options = range(`Name | Gain | Cost | Unit | ${heading}`, "Road | 9 | 2 | 1 | 8", "Depot | 4 | 7 | 1 | 3");
    expect(await choose(options, range(GOAL, `${heading} | <= | 5`), "total")).toEqual([[4]]);
  });

  test("a value that looks like a comparison", async () => {
    const options = range("Name | Age | Gain", "Road | <5 | 9", "Depot | 3 | 4", "School | 8 | 2");
    expect(await choose(options, range(GOAL, "Choose | = | 0 | Age | <5"), "total")).toEqual([[4 + 2]]);
  });

  test("a row that is called none", async () => {
    const options = range("Name | First | Gain", "Road | none | 9", "None | | -4");
    expect(await choose(options, range(GOAL, "Name | needs | First"), "total")).toEqual([[9 - 4]]);
  });
});

describe("too many options are refused at the rule that makes them", { tags: "slow" }, () => {
  const wide = (rows, columns, cell) => [
    ["Name", "Gain", "Cost", ...times(columns, (j) => `Q${j + 1}`)],
    ...times(rows, (r) => [`P${r}`, 1 + (r % 7), 1 + (r % 5), ...times(columns, cell)]),
  ];
  const limits = ["Cost | <= | 50", "Choose | <= | 20"];

  test.each([
    ["Price | across | Q1 to Q200 | Shop", () => wide(2600, 200, (j) => 1 + (j % 9))],
    ["Q1 to Q200 | delay | 199", () => wide(2600, 200, (j) => Number(j === 0))],
  ])("%s", async (rule, make) => {
    const { message, place } = await refusal(make(), GOAL, ...limits, rule);
    expect(place).toMatchObject({ argument: "rules", row: 3 });
    expect(message).toContain("limit");
  });
});
