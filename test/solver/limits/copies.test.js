import { describe, expect, test } from "vitest";
import { ranking } from "../../../src/solver/limits/questions/k-best.ts";
import { traceTree } from "../../../src/solver/limits/questions/traced-tree.ts";
import { reversals } from "../../../src/solver/limits/questions/what-if.ts";
import { Session } from "../../../src/solver/limits/session.ts";
import { solveProgram } from "../../../src/solver/limits/solve.ts";
import { everyCount, randomProgram, totalsOf } from "../../support/copies.js";
import { seeded } from "../../support/random.js";

const SCALE = Number(process.env.ALLOCATE_RUNS ?? 300) / 300;
const LONG = { timeout: 120_000 * Math.max(1, SCALE) };

describe.each([
  ["all three together", undefined, 400, {}],
  ["the core method", ["core"], 300, { limits: 1, charges: 0 }],
  ["branch and bound", ["search"], 600, {}],
  ["branch and bound, on figures near 10¹²", ["search"], 600, { unit: 1e11 }],
  ["HiGHS", ["highs"], 100, {}],
  ["HiGHS, on figures near 10¹⁰", ["highs"], 50, { unit: 1e9 }],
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
    eachSolved(150, async ({ program, plans, choice, total, context }) => {
      const totals = reversedTotals(plans, choice);
      const exact = totals.map((own) => ({ least: own, most: own }));
      expect(await reversals(program, choice, total, new Session()), context).toEqual(exact);

      const nearest = await reversals(program, choice, total, new Session(), 1);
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
    eachSolved(80, async ({ program, plans, choice, context }) => {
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
    await eachSolved(150, async ({ program, plans, choice, total, context }) => {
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
    expect(splitsAboveOne).toBeGreaterThan(50);
  });
});
