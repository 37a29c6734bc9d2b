import { readFileSync } from "node:fs";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import * as library from "../../src/formulas/index.ts";
import { asCsv, asWorkbook, useScratch } from "../support/command.js";
import { OUTSIDE } from "../support/instances.js";
import { EXAMPLE, withGoal } from "../support/lists.js";
import { portfolio } from "../support/planner.js";
import { GENERAL } from "../support/tables.js";

const { write, run } = useScratch();
const { options, rules } = EXAMPLE;
const [LIST, RULES] = [write("list.csv", asCsv(options)), write("rules.csv", asCsv(rules))];

function json(...args) {
  const { status, stdout, stderr } = run([...args, "--format", "json"]);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

test("a plan within its goal's gap is a success", () => {
  const hard = withGoal(portfolio(300, 10), "within 5%");
  const files = [write("hard.csv", asCsv(hard.options)), "--rules", write("within.csv", asCsv(hard.rules))];
  expect(json("choose", ...files).at(-1)[0]).toBe("Total (within 5%)");
});

test("prints what the library gives, from two files or from two ranges of one", async () => {
  expect(json("choose", LIST, "--rules", RULES)).toEqual(await library.choose(options, rules));
  const both = write(
    "both.tsv",
    asCsv(
      options.map((row, r) => [...row, "", ...(rules[r] ?? [])]),
      "\t",
    ),
  );
  expect(json("choose", both, "--range", "A1:F7", "--rules-range", "H1:K5", "--show", "rules")).toEqual(
    await library.choose(options, rules, "rules"),
  );
  const today = options.map((row, r) => [...row, r === 0 ? "In plan" : r % 2 ? "x" : ""]);
  expect(
    json("choose", write("today.csv", asCsv(today)), "--rules", RULES, "--show", "compare", "--detail", "In plan"),
  ).toEqual(await library.choose(today, rules, "compare", "In plan"));
  expect(json("solve", write("table.csv", asCsv(GENERAL)), "--formula", "list")).toEqual(library.list(GENERAL));
});

test.each([
  ["whatif", []],
  ["plans", [1]],
  ["curve", [180, 220.5]],
  ["steps", []],
])("answers --show %s with the detail %j", async (show, detail) => {
  const flags = detail.length > 0 ? ["--detail", ...detail.map(String)] : [];
  expect(json("choose", LIST, "--rules", RULES, "--show", show, ...flags)).toEqual(
    await library.choose(options, rules, show, detail.length > 0 ? [detail] : null),
  );
});

test("with no plan, lists the conflict and every limit that it is enough to move", () => {
  const { status, stderr } = run(["choose", LIST, "--rules", write("tight.csv", asCsv(rules).replace("200", "260"))]);
  expect([status, stderr.match(/Would work: .*/g)]).toEqual([
    3,
    ["Would work: Tonnes ≥ 230 (the rules' A2)", "Would work: Staff ≤ 7 (the rules' A3)"],
  ]);
});

test("reads two sheets of one workbook, and copies a date as text", () => {
  const dated = options.map((row, r) => [...row, r === 0 ? "Due" : new Date(Date.UTC(2027, 0, 31))]);
  const file = write("book.xlsx", asWorkbook({ Options: dated, Rules: rules }));
  expect(json("choose", file, "--rules-sheet", "Rules")[1]).toEqual([2, ...options[1], "2027-01-31"]);
  expect(json("choose", file, "--sheet", "Options", "--rules", file, "--rules-sheet", "Rules", "-s", "total")).toEqual([
    [680],
  ]);
});

test("the list and the rules may each be saved in their own way", () => {
  const list = write(
    "saved.csv",
    iconv.encode(`Plan;2027;7\n\n${asCsv(options, ";")}`.replace("Cost", "Coût"), "windows-1252"),
  );
  const typed = write("typed.csv", "Coût,min\nTonnes,≥,200\nStaff,≤,6\nChoose,≤,1,Plant\nChoose,≥,1,Region");
  expect(
    json("choose", list, "--rules", typed, "--encoding", "windows-1252", "--delimiter", ";", "-s", "total"),
  ).toEqual([[680]]);
});

test.each([
  [[LIST], 2, /where the rules are/],
  [[LIST, "--rules", RULES, "--show", "all"], 1, /show "all" is not known/],
  [[LIST, "--rules", write("typo.csv", "Cost,min\nTones,>=,200\n")], 1, /"Tones" at the rules' A2.*"Tonnes"/],
  [[LIST, "--rules", write("far.csv", "Cost,min\nTonnes,>=,900\n")], 3, /No plan.*400/],
  [
    [write("stray.csv", asCsv(options).replace("New kiln", "Kiln, 2")), "--rules", RULES],
    1,
    /row 5 has 7 fields.*quotes/,
  ],
  [[write("cut.csv", asCsv(options).slice(0, -4)), "--rules", RULES], 1, /row 7 has 5 fields/],
])("%j exits with %i", (args, status, message) => {
  expect(run(["choose", ...args])).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(message) });
});

describe.skipIf(!OUTSIDE)("published files, from the folder in ALLOCATE_CASES", () => {
  const questions = OUTSIDE ? JSON.parse(readFileSync(`${OUTSIDE}/real/questions.json`, "utf8")) : [];

  test("there are some", () => expect(questions.length).toBeGreaterThan(0));

  test.each(questions)("$file", ({ file, sheet, rules: asked, solve, total, mayRefuse }) => {
    const path = `${OUTSIDE}/real/${file}`;
    const args = asked
      ? ["choose", path, "--rules", write("asked.tsv", asCsv(asked, "\t")), "--show", "total"]
      : ["solve", path, ...solve, "--formula", "total"];
    const advice = mayRefuse && /layout "([^"]+)"/.exec(run(args).stderr)?.[1];
    const [[found]] = json(...args, ...(sheet ? ["--sheet", sheet] : []), ...(advice ? ["--layout", advice] : []));
    expect(found).toBeCloseTo(total, 6);
  });
});
