// What the words of the rules mean, applied to one plan at a time. A plan is a count for each option. Nothing is rewritten
// as a linear limit, so this shares no method with the product.
import { eachIn, isBlank, numberIn, picks, readSheet, Refusal, sumOf } from "./sheet.js";

/** The lists have small figures with few decimals, so sums that differ at all differ by far more than this. */
export const isClose = (a, b) => Math.abs(a - b) < 1e-7;
const HOLDS = { "<=": (a, b) => a < b || isClose(a, b), ">=": (a, b) => a > b || isClose(a, b), "=": isClose };

const someChosen = (plan, options) => options.some(({ index }) => plan[index] > 0);

/** The Value of a rule for one group, or null if the rule does not apply to it. */
function valueFor({ saying }, { value }, { rows }) {
  if (typeof value === "number") return value;
  const figures = [...new Set(rows.map(({ cells }) => cells[value]).filter((cell) => !isBlank(cell)))];
  if (figures.length === 1) return figures[0];
  if (figures.length === 0 && saying("blanks").some(({ what }) => what === value || what === "")) return null;
  throw new Refusal(`A group has ${figures.length} figures for ${value}`);
}

/** Each addition applies if every one of its `parts` has a chosen option. */
function additionsOf(sheet) {
  const once = sheet.saying("adds once").flatMap((rule) =>
    sheet
      .groupsOf(rule.where)
      .map((group) => ({ what: rule.what, amount: valueFor(sheet, rule, group), parts: [group.members] }))
      .filter(({ amount }) => amount !== null),
  );
  const together = sheet.saying("adds together").map(({ what, value, where: [[heading, values]] }) => ({
    what,
    amount: value,
    parts: values.map((own) => sheet.options.filter((option) => picks([[heading, [own]]], option))),
  }));
  const possible = [...once, ...together].filter(({ parts }) => parts.every((part) => part.length > 0));
  return possible.map((addition) => ({
    ...addition,
    applies: (plan) => addition.parts.every((part) => someChosen(plan, part)),
  }));
}

/** A function that gives a plan's sum of one figure over some options, with the additions that belong to them. */
function summing({ additions }, what, members) {
  const own = additions.filter((addition) => {
    if (addition.what !== what) return false;
    const inside = addition.parts.flat().map((option) => members.includes(option));
    if (inside.includes(true) && inside.includes(false)) throw new Refusal(`An addition to ${what} is partly inside`);
    return inside[0];
  });
  const figures = members.map(({ cells }) => Number(cells[what] ?? 0));
  return (plan) => {
    let sum = 0;
    for (let i = 0; i < members.length; i++) sum += plan[members[i].index] * figures[i];
    for (const { amount, applies } of own) if (applies(plan)) sum += amount;
    return sum;
  };
}

function ratioIn({ headings }, what) {
  if (headings.includes(what)) return null;
  if (what.startsWith("average ")) return [what.slice("average ".length), "Choose"];
  return what.includes(" per ") ? what.split(" per ") : null;
}

/** Every copy that could be taken, and a row only once whatever its delays. */
function allOf({ hasDelays }, what, members) {
  if (members.some(({ isEndless }) => isEndless)) throw new Refusal("There is no all of any number");
  const counted = members.filter(({ row }, i) => !hasDelays || members[i - 1]?.row !== row);
  return sumOf(counted.map(({ cells, most }) => most * (cells[what] ?? 0)));
}

/** A function that gives what a plan is held to, or null. */
function allowance(sheet, rule, what, group) {
  const [, share, whole] = /^(.+%) of (all|chosen)$/.exec(rule.value) ?? [];
  if (whole === "chosen") {
    const chosen = summing(sheet, what, sheet.options);
    return (plan) => numberIn(share) * chosen(plan);
  }
  const isOfAll = whole === "all" || rule.value === "all";
  const value = isOfAll ? numberIn(share ?? 1) * allOf(sheet, what, group.members) : valueFor(sheet, rule, group);
  return value === null ? null : () => value;
}

function limitsOf(sheet, rule) {
  return sheet.columnsIn(rule.what).flatMap((what) =>
    sheet.groupsOf(rule.where).flatMap((group) => {
      const allowed = allowance(sheet, rule, what, group);
      if (!allowed) return [];
      const [sum, divisor] = (ratioIn(sheet, what) ?? [what]).map((own) => summing(sheet, own, group.members));
      const limit = { rule, what, group, allowed, isRatio: Boolean(divisor) };
      limit.used = divisor ? (plan) => (isClose(divisor(plan), 0) ? "" : sum(plan) / divisor(plan)) : sum;
      limit.holds = (plan) => HOLDS[rule.word](sum(plan), limit.allowed(plan) * (divisor ? divisor(plan) : 1));
      return limit;
    }),
  );
}

