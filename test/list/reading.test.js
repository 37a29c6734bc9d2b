import { describe, expect, test } from "vitest";
import { chooseSpill } from "../../src/formulas/choose/index.ts";
import { choose, list } from "../../src/formulas/index.ts";
import { EXAMPLE, rejectionOf } from "../support/lists.js";
import { seeded, times } from "../support/random.js";
import { cells, GENERAL, transpose } from "../support/tables.js";

const { options, rules } = EXAMPLE;
/** With no limit, every row that is taken for an option is chosen. */
const optionsIn = async (text, more = "") =>
  (await choose(cells(text), cells(`Gain|max / Cost|>=|0${more}`))).slice(1, -1).map(([row]) => row);

describe("the spills", () => {
  const dressed = [
    ["Abatement"],
    [],
    ...options.slice(0, 5),
    ["South"],
    ...options.slice(5),
    ["Total", null, null, 1270, 400, 11],
  ];

  test("plan counts rows from the range's first, and copies the other columns as they are", async () => {
    const noted = dressed.map((row, r) => (r === 3 ? [...row, { code: "#REF!" }, true] : row));
    expect(await choose(noted, rules)).toEqual([
      ["Row", ...options[0], "", ""],
      [4, ...options[1], "#REF!", "TRUE"],
      [7, ...options[4], "", ""],
      [9, ...options[5], "", ""],
      ["Total", "", "", "", 680, 215, 6, "", ""],
    ]);
  });

  test("flags line up with the range", async () => {
    expect((await choose(dressed, rules, " Flags ")).flat()).toEqual(["", "", "Chosen", 1, 0, 0, 1, "", 1, 0, ""]);
  });

  test("rules writes out each limit", async () => {
    const more = [
      ["Choose", "=", "all", "Region", "South", "Option", "Filter"],
      ["Cedar", "needs", "Alder", "Plant"],
    ];
    expect(await choose(options, [...rules, ...more], "rules")).toEqual([
      ["Rule", "Used", "Limit", "Spare"],
      ["Tonnes ≥ 200", 215, 200, 15],
      ["Staff ≤ 6", 6, 6, 0],
      ...["Alder", "Birch", "Cedar"].map((plant) => [`Choose ≤ 1 for Plant ${plant}`, 1, 1, 0]),
      ["Choose ≥ 1 for Region North", 2, 1, 1],
      ["Choose ≥ 1 for Region South", 1, 1, 0],
      ["Choose = all where Region is South and Option is Filter", 1, 1, 0],
      ["Cedar needs Alder", 1, 1, 0],
    ]);
  });

  test("a plan that is too long for Excel is refused", async () => {
    const error = await rejectionOf(chooseSpill({ options, rules, spillBytes: 100 }));
    expect(error.message).toMatch(/5 MB.*"flags"/);
  });
});

test("rules may be spelt in many ways, under a heading, and away from the range's edge", async () => {
  const spelt = cells(
    "_|What|Rule|Value / _|co st|Minimize / _ / _|TONNES|at least|200.0 / _|Staff|≤|6 / _|choose|at most|1|plant / _|Choose|=>|1|_|_|Region",
  );
  expect(await choose(options, spelt, "total")).toEqual([[680]]);
});

test("values match as numbers, but codes that differ stay apart", async () => {
  const coded = [
    ["Code", "Gain"],
    ["065", 1],
    ["1.10", 2],
    [1.1, 4],
    ["7%", 8],
  ];
  const totalFor = async (...rule) => (await choose(coded, [["Gain", "max"], rule], "total"))[0][0];
  expect(await totalFor("Choose", "=", 0, "Code", 65)).toBe(14);
  expect(await totalFor("Choose", "=", 0, "Code", 1.1)).toBe(11);
  expect(await totalFor("Choose", "=", 0, "Code", 0.07)).toBe(7);
  expect(await totalFor("Choose", "<=", 1, "Code")).toBe(15);
});

