import { describe, expect, test } from "vitest";
import { readCells } from "../../src/cli/file.ts";
import { allocate, choose } from "../../src/formulas/index.ts";
import { OUTSIDE, readInstances, readOutside } from "../support/instances.js";
import { rejectionOf } from "../support/lists.js";
import { asCells, BARE, errorOf, levelsIn, totalIn } from "../support/tables.js";
import { bestTotal, meaningOf } from "../support/words/meaning.js";
import { Refusal } from "../support/words/sheet.js";

describe.skipIf(!OUTSIDE)("outside tables, from the folder in ALLOCATE_CASES", () => {
  const instances = OUTSIDE ? readInstances(`${OUTSIDE}/public`) : [];

  test("there are some", () => expect(instances.length).toBeGreaterThan(0));

  test.each(instances)("$name", ({ losses, amounts, target, rule, objective, total, plan }) => {
    const solve = () => allocate(asCells(losses), target, "auto", rule, objective, asCells(amounts), BARE);
    if (total === null) return void expect(errorOf(solve).code).toBe("#N/A");
    const spill = solve();
    expect([spill.at(-1)[0], totalIn(spill)]).toEqual(["Total", total]);
    if (plan) expect(levelsIn(spill)).toEqual(plan);
  });
});

describe.skipIf(!OUTSIDE)("outside lists, from the folder in ALLOCATE_CASES", () => {
  // Those that need not be proven take the whole work limit, so they are left to the benchmark.
  const instances = OUTSIDE ? readInstances(`${OUTSIDE}/limits`).filter(({ proven }) => proven !== false) : [];

  test("there are some", () => expect(instances.length).toBeGreaterThan(0));

  test.each(instances)("$name", async ({ options, rules, total }) => {
    expect(await choose(options, rules, "total")).toEqual([[total]]);
  });
});

describe.skipIf(!OUTSIDE)("examples of the words, from the folder in ALLOCATE_CASES", () => {
  const examples = readOutside("words.json");

  test("there are some", () => expect(examples.length).toBeGreaterThan(0));

  test.each(examples)("$id, by enumeration", ({ options, rules, total, error }) => {
    const enumerate = () => bestTotal(meaningOf(options, rules));
    if (error) expect(enumerate).toThrow(Refusal);
    else expect(enumerate()).toBeCloseTo(total, 6);
  });

  test.each(examples)("$id", async ({ options, rules, total, error, mentions }) => {
    if (!error) return void expect(await choose(options, rules, "total")).toEqual([[expect.closeTo(total, 6)]]);
    const { code, message } = await rejectionOf(choose(options, rules));
    expect(code).toBe(error);
    for (const mention of mentions) expect(message).toContain(mention);
  });
});

describe.skipIf(!OUTSIDE)("published files that need the words, from the folder in ALLOCATE_CASES", () => {
  const questions = readOutside("field/questions.json");

  test("there are some", () => expect(questions.length).toBeGreaterThan(0));

  test.each(questions)("$file: $question", async ({ file, sheet, range, rules, total }) => {
    const { cells } = await readCells(`${OUTSIDE}/field/${file}`, { sheet, range, holds: "list" });
    const [[found]] = await choose(cells, rules, "total");
    expect(found / total).toBeCloseTo(1, 11);
  });
});
