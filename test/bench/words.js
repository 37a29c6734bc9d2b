// Lists that need the words for grids, copies, delays and additions, each beside HiGHS.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { readCells } from "../../dist/lib/cli/file.js";
import { listModelOf } from "../../dist/lib/formulas/choose/answer.js";
import { goalFigure } from "../../dist/lib/formulas/choose/figures.js";
import { choose } from "../../dist/lib/formulas/index.js";
import { countedOf } from "../../dist/lib/solver/limits/copies/counted.js";
import { tighten } from "../../dist/lib/solver/limits/copies/presolve.js";
import { seeded, times } from "../support/random.js";
import { warmUp } from "./lists.js";
import { timeAsync } from "./measure.js";
import { showPeer, timePeer } from "./peers.js";
import { judge, printTable, showTime } from "./report.js";
import { settings } from "./settings.js";

const sumOf = (values) => values.reduce((a, b) => a + b, 0);

/** Projects that spend for up to four years, under yearly caps that allow about half of them. */
function programme(count, years, seed = 1) {
  const random = seeded(seed);
  const rows = times(count, (k) => {
    const length = random(1, 4);
    const start = random(0, years - length - 2);
    const costs = times(years, (year) => (year >= start && year < start + length ? random(20, 400) : 0));
    return [`Project ${k + 1}`, Math.round((sumOf(costs) * random(20, 150)) / 100), ...costs];
  });
  const run = `2027 to ${2026 + years}`;
  return {
    name: `${count} projects, ${years} years, delays of up to 3`,
    options: [["Project", "NPV", ...times(years, (year) => 2027 + year)], ...rows],
    rules: [
      ["NPV", "max"],
      [run, "<=", Math.round(sumOf(rows.flatMap((row) => row.slice(2))) / years / 2)],
      [run, "delay", 3],
      ["NPV", "discount", "8%"],
    ],
  };
}

/** Customers and sites on a map. Serving costs distance times demand, in cents, and each site has a cost of opening. */
function sitesToOpen(customers, sites, seed = 1) {
  const random = seeded(seed);
  const places = times(sites, () => [random(0, 1000), random(0, 1000)]);
  const names = times(sites, (s) => `Site ${s + 1}`);
  const rows = times(customers, (k) => {
    const [x, y, demand] = [random(0, 1000), random(0, 1000), random(5, 100)];
    return [`Customer ${k + 1}`, ...places.map(([u, v]) => Math.round(demand * Math.hypot(x - u, y - v)) / 100)];
  });
  return {
    name: `${customers} customers, ${sites} sites to open`,
    options: [["Customer", ...names], ...rows],
    rules: [
      ["Cost", "min"],
      ["Cost", "across", `${names[0]} to ${names.at(-1)}`, "Site"],
      ["Choose", "=", 1, "Customer"],
      ...names.map((name) => ["Cost", "adds once", random(1000, 3000), "Site", name]),
    ],
  };
}

/** Items in their thousands, priced in cents at shops that each have a capacity and a shipping charge. */
function purchase(items, shops, seed = 1) {
  const random = seeded(seed);
  const names = times(shops, (s) => `Shop ${s + 1}`);
  const rows = times(items, (k) => {
    const price = random(200, 9000);
    return [`Item ${k + 1}`, random(500, 5000), ...names.map(() => Math.round((price * random(85, 115)) / 100) / 100)];
  });
  const fairShare = sumOf(rows.map(([, need]) => need)) / shops;
  return {
    name: `${items} items in thousands, ${shops} shops`,
    options: [["Item", "Need", ...names], ...rows],
    rules: [
      ["Price", "min"],
      ["Price", "across", `${names[0]} to ${names.at(-1)}`, "Shop"],
      ["Choose", "times", "any"],
      ["Choose", "=", "Need", "Item"],
      ...names.flatMap((name) => [
        ["Choose", "<=", Math.round((fairShare * random(120, 300)) / 100), "Shop", name],
        ["Price", "adds once", random(5000, 100_000), "Shop", name],
      ]),
    ],
  };
}

