import { expect, test } from "vitest";
import { notationOf } from "../../src/cells/notation.ts";
import { Writer } from "../../src/display/writer.ts";

const place = { argument: "options", row: 0, column: 0 };
const writerFor = (code, [decimal, thousands] = ".,") =>
  new Writer({ decimal, thousands, codes: { options: [[code]] } });
const written = (code, column, value, { separators, ...more } = {}) =>
  writerFor(code, separators)
    .write(value, { ...notationOf(column, place), ...more })
    .replaceAll("\u00a0", " ");

test.each([
  ["General", [1.25, 36_990_419.1], 36_990_419.1, "36,990,419.10"],
  ["General", [5, 12], -1200, "−1,200"],
  ["General", [0.000125], 0.000125, "0.000125"],
  ["General", [1e6 / 3], 1e6 / 3, "333,333.33"],
  ["General", [0.01], 1_000_000_000_000.01, "1,000,000,000,000.01"],
  ["@", [1200], 1200, "1,200"],
  ['"$"#,##0', [1234.56], 36_990_419.1, "$36,990,419"],
  ['_("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_);_(@_)', [1.5], -1234.5, "$(1,234.50)"],
  ['#,##0.0,, "m"', [1e6], 36_990_419, "37.0 m"],
  ["0.0%", [0.125], 0.125, "12.5%"],
  ["[Red]0.00", [1], 2, "2.00"],
  // A format is passed over where it would say something untrue, or nothing.
  ['#,##0.0,, "m2"', [1e6], 1200, "1,200"],
  ["#,##0", [0.25], 0.25, "0.25"],
  ["#,##0", [1, 2], 6.5, "6.5"],
  [";;;", [5], 5, "5"],
  ["d/m/yyyy", [45_000], 90_000, "90,000"],
])("under %s, a column like %j shows %d as %s", (code, column, value, expected) => {
  expect(written(code, column, value)).toBe(expected);
});

test("the user's separators hold, whatever locale a currency names", () => {
  expect([
    written("General", [0.25], 1_234_567.5, { separators: ",." }),
    written("[$€-407] #,##0.00", [0.25], 1_234_567.5, { separators: ", " }),
    written("[$£-809]#,##0.00", [0.25], 1_234_567.5, { separators: ",." }),
  ]).toEqual(["1.234.567,50", "€ 1 234 567,50", "£1.234.567,50"]);
});

test("a bound has its column's decimals, a small one is a fraction, and nothing but 0 is shown as 0", () => {
  const bound = (column, value) => written("General", column, value, { rough: true });
  expect([43 / 3, 14.5, -0.5, 99 / 7, 36_990_419.137].map((value) => bound([1], value))).toEqual([
    "14⅓",
    "14½",
    "−½",
    "14.14",
    "36,990,419",
  ]);
  expect([bound([0.25], 36_990_419.137), bound([0.25], 0.00004)]).toEqual(["36,990,419.14", "0.000040"]);
});

test.each([
  [
    ".,",
    {
      "2,400,000": 2_400_000,
      1234.5: 1234.5,
      "-3": -3,
      "7%": 0.07,
      ".5": 0.5,
      "2 400": 2400,
      "1,5": null,
      "0,500": null,
      "1.2.3": null,
      "": null,
      "12 m": null,
    },
  ],
  [",.", { "2.400.000": 2_400_000, "1,5": 1.5, 1.5: null, "1.234,56": 1234.56 }],
  [", ", { "2 400 000,5": 2_400_000.5, 1.5: null }],
])("with the separators %j, a typed number is read one way or not at all", (separators, cases) => {
  const writer = writerFor("General", separators);
  expect(Object.fromEntries(Object.keys(cases).map((text) => [text, writer.parse(text)]))).toEqual(cases);
  expect(writer.parse(writer.typed(-1_234_567.891))).toBe(-1_234_567.891);
});

test("a typed number may have a currency, and two separators can only be those of thousands", () => {
  const [german, english] = [",.", ".,"].map((separators) => writerFor("General", separators));
  expect(["4.000.000 €", "€ 4.000", "-€4,5", "4 EUR", "4k"].map((text) => german.parse(text))).toEqual([
    4e6,
    4000,
    -4.5,
    4,
    null,
  ]);
  expect(["4.000.000 €", "$4,000.50", "4.000 €"].map((text) => english.parse(text))).toEqual([4e6, 4000.5, 4]);
});
