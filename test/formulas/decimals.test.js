import { expect, test } from "vitest";
import { allocate, choose, curve, plans, total, whatIf } from "../../src/formulas/index.ts";
import { seeded, times } from "../support/random.js";
import { BARE, errorOf, levelsIn } from "../support/tables.js";

const OPTIONS = [null, null, null, BARE];

test("0.1 + 0.2 ties with 0.3", () => {
  const spill = plans(
    [
      [0, 0.1, 0.1 + 0.2],
      [0, 0.2, 5],
    ],
    2,
    null,
    ...OPTIONS,
  );
  expect(spill.at(-1)).toEqual(["Total loss", 0.3, 0.3]);
});

test("0.1 + 0.2 meets a target of 0.3 under every rule", () => {
  for (const rule of ["=", ">=", "<="]) {
    expect(
      allocate(
        [
          [0, 5],
          [0, 7],
        ],
        0.3,
        "auto",
        rule,
        "max",
        [
          [0, 0.1],
          [0, 0.2],
        ],
        BARE,
      ).at(-1),
    ).toEqual(["Total", 2, 0.3, 12]);
  }
});

test("three computed thirds meet a target of 1, and add up to 1", () => {
  const thirds = times(3, () => [0, 1 / 3]);
  expect(allocate(thirds, 1, "auto", ">=", "min", thirds, BARE).at(-1)).toEqual(["Total", 3, 1, 1]);
  expect(curve(thirds, 3, ...OPTIONS)[1][1]).toBe(1);
});

test.each(["auto", "bnb", "dp", "convex", "concave", "mixed"])("%s sees a cent beside a trillion", (method) => {
  const spill = allocate(
    [
      [0, 1e12 + 0.02],
      [0, 1e12 + 0.01],
      [0, 0.01],
    ],
    2,
    method,
    ...OPTIONS,
  );
  expect(levelsIn(spill)).toEqual([0, 1, 1]);
  expect(spill.at(-1)[2]).toBe(1000000000000.02);
});

test("cents still decide when the table's sum is far beyond 2^53", () => {
  const random = seeded(5);
  const cents = times(2000, () => times(4, (j) => j && random(0, 500)));
  const losses = cents.map((row) => row.map((value, j) => (j * 1e14 + value) / 100));
  const [[best]] = total(cents, 3001, "dp", ...OPTIONS);
  for (const method of ["auto", "bnb"]) {
    const chosen = levelsIn(allocate(losses, 3001, method, ...OPTIONS));
    expect(chosen.reduce((sum, level, k) => sum + cents[k][level], 0)).toBe(best);
  }
  expect(whatIf(losses, 3001, ...OPTIONS)[1].slice(1)).toEqual(
    whatIf(cents, 3001, ...OPTIONS)[1]
      .slice(1)
      .map((extra) => extra / 100),
  );
  expect(errorOf(() => total(losses, 3001, "dp", ...OPTIONS)).message).toMatch(/15 digits/);
});

test("a huge penalty that nobody pays leaves every method exact", () => {
  const losses = times(500, (k) => [0, (k + 1) / 100, 1e12]);
  for (const method of ["auto", "bnb", "dp", "convex"]) expect(total(losses, 3, method, ...OPTIONS)).toEqual([[0.06]]);
});

test("figures too far apart are refused, not rounded away", () => {
  for (const small of [0.01, 3, Math.PI]) {
    const error = errorOf(() =>
      total(
        [
          [0, small, 1e99],
          [0, 2 * small, 5 * small],
        ],
        1,
        null,
        ...OPTIONS,
      ),
    );
    expect(error).toMatchObject({ code: "#VALUE!", message: expect.stringMatching(/1e\+99 at row 1, column 3.*n\/a/) });
  }
});