/**
 * A whole-number variable for each option and addition, with the goal in the list's units. Counts and the credits of charges
 * are bounded as tightly as a careful modeller would.
 */
function naturalModel(list) {
  const { program, goals } = listModelOf(list);
  const counted = countedOf(program, program.goals[0]);
  const most = [...(program.most ? tighten(counted, true) : counted).most];
  const limits = counted.rows.flatMap(({ options, use, low, high }) => {
    const room = sumOf(options.map((j, e) => Math.max(0, use[e]) * most[j]));
    const isTie = low === -Infinity && high === 0;
    const terms = options.map((j, e) => [j, isTie ? Math.max(use[e], -room) : use[e]]);
    const sides = low === high ? [["=", low]] : Object.entries({ ">=": low, "<=": high });
    return sides.flatMap(([sign, value]) => (terms.length > 0 && Number.isFinite(value) ? { sign, value, terms } : []));
  });
  const unit = goalFigure(goals[0], 2 ** 52) / 2 ** 52;
  const goal = { sign: goals[0].rule.objective, terms: most.map((_, j) => [j, counted.cost[j] * unit]) };
  return { count: program.count, goal, limits, most };
}

/** If it is not proven, the error that says so. */
async function totalOf({ options, rules }) {
  try {
    return (await choose(options, rules, "total"))[0][0];
  } catch (error) {
    if (error.reason !== "work-limit") throw error;
    return error;
  }
}

async function race(title, lists) {
  await warmUp();
  const results = [];
  for (const list of lists) {
    let last;
    const ms = await timeAsync(async () => (last = await totalOf(list)));
    const proven = typeof last === "number";
    if (!proven) console.log(`\n${list.name}: ${last.message}`);
    if (list.total !== undefined) assert(Math.abs(last - list.total) <= 1e-12 * Math.abs(list.total), list.name);
    const model = naturalModel(list);
    const highs = await timePeer("HiGHS", model, proven ? last : undefined);
    assert(!highs.fault, `HiGHS on ${list.name}: ${highs.fault}`);
    results.push({
      ...{ list, ms, proven, highs },
      count: model.count,
      shown: showTime(ms) + (proven ? "" : ", not proven"),
    });
  }
  const rows = results.map(({ list, count, ms, shown, highs }) => [list.name, count, shown, showPeer(highs, ms)]);
  printTable(title, ["List", "Variables", "`choose`", "HiGHS"], rows);
  const strain = ({ ms, proven, highs }) => (proven ? ms / (2 * highs.ms + 1000) : highs.timedOut ? 0 : Infinity);
  const worst = results.reduce((a, b) => (strain(b) > strain(a) ? b : a));
  judge(
    `\`choose\`, ${title.toLowerCase()}, the worst`,
    "within twice HiGHS's time plus 1 s; proven wherever HiGHS proves it",
    `${worst.list.name}: ${worst.shown} against ${showTime(worst.highs.ms)}`,
    strain(worst) <= 1,
  );
  return results;
}

export const WORD_SECTIONS = {
  async field() {
    if (!settings.instances) return;
    const folder = `${settings.instances}/field`;
    const lists = [];
    for (const [i, question] of JSON.parse(readFileSync(`${folder}/questions.json`, "utf8")).entries()) {
      const { file, sheet, range, rules, total } = question;
      const { cells } = await readCells(`${folder}/${file}`, { holds: "list", sheet, range });
      lists.push({ name: `${i + 1}. ${file}`, file, options: cells, rules, total });
    }
    const cutting = (await race("Field questions", lists)).filter(({ list }) => list.file === "wood.xlsx");
    const reached = cutting.map(({ shown }) => shown).join(", ");
    judge(
      "`choose`, cutting patterns in thousands",
      "under 1 s",
      reached,
      cutting.every(({ ms }) => ms < 1000),
    );
  },

  words: () => race("Seeded plans", [programme(200, 10), sitesToOpen(200, 20), purchase(60, 10)]),
};
