import { expect, test } from "vitest";
import { KeyIndex } from "../../src/list/pick/key-index.ts";
import { seeded, times } from "../support/random.js";

test("keys are numbered in order of first appearance, however many there are", () => {
  const random = seeded(1);
  const keys = times(20_000, () => `plant${random(1, 9000)}`);
  const [index, distinct] = [new KeyIndex(), [...new Set(keys)]];
  const numbers = keys.map((key) => index.add(key));
  expect(index.keys).toEqual(distinct);
  expect(numbers.map((number) => distinct[number])).toEqual(keys);
  expect(keys.map((key) => index.find(key))).toEqual(numbers);
  expect(index.find("plant0")).toBe(-1);
});

test("keys with the same hash stay apart", () => {
  const index = new KeyIndex();
  index.add("costarring");
  expect(index.find("liquid")).toBe(-1);
  expect(["liquid", "costarring", "declinate", "macallums"].map((key) => index.add(key))).toEqual([1, 0, 2, 3]);
});
