import { expect, test } from "vitest";
import { allocate } from "../../src/formulas/index.ts";
import { errorOf, levelsIn, namesIn, readCases, totalIn } from "../support/tables.js";

test.each(readCases("tables"))("$name", ({ cells, args, expect: expected }) => {
  if (expected.error) {
    const error = errorOf(() => allocate(cells, ...args));
    expect(error.code).toBe(expected.error);
    for (const mention of expected.mentions) expect(error.message).toContain(mention);
  } else {
    const spill = allocate(cells, ...args);
    expect({ total: totalIn(spill), levels: levelsIn(spill), names: namesIn(spill) }).toMatchObject(expected);
  }
});
