import { describe, expect, test } from "vitest";
import { allocate, levels } from "../../src/formulas/index.ts";
import { FORMULAS } from "../../src/formulas/evaluate.ts";
import { readTable } from "../../src/table/read.ts";
import { cells, errorOf, GENERAL } from "../support/tables.js";

const BODY = "A|0|5|9 / B|0|7|8";
const LEVELS = "Plant|Level 0|Level 1|Level 2";
const LIST = "A|1|5 / A|2|9 / B|1|7 / B|2|8";
const CLEAN = [
  ["Enterprise", "Level (0–2)", "Loss"],
  ["A", 1, 5],
  ["B", 2, 8],
  ["Total", 3, 13],
];

describe("these give the clean table's answer", () => {
  const headings = [
    "L#",
    "j=#",
    "Lvl. #",
    "Stufe #",
    "Niveau #",
    "Nivel #",
    "Рівень #",
    "级别#",
    "#级",
    "Option #",
    "Q#",
    "Q(#)",
    "Q(k,#)",
    "Level No. #",
    "Уровень №#",
    "Sicherheitsstufe #",
    "Level # (k€)",
    "Loss at level #, $",
    "Loss (level #)",
    "Level #*",
    "Level #¹",
    "Level # 2027",
    "2027 L#",
    "Level # total",
    "#-й уровень",
    "Level\n#",
    "Level-#",
  ];
  test.each(headings)("levels headed %j, in reverse, along the top or down the side", (pattern) => {
    const [zero, one, two] = [0, 1, 2].map((level) => pattern.replace("#", level));
    expect(
      allocate(
        [
          ["Plant", two, one, zero],
          ["A", 9, 5, 0],
          ["B", 8, 7, 0],
        ],
        3,
      ),
    ).toEqual(CLEAN);
    expect(
      allocate(
        [
          ["Plant", "A", "B"],
          [zero, 0, 0],
          [one, 5, 7],
          [two, 9, 8],
        ],
        3,
      ),
    ).toEqual(CLEAN);
  });

  test.each([
    ["spelled levels", `Plant|Level zero|Level I|Level two / ${BODY}`],
    ["None beside numbered levels", `Plant|None|1|2 / ${BODY}`],
    ["marks on numeric headings", `Plant|0 (none)|1*|2+ / ${BODY}`],
    ["an unknown corner under a level word", `_|Level|_|_ / Kohde|0|1|2 / ${BODY}`],
    ["a merged two-row header", `Plant|Loss, k€|_|_ / _|0|1|2 / ${BODY}`],
    ["words over numbers", `Plant|None|Low|High / _|0|1|2 / ${BODY}`],
    ["a row of units", `${LEVELS} / _|-|k€|k€ / ${BODY}`],
    ["a row of units under words", `Plant|None|Low|High / _|k€|k€|k€ / ${BODY}`],
    ["a row of what the levels mean", `${LEVELS} / Reduction|0|0.1|0.2 / ${BODY}`],
    ["a row of column numbers", `${LEVELS} / 1|2|3|4 / ${BODY}`],
    ["settings above a numeric header", `Prepared by|Planning / Rate|0.05 / Plant|0|1|2 / ${BODY}`],
    ["settings above a word header", `2027 / Target|5|Year|2027 / Plant|None|Low|High / ${BODY}`],
    ["settings above labels", `Target|5|Year|2027 / ${LEVELS} / ${BODY}`],
    ["settings below", `Plant|None|Low|High / ${BODY} / _ / Target|3 / Updated:|46000`],
    ["a title with a level in it", `Losses at levels 0 to 2 / _|A|B / Level 1|5|7 / Level 2|9|8`],
    ["footnotes", `${LEVELS} / ${BODY} / * estimated / Source: the 2026 survey`],
    ["a footer set apart", `${LEVELS} / ${BODY} / _ / Checked by|Planning`],
    ["a section heading", `${LEVELS} / Coast: / ${BODY}`],
    ["a repeated header", `Plant|0|1|2 / A|0|5|9 / Plant|0|1|2 / B|0|7|8`],
    ["a total column", `${LEVELS}|Total / A|0|5|9|14 / B|0|7|8|15`],
    ["a total column after words", `Plant|None|Low|High|Total / A|0|5|9|14 / B|0|7|8|15`],
    ["a column headed by a year", `${LEVELS}|2027 / A|0|5|9|1 / B|0|7|8|2`],
    ["a column of chosen levels", `Plant|Chosen level|L0|L1|L2 / A|1|0|5|9 / B|1|0|7|8`],
    ["a total above", `${LEVELS} / Total 2027|0|12|17 / ${BODY}`],
    ["a subtotal and a total", `${LEVELS} / ${BODY} / Coast total|0|12|17 / Итого|0|12|17`],
    ["a total with no label", `${LEVELS} / ${BODY} / _|0|12|17`],
    ["a stale total", `${LEVELS} / ${BODY} / TOTAL:|0|99|99`],
    ["a stray line below", `${LEVELS} / ${BODY} / Harbour`],
    ["sections", `${LEVELS} / Coast / A|0|5|9 / Hills / B|0|7|8`],
    ["an average", `${LEVELS} / ${BODY} / Average|0|6|8.5`],
    ["Average as a degree", "Plant|Low|Average / A|5|9 / B|7|8"],
    ["IDs with no header", "101|A|0|5|9 / 205|B|0|7|8"],
    ["names on the right", "0|5|9|A / 0|7|8|B"],
    ["a blank level 0", `${LEVELS} / A|_|5|9 / B|_|7|8`],
    ["empty columns", "_|A|_|5|_|9 / _|B|_|7|_|8"],
    ["Level in the corner", "Level|A|B / 1|5|7 / 2|9|8"],
    ["degrees down the side", "_|A|B / None|0|0 / Low|5|7 / High|9|8"],
    ["amounts down the side", "x|A|B / 0|0|0 / 1|5|7 / 2|9|8"],
    ["names over a row of zeros", "A|B / 0|0 / 5|7 / 9|8"],
    ["a list of total costs", `Plant|Level|Total cost / ${LIST}`],
    ["a list with other headings", `Cost centre|Protection level|2027 / ${LIST}`],
    ["a list with a blank corner", `_|Level no.|Loss / ${LIST}`],
    ["a list with merged names", "Plant|Level|Loss / A|1|5 / _|2|9 / B|L1|7 / b|L2|8"],
    ["a list with descriptions", "Kohde|Level|Measure|Loss / A|1|filter|5 / A|2|fan|9 / B|1|pump|7 / B|2|wall|8"],
    ["a list with regions", "Region|Kohde|Level|Loss / X|A|1|5 / X|A|2|9 / X|B|1|7 / X|B|2|8"],
    ["a list with a total and a note", `Plant|Level|Loss / ${LIST} / Total|6|29`],
    ["a list of labelled levels", "Plant|Measure|Loss / A|Level 1|5 / A|Level 2|9 / B|Level 1|7 / B|Level 2|8"],
  ])("%s", (_, text) => {
    expect(allocate(cells(text), 3)).toEqual(CLEAN);
  });
});

