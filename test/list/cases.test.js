import { expect, test } from "vitest";
import { choose } from "../../src/formulas/index.ts";
import { rejectionOf } from "../support/lists.js";
import { readCases } from "../support/tables.js";

test.each(readCases("lists"))("$id", async ({ options, rules, total, error, mentions }) => {
  if (!error) return void expect(await choose(options, rules, "total")).toEqual([[total]]);
  const { code, message } = await rejectionOf(choose(options, rules));
  expect(code).toBe(error);
  for (const mention of mentions) expect(message).toContain(mention);
});
