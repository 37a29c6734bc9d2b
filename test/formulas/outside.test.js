import { describe, expect, test } from "vitest";
import { allocate, choose } from "../../src/formulas/index.ts";
import { OUTSIDE, readInstances } from "../support/instances.js";
import { asCells, BARE, errorOf, levelsIn, totalIn } from "../support/tables.js";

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
