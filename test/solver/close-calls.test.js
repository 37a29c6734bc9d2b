import { describe, expect, test } from "vitest";
import { allocate, choose, total } from "../../src/formulas/index.ts";
import { searchCore } from "../../src/solver/core/core-search.ts";
import { countBound } from "../../src/solver/core/count-bound.ts";
import { Effort } from "../../src/solver/effort.ts";
import { Detours } from "../../src/solver/limits/search/detours.ts";
import { Halves } from "../../src/solver/limits/search/meet-in-the-middle.ts";
import { priceRoot } from "../../src/solver/limits/bound/root-bound.ts";
import { Session } from "../../src/solver/limits/session.ts";
import { evenStarts, totalOf } from "../../src/solver/problem.ts";
import { relax } from "../../src/solver/relax.ts";
import { leastMeeting, leastTotals } from "../support/oracle.js";
import { asList, portfolio, pricedTonnes, PRICINGS, WRITINGS } from "../support/planner.js";
import { seeded, times } from "../support/random.js";
import { BARE, errorOf } from "../support/tables.js";

/** What comes into play only on hard problems is run here on small ones, where every plan can be tried. */

/** Losses that are a rate times the amount, plus a fee or some noise. */
function nearlyProportional(seed) {
  const random = seeded(seed);
  const [count, width, rate, fee, noise] = [random(2, 8), random(2, 4), random(-3, 3), random(-9, 9), random(0, 1) * 3];
  const amounts = times(count, () => times(width, (level) => level && random(1, 60)));
  const losses = amounts.map((row) =>
    row.map((amount) => amount && (random(0, 9) ? rate * amount + fee + random(0, noise) : null)),
  );
  const [rule, target] = [["=", ">=", "<="][random(0, 2)], random(10, 25 * count)];
  const problem = {
    count,
    start: evenStarts(count, width),
    loss: Float64Array.from(losses.flat(), (loss) => loss ?? Infinity),
    amount: Float64Array.from(amounts.flat()),
    low: rule === "<=" ? -Infinity : target,
    high: rule === ">=" ? Infinity : target,
  };
  const relaxation = relax(problem);
  if (!relaxation?.shortfall) return [];
  const best =
    (leastMeeting(leastTotals(losses, amounts), rule, target)[0] ?? Infinity) -
    Number(totalOf(problem, relaxation.base));
  return { seed, problem, relaxation, best };
}

describe("with one limit", () => {
  const cases = times(2500, nearlyProportional).flat();

  test("the bound on counts never passes the optimum, and often beats the price's", () => {
    let better = 0;
    for (const { seed, problem, relaxation, best } of cases) {
      const bound = countBound(problem, relaxation, Infinity, new Effort());
      expect(bound, `seed ${seed}`).toBeLessThanOrEqual(best);
      if (bound > Math.ceil((relaxation.price.rise / relaxation.price.run) * relaxation.shortfall)) better++;
    }
    expect(better).toBeGreaterThan(cases.length / 10);
  });

  test.each([{}, { splitAt: 2 }, { splitAt: 7 }])("a search by turns with %o finds the optimum", (style) => {
    for (const { seed, problem, relaxation, best } of cases) {
      const candidates = Int32Array.from(relaxation.base.keys());
      const options = { candidates, effort: new Effort(), wanted: 1, ceiling: Infinity, byTurns: true, ...style };
      const { found, complete } = searchCore(problem, relaxation, options);
      const own = found.map(({ plan }) => Number(totalOf(problem, plan) - totalOf(problem, relaxation.base)));
      expect([complete, own[0] ?? Infinity], `seed ${seed}`).toEqual([true, best]);
    }
  });

  test("gains that are the amount plus a fee reach the fullest count and the whole budget", () => {
    const random = seeded(8);
    const sizes = times(1000, () => random(1, 1e6));
    const budget = 120_000_001;
    let sum = 0;
    const fitting = sizes.toSorted((a, b) => a - b).filter((size) => (sum += size) <= budget).length;
    const [gains, amounts] = [1e5, 0].map((fee) => sizes.map((size) => [0, size + fee]));
    expect(total(gains, budget, "auto", "<=", "max", amounts, BARE)).toEqual([[budget + 1e5 * fitting]]);
  });

  test.each([
    [100, "typed"],
    [1000, "typed"],
    [100, "computed"],
    [1000, "computed"],
  ])("%i plants that share three prices are proven with their tonnes %s", async (count, written) => {
    const problem = pricedTonnes(count, PRICINGS["by plant"], WRITINGS[written]);
    const { losses, amounts, target } = problem;
    // The cheapest tonnes first, and any part of a plant's.
    let [left, bound] = [target, 0];
    for (const [tier, price] of [40, 55, 80].entries()) {
      const cut = Math.min(
        left,
        amounts.reduce((sum, row, k) => sum + (k % 3 === tier ? row[3] : 0), 0),
      );
      [left, bound] = [left - cut, bound + price * cut];
    }
    const [label, , , cost] = allocate(losses, target, "auto", ">=", "min", amounts, BARE).at(-1);
    const { options, rules } = asList(problem);
    expect([label, cost / bound, (await choose(options, rules, "total"))[0][0] / bound]).toEqual([
      "Total",
      expect.closeTo(1, 10),
      expect.closeTo(1, 10),
    ]);
  });

  test('a table too large for "dp" is refused', () => {
    const { losses, amounts, target } = pricedTonnes(1000, PRICINGS["by level"], WRITINGS.typed);
    expect(errorOf(() => total(losses, target, "dp", ">=", "min", amounts, BARE)).message).toMatch(
      /too large for method "dp"/,
    );
  });
});

