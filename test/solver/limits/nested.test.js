import { describe, expect, test } from "vitest";
import { listAnswerOf, listModelOf } from "../../../src/formulas/choose/answer.ts";
import { choose } from "../../../src/formulas/index.ts";
import { costOf } from "../../../src/solver/limits/grouped.ts";
import { Incumbent } from "../../../src/solver/limits/incumbent.ts";
import { Holder } from "../../../src/solver/limits/nested/held.ts";
import { nestingOf } from "../../../src/solver/limits/nested/nesting.ts";
import { solveNested } from "../../../src/solver/limits/nested/solve.ts";
import { reversals } from "../../../src/solver/limits/questions/what-if.ts";
import { Whole } from "../../../src/solver/limits/questions/whole-problem.ts";
import { Session } from "../../../src/solver/limits/session.ts";
import { everyPlan } from "../../support/lists.js";
import { wards } from "../../support/planner.js";
import { seeded, times } from "../../support/random.js";

const SCALE = Number(process.env.ALLOCATE_RUNS ?? 300) / 300;
const LONG = { timeout: 60_000 * Math.max(1, SCALE) };
const sumOf = (values) => values.reduce((a, b) => a + b, 0);
const run = (work) => new Session().run(work, Infinity);

function wholeOf(list) {
  const { program } = listModelOf(list);
  return Whole.of(program, program.goals[0]);
}

/** Sites within wards within regions, with some of the limits that those can have, all from one side. */
function nestedList(random) {
  const pick = (items) => items[random(0, items.length - 1)];
  const [spread, unit, sign] = [pick([4, 30, 1000, 1e9]), pick([1, 1, 6]), pick(["<=", "<=", ">="])];
  const figure = () => random(random(0, 7) === 0 ? -spread : 0, spread);
  const rows = times(random(6, 12), () => {
    const site = random(0, 11);
    const cost = figure() * (site < 3 ? unit : 1);
    return [
      `S${site}`,
      `W${Math.floor(site / 3)}`,
      `R${Math.floor(site / 6)}`,
      cost,
      pick([figure(), cost + random(0, 3)]),
    ];
  });
  const limitOn = (column, value) => {
    const all = sumOf(rows.filter((row) => !value || row[column] === value).map((row) => row[3]));
    return [
      "Cost",
      sign,
      Math.round((all * random(25, 75)) / 100),
      ...(value ? [["Ward", "Region"][column - 1], value] : []),
    ];
  };
  const limits = [1, 2].flatMap((column) =>
    [...new Set(rows.map((row) => row[column]))].map((value) => limitOn(column, value)),
  );
  const rules = [
    ["Worth", sign === "<=" ? "max" : "min"],
    ...[limitOn(), ...limits].filter(() => random(0, 3) > 0),
    ...(random(0, 1) ? [["Choose", "<=", 1, "Site", null]] : []),
  ];
  return { options: [["Site", "Ward", "Region", "Cost", "Worth"], ...rows], rules };
}

