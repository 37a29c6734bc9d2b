// What each of CHOOSE's spills must hold, given the meaning of a list's rules and all its plans, best first.
import { expect } from "vitest";
import { choose } from "../../../src/formulas/index.ts";
import { rejectionOf } from "../lists.js";
import { ENDLESS, PLANNERS_NAMES, randomPlan } from "./generator.js";
import { bestTotal, isClose, meaningOf, plansOf } from "./meaning.js";
import { sumOf } from "./sheet.js";

const near = (value) => (typeof value === "number" ? expect.closeTo(value, 6) : value);
const agree = (a, b) => a === b || (typeof a === "number" && typeof b === "number" && isClose(a, b));
const isCondition = ([text]) => / (needs|after) /.test(text);
const find = (plans, counts) => plans.find((plan) => String(plan.counts) === String(counts));
const optionAt = ({ options }, row, variant) => options.find((own) => own.row === row && own.variant === variant);

function expectBest({ plans }, counts) {
  expect(find(plans, counts)?.totals, `the plan ${counts}`).toEqual(plans[0].totals.map(near));
}

/** The cells of "flags" or "whatif", one for each option. Every other cell below the header is empty. */
function byOption({ meaning, options }, spill) {
  expect(spill).toHaveLength(options.length);
  if (meaning.variants) expect(spill[0]).toEqual(meaning.variants);
  else if (!meaning.hasDelays) expect(spill[0]).toHaveLength(1);
  const others = spill.slice(1).flatMap((line, r) => line.filter((_, variant) => !optionAt(meaning, r + 2, variant)));
  expect(others.filter((cell) => cell !== "")).toEqual([]);
  return meaning.options.map(({ row, variant }) => spill[row - 1][variant]);
}

async function flagged(list) {
  const cells = byOption(list, await list.ask("flags"));
  return cells.map((cell, i) => (cell === "" && list.meaning.options[i].most === 0 ? 0 : cell));
}

/** Takes from the lines one for each limit, with its figures and in its words, and leaves none but conditions. */
function expectLimits(lines, limits, figuresOf) {
  const left = lines.filter((line) => !isCondition(line));
  const wordsOf = ({ what, group, rule }) =>
    [what, ...group.names, ...rule.where.flatMap(([, values]) => values)].map((word) =>
      String(word).replace("<>", "not "),
    );
  for (const limit of limits.toSorted((a, b) => wordsOf(b).length - wordsOf(a).length)) {
    const [words, figures] = [wordsOf(limit), figuresOf(limit)];
    const at = left.findIndex(
      ([text, ...own]) =>
        words.every((word) => text.includes(word)) &&
        figures.every((figure, j) => figure === undefined || agree(figure, own[j])),
    );
    expect(at, `${words}: ${JSON.stringify(figures)} in ${JSON.stringify(left)}`).not.toBe(-1);
    left.splice(at, 1);
  }
  expect(left).toEqual([]);
}

async function total({ ask, meaning }) {
  expect(await ask("total")).toEqual([[near(bestTotal(meaning))]]);
}

async function plan(list) {
  const { meaning } = list;
  const [header, ...lines] = await list.ask("plan");
  const totals = lines.pop();
  const cell = (line, heading) => line[header.indexOf(heading)];
  const counts = meaning.options.map(() => 0);
  const summed = [...meaning.summed].filter((what) => what !== "Choose");
  for (const line of lines.filter(([row]) => row !== "")) {
    const variant = meaning.variants?.indexOf(cell(line, "Shop")) ?? cell(line, "Delay") ?? 0;
    const { index, cells } = optionAt(meaning, line[0], variant);
    counts[index] += cell(line, "Times") ?? 1;
    expect(cell(line, "Name")).toBe(cells.Name);
    for (const what of summed) expect(Number(cell(line, what)), what).toEqual(near(counts[index] * (cells[what] ?? 0)));
  }
  expectBest(list, counts);
  expect(totals[0]).toBe("Total");
  for (const what of summed) expect(cell(totals, what), what).toEqual(near(meaning.sumIn(counts, what)));
  for (const [j, sum] of totals.entries())
    if (typeof sum === "number") expect(sumOf(lines.map((line) => Number(line[j]))), header[j]).toEqual(near(sum));
  const added = meaning.additions.filter(({ applies, amount }) => amount !== 0 && applies(counts));
  expect(lines.filter(([row, ...rest]) => row === "" && rest.some((own) => Number(own)))).toHaveLength(added.length);
  expect(header.filter((heading) => meaning.variants?.includes(heading))).toEqual([]);
}

