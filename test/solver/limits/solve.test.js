import { describe, expect, test } from "vitest";
import { listAnswerOf } from "../../../src/formulas/choose/answer.ts";
import { goalTotal } from "../../../src/formulas/choose/figures.ts";
import { chooseSpill } from "../../../src/formulas/choose/index.ts";
import { Session } from "../../../src/solver/limits/session.ts";
import { assignment, everyPlan, HIGHS_TOTAL, NEEDS_HIGHS, randomList, rejectionOf } from "../../support/lists.js";
import { seeded, times } from "../../support/random.js";

describe.each([
  ["all three together", undefined, 1500, {}],
  ["the core method", ["core"], 1500, { limits: 1, needs: false }],
  ["branch and bound", ["search"], 2500, {}],
  ["HiGHS", ["highs"], 300, {}],
])("through %s", (_, provers, runs, shape) => {
  test("the plan is the best that enumeration finds, goal by goal, and no plan means none", async () => {
    const seen = { optimal: 0, none: 0, closed: 0 };
    for (let seed = 1; seed <= runs; seed++) {
      const list = randomList(seeded(seed), shape);
      const plans = everyPlan(list.options, list.rules);
      const answer = await listAnswerOf(list, new Session({ provers })).catch((error) => error);
      const context = `seed ${seed}: ${JSON.stringify(list)}`;
      if (plans.length === 0) {
        expect(answer.reason ?? answer.stack, context).toBe("no-plan");
        seen.none++;
        continue;
      }
      const chosen = plans.find(({ flags }) => flags.join() === answer.choice?.join());
      expect([chosen?.totals, answer.open, answer.message], context).toEqual([plans[0].totals, undefined, undefined]);
      seen.optimal++;
      if (answer.prover === (provers?.[0] ?? "search")) seen.closed++;
    }
    // Reduction alone settles many small lists, so this shows that the method itself was put to work.
    expect(Math.min(seen.none, seen.closed)).toBeGreaterThan(runs / 20);
  });
});

test("under dozens of limits, of which the tree gets the tight ones, the total is what enumeration finds", async () => {
  for (let seed = 1; seed <= 60; seed++) {
    const random = seeded(seed);
    const headings = times(random(14, 30), (i) => `Month ${i + 1}`);
    const rows = times(11, () => [random(1, 99), ...headings.map(() => random(1, 60))]);
    const list = {
      options: [["Gain", ...headings], ...rows],
      rules: [["Gain", "max"], ...headings.map((heading) => [heading, "<=", random(130, 220)])],
    };
    const answer = await solve(list, { provers: ["search"] });
    const [best] = everyPlan(list.options, list.rules);
    expect([100 * totalOf(answer), answer.open], `seed ${seed}`).toEqual([best.totals[0], undefined]);
  }
});

const solve = (list, controls) => listAnswerOf(list, new Session(controls));
const totalOf = ({ model, choice }) => goalTotal(model.goals[0], choice);

test("on lists too long to enumerate, our search and HiGHS prove the same total", async () => {
  for (let seed = 1; seed <= 25; seed++) {
    const list = seed % 5 === 0 ? assignment(seed, 4, 14) : randomList(seeded(seed), { size: 40, limits: 4 });
    const totals = [];
    for (const provers of [["search"], ["highs"]])
      totals.push(
        await solve(list, { provers }).then(
          (answer) => answer.open ?? totalOf(answer),
          ({ reason }) => reason,
        ),
      );
    expect(totals[0], `seed ${seed}`).toEqual(totals[1]);
    expect(totals[0]).not.toBe("work-limit");
  }
});

describe("with a cap for each of many sites, and a budget for all", () => {
  /** The best gain for each spend, site by site. */
  function bySites({ options: [, ...rows], rules }) {
    const [cap, budget] = [rules[1][2], rules[2][2]];
    let best = new Array(budget + 1).fill(0);
    for (const site of new Set(rows.map(([each]) => each))) {
      const own = rows.filter(([each]) => each === site);
      const ways = own.reduce(
        (sums, [, ...row]) => [...sums, ...sums.map((sum) => sum.map((each, j) => each + row[j]))],
        [[0, 0, 0]],
      );
      const kept = ways.filter(([, hours]) => hours <= cap);
      best = best.map((_, spend) =>
        Math.max(...kept.map(([gain, , cost]) => (cost <= spend ? best[spend - cost] + gain : 0))),
      );
    }
    return best[budget];
  }
  function sites(count, size, budget) {
    const random = seeded(count);
    const rows = times(count * size, (i) => [i % count, random(1, 99), random(1, 9), random(1, 9)]);
    const rules = [
      ["Gain", "max"],
      ["Hours", "<=", 12, "Site"],
      ["Cost", "<=", budget],
    ];
    return { options: [["Site", "Gain", "Hours", "Cost"], ...rows], rules };
  }

  test("small sites are folded into groups, and the core method is enough", async () => {
    const list = sites(200, 4, 900);
    const answer = await solve(list, { provers: ["core"] });
    expect([totalOf(answer), answer.prover]).toEqual([bySites(list), "core"]);
  });

  test.each([[["search"]], [["search", "highs"]]])(
    "beyond 500 limits, %j gives a plan and a true gap",
    async (provers) => {
      const list = sites(520, 9, 300);
      const answer = await solve(list, { provers, steps: 2e8 });
      const [best, found] = [bySites(list), totalOf(answer)];
      expect([found <= best, found + (answer.open?.gap ?? 0) >= best, found > 0.97 * best]).toEqual([true, true, true]);
    },
  );
});

describe("at the work limit", () => {
  const controls = { provers: ["search"], steps: 5e7 };

  test("the plan says not proven, with a gap that covers the optimum, and the total is #N/A", async () => {
    const { spill, unproven } = await chooseSpill(NEEDS_HIGHS, controls);
    const gap = Number(/^Total \(not proven: gap (\d+)\)$/.exec(spill.at(-1)[0])[1]);
    expect([unproven, spill.at(-1)[3] <= HIGHS_TOTAL, spill.at(-1)[3] + gap >= HIGHS_TOTAL]).toEqual([
      true,
      true,
      true,
    ]);
    expect((await chooseSpill(NEEDS_HIGHS, controls)).spill).toEqual(spill);
    for (const show of ["total", "flags"])
      expect(await rejectionOf(chooseSpill({ ...NEEDS_HIGHS, show }, controls))).toMatchObject({
        code: "#N/A",
        reason: "work-limit",
      });
  });

  test("finding no plan is not reported as there being none", async () => {
    const error = await rejectionOf(chooseSpill(NEEDS_HIGHS, { ...controls, steps: 1 }));
    expect([error.reason, error.message]).toEqual([
      "work-limit",
      expect.stringContaining("not proven that there is none"),
    ]);
  });
});

test("what our search leaves open, HiGHS closes", async () => {
  const answer = await solve(NEEDS_HIGHS);
  expect([totalOf(answer), answer.prover]).toEqual([HIGHS_TOTAL, "highs"]);
});
