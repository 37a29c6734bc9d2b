import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { allocate, curve, levels, plans, steps, total, whatIf } from "../../src/formulas/index.ts";
import { enumerate, feasiblePlans, meets } from "../support/oracle.js";
import { fromSteps } from "../support/random.js";
import { asCells, BARE, errorOf, levelsIn, totalIn } from "../support/tables.js";

const check = (arbitrary, property, numRuns = 600) =>
  fc.assert(fc.property(arbitrary, property), { seed: 2026, numRuns });
const exactly = (length, item) => fc.array(item, { minLength: length, maxLength: length });
const within = (size) => fc.integer({ min: -size, max: size });

/** Whole-number problems, with the divisors that turn them into decimals for the formulas. */
function problems({ shapes, gaps, withAmounts }) {
  const size = fc.record({
    count: fc.integer({ min: 1, max: 5 }),
    width: fc.integer({ min: 1, max: 5 }),
    spread: fc.constantFrom(1, 3, 40, 1e9),
    amountSpread: fc.constantFrom(...(withAmounts ? [0, 0, 2, 30, 4e9] : [0])),
  });
  return size.chain(({ count, width, spread, amountSpread }) => {
    const row = fc
      .tuple(
        exactly(width - 1, within(spread)),
        within(spread),
        fc.constantFrom(...shapes),
        exactly(width, fc.nat(4)),
        fc.nat(width - 1),
      )
      .map(([differences, start, shape, holes, kept]) => {
        if (shape !== "general") differences.sort((a, b) => (shape === "convex" ? a - b : b - a));
        return fromSteps(differences, start).map((loss, j) => (gaps && holes[j] === 0 && j !== kept ? null : loss));
      });
    return fc
      .record({
        losses: exactly(count, row),
        amounts: amountSpread ? exactly(count, exactly(width, within(amountSpread))) : fc.constant(null),
        rule: fc.constantFrom("=", ">=", "<="),
        objective: shapes.includes("general") ? fc.constantFrom("min", "max") : fc.constant("min"),
        divisor: fc.constantFrom(1, 10, 100),
        pick: fc.oneof(fc.nat(), fc.constantFrom(0, -1)),
        miss: fc.constantFrom(0, 0, 0, 0, 1, -1),
      })
      .map(({ pick, miss, ...problem }) => {
        const sums = enumerate(problem.losses, problem.amounts).map(({ sum }) => sum);
        sums.sort((a, b) => a - b);
        return { ...problem, target: sums.at(pick % sums.length) + miss };
      });
  });
}

const ANY = fc.oneof(
  problems({ shapes: ["general"], gaps: true, withAmounts: true }),
  problems({ shapes: ["general", "concave"], gaps: false, withAmounts: true }),
);

const sumDivisor = ({ amounts, divisor }) => (amounts ? divisor : 1);
const optionsOf = ({ rule, objective, amounts, divisor }) => [rule, objective, asCells(amounts, divisor), BARE];
const run = (formula, problem, ...middle) =>
  formula(
    asCells(problem.losses, problem.divisor),
    problem.target / sumDivisor(problem),
    ...middle,
    ...optionsOf(problem),
  );

function holdsToEnumeration(problem, method) {
  const feasible = feasiblePlans(problem);
  if (feasible.length === 0) return void expect(errorOf(() => run(allocate, problem, method)).code).toBe("#N/A");
  const spill = run(allocate, problem, method);
  const chosen = feasible.find((plan) => String(plan.levels) === String(levelsIn(spill)));
  expect(chosen?.total).toBe(feasible[0].total);
  expect(totalIn(spill)).toBe(chosen.total / problem.divisor);
  expect(spill.at(-1).at(-2)).toBe(chosen.sum / sumDivisor(problem));
  expect(run(total, problem, method)).toEqual([[totalIn(spill)]]);
  expect(run(levels, problem, method).flat()).toEqual(levelsIn(spill));
  const working = run(steps, problem, method);
  expect(working.every((row) => row.length === working[0].length)).toBe(true);
  expect(working.flat().every((cell) => typeof cell === "string" || Number.isFinite(cell))).toBe(true);
  if (method !== "convex") expect(working.flat()).toContain(totalIn(spill));
}