test.each([
  "Total Energies",
  "Totally Safe Ltd",
  "Sumitomo",
  "L1",
  "Plant 1",
  "N",
  "J",
  "Site N",
  "EU\\North",
  "NA",
  "Target",
  "👩‍🔧 works",
])("%s is a name", (name) => {
  for (const header of [[], cells(LEVELS)]) {
    expect(allocate([...header, [name, 0, 5, 9], ["B", 0, 7, 8]], 3)[1]).toEqual([name, 1, 5]);
    expect(allocate([...header, ["A", 0, 5, 9], [name, 0, 7, 8]], 3)[2]).toEqual([name, 2, 8]);
  }
});

test.each([
  ["1 234,50", 1234.5],
  ["$1,200.00", 1200],
  ["$1,200", 1200],
  ["(500)", -500],
  ["($5.25)", -5.25],
  ["−3", -3],
  ["1'234.5", 1234.5],
  ["1.234,5 €", 1234.5],
  ["12,34,567", 1234567],
  ["1.5e3", 1500],
  ["12.5%", 0.125],
  ["500-", -500],
  ["0,123", 0.123],
  ["１２", 12],
  ["1 200 руб.", 1200],
])("the text %j is %d", (text, value) => {
  expect(allocate([["A", 0, text]], 1)[1][2]).toBe(value);
});

test("one cell settles the separators of the others", () => {
  expect(
    allocate(
      [
        ["A", 0, "1,234"],
        ["B", 0, "2,5"],
      ],
      2,
    ).at(-1)[2],
  ).toBe(3.734);
  expect(
    allocate(
      [
        ["A", 0, "1,234"],
        ["B", 0, "2.5"],
      ],
      2,
    ).at(-1)[2],
  ).toBe(1236.5);
});

test("levels in units, evenly spaced or not", () => {
  expect(allocate(cells(`Plant|0 t|20 t|40 t / ${BODY}`), 60).at(-1)).toEqual(["Total", 60, 13]);
  expect(allocate(cells(`Plant|0|10|25 / ${BODY}`), 35)[0][1]).toBe("Level (0, 10, 25)");
});