test("fronts alone find what enumeration does: the best plan, and the best with each option", LONG, async () => {
  const seen = { nested: 0, deep: 0, fromBelow: 0 };
  for (let seed = 1; seed <= 600 * SCALE; seed++) {
    const list = nestedList(seeded(seed));
    const whole = wholeOf(list);
    const problem = whole?.narrowed.problem;
    const nesting = problem?.low.length > 1 && nestingOf(problem);
    if (!nesting) continue;
    const plans = everyPlan(list.options, list.rules).map(({ flags }) => whole.picksOf(flags));
    const incumbent = new Incumbent(problem, 0);
    await run(solveNested(nesting, incumbent));
    expect([incumbent.closed, incumbent.total], `seed ${seed}`).toEqual([true, costOf(problem, plans[0])]);

    const exact = Array.from(problem.cost, (_, j) =>
      costOf(
        problem,
        plans.find((picks) => picks.includes(j)),
      ),
    );
    const found = exact.map(() => null);
    const questions = {
      review() {},
      openIn: (g) =>
        times(problem.start[g + 1] - problem.start[g], (i) => problem.start[g] + i).filter((j) => found[j] === null),
      learn(j, least, most) {
        if (least > exact[j] || most < exact[j])
          throw new Error(`seed ${seed}: ${exact[j]} is not between ${least} and ${most}`);
        if (least === most) found[j] = most;
        return least === most;
      },
    };
    await run(new Holder(nestingOf(problem), questions).run());
    expect(found, `seed ${seed}`).toEqual(exact);
    seen.nested++;
    if (nesting.whole.nests.some(({ nests }) => nests.length > 0)) seen.deep++;
    if (list.rules[0][1] === "min") seen.fromBelow++;
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(40);
});

describe("limits are not taken for nested", () => {
  const random = seeded(1);
  const rows = times(30, (k) => [
    `W${k % 3}`,
    `K${k % 2}`,
    `S${k >> 1}`,
    random(10, 99),
    random(10, 99),
    random(10, 99),
  ]);
  const options = [["Ward", "Kind", "Site", "Cost", "Staff", "Worth"], ...rows];
  const rules = [
    ["Worth", "max"],
    ["Cost", "<=", 600],
    ["Cost", "<=", 250, "Ward", null],
  ];
  const nestingWith = (...more) => nestingOf(wholeOf({ options, rules: [...rules, ...more] }).narrowed.problem);

  test("unless they are", () => expect(nestingWith().whole.nests).toHaveLength(3));

  test.each([
    ["if their groups cross", ["Cost", "<=", 350, "Kind", null]],
    ["if they are on another figure", ["Staff", "<=", 250, "Ward", null]],
    ["if they count rows", ["Choose", "<=", 4, "Ward", null]],
    ["if they are from the other side", ["Cost", ">=", 100, "Ward", "W1"]],
    ["if one is exact", ["Cost", "=", 200, "Ward", "W1"]],
    ["if one choice spans two wards", ["Choose", "<=", 1, "Site", null]],
  ])("%s", (_, rule) => expect(nestingWith(rule)).toBeNull());
});

/** The most votes, from a table of every spend. Each of `held` is a row's index and whether it is taken. */
function byTable({ options: [, ...rows], rules }, held = new Map()) {
  const [budget, cap] = [rules[1][2], rules[2][2]];
  let best = new Array(budget + 1).fill(0);
  for (const ward of new Set(rows.map((row) => row[1]))) {
    let own = new Array(cap + 1).fill(0);
    rows.forEach(([, where, cost, votes], r) => {
      if (where !== ward || held.get(r) === 0) return;
      own = own.map((left, spend) =>
        Math.max(held.has(r) ? -Infinity : left, votes + (own[spend - cost] ?? -Infinity)),
      );
    });
    best = best.map((_, spend) =>
      own.reduce((most, votes, part) => Math.max(most, votes + (best[spend - part] ?? -Infinity)), -Infinity),
    );
  }
  return best[budget];
}

function inThousands({ options: [header, ...rows], rules }, unit) {
  const small = (value) => Math.ceil(value / unit);
  return {
    options: [header, ...rows.map(([name, ward, cost, votes]) => [name, ward, small(cost), votes])],
    rules: rules.map((rule, i) => (i === 0 ? rule : rule.with(2, small(rule[2])))),
  };
}

test.each([
  [120, 4, 20, 5000],
  [150, 8, 2, 5000],
  [600, 50, 20, 20_000],
])("%i projects in %i wards agree with a table of every spend", LONG, async (count, wardCount, spread, unit) => {
  for (let seed = 1; seed <= Math.ceil(SCALE); seed++) {
    const list = inThousands(wards(count, wardCount, spread, seed), unit);
    const [[[total]], flags, costs] = await Promise.all(
      ["total", "flags", "whatif"].map((show) => choose(list.options, list.rules, show)),
    );
    expect(total).toBe(byTable(list));
    for (let r = seed % 10; r < count; r += count / 10)
      expect(costs[r + 1][0], `seed ${seed}, row ${r}`).toBe(
        total - byTable(list, new Map([[r, 1 - flags[r + 1][0]]])),
      );
  }
});

test("a what-if that is cut short, or asked only for the nearest, has true bounds", async () => {
  const { model, choice } = await listAnswerOf(wards(200), new Session());
  const total = model.program.goals[0].cost.reduce((sum, cost, j) => sum + cost * choice[j], 0);
  const ask = (steps, options) => reversals(model.program, choice, total, new Session({ steps }), options);
  const exact = (await ask()).map(({ most }) => most);
  const [hurried, nearest] = [await ask(3e6), await ask(undefined, { nearest: 5 })];
  for (const bounds of [hurried, nearest]) {
    expect(bounds.filter(({ least, most }, j) => least > exact[j] || most < exact[j])).toEqual([]);
    expect(bounds.some(({ least, most }) => least < most)).toBe(true);
  }
  const firstFive = (totals) =>
    totals
      .filter((_, j) => !choice[j])
      .sort((a, b) => a - b)
      .slice(0, 5);
  expect(firstFive(nearest.map(({ least }) => least))).toEqual(firstFive(exact));
});