/** Gives each cap what the cap before it leaves unspent. */
function carryOver(sheet, limits, { index, what, where }) {
  const columns = sheet.columnsIn(what);
  const period = columns.length > 1 ? null : eachIn(where)[0];
  const scopeOf = (pairs) => JSON.stringify(pairs.filter(([heading]) => heading !== period));
  const hasPeriod = ({ rule }) => !period || rule.where.some(([heading]) => heading === period);
  const caps = limits
    .filter((cap) => cap.rule.word === "<=" && columns.includes(cap.what))
    .filter((cap) => hasPeriod(cap) && scopeOf(cap.rule.where) === scopeOf(where));
  const cellsOf = (cap) => cap.group.rows[0].cells;
  const periods = period ? (sheet.variants ?? [...new Set(sheet.rows.map(({ cells }) => cells[period]))]) : columns;
  const isEach = (cap) => eachIn(cap.rule.where).includes(period);
  const placeOf = (cap) => (period && !isEach(cap) ? 0 : periods.indexOf(period ? cellsOf(cap)[period] : cap.what));
  const latest = new Map();
  for (const cap of caps.sort((a, b) => placeOf(a) - placeOf(b))) {
    const purse = String(eachIn(where).map((heading) => (heading === period ? "" : cellsOf(cap)[heading])));
    const [before, own] = [latest.get(purse), cap.allowed];
    // A period with nothing to buy leaves the whole of its cap.
    const idle = isEach(cap) ? (placeOf(cap) - (before ? placeOf(before) + 1 : 0)) * cap.rule.value : 0;
    cap.allowed = (plan) => own(plan) + idle + (before ? before.allowed(plan) - before.used(plan) : 0);
    cap.carriedBy = index;
    latest.set(purse, cap);
  }
  if (new Set(caps.map((cap) => `${cap.what} ${period && cellsOf(cap)[period]} ${cap.group.names}`)).size < caps.length)
    throw new Refusal("A period has two caps");
}

/** The pairs of a "needs" or an "after": some options, and those of which each of them needs one. */
function dependencies({ options, rows, groupsOf }, { what, value, where }) {
  const named = (among, heading, name) => among.filter(({ cells }) => String(cells[heading]) === String(name));
  if (where.length > 0) {
    const [[heading], ...scope] = where;
    return groupsOf(scope).map(({ members }) => [named(members, heading, what), named(members, heading, value)]);
  }
  return rows.flatMap(({ row, cells }) =>
    String(cells[value] ?? "")
      .split(/[,;]/)
      .map((name) => name.trim())
      .flatMap((name) => {
        if (named(rows, what, name).length > 0)
          return [[options.filter((option) => option.row === row), named(options, what, name)]];
        if (/^(|-|n\/a|NA|none|0)$/.test(name)) return [];
        throw new Refusal(`No row is called ${name}`);
      }),
  );
}

function conditionOf(sheet, rule) {
  const pairs = dependencies(sheet, rule);
  // A row with no figures starts at Infinity and ends at -Infinity, so it has no timing.
  const serves = (needed, option) => rule.word === "needs" || needed.last < option.first;
  const holds = (plan) =>
    pairs.every(([options, needed]) =>
      options.every((option) => !plan[option.index] || needed.some((own) => plan[own.index] && serves(own, option))),
    );
  return { rule, holds };
}

/** The options, goals, limits and conditions of a list. It throws a Refusal where the rules have no one meaning. */
export function meaningOf(cells, rules, endless = 3) {
  const sheet = readSheet(cells, rules, endless);
  sheet.additions = additionsOf(sheet);
  const goals = sheet.saying("min", "max").map(({ what, word, where }) => {
    if (ratioIn(sheet, what) || sheet.columnsIn(what).length > 1) throw new Refusal(`${what} is no goal`);
    return { what, sign: word === "min" ? 1 : -1, total: summing(sheet, what, sheet.groupsOf(where)[0].members) };
  });
  const limits = sheet.saying(...Object.keys(HOLDS)).flatMap((rule) => limitsOf(sheet, rule));
  for (const rule of sheet.saying("carries over")) carryOver(sheet, limits, rule);
  const summed = new Set([...goals, ...limits].flatMap(({ what }) => ratioIn(sheet, what) ?? what));
  for (const { what } of sheet.additions)
    if (!summed.has(what) && !(what in sheet.options[0].cells)) throw new Refusal(`No rule uses ${what}`);
  const conditions = sheet.saying("needs", "after").map((rule) => conditionOf(sheet, rule));
  const sumIn = (plan, what) => summing(sheet, what, sheet.options)(plan);
  return { ...sheet, goals, limits, conditions, summed, sumIn };
}

/** Calls `visit` with every plan, whether or not it keeps the rules. The array is reused. */
function walk({ options, hasDelays }, visit) {
  const plan = options.map(() => 0);
  (function from(i, lastRow) {
    if (i === options.length) return visit(plan);
    const { row, most } = options[i];
    for (let count = hasDelays && row === lastRow ? 0 : most; count >= 0; count--) {
      plan[i] = count;
      from(i + 1, count > 0 ? row : lastRow);
    }
  })(0, 0);
}

/** Every plan that keeps the limits and conditions which are in force, best first, with its goals' totals. */
export function plansOf(meaning, isInForce = () => true) {
  const checks = [...meaning.limits, ...meaning.conditions].filter(isInForce);
  const plans = [];
  walk(meaning, (plan) => {
    if (checks.every(({ holds }) => holds(plan)))
      plans.push({ counts: [...plan], totals: meaning.goals.map(({ total }) => total(plan)) });
  });
  return plans.sort((a, b) => {
    const i = a.totals.findIndex((total, g) => !isClose(total, b.totals[g]));
    return i < 0 ? 0 : meaning.goals[i].sign * (a.totals[i] - b.totals[i]);
  });
}

/** The first goal's best total, or null. A best plan that takes all that stands in for "any" has found no bound. */
export function bestTotal(meaning) {
  const [best] = plansOf(meaning);
  if (best && meaning.options.some(({ isEndless, index, most }) => isEndless && best.counts[index] === most))
    throw new Refusal("Nothing bounds the copies");
  return best ? best.totals[0] : null;
}
