import { expect, test } from "vitest";
import { PLAIN_FORMATS } from "../../src/cells/notation.ts";
import { tableWorking } from "../../src/insight/table/working.ts";
import { initialFolds, outlineOf } from "../../src/display/tree-family.ts";
import { isDrawable, layOut } from "../../src/taskpane/tree/layout.ts";
import { TreeWords } from "../../src/display/tree-words.ts";
import { Writer } from "../../src/display/writer.ts";
import { plants } from "../support/planner.js";
import { GENERAL } from "../support/tables.js";

const wordsFor = (call) => new TreeWords(tableWorking({ ...call, method: "bnb" }), new Writer(PLAIN_FORMATS));
const measure = (text) => 6.5 * text.length;
const { losses, tonnes } = plants();
const deep = wordsFor({ losses, amounts: tonnes, target: 120_000 });
const { tree, family } = deep;

test("no two labels overlap, even in the whole tree at the node budget", () => {
  const { nodes } = layOut(deep, new Set(), measure);
  expect(nodes.length).toBeGreaterThan(990);
  const sorted = nodes.toSorted((a, b) => a.y - b.y || a.x - b.x);
  const widthOf = ({ condition }) => Math.max(...condition.map(measure));
  const overlapping = sorted.filter(
    (node, i) => node.y === sorted[i + 1]?.y && sorted[i + 1].x - node.x < (widthOf(node) + widthOf(sorted[i + 1])) / 2,
  );
  expect(overlapping).toEqual([]);
});

test("a deep tree opens on the way from the root to the best plan, and every other node is counted beside it", () => {
  const folded = initialFolds(tree, family);
  const lines = outlineOf(family, (id) => !folded.has(id));
  const way = lines.filter(({ indent }) => indent === 0).map(({ id }) => id);
  expect(way.map((id) => tree.nodes[id].parent)).toEqual([-1, ...way.slice(0, -1)]);
  expect(tree.nodes[way.at(-1)].best).toBe(true);
  expect(lines.filter(({ indent, isSide }) => indent > 0 && !(indent === 1 && isSide))).toEqual([]);
  const ends = lines.map(({ id }) =>
    folded.has(id) ? parseInt(deep.outcome(id)) : Number(tree.nodes[id].status !== "split"),
  );
  expect(ends.reduce((a, b) => a + b)).toBe(tree.nodes.filter(({ status }) => status !== "split").length);
});

test("unfolded, the outline has each node once, and stays narrow", () => {
  const lines = outlineOf(family, () => true);
  expect(lines.map(({ id }) => id).sort((a, b) => a - b)).toEqual([...tree.nodes.keys()]);
  expect(Math.max(...lines.map(({ indent }) => indent))).toBeLessThanOrEqual(Math.log2(tree.nodes.length));
});

test("conditions name the enterprise and the options that are left to it", () => {
  const option = losses[0].slice(1).join("|");
  const pattern = new RegExp(`^[A-Z][\\w ]+ No\\. \\d: (${option})(( or | to )(${option}))*$`);
  expect(tree.nodes.map((_, id) => deep.condition(id)).filter((text) => !pattern.test(text))).toEqual(["All plans"]);
  const small = wordsFor({ losses: GENERAL, target: 6 });
  expect([1, 2].map((id) => small.condition(id))).toEqual(["West: Level 0–1", "West: Level 1–3"]);
  expect([isDrawable(small, 246, measure), isDrawable(small, 150, measure), isDrawable(deep, 1e6, measure)]).toEqual([
    true,
    false,
    false,
  ]);
});