test("very large and very small figures work on their own", () => {
  expect(
    total(
      [
        [0, 3e200],
        [0, 2e200],
      ],
      1,
      null,
      ...OPTIONS,
    ),
  ).toEqual([[2e200]]);
  expect(
    total(
      [
        [0, 3e-200],
        [0, 2e-200],
      ],
      2,
      null,
      ...OPTIONS,
    ),
  ).toEqual([[5e-200]]);
});

test("computed figures are compared to about 15 digits", () => {
  const losses = times(300, (k) => [0, Math.sqrt(k + 2), Math.sqrt(k + 2) * Math.PI, 0.1 + 0.2 - 0.3 + 1000]);
  expect(total(losses, 2, null, ...OPTIONS)[0][0]).toBeCloseTo(Math.SQRT2 + Math.sqrt(3), 13);
});

test("a typed third decimal still decides when the table's sum is beyond 2^53", () => {
  const losses = times(2000, (k) => [0, k === 1500 ? 9876543210.001 : 9876543210.002]);
  expect(levelsIn(allocate(losses, 1, null, ...OPTIONS)).indexOf(1)).toBe(1500);
});

test("100.1 - 100 and 0.2 meet a target of 0.3, but a typed 0.0999999 falls short", async () => {
  const solve = (first, target = 0.3) =>
    total(
      [
        [0, 1],
        [0, 1],
        [0, 9],
      ],
      target,
      null,
      ">=",
      null,
      [
        [0, first],
        [0, 0.2],
        [0, 0.5],
      ],
      BARE,
    )[0][0];
  const computed = [100.1 - 100, 0.0999999999999943, 987654321.1 - 987654321];
  expect([...computed.map((first) => solve(first)), solve(0.1, 1000.3 - 1000)]).toEqual([2, 2, 2, 2]);
  expect([0.0999999, 0.099999999999].map((first) => solve(first))).toEqual([9, 9]);
  const list = [
    ["Cost", "Cut"],
    [1, 100.1 - 100],
    [1, 0.2],
    [9, 0.5],
  ];
  expect(
    await choose(
      list,
      [
        ["Cost", "min"],
        ["Cut", ">=", 5000.3 - 5000],
      ],
      "total",
    ),
  ).toEqual([[2]]);
});

test("a third beside billions still solves, as a loss and as an amount", () => {
  const table = [
    [0, 1 / 3, 4e9],
    [0, 2 / 3, 3e9],
  ];
  expect(total(table, 2, null, ...OPTIONS)).toEqual([[1]]);
  expect(
    total(
      [
        [0, 1, 5],
        [0, 1, 6],
      ],
      1,
      null,
      ">=",
      null,
      table,
      BARE,
    ),
  ).toEqual([[2]]);
});

test("figures computed as before minus after give what the same figures give typed", async () => {
  for (let seed = 0; seed < 400; seed++) {
    const random = seeded(seed);
    const [unit, size] = [10 ** random(1, 3), 10 ** random(1, 8)];
    const [losses, amounts] = times(2, () => times(5, () => times(4, (j) => j && random(0, 30))));
    const typed = (units) => units / unit;
    const computed = (units) => {
      const after = random(0, size);
      return (after + units) / unit - after / unit;
    };
    const target = amounts.reduce((sum, row) => sum + row[random(0, 3)], 0);
    const rule = ["=", ">=", "<="][seed % 3];
    const [expected, found] = [typed, computed].map((figure) => {
      const [cost, cut] = [losses, amounts].map((table) => table.map((row) => row.map(figure)));
      const rows = cost.flatMap((row, k) => row.map((value, j) => [k, value, cut[k][j]]));
      const rules = [
        ["Cost", "min"],
        ["Choose", "=", 1, "Site"],
        ["Cut", rule, figure(target)],
      ];
      return [
        allocate(cost, figure(target), null, rule, null, cut, BARE),
        choose([["Site", "Cost", "Cut"], ...rows], rules),
      ];
    });
    expect(await Promise.all(found), `seed ${seed}`).toEqual(await Promise.all(expected));
  }
});
