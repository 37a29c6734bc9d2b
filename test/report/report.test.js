// What a report says, checked against enumeration or a solve of its own, and how it is laid out.
import { expect, test } from "vitest";
import { PLAIN_FORMATS } from "../../src/cells/notation.ts";
import { Writer } from "../../src/display/writer.ts";
import { choose } from "../../src/formulas/index.ts";
import { listInsight } from "../../src/insight/list/index.ts";
import { tableInsight } from "../../src/insight/table/index.ts";
import { gather } from "../../src/report/findings.ts";
import { reportOf } from "../../src/report/index.ts";
import { everyPlan, withGoal } from "../support/lists.js";
import { order, plants, portfolio, programme, projects } from "../support/planner.js";
import { seeded, times } from "../support/random.js";
import { cells, GENERAL } from "../support/tables.js";

async function reported(given, wishes = {}, controls = {}) {
  const call = { ...given, memory: new Map() };
  const insight = call.options ? listInsight : tableInsight;
  const findings = await gather(
    call,
    async (name, _, changes) => insight[name]({ ...call, ...changes }, controls),
    wishes,
  );
  const cover = { title: "Plan", date: "1 May 2027", source: "From a test." };
  const { sheets } = reportOf(findings, cover, new Writer(PLAIN_FORMATS));
  const lines = sheets.map(({ blocks }) =>
    blocks.flatMap(({ rows }) => rows.map((row) => row.filter((cell) => cell !== ""))),
  );
  return { findings, sheets, lines: lines.flat(), first: lines[0].flat().join("\n") };
}

test("the limits that bind, what easing buys and what each rejected row costs agree with enumeration", async () => {
  const seen = { bind: 0, idle: 0 };
  for (let seed = 1; seed <= 25; seed++) {
    const random = seeded(seed);
    const options = [
      ["Name", "Ward", "Cost", "Staff", "Votes"],
      ...times(8, (k) => [`P${k}`, `W${k % 2}`, 10 * random(1, 30), random(1, 9), random(1, 99)]),
    ];
    const rules = [
      ["Votes", "max"],
      ["Cost", "<=", 100 * random(4, 9)],
      ["Staff", "<=", 10 * random(1, 2), "Ward", null],
    ];
    const best = (own, keep = () => true) => everyPlan(options, own).find(({ flags }) => keep(flags))?.totals[0] / 100;
    const { answer, binding, rejected, curve } = (await reported({ options, rules })).findings;
    const expected = [1, 2].flatMap((r) => {
      const to = Math.round(1.1 * rules[r][2]);
      const binds = best(rules.toSpliced(r, 1)) > answer.total;
      seen[binds ? "bind" : "idle"]++;
      return binds ? [[best(rules.with(r, rules[r].with(2, to))) - answer.total, to, rules[r][2]]] : [];
    });
    expect(binding.map(({ eased, rule }) => [eased.gain, eased.to.value, rule[1].value]).sort()).toEqual(
      expected.sort(),
    );
    if (binding.length > 0)
      expect([curve.at, binding[0].eased.gain]).toEqual([
        binding[0].rule[1].value,
        Math.max(...expected.map(([gain]) => gain)),
      ]);

    const flags = (await choose(options, rules, "flags")).slice(1).flat();
    const costs = flags.flatMap((flag, k) => (flag ? [] : [[`P${k}`, answer.total - best(rules, (own) => own[k])]]));
    expect(rejected.rows.map((row) => [row[0], row.at(-1)])).toEqual(costs.sort((a, b) => a[1] - b[1]));
  }
  expect(Math.min(seen.bind, seen.idle)).toBeGreaterThan(5);
});

test("the plan has the list's ID and group, with subtotals that add up, and a forced decision has its price", async () => {
  const options = projects(14).map((row, r) => [r === 0 ? "ID" : 20_000 + r, ...row]);
  const free = [
    ["Benefit over ten years", "max"],
    ["Capital cost", "<=", 9_000_000, "District"],
  ];
  const [, [dropped]] = await choose(options, free);
  const rules = [...free, ["Choose", "=", 0, "ID", options[dropped - 1][0]]];
  const { lines, findings } = await reported({ options, rules });
  const plan = await choose(options, rules);
  for (const [, id, name, district, cost, benefit] of plan.slice(1, -1))
    expect(lines).toContainEqual([String(id), name, district, cost, benefit]);
  const used = (await choose(options, rules, "rules")).slice(1, -1);
  expect(lines.filter(([name]) => /^Subtotal/.test(name)).map((line) => line.slice(0, 2))).toEqual(
    used.map(([text, sum]) => [`Subtotal for ${text.split("District ")[1]}`, sum]),
  );
  const [[best]] = await choose(options, free, "total");
  expect(lines).toContainEqual([
    `Left out: ${options[dropped - 1][1]}`,
    expect.closeTo(best - findings.answer.total, 4),
  ]);
});

test("a programme is given by year, and each project that is left out once, at its cheapest delay", async () => {
  const { options, rules } = programme(7, 5);
  const { lines, findings } = await reported({ options, rules });
  const usage = (await choose(options, rules, "rules")).slice(1);
  for (const [name, column] of [
    ["Used", 1],
    ["Cap", 2],
    ["Spare", 3],
  ])
    expect(lines).toContainEqual([name, ...usage.map((row) => row[column])]);
  const [flags, costs] = await Promise.all(["flags", "whatif"].map((show) => choose(options, rules, show)));
  const left = options.flatMap(([name], r) =>
    r > 0 && !flags[r].includes(1) ? [[name, Math.min(...costs[r].filter(Number.isFinite))]] : [],
  );
  expect(left.length).toBeGreaterThan(0);
  expect(findings.rejected.rows.map((row) => [row[0], row.at(-1)])).toEqual(left.sort((a, b) => a[1] - b[1]));
});