describe("with several limits", () => {
  function smallProblem(seed) {
    const random = seeded(seed);
    const [groups, width, limits] = [random(4, 6), 3, random(2, 7)];
    const uses = times(groups * width, () => times(limits, () => random(-3, 30)));
    const cost = Float64Array.from(uses, (own) => 300 - own.reduce((a, b) => a + b) + random(0, 25));
    const high = Float64Array.from(uses[0], () => groups * random(11, 16));
    const problem = {
      ...{ groups, cost, high },
      start: evenStarts(groups, width),
      first: evenStarts(uses.length, limits),
      limit: Int32Array.from(uses.flatMap((own) => [...own.keys()])),
      use: Float64Array.from(uses.flat()),
      low: high.map((most) => (random(0, 3) ? -Infinity : most - 25)),
    };
    const sumOf = (picks, figure) => picks.reduce((sum, j) => sum + figure(j), 0);
    const plans = times(width ** groups, (code) =>
      times(groups, (g) => g * width + (Math.floor(code / width ** g) % width)),
    )
      .filter((picks) =>
        high.every(
          (most, i) => sumOf(picks, (j) => uses[j][i]) <= most && sumOf(picks, (j) => uses[j][i]) >= problem.low[i],
        ),
      )
      .map((picks) => ({ picks, total: sumOf(picks, (j) => cost[j]) }));
    const searchOf = () => ({ held: random(0, 1) ? undefined : random(0, uses.length - 1), share: random(1, 4) / 4 });
    return { problem, plans, searches: times(random(0, 1) ? 1 : 4, searchOf), allowance: random(5, 200) };
  }

  test("meeting in the middle finds every plan within each search's cutoff", async () => {
    const seen = { 1: 0, 4: 0 };
    for (let seed = 1; seed <= Number(process.env.ALLOCATE_RUNS ?? 500); seed++) {
      const { problem, plans, searches, allowance } = smallProblem(seed);
      const root = (await new Session().run(priceRoot(problem, Infinity), Infinity)).value;
      const detours = root && new Detours(problem, root.price);
      const halves = root && new Halves(detours, allowance);
      if (!(halves?.stepsFor(1) < Infinity)) continue;
      const asked = searches.map(({ held, share }) => {
        const cutoff = Math.floor(detours.bound + (detours.reduced[held] ?? 0) + share * allowance);
        const found = new Set();
        return { held, found, cutoff: () => cutoff, offer: (picks) => found.add(picks.join()) };
      });
      await new Session().run(halves.search(asked), Infinity);
      for (const { held, found, cutoff } of asked) {
        const wanted = plans.filter(
          ({ picks, total }) => total <= cutoff() && (held === undefined || picks.includes(held)),
        );
        expect([...found].sort(), `seed ${seed}`).toEqual(wanted.map(({ picks }) => picks.join()).sort());
        seen[asked.length] += wanted.length;
      }
    }
    expect(Math.min(seen[1], seen[4])).toBeGreaterThan(500);
  });

  test("what-if on a portfolio agrees with solves that force each decision", async () => {
    const { options, rules } = portfolio(36, 3, [3, 4]);
    const [costs, flags, [[best]]] = await Promise.all(
      ["whatif", "flags", "total"].map((show) => choose(options, rules, show)),
    );
    for (let row = 1; row < options.length; row += 3) {
      const reversed = ["Choose", "=", 1 - flags[row][0], "Site", options[row][0], "Option", options[row][1]];
      expect(costs[row][0], `row ${row}`).toBe(best - (await choose(options, [...rules, reversed], "total"))[0][0]);
    }
  });
});
