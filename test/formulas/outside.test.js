import { describe, expect, test } from "vitest";
import { allocate } from "../../src/formulas/index.ts";
import { readInstances } from "../support/instances.js";
import { asCells, BARE, errorOf, levelsIn, totalIn } from "../support/tables.js";

const folder = process.env.ALLOCATE_INSTANCES;

describe.skipIf(!folder)("outside instances, from the folder in ALLOCATE_INSTANCES", () => {
  const instances = folder ? readInstances(folder) : [];

  test("there are some", () => expect(instances.length).toBeGreaterThan(0));

  test.each(instances)("$name", ({ losses, amounts, target, rule, objective, total, plan }) => {
    const solve = () => allocate(asCells(losses), target, "auto", rule, objective, asCells(amounts), BARE);
    if (total === null) return void expect(errorOf(solve).code).toBe("#N/A");
    const spill = solve();
    expect([spill.at(-1)[0], totalIn(spill)]).toEqual(["Total", total]);
    if (plan) expect(levelsIn(spill)).toEqual(plan);
  });
});
