import { describe, expect, test } from "vitest";
import { allocate, curve, levels, plans, steps, total, whatIf } from "../../src/formulas/index.ts";
import { errorOf, EXAMPLES, GENERAL, HEADER, levelsIn, NAMED, totalIn, transpose } from "../support/tables.js";

const FITTING = {
  general: [],
  concave: ["concave", "mixed"],
  "concave-three": ["concave", "mixed"],
  mixed: ["mixed"],
  convex: ["convex", "mixed"],
};

describe.each(Object.values(EXAMPLES))("the $name example", ({ name, losses, target, total: best, plans: optima }) => {
  test.each(["auto", "bnb", "dp", ...FITTING[name]])("%s finds an optimum", (method) => {
    const spill = allocate(losses, target, method);
    expect(totalIn(spill)).toBe(best);
    expect(optima).toContainEqual(levelsIn(spill));
  });

  test("PLANS finds them all", () => {
    expect(transpose(plans(losses, target).slice(1, -1)).slice(1).sort()).toEqual([...optima].sort());
  });
});

describe("the general example's spills", () => {
  test.each(["auto", "bnb", "dp"])("ALLOCATE by %s", (method) => {
    expect(allocate(GENERAL, 6, method)).toEqual([
      ["Enterprise", "Level (0–3)", "Loss"],
      ["North", 1, 1],
      ["South", 2, 6],
      ["East", 1, 2],
      ["West", 2, 6],
      ["Total", 6, 15],
    ]);
  });

  test("PLANS, WHATIF and CURVE", () => {
    expect(plans(GENERAL, 6)).toEqual([
      ["Enterprise", "Plan 1", "Plan 2"],
      ["North", 1, 1],
      ["South", 2, 3],
      ["East", 1, 0],
      ["West", 2, 2],
      ["Total loss", 15, 15],
    ]);
    expect(whatIf(GENERAL, 6)).toEqual([
      ["Enterprise", 0, 1, 2, 3],
      ["North", 1, 0, 1, 1],
      ["South", 1, 2, 0, 0],
      ["East", 0, 0, 2, 1],
      ["West", 1, 1, 0, 1],
    ]);
    expect(curve(GENERAL).slice(0, 5)).toEqual([
      ["Target", "Total loss", "Step"],
      [0, 0, ""],
      [1, 1, 1],
      [2, 3, 2],
      [3, 7, 4],
    ]);
  });

  test("with max, headings say Gain", () => {
    expect(allocate(GENERAL, 6, "", "", " MAX ")[0][2]).toBe("Gain");
    expect(plans(GENERAL, 6, 1, null, "max").at(-1)[0]).toBe("Total gain");
    expect(curve(GENERAL, 6, null, "max")[0][1]).toBe("Total gain");
  });

  test("LEVELS lines up with the range, down or across", () => {
    const dressed = [["Programme"], HEADER, NAMED[0], [], ...NAMED.slice(1), ["Total", 0, 13, 26, 34], []];
    const expected = ["", "Level", 1, "", 2, 1, 2, "", ""];
    expect(levels(dressed, 6)).toEqual(expected.map((cell) => [cell]));
    expect(levels(transpose(GENERAL), 6)).toEqual([["Level", 1, 2, 1, 2]]);
    expect(levels([...GENERAL, ...new Array(50_000).fill([null])], 6)).toHaveLength(5);
  });
});

