import { seeded, times } from "./random.js";

/** An independent answer for a list: every subset of its rows, checked against the rules as they are written. */

const sumOf = (values) => values.reduce((a, b) => a + b, 0);
const HOLDS = { "<=": (a, b) => a <= b, ">=": (a, b) => a >= b, "=": (a, b) => a === b };

/** The tests' figures have at most two decimal places, so in hundredths every sum is exact. */
export const hundredths = (value) => Math.round(value * 100);

/** For each group that a rule's Where picks, the indexes of its rows. */
export function groupsOf([header, ...rows], where) {
  const wanted = new Map();
  for (let i = 0; i < where.length; i += 2)
    wanted.set(where[i], [...(wanted.get(where[i]) ?? []), where[i + 1] ?? null]);
  const each = [...wanted].filter(([, values]) => values[0] === null).map(([heading]) => header.indexOf(heading));
  const groups = new Map(each.length === 0 ? [["", []]] : []);
  rows.forEach((row, r) => {
    if (![...wanted].every(([heading, values]) => values[0] === null || values.includes(row[header.indexOf(heading)])))
      return;
    const key = each.map((column) => row[column]).join();
    groups.set(key, [...(groups.get(key) ?? []), r]);
  });
  return [...groups.values()];
}

/** Every plan that keeps the rules, best first, as flags and the goals' totals in hundredths. */
export function everyPlan(options, rules) {
  const [header, ...rows] = options;
  const cell = (r, heading) => (heading === "Choose" ? 1 : rows[r][header.indexOf(heading)]);
  const sum = (flags, group, heading) => sumOf(group.map((r) => (flags[r] ? hundredths(cell(r, heading)) : 0)));
  const isGoal = ([, word]) => word === "min" || word === "max";
  const checks = rules
    .filter((rule) => !isGoal(rule))
    .flatMap(([what, word, value, ...where]) => {
      if (word !== "needs") {
        return groupsOf(options, where).map(
          (group) => (flags) =>
            HOLDS[word](sum(flags, group, what), hundredths(value === "all" ? group.length : value)),
        );
      }
      const has = (flags, group, name) => group.some((r) => flags[r] && cell(r, where[0]) === name);
      return groupsOf(options, where.slice(2)).map(
        (group) => (flags) => !has(flags, group, what) || has(flags, group, value),
      );
    });
  const goals = rules.filter(isGoal).map(([what, word, , ...where]) => [what, word, groupsOf(options, where)[0]]);
  const summed = rules.filter(([, word]) => word !== "needs").map(([what]) => what);
  const plans = [];
  for (let bits = 0; bits < 2 ** rows.length; bits++) {
    const flags = rows.map((_, r) => (bits >> r) & 1);
    if (flags.some((flag, r) => flag && summed.some((what) => cell(r, what) === "n/a"))) continue;
    if (checks.every((check) => check(flags)))
      plans.push({ flags, totals: goals.map(([what, , group]) => sum(flags, group, what)) });
  }
  const order = (a, b) =>
    goals.map(([, word], i) => (word === "min" ? 1 : -1) * (a.totals[i] - b.totals[i])).find(Boolean) ?? 0;
  return plans.sort(order);
}

/** A small list with ties, negative and decimal figures, and mixed rules. `limits` is how many sum a figure or count. */
export function randomList(random, { limits = random(1, 4), needs = true, size = random(3, 11) } = {}) {
  const pick = (items) => items[random(0, items.length - 1)];
  const [spread, divisor] = [pick([3, 9, 60, 100_000]), pick([1, 1, 10, 100])];
  const figure = () => random(random(0, 4) === 0 ? -spread : 0, spread) / divisor;
  const rows = Array.from({ length: size }, (_, r) => [
    `P${r}`,
    `Site ${random(1, 4)}`,
    pick(["North", "South"]),
    figure(),
    random(0, 30) === 0 ? "n/a" : figure(),
    figure(),
  ]);
  const header = ["Name", "Site", "Region", "A", "B", "C"];
  const any = (column) => pick(rows)[column];
  const options = [header, ...rows];
  const rules = Array.from({ length: pick([1, 1, 2, 3]) }, (_, i) => [
    pick(i > 0 ? ["B", "C", "Choose"] : ["A", "A", "A", "Choose"]),
    pick(["min", "max"]),
  ]);
  if (random(0, 2) > 0) rules.push(["Choose", pick(["<=", "<=", "="]), 1, "Site", null]);
  for (let i = 0; i < limits; i++) {
    const wheres = [[], [], [], ["Region", any(2)], ["Site", any(1), "Site", any(1)]];
    const where = pick(needs ? [...wheres, ["Region", null], ["Site", null, "Region", any(2)]] : wheres);
    const what = pick(["A", "B", "B", "C", "C", "Choose"]);
    // The sum of some of the rows, so that "=" can often be met.
    const some = groupsOf(options, where)[0].filter(() => random(0, 2) === 0);
    const sum = sumOf(some.map((r) => hundredths(what === "Choose" ? 1 : Number(rows[r][header.indexOf(what)]) || 0)));
    rules.push([what, pick(["<=", "<=", ">=", ">=", "="]), sum / 100, ...where]);
  }
  if (random(0, 5) === 0) rules.push(["Choose", "=", pick([0, "all"]), "Name", any(0)]);
  if (needs && random(0, 2) === 0)
    rules.push(
      pick([
        [any(0), "needs", any(0), "Name", null],
        [any(1), "needs", any(1), "Site", null, "Region", null],
      ]),
    );
  return { options, rules };
}

export const EXAMPLE = {
  options: [
    ["Plant", "Region", "Option", "Cost", "Tonnes", "Staff"],
    ["Alder", "North", "Filter", 120, 40, 1],
    ["Alder", "North", "Fuel switch", 300, 90, 2],
    ["Birch", "North", "Filter", 80, 25, 1],
    ["Birch", "North", "New kiln", 500, 160, 4],
    ["Cedar", "South", "Filter", 60, 15, 1],
    ["Cedar", "South", "Scrubber", 210, 70, 2],
  ],
  rules: [
    ["Cost", "min", null, null],
    ["Tonnes", ">=", 200, null],
    ["Staff", "<=", 6, null],
    ["Choose", "<=", 1, "Plant"],
    ["Choose", ">=", 1, "Region"],
  ],
};

/** The error that a promise ends in. */
export const rejectionOf = (promise) =>
  promise.then(
    (result) => Promise.reject(new Error(`Expected an error, but got ${JSON.stringify(result).slice(0, 300)}`)),
    (error) => error,
  );

/** Jobs for people who each have only so many hours. Our own search is slow on these, and HiGHS is quick. */
export function assignment(seed, people, jobs) {
  const random = seeded(seed);
  const rows = times(jobs, (job) =>
    times(people, (person) => [`J${job}`, `P${person}`, random(15, 25), random(5, 25)]),
  );
  const hours = Math.round((0.8 * 15 * jobs) / people);
  const rules = [
    ["Gain", "max", null, null],
    ["Choose", "=", 1, "Job"],
    ["Hours", "<=", hours, "Person"],
  ];
  return { options: [["Job", "Person", "Gain", "Hours"], ...rows.flat()], rules };
}

export const NEEDS_HIGHS = assignment(2, 10, 60);
/** Our own search, left to itself, proves this total too. */
export const HIGHS_TOTAL = 1448;

/** A list whose first rule, its goal, has this value. */
export const withGoal = ({ options, rules: [[what, word], ...rest] }, value) => ({
  options,
  rules: [[what, word, value], ...rest],
});
