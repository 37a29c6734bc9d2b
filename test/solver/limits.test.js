import { describe, expect, test } from "vitest";
import { listAnswerOf } from "../../src/formulas/choose/answer.ts";
import { Session } from "../../src/solver/limits/session.ts";
import { everyPlan, randomList } from "../support/lists.js";
import { seeded } from "../support/random.js";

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
