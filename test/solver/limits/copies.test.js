import { describe, expect, test } from "vitest";
import { ranking } from "../../../src/solver/limits/questions/k-best.ts";
import { traceTree } from "../../../src/solver/limits/questions/traced-tree.ts";
import { reversals } from "../../../src/solver/limits/questions/what-if.ts";
import { Session } from "../../../src/solver/limits/session.ts";
import { solveProgram } from "../../../src/solver/limits/solve.ts";
import {
  cutting,
  everyCount,
  knapsack,
  order,
  programOf,
  randomProgram,
  tiesOf,
  totalsOf,
} from "../../support/copies.js";
import { seeded, times } from "../../support/random.js";

const SCALE = Number(process.env.ALLOCATE_RUNS ?? 300) / 300;
const LONG = { timeout: 120_000 * Math.max(1, SCALE) };

describe.each([
  ["all three together", undefined, 200, {}],
  ["the core method", ["core"], 150, { limits: 1, charges: 0 }],
  ["branch and bound", ["search"], 300, {}],
  ["branch and bound, on figures near 10¹²", ["search"], 300, { unit: 1e11 }],
  ["HiGHS", ["highs"], 40, {}],
  ["HiGHS, on figures near 10¹⁰", ["highs"], 20, { unit: 1e9 }],
])("copies through %s", (_, provers, runs, shape) => {
  test("the plan is the best that enumeration finds, goal by goal, and no plan means none", LONG, async () => {
    const seen = { none: 0, closed: 0 };
    for (let seed = 1; seed <= runs * SCALE; seed++) {
      const program = randomProgram(seeded(seed), shape);
      const plans = everyCount(program);
      const { status, choice, prover } = await solveProgram(program, new Session({ provers }));
      const chosen = plans.find(({ counts }) => counts.join() === choice?.join());
      expect([status, chosen?.totals], `seed ${seed}`).toEqual([plans[0] ? "optimal" : "infeasible", plans[0]?.totals]);
      if (!choice) seen.none++;
      else if (prover === (provers?.[0] ?? "search")) seen.closed++;
    }
    expect(Math.min(seen.none, seen.closed)).toBeGreaterThan((runs * SCALE) / 25);
  });
});

describe.each([1, 1e11])("questions about copies, with figures in units of %d", (unit) => {
  async function eachSolved(runs, check) {
    for (let seed = 1; seed <= runs * SCALE; seed++) {
      const program = randomProgram(seeded(seed), { unit });
      const plans = everyCount(program);
      const { choice } = await solveProgram(program, new Session());
      if (choice) await check({ program, plans, choice, total: plans[0].totals[0], context: `seed ${seed}` });
    }
  }
  const reversedTotals = (plans, choice) =>
    Array.from(choice, (count, j) => plans.find(({ counts }) => counts[j] > 0 !== count > 0)?.totals[0] ?? Infinity);

  test("reversing means none of what is taken, and at least one of what is not", LONG, () =>
    eachSolved(80, async ({ program, plans, choice, total, context }) => {
      const totals = reversedTotals(plans, choice);
      const exact = totals.map((own) => ({ least: own, most: own }));
      expect(await reversals(program, choice, total, new Session()), context).toEqual(exact);

      const nearest = await reversals(program, choice, total, new Session(), { nearest: 1 });
      const leastLeft = (values) => Math.min(...values.filter((_, j) => choice[j] === 0));
      expect(leastLeft(nearest.map(({ most }) => most)), context).toBe(leastLeft(totals));
      const hurried = await reversals(program, choice, total, new Session({ steps: 30_000 }));
      for (const bounds of [nearest, hurried])
        expect(
          bounds.filter(({ least, most }, j) => least > totals[j] || most < totals[j]),
          context,
        ).toEqual([]);
    }),
  );

  test("the best plans differ in their counts, and come in order", LONG, () =>
    eachSolved(40, async ({ program, plans, choice, context }) => {
      const ranked = await ranking(program, { choice }, 6, new Session());
      expect(
        ranked.map((own) => [totalsOf(program, own.choice), own.floor]),
        context,
      ).toEqual(plans.slice(0, 6).map(({ totals }) => [totals, undefined]));
      expect(new Set(ranked.map((own) => own.choice.join())).size, context).toBe(ranked.length);

      const hurried = await ranking(program, { choice }, 6, new Session({ steps: 100_000 }));
      hurried.forEach((own, i) => {
        if (own.floor === undefined) expect(totalsOf(program, own.choice), context).toEqual(plans[i].totals);
        else expect(own.floor, context).toBeLessThanOrEqual(plans[i]?.totals[0] ?? Infinity);
      });
    }),
  );

  test("the tree splits on counts, and no plan within a node beats its bound", LONG, async () => {
    let splitsAboveOne = 0;
    await eachSolved(80, async ({ program, plans, choice, total, context }) => {
      const { nodes } = await traceTree(program, choice, total, new Session());
      const within = [];
      for (const { parent, condition, bound, best, status } of nodes) {
        const { enterprise, side, level } = condition ?? {};
        const keeps = ({ counts }) => (side === "<=" ? counts[enterprise] <= level : counts[enterprise] >= level);
        const own = condition ? within[parent].filter(keeps) : plans;
        within.push(own);
        expect(bound ? Number(bound.numerator) : Infinity, context).toBeLessThanOrEqual(own[0]?.totals[0] ?? Infinity);
        expect(best, context).toBe(status !== "split" && own.some(({ counts }) => counts.join() === choice.join()));
        if (!condition) continue;
        expect(level, context).toBe((side === "<=" ? Math.floor : Math.ceil)(nodes[parent].between.amount));
        if (level > 1) splitsAboveOne++;
      }
    });
    expect(splitsAboveOne).toBeGreaterThan(20);
  });
});

