import { parseArea } from "../../cells/address.js";
import type { Spill } from "../../formulas/spill.js";
import type { Block } from "../../report/sheet.js";

/** What the check writes on its sheet. The formulas go in row 1, each with room to spill above the data. */

const NAMES = ["North", "South", "East", "West"];
const HEADER = ["Enterprise", "Level 0", "Level 1", "Level 2", "Level 3"];

/** At a target of 6 the best total is 15. */
const table = (...rows: Spill): Spill => [HEADER, ...rows.map((row, k) => [NAMES[k], ...row])];
const FULL = table([0, 1, 6, 8], [0, 5, 6, 8], [0, 2, 8, 9], [0, 5, 6, 9]);
/** At a target of 5 it is 12, or 3 if the blank is taken for 0. */
const GAPPED = table([0, 1, 6, 8], [0, 5, 6, ""], [0, 2, 8, 9], [0, 5, 6, 9]);

/** A fixed sequence of whole numbers from `least` to `most`. */
function numbers(seed: number): (least: number, most: number) => number {
  return (least, most) => least + ((seed = (seed * 48271) % 2147483647) % (most - least + 1));
}

/** Multiples of 7, and one 1. No plan sums to `SLOW_TARGET`, and the search cannot prove that. */
function slowTable(): Spill {
  const next = numbers(4);
  return [...Array.from({ length: 100 }, () => [0, 7 * next(1e8, 1e9), 7 * next(1e8, 1e9)]), [0, 1, 1]];
}
const SLOW_TARGET = 7 * 3e10 + 3;

/** Jobs for people who each have only so many hours, which Allocate's own search hands to HiGHS. */
function assignment(): Spill {
  const next = numbers(8);
  const rows = Array.from({ length: 600 }, (_, i) => [
    `J${Math.floor(i / 10)}`,
    `P${i % 10}`,
    next(15, 25),
    next(5, 25),
  ]);
  return [["Job", "Person", "Gain", "Hours"], ...rows];
}
/** That search, left to itself, proves this total too. */
export const ASSIGNMENT_TOTAL = 1453;

/** Listed with a row for each of its 21 levels, these long names come to 2.7 MB. */
function longNames(): Spill {
  const levels = Array.from({ length: 21 }, (_, level) => level);
  const rows = levels
    .slice(1, 6)
    .map((k) => [`Works ${k} ${"x".repeat(26_000)}`, ...levels.map((level) => (k + 10) * level)]);
  return [["Enterprise", ...levels.map((level) => `Level ${level}`)], ...rows];
}

export const AT = {
  full: "A12:E16",
  gapped: "A18:E22",
  table: "A24:E28",
  rules: "A30:D32",
  target: "A34",
  slow: "G12:I112",
  assignment: "K12:N612",
  longNames: "P12:AK17",
};

/** Empty cells below all the data. */
export const SPARE = { column: "A620:A623", cell: "A630" };

export function blocks(): Block[] {
  const rules = [
    ["Gain", "max", "", ""],
    ["Choose", "=", 1, "Job"],
    ["Hours", "<=", 72, "Person"],
  ];
  const contents: Record<keyof typeof AT, Spill> = {
    ...{ full: FULL, gapped: GAPPED, table: GAPPED, rules, target: [[SLOW_TARGET]] },
    ...{ slow: slowTable(), assignment: assignment(), longNames: longNames() },
  };
  return Object.entries(contents).map(([key, rows]) => ({ ...parseArea(AT[key as keyof typeof AT], "")!, rows }));
}
