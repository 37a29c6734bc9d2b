import { expect, test } from "vitest";
import { solve } from "../../src/solver/solve.ts";
import { evenStarts } from "../../src/solver/problem.ts";
import { enumerate } from "../support/oracle.js";
import { fromSteps, seeded, times } from "../support/random.js";

function problemOf(losses, amounts, low, high) {
  const loss = Float64Array.from(losses.flat(), (value) => value ?? Infinity);
  const amount = amounts && Float64Array.from(amounts.flat());
  return { count: losses.length, start: evenStarts(losses.length, losses[0].length), loss, amount, low, high };
}

/** Holds every node to the plans that meet its conditions, and returns how many nodes there were. */
function checkTree(nodes, feasible, amountOf) {
  const best = Math.min(...feasible.map(({ total }) => total));
  const within = [];
  nodes.forEach(({ parent, condition, bound, status, best: holdsBest }, id) => {
    within[id] = (within[parent] ?? feasible).filter(({ levels }) => {
      if (!condition) return true;
      const excess =
        amountOf(condition.enterprise, levels[condition.enterprise]) - amountOf(condition.enterprise, condition.level);
      return condition.side === "<=" ? excess <= 0 : excess >= 0;
    });
    const least = Math.min(...within[id].map(({ total }) => total));
    if (status === "infeasible") return void expect(within[id]).toEqual([]);
    expect(Number(bound.numerator)).toBeLessThanOrEqual(least * Number(bound.denominator));
    if (status === "pruned") expect(least).toBeGreaterThan(best);
    if (holdsBest) expect(least).toBe(best);
  });
  const covered = new Set(nodes.flatMap(({ status }, id) => (status === "split" ? [] : within[id])));
  expect(covered.size).toBe(feasible.length);
  return nodes.length;
}

test("every bound is a true lower bound for its node, and the leaves cover every plan", () => {
  let nodes = 0;
  for (let seed = 0; seed < 1000; seed++) {
    const random = seeded(seed);
    const width = random(2, 5);
    const losses = times(random(1, 5), () =>
      times(width, (j) => (j > 0 && random(0, 5) === 0 ? null : random(-5, 20))),
    );
    const amounts = seed % 2 ? losses.map((row) => row.map(() => random(0, 12))) : null;
    const all = enumerate(losses, amounts);
    const target = all[random(0, all.length - 1)].sum;
    const [low, high] = [
      [target, target],
      [target, Infinity],
      [-Infinity, target],
    ][seed % 3];
    const { trace } = solve(problemOf(losses, amounts, low, high), "bnb", true);
    const feasible = all.filter(({ sum }) => sum >= low && sum <= high);
    nodes += checkTree(trace.nodes, feasible, (k, j) => (amounts ? amounts[k][j] : j));
  }
  expect(nodes).toBeGreaterThan(1500);
});

test("mixed splits only the pool, with true bounds", () => {
  for (let seed = 0; seed < 200; seed++) {
    const random = seeded(seed);
    const losses = times(5, (k) => fromSteps(times(3, () => random(1, 9)).sort((a, b) => (k % 2 ? a - b : b - a))));
    const target = random(0, 15);
    const { convex, concave, tree } = solve(problemOf(losses, null, target, target), "mixed", true).trace;
    const pooled = enumerate(losses)
      .filter(({ sum }) => sum === target)
      .map(({ levels, total }) => ({
        total,
        levels: [...convex.map((k) => levels[k]), concave.reduce((sum, k) => sum + levels[k], 0)],
      }));
    checkTree(tree.nodes, pooled, (_, j) => j);
    expect(tree.nodes.slice(1).every(({ condition }) => condition.enterprise === convex.length)).toBe(true);
  }
});

test("no trace is built unless it is asked for", () => {
  const problem = problemOf([[0, 1, 2]], null, 1, 1);
  for (const method of ["auto", "bnb", "dp", "convex", "concave", "mixed"]) {
    expect(solve(problem, method).trace).toBeUndefined();
    expect(solve(problem, method, true).trace.method).toBe(method);
  }
});