async function provenTotal(program, controls) {
  const { status, choice } = await solveProgram(program, new Session(controls));
  return status === "unproven" ? status : choice ? totalsOf(program, choice)[0] : Infinity;
}

test("cutting with few patterns wastes what a table of every order finds", LONG, async () => {
  for (let seed = 1; seed <= 12 * SCALE; seed++) {
    const kinds = 2 + (seed % 3);
    const { program, patterns, waste, wanted } = cutting(seeded(seed), 30, kinds);
    const key = (pieces) => pieces.reduce((sum, count) => 32 * sum + count);
    let least = new Float64Array(key(wanted) + 1).fill(Infinity).fill(0, 0, 1);
    for (let kind = 0; kind < kinds; kind++) {
      const next = least.slice();
      least.forEach((before, made) => {
        if (before === Infinity) return;
        const left = [made >> 10, (made >> 5) & 31, made & 31].map((count, i) => wanted[i] - count);
        patterns.forEach((pieces, j) => {
          const [step, most] = [key(pieces), Math.min(30, ...pieces.map((count, i) => (count ? left[i] / count : 30)))];
          for (let n = 1; n <= most; n++)
            next[made + n * step] = Math.min(next[made + n * step], before + n * waste[j]);
        });
      });
      least = next;
    }
    expect(await provenTotal(program, { provers: ["search"] }), `seed ${seed}`).toBe(least.at(-1));
  }
});

test("sites to open, which have no copies, cost what trying each set of sites finds", LONG, async () => {
  const [customers, sites] = [16, 6];
  for (let seed = 1; seed <= 10 * SCALE; seed++) {
    const random = seeded(seed);
    const [serving, opening] = [
      times(customers, () => times(sites, () => random(1, 99))),
      times(sites, () => random(20, 150)),
    ];
    const ones = times((customers + 1) * sites, () => 1);
    const limits = [
      ...times(customers, (k) => ({ options: times(sites, (s) => k * sites + s), use: ones, low: 1, high: 1 })),
      ...times(sites, (s) =>
        tiesOf(
          customers * sites + s,
          times(customers, (k) => k * sites + s),
          ones,
        ),
      ).flat(),
    ];
    const program = { ...programOf({ costs: [[...serving.flat(), ...opening]], limits, most: ones }), most: undefined };
    const totals = times(2 ** sites, (bits) => {
      const open = (costs) => costs.filter((_, s) => (bits >> s) & 1);
      return [...open(opening), ...serving.map((costs) => Math.min(...open(costs)))].reduce((a, b) => a + b);
    });
    expect(await provenTotal(program), `seed ${seed}`).toBe(Math.min(...totals));
  }
});

describe("an order of thousands, in cents, from shops with charges and capacities", () => {
  const program = order(seeded(1), 60, 10);

  test("is proven by our own search, the same way each time", async () => {
    const solve = () => solveProgram(program, new Session({ provers: ["search"], steps: 2e8 }));
    const verdict = await solve();
    expect([verdict.status, await solve()]).toEqual(["optimal", verdict]);
  });

  test("has a true floor when the work limit comes first", async () => {
    const { status, floor } = await solveProgram(program, new Session({ steps: 450_000 }));
    expect([status, floor <= (await provenTotal(program))]).toEqual(["unproven", true]);
  });

  test("can be cancelled in the middle of the search", async () => {
    const controller = new AbortController();
    const controls = { provers: ["search"], signal: controller.signal, onProgress: () => controller.abort() };
    const hard = order(seeded(1), 60, 10, { packs: [1, 6, 12, 50] });
    await expect(solveProgram(hard, new Session(controls))).rejects.toMatchObject({ name: "AbortError" });
  });
});

describe("on programs too large to enumerate", { tags: "slow" }, () => {
  test.each([
    ["orders", (random) => order(random, 8, 5), ["highs"]],
    ["orders in packs", (random) => order(random, 4, 3, { packs: [1, 6, 12] }), ["highs"]],
    ["three budgets", (random) => knapsack(random, 25, { budgets: 3, largest: 100 }), ["highs"]],
    ["one budget", (random) => knapsack(random, 200), ["core"]],
  ])("our search proves the same total as another method: %s", LONG, async (_, draw, provers) => {
    let unproven = 0;
    for (let seed = 1; seed <= 8 * SCALE; seed++) {
      const program = draw(seeded(seed));
      const totals = [await provenTotal(program, { provers: ["search"] }), await provenTotal(program, { provers })];
      if (totals[1] === "unproven") unproven++;
      else expect(totals, `seed ${seed}`).toEqual([expect.any(Number), totals[0]]);
    }
    // Alone, the other method leaves a rare program open.
    expect(unproven).toBeLessThan(SCALE);
  });

  test("the core method proves a knapsack of 10,000 rows with up to 1,000 copies", async () => {
    expect(await solveProgram(knapsack(seeded(1), 10_000), new Session())).toMatchObject({
      status: "optimal",
      prover: "core",
    });
  });
});
