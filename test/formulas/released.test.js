import { expect, test } from "vitest";
import { SIGNATURES } from "../../src/formulas/call.ts";
import * as library from "../../src/formulas/index.ts";
import { errorOf, readCases } from "../support/tables.js";

// Saved workbooks and scripts depend on these answers. The file is never regenerated.
const { calls, functions } = readCases("released");

/** The wording of STEPS may improve, so only its figures are held. */
const figuresOf = (spill) =>
  spill.map((row) => row.filter((cell) => typeof cell === "number")).filter((row) => row.length > 0);

test.each(calls.map((call, index) => ({ ...call, index })))("released call $index, $name", ({ name, args, result }) => {
  const run = () => library[name](...args);
  if (typeof result === "string") expect(errorOf(run).code).toBe(result);
  else expect(name === "steps" ? figuresOf(run()) : run()).toEqual(result);
});

test.each(functions)("$name keeps its arguments, in order", ({ name, parameters }) => {
  expect(SIGNATURES[name].slice(0, parameters.length)).toEqual(parameters);
});
