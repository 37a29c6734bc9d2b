// A goal's `within`: how it is read, what each show says, and how an unproven result leads to it.
import { describe, expect, test } from "vitest";
import { percentAbove } from "../../src/formulas/choose/gap.ts";
import { chooseSpill } from "../../src/formulas/choose/index.ts";
import { readRules } from "../../src/list/rules/read.ts";
import { withinInWords } from "../../src/list/words/goal.ts";
import { EXAMPLE, withGoal } from "../support/lists.js";
import { portfolio } from "../support/planner.js";
import { seeded } from "../support/random.js";

const HARD = portfolio(100, 10);
const OWN = { provers: ["search"] };
const read = (value) => readRules([["NPV", "max", value]], { argument: "rules" })[0].within;

describe("the word", () => {
  test.each([
    ["within 0.1%", 0.1],
    ["Within 0,25 %", 0.25],
    ["within .5%", 0.5],
    ["within 99.9%", 99.9],
    ["within 0%", 0],
    ["", 0],
  ])("%j is %d percent", (value, percent) => expect(read(value)).toBe(percent));

  test.each([
    ["within 100%", /almost any plan.*less than 100%/],
    ["within 0.001", /must give a percentage/],
    ["within -1%", /must give a percentage/],
    [0.003, /write "within 0.3%"/],
    ["0,7%", /write "within 0.7%"/],
    [500, /For a limit, write <=.*"within 0.1%"/],
  ])("%j is refused with a remedy", (value, message) => expect(() => read(value)).toThrow(message));

  test("a gap that is reached, written and read again, covers itself and little more", () => {
    const random = seeded(4);
    for (let i = 0; i < 500; i++) {
      const [gap, total] = [random(1, 99), 10 ** random(2, 5) * random(1, 9)];
      if (gap >= 0.98 * total) continue;
      const accepted = (read(withinInWords(percentAbove(gap / total))) / 100) * total;
      expect([accepted >= gap, accepted <= 1.11 * gap]).toEqual([true, true]);
    }
    expect([1, Infinity, NaN].map(percentAbove)).toEqual([null, null, null]);
  });
});

test("a small list is still proven", async () => {
  expect((await chooseSpill(withGoal(EXAMPLE, "within 50%"))).spill).toEqual((await chooseSpill(EXAMPLE)).spill);
});

test("a search that stops at the gap says so in each show, gives figures, and is no failure", async () => {
  const call = { ...withGoal(HARD, "within 5%"), memory: new Map() };
  const shown = {};
  for (const show of ["plan", "rules", "compare", "total", "flags", "steps"]) {
    const { spill, unproven, advice } = await chooseSpill({ ...call, show }, { ...OWN, steps: 2e8 });
    expect([show, Boolean(unproven), advice]).toEqual([show, false, undefined]);
    shown[show] = spill;
  }
  expect([shown.plan.at(-1)[0], shown.rules[0][1], shown.compare[0][2]]).toEqual([
    "Total (within 5%)",
    "Used (within 5%)",
    "Found (within 5%)",
  ]);
  const flagged = HARD.options.reduce((sum, row, r) => sum + (shown.flags[r][0] === 1 ? row[2] : 0), 0);
  expect([shown.total[0][0], flagged]).toEqual([shown.plan.at(-1)[3], shown.plan.at(-1)[3]]);
  expect(shown.steps.join()).toMatch(/stopped at the gap/);
  expect(shown.steps.join()).not.toMatch(/work limit|best plan|optimal/);
});

test.each([["whatif"], ["plans", 3], ["curve", [[3e6, 4e6]]]])(
  "%s gives bounds as text, and is no failure if each is within the gap",
  async (show, detail) => {
    const { spill, unproven } = await chooseSpill({ ...withGoal(HARD, "within 20%"), show, detail }, OWN);
    expect([spill.join().includes("(not proven)"), unproven]).toEqual([true, false]);
  },
);

test("a later goal that stops at its gap is named", async () => {
  const options = HARD.options.map((row, r) => [...row, r ? 0 : "Risk"]);
  const rules = [["Risk", "min"], ...withGoal(HARD, "within 5%").rules];
  const { spill } = await chooseSpill({ options, rules }, OWN);
  expect(spill.at(-1)[0]).toBe("Total (within 5% in Value)");
});

test("an unproven result names a within that the same work then reaches", async () => {
  const controls = { ...OWN, steps: 1e8 };
  const { advice, unproven } = await chooseSpill(withGoal(HARD, "within 0.0001%"), controls);
  const [, words] = /"(within [\d.]+%)" in row 1, column 3 of rules/.exec(advice);
  expect(unproven).toBe(true);
  await expect(chooseSpill({ ...HARD, show: "total" }, controls)).rejects.toThrow(advice);
  expect((await chooseSpill(withGoal(HARD, words), controls)).spill.at(-1)[0]).toBe(`Total (${words})`);
});