describe("ALLOCATE, LEVELS, TOTAL and STEPS agree with enumeration", () => {
  test.each(["auto", "bnb", "dp"])("%s, on any table", (method) => {
    check(ANY, (problem) => holdsToEnumeration(problem, method), 1200);
  });

  test.each([
    ["convex", ["convex"]],
    ["concave", ["concave"]],
    ["mixed", ["convex", "concave"]],
  ])("%s, on its own shape", (method, shapes) => {
    check(problems({ shapes }), (problem) => holdsToEnumeration(problem, method));
  });

  test.each(["convex", "concave", "mixed"])("%s refuses any other table or is still right", (method) => {
    check(ANY, (problem) => {
      try {
        run(total, problem, method);
      } catch (error) {
        if (error.code === "#VALUE!") return void expect(error.message).toContain('"auto"');
      }
      holdsToEnumeration(problem, method);
    });
  });
});

const SOLVABLE = ANY.filter((problem) => feasiblePlans(problem).length > 0);

test("PLANS lists the best distinct plans in order, or all that tie", () => {
  check(fc.tuple(SOLVABLE, fc.option(fc.integer({ min: 1, max: 30 }))), ([problem, count]) => {
    const feasible = feasiblePlans(problem);
    const ties = feasible.filter((plan) => plan.total === feasible[0].total);
    const expected = count ? feasible.slice(0, count) : ties.slice(0, 100);
    const spill = run(plans, problem, count);
    const listed = expected.map((_, i) => String(spill.slice(1, -1).map((row) => row[i + 1])));
    const totals = new Map(feasible.map((plan) => [String(plan.levels), plan.total]));
    expect(spill.at(-1).slice(1)).toEqual(expected.map((plan) => plan.total / problem.divisor));
    expect(listed.map((plan) => totals.get(plan))).toEqual(expected.map((plan) => plan.total));
    expect(new Set(listed).size).toBe(expected.length);
    expect(listed[0]).toBe(String(levelsIn(run(allocate, problem, "auto"))));
    expect(spill[0].at(-1).includes("cut short")).toBe(!count && ties.length > 100);
  });
});

test("WHATIF gives the cost of holding each enterprise at each level", () => {
  check(SOLVABLE, (problem) => {
    const feasible = feasiblePlans(problem);
    const expected = problem.losses.map((row, k) =>
      row.map((_, j) => {
        const held = feasible.find((plan) => plan.levels[k] === j);
        return held ? Math.abs(held.total - feasible[0].total) / problem.divisor : "";
      }),
    );
    expect(
      run(whatIf, problem)
        .slice(1)
        .map((row) => row.slice(1)),
    ).toEqual(expected);
  });
});

describe("CURVE", () => {
  const bestAt = (problem, all, target) => {
    const totals = all.filter(({ sum }) => meets(problem.rule, sum, target)).map((plan) => plan.total);
    return totals.length === 0 ? null : Math[problem.objective](...totals);
  };
  const rowsFor = (problem, all, targets) =>
    targets.map((target, i) => {
      const [here, above] = [bestAt(problem, all, target), i > 0 ? bestAt(problem, all, targets[i - 1]) : null];
      const step = here === null || above === null ? "" : (here - above) / problem.divisor;
      return [target / sumDivisor(problem), here === null ? "" : here / problem.divisor, step];
    });
  const curveOf = (problem, targets) =>
    curve(asCells(problem.losses, problem.divisor), targets, ...optionsOf(problem)).slice(1);

  test("gives the best total at each target asked for", () => {
    check(fc.tuple(ANY, exactly(5, within(6))), ([problem, offsets]) => {
      const targets = offsets.map((offset) => problem.target + offset);
      const cells = targets.map((target) => [target / sumDivisor(problem)]);
      expect(curveOf(problem, cells)).toEqual(rowsFor(problem, enumerate(problem.losses, problem.amounts), targets));
    });
  });

  test("without targets, gives every reachable one or, with amounts, those where the total changes", () => {
    check(
      ANY.filter(({ losses }) => losses.length < 5),
      (problem) => {
        const { amounts, rule } = problem;
        const all = enumerate(problem.losses, amounts);
        const sums = [...new Set(all.map(({ sum }) => sum))].sort((a, b) => a - b);
        const beyond = rule === ">=" ? 1 : -1;
        let targets = sums;
        if (rule !== "=" && amounts)
          targets = sums.filter((sum) => bestAt(problem, all, sum) !== bestAt(problem, all, sum + beyond));
        else if (rule !== "=") targets = Array.from({ length: sums.at(-1) - sums[0] + 1 }, (_, i) => sums[0] + i);
        expect(curveOf(problem, null)).toEqual(rowsFor(problem, all, targets));
      },
    );
  });
});