async function flags(list) {
  expectBest(list, await flagged(list));
}

async function whatif(list) {
  const costs = (await flagged(list)).map((count, i) => {
    const reversed = list.plans.find(({ counts }) => counts[i] > 0 !== count > 0);
    return reversed ? Math.abs(reversed.totals[0] - list.plans[0].totals[0]) : "";
  });
  expect(byOption(list, await list.ask("whatif"))).toEqual(costs.map(near));
}

async function plans({ ask, meaning, plans: all, random }) {
  const count = random(2, 8);
  const [, ...lines] = await ask("plans", count);
  const expected = all.slice(0, count).map(({ totals }) => near(totals[0]));
  expect(lines.pop().slice(2)).toEqual(expected);
  const listed = expected.map(() => meaning.options.map(() => 0));
  for (const [row, name, ...counts] of lines) {
    const variant = meaning.variants?.findIndex((own) => name.endsWith(own)) ?? /delay (\d)/.exec(name)?.[1] ?? 0;
    counts.forEach((own, p) => (listed[p][optionAt(meaning, row, Number(variant)).index] += own));
  }
  expect(listed.map((counts) => find(all, counts)?.totals[0])).toEqual(expected);
  expect(new Set(listed.map(String)).size).toBe(expected.length);
}

const withValue = (rules, index, value) => rules.with(index, rules[index].with(2, value));

async function curve({ ask, options, rules, meaning }) {
  const moved = meaning.limits.find(
    ({ rule, isRatio }) =>
      typeof rule.value === "number" && rule.where.length === 0 && rule.what !== "Choose" && !isRatio,
  )?.rule;
  if (!moved) return void expect((await rejectionOf(ask("curve", [[1]]))).message).toContain('"curve" moves a limit');
  const values = [-4, 1, 15].map((step) => Math.round(moved.value) + step);
  const totals = values.map((value) => bestTotal(meaningOf(options, withValue(rules, moved.index, value), ENDLESS)));
  const stepTo = (i) => (i === 0 || totals[i] === null || totals[i - 1] === null ? "" : totals[i] - totals[i - 1]);
  expect((await ask("curve", [values])).slice(1)).toEqual(
    values.map((value, i) => [value, totals[i] ?? "", stepTo(i)].map(near)),
  );
}

async function rules(list) {
  const counts = await flagged(list);
  const lines = (await list.ask("rules")).slice(1);
  expectLimits(lines, list.meaning.limits, (limit) => {
    const [used, allowed] = [limit.used(counts), limit.allowed(counts)];
    // A ratio with a negative divisor is on the wrong side of its limit, with nothing spare.
    const spare = Math.max(0, limit.rule.word === "<=" ? allowed - used : used - allowed);
    return [used, allowed, used === "" ? undefined : spare];
  });
  expect(lines.filter(isCondition).filter(([, used, limit]) => used < limit)).toEqual([]);
  if (list.meaning.conditions.length === 0) expect(lines.filter(isCondition)).toEqual([]);
}

/** Today's plan in the shape of "flags" or, where it can be said so, as the name of each row's variant. */
function todayAs({ meaning, random }, shape, counts) {
  const grid = shape.map((line, r) =>
    line.map((cell, variant) => (r ? (counts[optionAt(meaning, r + 1, variant)?.index] ?? "") : cell)),
  );
  const isOneEach = grid.slice(1).every((line) => sumOf(line.map(Number)) <= 1);
  if (!meaning.variants || meaning.saying("times").length > 0 || !isOneEach || random(0, 1) === 0) return grid;
  return grid.map((line, r) => [r ? (meaning.variants[line.indexOf(1)] ?? "") : "Today"]);
}

