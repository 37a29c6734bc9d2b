import { readFileSync } from "node:fs";
import { marked } from "marked";
import { describe, expect, test } from "vitest";
import { parseConstant, parseFormula } from "../../src/excel/formula-text.ts";
import { SIGNATURES } from "../../src/formulas/call.ts";
import { evaluate } from "../../src/formulas/evaluate.ts";
import { parseArea } from "../../src/cells/address.ts";

const blocksOf = (page) => marked.lexer(readFileSync(`docs/${page}.md`, "utf8")).filter(({ type }) => type !== "space");
const valueOf = (text) => (/^-?[\d.]+$/.test(text) ? Number(text) : text);
const cellsOf = ({ header, rows }) => [header, ...rows].map((row) => row.map(({ text }) => valueOf(text)));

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

test("every formula has an example", () => {
  expect([...new Set(examplesOf("formulas").map(({ name }) => name))]).toEqual(Object.keys(SIGNATURES));
});

test("the six layouts in tables.md mean the same", () => {
  const layouts = blocksOf("tables").filter(({ lang }) => lang === "table");
  const ranges = layouts.map(({ text }) =>
    text.split("\n").map((line) => line.split("|").map((cell) => valueOf(cell.trim()))),
  );
  const plans = ranges.map((range) => evaluate("ALLOCATE", [range, 3]).map((row) => row.slice(1)));
  expect(plans).toEqual(
    new Array(6).fill([
      ["Level (0–2)", "Loss"],
      [1, 5],
      [2, 8],
      [3, 13],
    ]),
  );
});