describe("the working", () => {
  const working = (name, method) => steps(EXAMPLES[name].losses, EXAMPLES[name].target, method);
  const section = (spill, title, length) =>
    spill.slice(spill.findIndex((row) => row[0] === title) + 2).slice(0, length);
  const close = (value) => expect.closeTo(value, 10);

  test("bnb: the nine nodes", () => {
    expect(working("general", "bnb").slice(1)).toEqual([
      [1, "", "All plans", 14, "split", ""],
      [2, 1, "y4 ≤ 1", 14.5, "split", ""],
      [3, 1, "y4 ≥ 1", close(14 + 1 / 3), "split", ""],
      [4, 3, "y2 ≤ 2", 15, "optimal", "1 2 1 2"],
      [5, 3, "y2 ≥ 2", 15, "optimal", "1 3 0 2"],
      [6, 2, "y1 ≤ 2", 14.5, "split", ""],
      [7, 2, "y1 ≥ 2", close(15 + 1 / 3), "pruned", ""],
      [8, 6, "y3 ≤ 2", 16, "pruned", ""],
      [9, 6, "y3 ≥ 2", close(15 + 1 / 3), "pruned", ""],
    ]);
  });

  test("dp: the Bellman table", () => {
    const spill = working("general", "dp");
    expect(spill[2].slice(1)).toEqual([0, 1, 6, 7, 9, 14, 16]);
    expect(spill[3].slice(1)).toEqual(["", "", "", 7, 9, 11, 16]);
  });

  test("convex: differences and thresholds", () => {
    const spill = working("convex", "convex");
    expect(section(spill, "First differences", 3).map((row) => row.slice(1, 4))).toEqual([
      [2, 4, 6],
      [3, 4, 7],
      [2, 4, 7],
    ]);
    expect(section(spill, "Thresholds", 5)).toEqual([
      [2, 1, 0, 1, 2],
      [3, 1, 1, 1, 3],
      [4, 2, 2, 2, 6],
      [6, 3, 2, 2, 7],
      [7, 3, 3, 3, 9],
    ]);
  });

  test("concave: both candidates cost 73", () => {
    expect(working("concave", "concave").at(-1)).toEqual(["Total loss", "", 73, 73]);
  });

  test("mixed: the pooled curve, its slopes and the root bound", () => {
    const spill = working("mixed", "mixed");
    const pool = section(spill, "The pooled curve", 10);
    expect(pool.map((row) => row[1])).toEqual([0, 9, 14, 17, 26, 33, 36, 45, 52, 56]);
    expect([pool[1][3], pool[4][3], pool[7][3]]).toEqual([close(17 / 3), close(19 / 3), close(20 / 3)]);
    const [root, child] = section(spill, "Branch and bound", 2);
    expect([root[3], child[2]]).toEqual([close(54 + 2 / 3), "Pool H ≤ 5"]);
  });

  test("auto: the price and the bound", () => {
    const spill = working("general", "auto");
    expect(section(spill, "The price", 5).map((row) => row[1])).toEqual([3, 5, 11, 14, 15]);
  });

  test("a long working says that it was cut short", () => {
    const losses = Array.from({ length: 1500 }, (_, k) => [0, k + 2, 2 * k + 9]);
    for (const method of ["convex", "dp"]) expect(steps(losses, 700, method).at(-1)[0]).toMatch(/^Cut short/);
  });
});

describe("bad arguments", () => {
  test.each(
    [
      [() => total(GENERAL, 13), "#N/A", /between 0 and 12/],
      [() => total(GENERAL, 2.5), "#N/A", /exactly 2.5/],
      [() => total(GENERAL, 1e300), "#N/A", /between 0 and 12/],
      [() => total(GENERAL, null), "#VALUE!", /target is blank/],
      [() => total(GENERAL, NaN), "#VALUE!", /not a number/],
      [() => total(GENERAL, true), "#VALUE!", /TRUE/],
      [() => total(GENERAL, "1,234"), "#VALUE!", /two different numbers/],
      [() => total(GENERAL, [[1], [2]]), "#VALUE!", /CURVE/],
      [() => total(GENERAL, 6, "constructor"), "#VALUE!", /"bnb"/],
      [() => total(GENERAL, 6, null, ">"), "#VALUE!", /">="/],
      [() => total(GENERAL, 6, null, null, "least"), "#VALUE!", /"min"/],
      [() => total(GENERAL, 6, null, null, null, null, "rows, columns"), "#VALUE!", /contradicts/],
      [() => total(GENERAL, 6, null, null, null, null, "sideways"), "#VALUE!", /"no header"/],
      [() => total(GENERAL, 6, "concave"), "#VALUE!", /"North" at row 2, column 1 is not concave/],
      [() => total(GENERAL, 6, "convex", null, null, GENERAL), "#VALUE!", /no amounts/],
      [
        () =>
          total(
            [
              [0, 2, "n/a", 9],
              [0, 1, 3, 6],
            ],
            3,
            "convex",
          ),
        "#VALUE!",
        /not available/,
      ],
      [() => total(undefined, 6), "#VALUE!", /empty/],
      [() => plans(GENERAL, 6, 1.5), "#VALUE!", /whole number/],
      [() => curve(GENERAL, [[1], ["x"]]), "#VALUE!", /row 2, column 1 of targets/],
    ].map(([action, code, message]) => [code, message, action]),
  )("%s %s", (code, message, action) => {
    expect(errorOf(action)).toMatchObject({ code, message: expect.stringMatching(message) });
  });
});
