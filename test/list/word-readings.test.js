// Grids, runs and copies in untidy lists: each is read as it was meant, or refused. Ordinary lists beside them are not.
import { expect, test } from "vitest";
import { choose } from "../../src/formulas/index.ts";
import { rejectionOf } from "../support/lists.js";
import { cells } from "../support/tables.js";

const BUY = "Price|min / Price|across|Acme to Corp|Shop / Choose|=|1|Item";
const SERVE = "Cost|min / Cost|across|A to C|Market / Choose|=|1|Market";
const PLANTS = "Plant|A|B|C / P1|30|40|50 / P2|60|20|70 / P3|35|45|55";
const shop = (row) => `Item|Acme|Corp / Pen|3|4 / ${row} / Pad|4|1`;
const totalOf = async (options, rules) => (await choose(options, rules, "total"))[0][0];

test.each([
  ["a note below a grid", "Item|Acme|Corp / Pen|3|4 / Pad|4|1 / Note: prices exclude VAT", BUY, 4],
  ["a title among a grid's rows that is skipped", shop("Paper goods"), `${BUY} / Choose|skip|_|Item|Paper goods`, 4],
  ["a plant whose name only begins like a margin's", `${PLANTS} / Demand Street|5|10|12`, SERVE, 27],
  ["a margin that is skipped", `${PLANTS} / Demand|5|10|12`, `${SERVE} / Choose|skip|_|Plant|Demand`, 100],
  ["a shop with Total in its name", "Item|Acme|Total Energies|Corp / Oil|3|2|4", BUY, 2],
  ["IDs with a comma between", "ID|Pre|V / 1|_|-1 / 10|_|-1 / 1.1|_|-7 / 6|1,10|20", "V|max / ID|needs|Pre", 18],
  ["IDs with a space between", "ID|Pre|V / 1|_|-1 / 2|_|-1 / 12|_|-7 / 6|1 2|20", "V|max / ID|needs|Pre", 18],
  ["a name with a comma in it", "P|Pre|V / Road, north|_|-1 / Depot|Road, north|5", "V|max / P|needs|Pre", 4],
  ["a column headed Any", "P|Any|V|C / A|1|1|1 / B|2|2|1", "V|max / Choose|times|Any / C|<=|10", 5],
  ["<> beside alternatives", "P|C / A|10 / B|20 / C|40 / D|50", "C|max|_|C|<15|C|>35|C|<>40", 60],
  ["<> a value that is like another", "P|St|V / A|None|1 / B|R1|2", "V|max|_|St|<>Done|St|<>R3", 3],
  [
    "a blend",
    "P|Cost|Prot|Fat / A|3|10|1 / B|2|5|8",
    "Cost|min / Choose|times|any / Prot|>=|100 / average Fat|<=|4",
    30,
  ],
  [
    "more copies allowed than any sum could hold",
    "P|Cost / A|5.01",
    "Choose|max / Choose|times|1e15 / Cost|<=|100",
    19,
  ],
])("%s", async (_, options, rules, total) => {
  expect(await totalOf(cells(options), cells(rules))).toBe(total);
});

test.each([
  ["an unpriced item with a colon", shop("Mon 16:00"), BUY, /No plan.*offers nothing for "Mon 16:00".*skip/],
  [
    "one with a long name",
    shop("High yield black original ink cartridge for the office printer, two"),
    BUY,
    /offers nothing/,
  ],
  [
    "one whose other figure is blank too",
    "Item|Kg|Acme|Corp / Pen|1|3|4 / Ink / Pad|2|4|1",
    `${BUY} / Kg|<=|9`,
    /nothing for "Ink"/,
  ],
  ["a row of demands", `${PLANTS} / Demand|5|10|12`, SERVE, /"Demand".*edge of the grid.*skip/],
  [
    "a subtotal among periods",
    "P|V|Q1|Q2|H1 total|Q3 / A|9|5|0|5|0",
    "V|max / Q1 to Q3|delay|2",
    /takes in the column "H1 total"/,
  ],
  ["a total among shops", "Item|Acme|Total|Corp / Pen|3|7|4", BUY, /takes in the column "Total"/],
  ["two currencies in a grid", "Item|Acme|Corp / Pen|$3|€4", BUY, /in €, and others in the grid are in \$/],
  [
    "two marks in a run",
    "Site|Ash|Elm / A|x|✓ / B|_|✓",
    "Choose|min / Choose|>=|1|Ash to Elm|x",
    /"✓".*may mean the same as "x"/,
  ],
  [
    "a skipped predecessor",
    "P|St|Pre|V / A|Done|_|1 / B|New|A|2",
    "V|max / P|needs|Pre / Choose|skip|_|St|Done",
    /"A".*is skipped/,
  ],
  ["a slip after <>", "P|St|V / A|Done|1 / B|New|2", "V|max|_|St|<>Dnoe", /nearest is "Done"/],
  ["a share in other words", "P|V / A|1 / B|2", "V|max / V|<=|30% of total", /"30% of all"/],
  ["a ratio with a stroke", "P|V|C / A|1|1 / B|2|1", "V|max / V/C|>=|1", /nearest is "V per C"/],
])("%s is refused", async (_, options, rules, message) => {
  expect((await rejectionOf(choose(cells(options), cells(rules)))).message).toMatch(message);
});

test.each([19.99 / 1.0837, 12.5 * 1.0375 ** 5, Math.PI, Math.LN2, 3.141592653589])(
  "copies at a computed %d each fill a cap, and reach a floor",
  async (cost) => {
    const options = [
      ["Item", "Cost"],
      ["Part", cost],
    ];
    for (const most of ["any", 1e9]) {
      const count = (goal, sign) =>
        totalOf(options, [
          ["Choose", goal],
          ["Choose", "times", most],
          ["Cost", sign, 100_000],
        ]);
      expect([await count("max", "<="), await count("min", ">=")]).toEqual([
        Math.floor(1e5 / cost),
        Math.ceil(1e5 / cost),
      ]);
    }
  },
);

test("a plan that only rounding lets past a limit is refused, and never shown", async () => {
  const ask = (limit) =>
    totalOf(
      [
        ["Item", "Cost"],
        ["Part", Math.LN2],
      ],
      [
        ["Choose", "max"],
        ["Choose", "times", "any"],
        ["Cost", "<=", limit],
      ],
    );
  expect((await rejectionOf(ask(1e6 * Math.LN2 - 1e-5))).message).toMatch(/"Cost".*too many digits.*ROUND/);
  expect(await ask(1e6 * Math.LN2 + 1e-5)).toBe(1e6);
});

test("a grid of stocks is not multiplied by the copies", async () => {
  const options = cells("Item|A|B|Stock A|Stock B / Pen|1|2|3|10");
  const rules =
    "Price|min / Price|across|A to B|Shop / Stock|across|Stock A to Stock B|Shop / Choose|times|Stock / Choose|=|5";
  expect((await choose(options, cells(rules))).map((line) => line.slice(3))).toEqual([
    ["Price", "Stock", "Times"],
    [3, 3, 3],
    [4, 10, 2],
    [7, "", 5],
  ]);
});