test("a cap may name a value that no row has only if it cannot be a slip for another", async () => {
  const caps = (...regions) => [["Tonnes", "max"], ...regions.map((region) => ["Cost", "<=", 210, "Region", region])];
  expect(await choose(options, caps("North", "South", "East"), "total")).toEqual([[135]]);
  expect((await rejectionOf(choose(options, caps("North", "East")))).message).toMatch(/No option has "East"/);
});

describe("rows that are no options", () => {
  const HEAD = "Name|Cost|Gain";
  const [AB, CD] = ["A|121|37 / B|305|92", "C|83|25 / D|517|161"];
  test.each([
    ["a total in a language that is not known", `${HEAD} / ${AB} / ${CD} / Kokku|1026|315`, [2, 3, 4, 5]],
    ["a total with no label, above", `${HEAD} / _|1026|315 / ${AB} / ${CD}`, [3, 4, 5, 6]],
    [
      "subtotals and a total",
      `${HEAD} / ${AB} / North total|426|129 / ${CD} / South total|600|186 / Total|1026|315`,
      [2, 3, 5, 6],
    ],
    [
      "subtotals with no word for it",
      `${HEAD} / ${AB} / Põhi|426|129 / E|7|9 / Ida|7|9 / ${CD} / Lõuna|600|186`,
      [2, 3, 5, 7, 8],
    ],
    ["a pivot table's groups", `${HEAD} / Põhi|426|129 / ${AB} / Lõuna|600|186 / ${CD} / Kokku|1026|315`, [3, 4, 6, 7]],
    [
      "a pivot table with a group of one",
      `${HEAD} / Põhi|426|129 / ${AB} / Ida|83|25 / C|83|25 / Grand Total|509|154`,
      [3, 4, 6],
    ],
    ["a total of no ticked rows", `${HEAD} / ${AB} / ${CD} / Total selected|0|0`, [2, 3, 4, 5]],
    ["a total of some ticked rows", `${HEAD} / ${AB} / ${CD} / Total selected|204|62`, [2, 3, 4, 5]],
    [
      "a work breakdown",
      `WBS|${HEAD} / 1|Rivers|426|129 / 1.1|A|121|37 / 1.2|B|305|92 / 2|Coast|600|186 / 2.1|C|83|25 / 2.2|D|517|161`,
      [3, 4, 6, 7],
    ],
    ["a mean with no word for it", `${HEAD} / ${AB} / ${CD} / Ø|256.5|78.75`, [2, 3, 4, 5]],
    ["a row of limits", `${HEAD} / ${AB} / Budget|400|_`, [2, 3]],
    ["the columns' numbers", `${HEAD} / (1)|(2)|(3) / ${AB}`, [3, 4]],
    ["thousands as a unit", `${HEAD} / _|£000|£000 / ${AB}`, [3, 4]],
    ["a stale total", `${HEAD} / ${AB} / Total|999|999`, [2, 3]],
    ["a rounded total", `${HEAD} / ${AB} / ${CD} / Total of all plants|1027|315`, [2, 3, 4, 5]],
    ["an average and a maximum", `${HEAD} / ${AB} / Average|213|64.5 / Max|305|92`, [2, 3]],
    ["a budget below the total", `${HEAD} / ${AB} / Total|426|129 / Budget|400|_`, [2, 3]],
    ["units, a title and a repeated header", `${HEAD} / _|k€|t / ${AB} / Coast / ${HEAD} / ${CD}`, [3, 4, 7, 8]],
    ["a note under a summed column", `Cost|Gain|Name / 1|2|A / 3|5|B / Source: our survey`, [2, 3]],
  ])("%s", async (_, text, rows) => expect(await optionsIn(text)).toEqual(rows));

  test.each([
    ["a company called Total", `${HEAD} / ${AB} / Total Energies|83|25`],
    ["packages", `Site|${HEAD} / X|Minimum|1|2 / X|Average|3|7 / X|Maximum|9|20 / Y|Partial|5|5 / Y|Total|8|30`],
    ["bundles", `Site|${HEAD} / X|A|121|37 / X|B|305|92 / X|Both|426|129 / Y|A|83|25 / Y|B|517|161 / Y|Both|600|186`],
    ["proportional levels", `${HEAD} / A|125|1 / A|250|2 / A|375|3 / B|171|1 / B|342|2 / B|513|3`],
    [
      "bundles under merged names",
      `Site|${HEAD} / X|A|121|37 / _|B|305|92 / _|Both|426|129 / Y|A|83|25 / _|B|517|161 / _|Both|600|186`,
    ],
    ["a last name that only begins like a statistic", `${HEAD} / ${AB} / Average speed cameras|83|25`],
    ["a last name that is no maximum", `${HEAD} / ${AB} / Max|121|92`],
    ["small figures that happen to add up", `${HEAD} / A|1|1 / B|2|2 / C|3|3 / D|6|6`],
    ["identical rows", `${HEAD} / ${times(6, (i) => `R${i}|1234|567`).join(" / ")}`],
  ])("%s: all are options", async (_, text) => expect(await optionsIn(text)).toHaveLength(cells(text).length - 1));

  test.each([
    ["Total selected", `${HEAD} / ${AB} / ${CD} / Total selected|214|62`],
    ["Rivers", `${HEAD} / ${AB} / C|83|25 / Rivers|509|154 / D|517|161`],
  ])("%s could be either, and is refused", async (label, text) =>
    expect((await rejectionOf(optionsIn(text))).message).toMatch(new RegExp(`^"${label}".*a summary or an option`)),
  );
});