test("in an order, the charges are lines of the plan and count in their supplier's subtotal", async () => {
  const { options, rules } = order(3);
  const { rows, subtotals, footer } = (await reported({ options, rules })).findings.statement.plan;
  const sumOf = (own) => own.reduce((sum, row) => sum + row.at(-1), 0);
  const [[total]] = await choose(options, rules, "total");
  expect(rows.some(([name]) => /^Price added/.test(name))).toBe(true);
  expect([footer.at(-1), sumOf(subtotals.map((r) => rows[r])), sumOf(rows) / 2]).toEqual(
    times(3, () => expect.closeTo(total, 6)),
  );
});

test("past 500 rejected rows, the nearest are given with the count, under a heading that repeats", async () => {
  const options = projects(640);
  const rules = [
    ["Benefit over ten years", "max"],
    ["Capital cost", "<=", 90_000_000],
  ];
  const { findings, sheets } = await reported({ options, rules });
  const [flags, costs] = await Promise.all(["flags", "whatif"].map((show) => choose(options, rules, show)));
  const all = costs
    .flat()
    .filter((_, r) => flags[r][0] === 0)
    .sort((a, b) => a - b);
  expect(findings.rejected.rows.map((row) => row.at(-1))).toEqual(all.slice(0, 500));
  expect(findings.rejected.cut).toContain(`500 of the ${all.length}`);
  const { blocks, print } = sheets.find(({ name }) => name === "Report not chosen");
  expect(blocks.find(({ row }) => row === print.repeated.row).rows[0].at(-1)).toBe("Worse by");
  expect(sheets.filter((sheet) => sheet.print.repeated)).toHaveLength(1);
});

test("the working is off for a list and on for a table, unless it is asked otherwise, and is a few pages", async () => {
  const list = { options: projects(60), rules: cells("Staff|max / Capital cost|<=|50000000") };
  const table = { losses: plants().losses, target: 61, method: "dp" };
  const has = ({ lines }) => lines.some(([text]) => text === "How the answer was found");
  const [bare, full] = [await reported(table, { working: false }), await reported(table)];
  expect([await reported(list), await reported(list, { working: true }), bare, full].map(has)).toEqual([
    false,
    true,
    false,
    true,
  ]);
  const added = full.sheets.slice(bare.sheets.length);
  expect([added.length <= 4, added.some(({ print }) => print.repeated)]).toEqual([true, false]);
});

test("a table's first page weighs its plan against steps taken by hand, and against an easier target", async () => {
  const { first } = await reported({ losses: GENERAL, target: 6 });
  expect(first).toMatch(/total loss to 15\.\n.*\n.*better by 1 .*which gives 16\.\nProven best/);
  expect(first).toMatch(/exactly 6\n0\n5\n11\n4/);
});

test("a plan that is not proven says so, with its gap, and prices nothing", async () => {
  const { first, findings } = await reported(programme(40, 8), {}, { steps: 3e6 });
  expect(first).toMatch(/Not proven\. .*up to [\d,.]+ better/);
  expect(first).not.toMatch(/Proven best|Better by/);
  expect(findings.rejected.heading).not.toContain("Worse by");
});

test("a plan that is only within a gap is nowhere called proven or best", async () => {
  const call = withGoal(portfolio(100, 10), "within 5%");
  const { first, lines } = await reported(call, { working: true }, { provers: ["search"], steps: 2e8 });
  expect(first).toMatch(/Within 5%\. The search stopped .* up to [\d,]+ better/);
  const claims = lines.flat().map((cell) => String(cell).replace(/not proven( best)?|at best/gi, ""));
  expect(claims.filter((text) => /proven|\bbest\b|work limit/i.test(text))).toEqual([]);
});

test("an exact limit is moved the better way by whole steps, and a target that holds nothing back is not said to", async () => {
  const falling = cells("Site|Level 0|Level 1|Level 2 / A|9|5|1 / B|8|6|3");
  expect((await reported({ losses: falling, target: 2 })).findings.binding[0].eased).toMatchObject({
    to: { value: 3 },
    gain: 2,
  });
  expect((await reported({ losses: falling, target: 1, rule: ">=" })).findings.binding).toEqual([]);
  const parts = { options: cells("Item|Cost|Size / Nut|2|1"), rules: cells("Cost|min / Choose|times|99 / Size|=|37") };
  expect((await reported(parts)).findings.binding[0].eased).toMatchObject({ to: { value: 33 }, gain: 8 });
});

test("a row is known by its name beside its code, or else by its row, and an average has no total", async () => {
  const rules = cells("Gain|max / average Risk|<=|3");
  const coded = await reported({
    options: cells("Code|Name|Gain|Risk / P1|Bridge|5|2 / P2|Ferry|7|4 / P3|Tunnel|1|9"),
    rules,
  });
  expect(coded.lines).toEqual(
    expect.arrayContaining([
      ["P1", "Bridge", 5, 2],
      ["Total", 12],
    ]),
  );
  const alike = await reported({ options: cells("Kind|Gain|Risk / Van|5|2 / Van|7|4 / Van|1|9"), rules });
  expect(alike.findings.rejected.rows).toEqual([[4, "Van", 1, 9, "no plan"]]);
});