async function compare(list) {
  const { goals, limits, conditions } = list.meaning;
  const [given, best] = [randomPlan(list.random, list.meaning), await flagged(list)];
  const lines = (await list.ask("compare", todayAs(list, await list.ask("flags"), given))).slice(1);
  expect(
    lines.splice(0, goals.length).map((line) => line.slice(1, 3)),
    `given ${given}`,
  ).toEqual(goals.map((goal) => [near(goal.total(given)), near(goal.total(best))]));
  expectLimits(lines, limits, (limit) => [
    ...[limit.used(given), limit.used(best)],
    agree(limit.allowed(given), limit.allowed(best)) ? limit.allowed(best) : undefined,
    limit.holds(given) ? "" : "broken",
  ]);
  const isBroken = lines.filter(isCondition).some((line) => line[4] === "broken");
  expect(isBroken, `given ${given}`).toBe(conditions.some(({ holds }) => !holds(given)));
}

/** The ranked plan is a real one: if it is said to break nothing, some plan that keeps the rules has its total. */
async function ranking({ ask, plans: all }) {
  const [header, [, ranked, best], ...lines] = await ask("compare");
  expect([header[1], best]).toEqual(["By ranking", near(all[0].totals[0])]);
  if (!lines.some((line) => line[4] === "broken"))
    expect(
      all.some(({ totals }) => isClose(totals[0], ranked)),
      `a total of ${ranked}`,
    ).toBe(true);
}

async function steps({ ask, meaning, plans: [best] }) {
  const [, root, ...nodes] = await ask("steps");
  // An addition is told by the options that set it off.
  const names = [...PLANNERS_NAMES, "the options"];
  expect(nodes.filter(([, , condition]) => !names.some((name) => condition.includes(name)))).toEqual([]);
  expect(String([root, ...nodes])).not.toMatch(/helper|bundle|undefined|NaN|\[object/i);
  if (root[3] !== "") expect(meaning.goals[0].sign * (root[3] - best.totals[0])).toBeLessThan(1e-6);
}

export const SHOWS = { total, plan, flags, whatif, plans, curve, rules, compare, ranking, steps };

/** Whether a rule, as a conflict cites it, covers this limit: it may be narrowed to a column, or to some groups. */
function covers({ place, text }, { rule, what, group, carriedBy }) {
  if (place.row !== rule.index) return false;
  if (!group || carriedBy !== undefined) return true;
  const isWhole = / for each | to /.test(text);
  return (
    [what, rule.what].some((own) => text.includes(own)) && (isWhole || group.names.every((own) => text.includes(own)))
  );
}

/** With no plan, the rules named cannot all hold, none of them can be dropped, and each nearest value works. */
export async function conflict({ ask, options, rules: cells, meaning }) {
  const error = await rejectionOf(ask("total"));
  expect(error, error.message).toMatchObject({ code: "#N/A", reason: "no-plan" });
  const { rules: named, minimal, fixes } = error.conflict;
  const canHold = (cited) => plansOf(meaning, (limit) => cited.some((own) => covers(own, limit))).length > 0;
  expect([canHold(named), minimal], error.message).toEqual([false, true]);

  const carrierOf = (row) => meaning.limits.find(({ rule }) => rule.index === row)?.carriedBy;
  // Caps that carry over stand or fall together.
  const unitOf = (cited) =>
    carrierOf(cited.place.row) ?? (cells[cited.place.row][1] === "carries over" ? cited.place.row : cited);
  // Without its bound, "any" may need more copies than can be enumerated.
  for (const dropped of meaning.options.some(({ isEndless }) => isEndless) ? [] : named)
    expect(canHold(named.filter((own) => unitOf(own) !== unitOf(dropped))), `${error.message} ${dropped.text}`).toBe(
      true,
    );

  for (const { place, value } of fixes) {
    const old = cells[place.row][2];
    const holdsAt = (own) => plansOf(meaningOf(options, withValue(cells, place.row, own), 3 * ENDLESS)).length > 0;
    expect([typeof old, holdsAt(value)], `${value} in row ${place.row + 1}`).toEqual(["number", true]);
    // A cap that carries over is given in the units of its figures, though a fraction of one might be spared.
    const step = Math.min(Math.abs(old - value), carrierOf(place.row) === undefined ? 0.001 : 1);
    expect(holdsAt(value + Math.sign(old - value) * step), `nearer than ${value} in row ${place.row + 1}`).toBe(false);
  }
}

/** A list with what the checks need. */
export function examined({ options, rules: cells }, random) {
  const meaning = meaningOf(options, cells, ENDLESS);
  const ask = (...args) => choose(options, cells, ...args);
  return { options, rules: cells, meaning, plans: plansOf(meaning), ask, random };
}