test("above repeats a section's title, and a dash follows the blanks rule", async () => {
  const titled = cells("Plant|Cost|Gain / Alder / _|5|3 / _|-|4 / Birch / _|1|1");
  const plan = await choose(
    titled,
    cells("Gain|max / Cost|<=|9 / Choose|<=|1|Plant / Plant|blanks|above / _|blanks|ignore"),
  );
  expect(plan.slice(1)).toEqual([
    [4, "Alder", 0, 4],
    [6, "Birch", 1, 1],
    ["Total", "", 1, 5],
  ]);
});

test("a row with n/a cannot be chosen, so a rule that demands it has no plan", async () => {
  const error = await rejectionOf(
    choose(cells("Name|Must|Cost / A|x|1 / B|x|n/a"), cells("Cost|min / Choose|=|all|Must|x")),
  );
  expect([error.code, error.message]).toEqual(["#N/A", expect.stringMatching(/Must is x.*n\/a/)]);
});

test.each([
  ["Cost|min / Tonnes|>|200", /">" at I2.*>=/],
  ["Cost|max|500", /goal, which takes no value.*J1.*<=/],
  ["Cost|min / Tonnes|>=", /limit at J2 is blank/],
  ["Cost|min / Tonnes|>=|1,200", /"1,200" at J2 could have a decimal mark/],
  ["Cost|min / Tonnes|>=|all", /"all", which is not a number/],
  ["Cost|min / Tonnes|>=|#REF!", /J2 holds the error #REF!/],
  ["Staff / Cost|min", /rule at I1 is blank/],
  ["Staff <= 6 / Cost|min", /rule at I1 is blank/],
  ["Cost|min / Our limits / Staff|<=|6", /rule at I2 is blank/],
  ["Cost|min / Choose|skip", /skip rule at I2.*a heading and a value/],
  ["Cost|min / Choose|keep|_|Plant", /keep rule at I2/],
  ["Cost|min / Cost|skip|_|Plant|Alder", /must begin with Choose/],
  ["Cost|min / Choose|skip|_|Plant|Aldr", /"Aldr", at L2.*nearest is "Alder"/],
  ["Cost|min / Tonnes|>=|30%", /"30%" at J2 looks like a share/],
  ["Cost|min / Choose|>=|50%", /"50%" at J2 looks like a share/],
  ["Cost|min / _|<=|3", /H2 does not say what it is about/],
  ["Cost|min|_|Region", /cannot hold for each "Region"/],
  ["Cost|min / Cost|<=|9|_|North", /"North" at L2 has no heading/],
  ["Cost|min / Cost|<=|9|Region|_|Region|North", /both with a value and without/],
  ["Cost|min / Cost|<=|9|Regoin|North", /"Regoin" at K2.*nearest is "Region"/],
  ["Cost|min / Alder|needs|Brich|Plant", /"Brich", at J2.*nearest is "Birch"/],
  ["Cost|min / Alder|needs|Birch", /"Alder" at H2.*column that names it in the rule's fourth cell/],
  ["Cost|min / Cost|blanks|zero", /ignore, skip or above/],
  ["Cost|min / Cost|blanks|skip / Cost|blanks|ignore", /H3 contradicts/],
])("the rules %s are refused, by their cell", async (text, message) => {
  const origins = { options: { row: 0, column: 0 }, rules: { row: 0, column: 7 } };
  const error = await rejectionOf(chooseSpill({ options, rules: cells(text), origins }));
  expect([error.code, error.place.argument, error.message]).toEqual([
    "#VALUE!",
    "rules",
    expect.stringMatching(message),
  ]);
});

test.each([
  ["Name|Cost|Gain|cost / A|1|2|3", /stands twice/],
  ["Name|Cost|Gain|Choose / A|1|2|3", /"Choose".*Rename it/],
  ["Name|Cost|Gain / A|tbd|2", /"tbd" at row 2, column 2 of options is not a number/],
  ["Name|Cost|Gain / A|#N/A|2", /holds the error #N\/A/],
  ["Name|Cost|Gain / A|–|2", /dash.*"Cost", blanks.*ignore.*skip.*above/],
  ["Name|Cost|Gain / A|$5|2 / B|€5|3", /different currencies/],
  ["Name|Cost|Gain / A|9|8 / Total|3|4 / B|7|7", /summary or an option/],
  ["Name|Cost|Gain / A|9|8 / B|7|7 / Total|16|15 / C|1|1", /comes after the total/],
  ["Name|Cost|Gain", /no options/],
])("the list %s is refused", async (text, message) => {
  const error = await rejectionOf(optionsIn(text));
  expect([error.code, error.message]).toEqual(["#VALUE!", expect.stringMatching(message)]);
});

test("past a stated limit, the error says which", async () => {
  const long = (count) => [["Name", "A"], ...times(count, (i) => [i, 1])];
  const several = [
    ["A", "max"],
    ["A", "<=", 1, "Name"],
  ];
  expect((await rejectionOf(choose(long(500_001), several))).message).toMatch(/500,001 options.*500,000/);
  expect((await rejectionOf(choose(long(250_001), several))).message).toMatch(/more than 250,000 limits/);
  expect(await choose(long(100_000), [...several, ["A", "<=", 777]], "total")).toEqual([[777]]);
});

describe("LIST", () => {
  const table = cells("Plant|Region|Low|High / Alder|North|5|9 / alder|South|n/a|8");
  const amounts = cells("Plant|Low|High / Alder|1|2 / alder|3|4");

  test("gives each available level a row, with its amount, its option and the other columns", () => {
    expect(list(table, amounts)).toEqual([
      ["Enterprise", "Level", "Loss", "Amount", "Option", "Region"],
      ["Alder", 0, 0, 0, "None", "North"],
      ["Alder", 1, 5, 1, "Low", "North"],
      ["Alder", 2, 9, 2, "High", "North"],
      ["alder (2)", 0, 0, 0, "None", "South"],
      ["alder (2)", 2, 8, 4, "High", "South"],
    ]);
  });

  test("reads a turned table, and a long list with its own columns", () => {
    expect(list(transpose(GENERAL))).toEqual(list(GENERAL));
    expect(list(cells("Plant|Region|Level|Notes|Loss / A|X|1|fan|5 / A|X|2|wall|9")).slice(0, 3)).toEqual([
      ["Enterprise", "Level", "Loss", "Region", "Notes"],
      ["A", 0, 0, "X", ""],
      ["A", 1, 5, "X", "fan"],
    ]);
  });

  test("through CHOOSE, gives the table's own optimum", async () => {
    expect(await choose(list(GENERAL), cells("Loss|min / Choose|=|1|Enterprise / Level|=|6"), "total")).toEqual([[15]]);
  });
});

test("in seeded lists with several labels, no row is left out for figures that add up by chance", async () => {
  for (let seed = 0; seed < 3000; seed++) {
    const random = seeded(seed);
    const rows = times(random(3, 9), (i) => [`P${i}`, `Site ${random(1, 4)}`, random(-5, 9) / (seed % 2 ? 1 : 100)]);
    const flags = await choose([["Name", "Site", "Gain"], ...rows], [["Gain", "max"]], "flags");
    expect(flags.flat(), JSON.stringify(rows)).not.toContain("");
  }
});

describe("skip and keep", () => {
  const LIST = "Name|Area|Cost|Gain / A|X|1|5 / B|Y|tbd|#REF! / C|Y|3|4 / Total|_|4|9";

  test("a row that is skipped is not read, and skip wins over keep", async () => {
    expect(await optionsIn(LIST, " / Choose|skip|_|Name|B")).toEqual([2, 4]);
    expect(await optionsIn(LIST, " / Choose|skip|_|Row|3 / Choose|keep|_|Name|Total")).toEqual([2, 4, 5]);
    expect(await optionsIn(LIST, " / Choose|skip|_|Area|Y / Choose|keep")).toEqual([2, 5]);
  });

  test("skip follows merged cells, and a skipped row still labels those below it", async () => {
    const merged = "Area|Name|Cost|Gain / North|A|1|5 / _|B|2|3 / South|C|7|4 / _|D|1|1";
    expect(await optionsIn(merged, " / Choose|skip|_|Area|North / Area|blanks|above")).toEqual([4, 5]);
    expect(await optionsIn(merged, " / Choose|skip|_|Name|A / Choose|=|0|Area|North / Area|blanks|above")).toEqual([
      4, 5,
    ]);
    expect((await rejectionOf(optionsIn(merged, " / Choose|skip|_|Area|North"))).message).toMatch(/merged.*blanks/);
  });

  test("a heading called Row wins over the rows' numbers", async () =>
    expect(await optionsIn("Row|Cost|Gain / 3|1|5 / 2|2|7", " / Choose|skip|_|Row|2")).toEqual([2]));
});

describe("values that are spelt in two ways", () => {
  const groupsIn = async (values) => {
    const list = [["Name", "Group"], ...values.map((value, r) => [`Row ${r}`, value])];
    return (await choose(list, cells("Choose|max / Choose|<=|1|Group"), "total"))[0][0];
  };

  test.each([
    ["Straße", "STRASSE"],
    ["Iğdır", "IĞDIR"],
    ["Köln", "Koeln", "Koln"],
    ["Łódź", "Lodz"],
    ["Yes", "y", true],
    ["A", '"', "ditto"],
  ])("%s and %s are one", async (...values) => expect(await groupsIn(values)).toBe(1));

  test.each([
    ["Bà", "Bá", "Ba"],
    ["Май", "Маи"],
    ["ガス", "カス"],
    ["X", "Y", "J"],
    ["1.1", "1.10"],
  ])("%s and %s are two", async (...values) => expect(await groupsIn(values)).toBe(values.length));

  test("an x beside Yes is asked about, unless the rule gives both", async () => {
    const marked = "Name|Must|Cost|Gain / A|Yes|1|1 / B|x|2|4 / C|_|3|9";
    expect((await rejectionOf(optionsIn(marked, " / Choose|=|0|Must|Yes"))).message).toMatch(/"x".*same as "Yes"/);
    expect(await optionsIn(marked, " / Choose|=|0|Must|Yes|Must|x")).toEqual([4]);
  });

  test("2.5 is the price 2.50", async () =>
    expect(await optionsIn("Price|Cost|Gain / '2.50|1|1 / '3.25|2|4", " / Choose|=|0|Price|2.5")).toEqual([3]));
});

test("a limit of 0.3 is a share beside thousands, and an amount beside small figures", async () => {
  const { message } = await rejectionOf(optionsIn("Name|Cost|Gain / A|2000|1 / B|4500|4", " / Cost|<=|0.3"));
  expect(message).toMatch(/looks like a share/);
  expect(await optionsIn("Name|Cost|Gain / A|0.2|1 / B|4500|4", " / Cost|<=|0.3")).toEqual([2]);
});
