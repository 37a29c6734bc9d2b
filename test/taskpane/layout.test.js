import { expect, test } from "vitest";
import { modelOf } from "../../src/formulas/arguments.ts";
import { workingOf } from "../../src/formulas/working/index.ts";
import { formatBound, formatNumber } from "../../src/taskpane/format.ts";
import { familyOf, initialFolds, layOut } from "../../src/taskpane/tree/layout.ts";
import { times } from "../support/random.js";

const losses = times(40, (k) => ["x".repeat(1 + ((k * 7) % 30)) + k, 0, 9, 14, 17]);
const { tree } = workingOf(modelOf({ losses, target: 61 }), "bnb");
const family = familyOf(tree);
const measure = (text) => 7 * text.length;

test("no two labels overlap, even in the whole tree at the node budget", () => {
  const { nodes } = layOut(tree, family, new Set(), measure);
  expect(nodes.length).toBeGreaterThan(990);
  const sorted = nodes.toSorted((a, b) => a.y - b.y || a.x - b.x);
  const overlapping = sorted.filter(
    (node, i) =>
      node.y === sorted[i + 1]?.y &&
      sorted[i + 1].x - node.x < (measure(node.condition) + measure(sorted[i + 1].condition)) / 2,
  );
  expect(overlapping).toEqual([]);
});

test("a large tree opens folded, with the best plan on show and every other node counted", () => {
  const { nodes } = layOut(tree, family, initialFolds(tree), measure);
  expect(nodes.length).toBeLessThan(60);
  expect(nodes.some(({ id }) => tree.nodes[id].best)).toBe(true);
  expect(nodes.reduce((count, { badge }) => count + 1 + Number(badge), 0)).toBe(tree.nodes.length);
});

test("bounds are fractions where they are simple, and money keeps its cents", () => {
  expect([14.3333333333333, 14.5, -0.5, 14.1428571428571].map((bound) => formatBound(bound, 15))).toEqual([
    "14⅓",
    "14½",
    "−½",
    "14.143",
  ]);
  expect([formatBound(14.5, 15.25), formatNumber(1000000000000.01), formatNumber(0.000125)]).toEqual([
    "14.5",
    "1,000,000,000,000.01",
    "0.000125",
  ]);
});
