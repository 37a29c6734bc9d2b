import { readFileSync } from "node:fs";
import { marked } from "marked";
import { describe, expect, test } from "vitest";
import { parseConstant, parseFormula } from "../../src/excel/read/formula-text.ts";
import { evaluate, FORMULAS } from "../../src/formulas/evaluate.ts";
import { choose, list } from "../../src/formulas/index.ts";
import { parseArea } from "../../src/cells/address.ts";

const blocksOf = (page) => marked.lexer(readFileSync(`docs/${page}.md`, "utf8")).filter(({ type }) => type !== "space");
const valueOf = (text) => (/^-?[\d.]+$/.test(text) ? Number(text) : text);
const cellsOf = ({ header, rows }) => [header, ...rows].map((row) => row.map(({ text }) => valueOf(text)));

const rangeOf = ({ text }) => text.split("\n").map((line) => line.split("|").map((cell) => valueOf(cell.trim())));

/** A page's formulas, each with the table printed below it. They refer to the table whose columns are headed A, B… */
function examplesOf(page) {
  const blocks = blocksOf(page);
  const sheet = cellsOf(blocks.find(({ header }) => header?.[1]?.text === "A")).slice(1);
  const argument = (text) => {
    const area = parseArea(text, "");
    return area
      ? sheet
          .slice(area.row, area.row + area.rows)
          .map((row) => row.slice(area.column + 1, area.column + 1 + area.columns))
      : parseConstant(text);
  };
  return blocks.flatMap(({ lang, text }, i) => {
    if (lang !== "excel") return [];
    const [{ name, args }] = parseFormula(text, "").calls;
    return { text, name, args: args.map(argument), spill: cellsOf(blocks[i + 1]) };
  });
}

describe.each(["formulas", "tutorial"])("the examples in %s.md", (page) => {
  test.each(examplesOf(page))("$text", ({ name, args, spill }) => expect(evaluate(name, args)).toEqual(spill));
});

test("every formula for tables has an example", () => {
  expect([...new Set(examplesOf("formulas").map(({ name }) => name))].sort()).toEqual(Object.keys(FORMULAS).sort());
});

test("the five layouts in tables.md mean the same", () => {
  const layouts = blocksOf("tables").filter(({ lang }) => lang === "table");
  const ranges = layouts.map(rangeOf);
  const plans = ranges.map((range) => evaluate("ALLOCATE", [range, 3]).map((row) => row.slice(1)));
  expect(plans).toEqual(
    new Array(5).fill([
      ["Level (0–2)", "Loss"],
      [1, 5],
      [2, 8],
      [3, 13],
    ]),
  );
});

/** Each block of rules applies to the list above it, and each formula to the rules above it. The answer follows. */
function recipes(page) {
  const blocks = blocksOf(page);
  let [options, rules, title] = [];
  return blocks.flatMap((block, i) => {
    if (block.type === "heading") title = block.text;
    if (block.lang === "list") options = rangeOf(block);
    if (block.lang === "table") options = list(rangeOf(block));
    if (block.lang === "rules") rules = rangeOf(block);
    const isAsked =
      (block.lang === "excel" && block.text.includes("CHOOSE")) ||
      (block.lang === "rules" && blocks[i + 1].lang !== "excel");
    const args = block.lang === "excel" ? parseFormula(block.text, "").calls[0].args.slice(2).map(parseConstant) : [];
    return isAsked ? { title, options, rules, args, answer: blocks[i + 1] } : [];
  });
}

test.each(["lists", "recipes", "tutorial"].flatMap(recipes))("$title", async ({ options, rules, args, answer }) => {
  if (answer.type === "table") return void expect(await choose(options, rules, ...args)).toEqual(cellsOf(answer));
  const text = answer.text.replaceAll("\n", " ");
  if (answer.type === "blockquote") return void (await expect(choose(options, rules)).rejects.toThrow(text));
  const [, rows, total] = /^Rows? ([\d, and]+) (?:are|is) chosen, for a total of (\d+)\./.exec(text);
  const chosen = (await choose(options, rules)).map(([row]) => row).filter(Number.isInteger);
  expect(chosen).toEqual(rows.match(/\d+/g).map(Number));
  expect(await choose(options, rules, "total")).toEqual([[Number(total)]]);
});