test("n/a under level 0 forces everyone to act", () => {
  const table = cells(`${LEVELS} / A|n/a|5|9 / B|n/a|7|8`);
  expect(allocate(table, 2, "concave").at(-1)).toEqual(["Total", 2, 12]);
  expect(errorOf(() => allocate(table, 1)).message).toMatch(/between 2 and 4/);
});

test("in a list, LEVELS stands beside the chosen rows", () => {
  expect(levels(cells(`Plant|Level|Loss / ${LIST}`), 3).flat()).toEqual(["Level", 1, "", "", 2]);
});

describe("these could be read two ways, and say so", () => {
  test.each([
    [`Kohde|0|1|2 / ${BODY}`, /header or an enterprise/],
    [`Kohde|0|20|50 / ${BODY}`, /header or an enterprise/],
    ["Kohde|1|2 / A|50|120 / B|70|140", /header or an enterprise/],
    ["_|1|6|8 / B|5|6|8", /header or an enterprise/],
    ["1|0|1|6 / 2|0|5|6 / 3|0|2|8", /IDs/],
    ["n/a|5|9 / n/a|7|8", /level 0 or level 1/],
    ["0|0|0 / 1|5|2 / 6|6|8", /"rows, no header".*"columns, no header"/],
    ["North|South|East / 1|5|2 / 6|6|8", /rows or in columns/],
    ["L1|0|5|9 / L2|0|7|8", /rows or in columns/],
    ["_|1|2|3 / 1|4|5|9 / 2|3|9|8 / 3|7|6|7", /rows or in columns/],
    [LIST, /as in a list/],
    ["Plant|Measure|Loss / A|Low|5 / A|High|9 / B|Low|7 / B|High|8", /as in a list/],
    ["Plant|A|A|B|B / Level|1|2|1|2 / Loss|5|9|7|8", /runs across/],
    [`Plant|Level|Loss / ${LIST} / B|2|4`, /listed twice/],
    ["Plant|Level|Cost|Loss / A|1|2|5 / A|2|3|9", /both be the losses/],
    ["Plant|High|Medium|Low / A|9|5|1 / B|8|7|2", /out of order/],
    ["Plant|None|Low|High|Last audit / A|0|5|9|224 / B|0|7|8|225 / C|0|1|6|300", /"from 0, skip Last audit"/],
    ["Plant|Today we pay|Level 1 / A|10|11 / B|2|7", /level 0 or other data/],
    [`Plant|Level 0|Levl 1|Level 2 / ${BODY}`, /"Levl 1"/],
    [`Plant|Level 0|Level 1|_ / ${BODY}`, /names no level/],
    [`Plant|Level 0|Level 1|Level 1 / ${BODY}`, /headed twice/],
    [`C|0|4|6 / ${LEVELS} / ${BODY}`, /before the table's header/],
    [`${LEVELS} / A|0|5|9 / Total|0|3|4 / B|0|7|8`, /summary or an enterprise/],
    [`${LEVELS} / A|0|5|9 / Median|0|3|4 / B|0|7|8`, /summary or an enterprise/],
    ["0|5|9 / 0|7|8 / 0|40|60 / 0|52|77", /sums of all the others/],
    ["A|1|5|6 / B|2|7|9 / C|4|9|13", /sums of those before/],
    [`Required cut|5 / _ / ${BODY}`, /setting or an enterprise/],
    [`${LEVELS} / A|0|5|9 / Harbour / B|0|7|8`, /"Harbour".*no available level/],
    [`C|see memo|see memo|see memo / ${BODY}`, /"see memo"/],
    ["A|0|tbd|9 / B|0|tbd|8", /"tbd"/],
    ["A|0|'1.234|9", /decimal mark or a thousands/],
    ["A|0|1,5|'2.5", /different decimal marks/],
    ["A|0|$5|€9", /different currencies/],
    ["A|0|#N/A|9", /error #N\/A/],
    [`#REF!|0|1|4 / ${BODY}`, /#REF!/],
    ["0|1|6|ask / 0|5|6|ask / 0|2|8|9", /"ask"/],
    ["A|ask|6 / B|ask|6 / C|2|8", /"ask"/],
    ["A|0|5 t|9", /"5 t"/],
  ])("%s", (text, message) => {
    expect(errorOf(() => allocate(cells(text), 2))).toMatchObject({
      code: "#VALUE!",
      message: expect.stringMatching(message),
    });
  });

  test("and the layout words are the way out", () => {
    expect(allocate(cells("0|1|2 / 0|5|9 / 0|7|8"), 3, null, null, null, null, "header").at(-1)[2]).toBe(13);
    expect(allocate(cells("0|1|2 / 0|5|9 / 0|7|8"), 3, null, null, null, null, "No Header").at(-1)[2]).toBe(7);
    expect(allocate(cells("Plant|None|Low / A|10|11 / B|2|7"), 1, null, null, null, null, "from 0").at(-1)[2]).toBe(13);
  });
});

describe("amounts", () => {
  const solve = (losses, amounts, layout) =>
    allocate(cells(losses), 12, null, null, null, amounts && cells(amounts), layout);
  const expected = [
    [2, 10, 9],
    [1, 2, 7],
    [3, 12, 16],
  ];

  test.each([
    ["by name", `${LEVELS} / ${BODY}`, `${LEVELS} / b|0|2|1 / A |0|1|10`],
    ["bare, without level 0", `${LEVELS} / ${BODY}`, "1|10 / 2|1"],
    ["bare, with a level 0 that the losses lack", "A|5|9 / B|7|8", "0|1|10 / 0|2|1"],
    ["bare, in the losses' order", "Plant|Level 2|Level 1 / A|9|5 / B|8|7", "10|1 / 1|2"],
    ["across, beside losses in rows", `${LEVELS} / ${BODY}`, "_|B|A / Level 1|2|1 / Level 2|1|10"],
    ["by their word headings", "Plant|Filter|Rebuild / A|5|9 / B|7|8", "Plant|Rebuild|Filter / A|10|1 / B|1|2"],
    ["labelled, beside a layout for bare losses", "0|5|9 / 0|7|8", "L1|L2 / 1|10 / 2|1", "from 0"],
    ["in the list itself", "Plant|Level|Amount|Loss / A|1|1|5 / A|2|10|9 / B|1|2|7 / B|2|1|8"],
  ])("%s", (_, losses, amounts, layout) => {
    const spill = solve(losses, amounts, layout);
    expect(spill[0].slice(2)).toEqual(["Amount", "Loss"]);
    expect(spill.slice(1).map((row) => row.slice(1))).toEqual(expected);
  });

  test.each([
    [`${LEVELS} / ${BODY}`, "A|0|1|10 / C|0|2|1", /"B" at row 3, column 1 is not in the amounts/],
    [`${LEVELS} / ${BODY}`, "0|1|10", /2 enterprises and the amounts have 1/],
    [`${LEVELS} / ${BODY}`, "0|1|10|4 / 0|2|1|5", /3 levels and the amounts give 4/],
    ["ID|L1|L2 / 101|5|9 / 102|7|8", "101|1|10 / 102|2|1", /2 levels and the amounts give 3/],
    ["0|5|9 / 0|7|8", "Plant|0|1|2 / A|0|1|10", /the amounts have 1/],
    [`${LEVELS} / ${BODY}`, "0|1|10 / 0|x|1", /"x" at row 2, column 2 of amounts/],
  ])("%s against %s is refused", (losses, amounts, message) => {
    expect(errorOf(() => solve(losses, amounts)).message).toMatch(message);
  });
});

test("the reader says which cells it took for what", () => {
  const { reading } = readTable(
    cells("Programme / ID|Plant|L2|L1 / 7|A|9|5 / _ / 8|B|8|7 / _|Total|17|12"),
    {},
    { argument: "losses" },
  );
  expect(reading).toMatchObject({
    form: "rows",
    headerLine: 1,
    nameField: 1,
    lines: Int32Array.of(2, 4),
    levelFields: [-1, 3, 2],
  });
  expect(reading.skipped).toMatchObject([
    { what: "title", index: 0 },
    { what: "total", index: 5 },
    { what: "field", index: 0 },
  ]);
});

test("where the range's place is known, a message names the real address", () => {
  const losses = GENERAL.with(2, ["South", 0, { code: "#N/A" }, 6, 8]);
  const error = errorOf(() =>
    FORMULAS.ALLOCATE({ losses, target: 6, origins: { losses: { row: 9, column: 25, prefix: "Costs!" } } }),
  );
  expect(error).toMatchObject({
    message: expect.stringContaining("Costs!AB12"),
    place: { argument: "losses", row: 2, column: 2 },
  });
});

test("a spill over the caller's limit is refused, with the way out", () => {
  const losses = Array.from({ length: 500 }, (_, k) => [`A rather long name, number ${k}`, 0, 5]);
  for (const spillBytes of [1000, 15_000]) {
    expect(errorOf(() => FORMULAS.ALLOCATE({ losses, target: 6, spillBytes })).message).toMatch(/5 MB.*ALLOCATE.TOTAL/);
  }
});
