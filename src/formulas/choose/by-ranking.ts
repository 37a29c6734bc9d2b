// The plan that planners make by hand: rank the rows by worth for each unit of the limit, and take them from the top.
import { CHOOSE } from "../../list/rules/rule.js";
import type { Helper } from "../../model/helpers.js";
import type { ListModel } from "../../model/list-model.js";
import type { RuleModel } from "../../model/rule-model.js";
import { type Choice, LEFT, type Limit } from "../../solver/limits/program.js";

export function planByRanking(model: ListModel): Choice {
  const { list, program, goals, rules, helpers } = model;
  const { count, settled, most } = program;
  const { cost } = program.goals[0];
  const minimises = goals[0].rule.objective === "min";
  // A ratio or a share of what is chosen may well be broken on the way to a plan that keeps it.
  const limits = rules.filter(({ amountOf }) => amountOf);
  const floors = minimises ? limits.filter((each) => each.limits[0]?.low > 0) : [];
  const ranking = [...floors, ...limits].find(({ rule }) => rule.what.key !== CHOOSE);
  const target = ranking && floors.includes(ranking) ? limits.filter((each) => isSameRow(each, ranking)) : floors;

  const [wanted, used] = [new Set(target.flatMap((each) => each.limits)), new Map<Limit, number>()];
  const under = Array.from({ length: count }, (): Limit[] => []);
  for (const limit of limits.flatMap((each) => each.limits))
    for (const option of limit.options) under[option].push(limit);
  const setOff = new Map<number, Helper[]>();
  for (const helper of helpers.all)
    for (const option of new Set(helper.sets.flat())) setOff.set(option, [...(setOff.get(option) ?? []), helper]);
  const usedOf = (limit: Limit): number => used.get(limit) ?? 0;
  const choice = new Float64Array(count);
  const started = new Set<number>();

  for (const option of inOrder(model, ranking)) {
    if (settled[option] === LEFT || started.has(list.rows[option])) continue;
    const added = (setOff.get(option) ?? [])
      .filter(
        (helper) =>
          !choice[helper.option] && helper.sets.every((set) => set.some((own) => own === option || choice[own])),
      )
      .map((helper) => helper.option);
    const touched = [...new Set([option, ...added].flatMap((own) => under[own]))];
    const useOf = (limit: Limit, own: number): number => (under[own].includes(limit) ? limit.use[own] : 0);
    const before = touched.map((limit) => added.reduce((sum, own) => sum + useOf(limit, own), usedOf(limit)));
    const each = touched.map((limit) => (added.length > 0 ? useOf(limit, option) : limit.use[option]));

    const gain = -added.reduce((sum, own) => sum + cost[own], cost[option]);
    let copies = minimises && wanted.size > 0 ? 0 : gain > -Number(!minimises) ? Infinity : 0;
    touched.forEach((limit, i) => {
      if (!wanted.has(limit) || usedOf(limit) >= limit.low || (each[i] <= 0 && before[i] <= usedOf(limit))) return;
      copies = Math.max(copies, 1, each[i] > 0 ? Math.ceil((limit.low - before[i]) / each[i]) : 1);
    });
    copies = Math.min(copies, most?.[option] ?? 1);
    touched.forEach(
      ({ high }, i) => each[i] > 0 && (copies = Math.min(copies, Math.floor((high - before[i]) / each[i]))),
    );
    if (copies < 1 || touched.some(({ high }, i) => before[i] + copies * each[i] > high)) continue;
    choice[option] = copies;
    for (const own of added) choice[own] = 1;
    touched.forEach((limit, i) => used.set(limit, before[i] + copies * each[i]));
    if (list.variants?.word === "delay") started.add(list.rows[option]);
  }
  return choice;
}

function isSameRow(a: RuleModel, b: RuleModel): boolean {
  return a.rule.what.row === b.rule.what.row;
}

/** A row that can be delayed is ranked once, by what it uses in all periods, and starts as early as it can. */
function inOrder({ list, program, rules }: ListModel, ranking: RuleModel | undefined): number[] {
  const { variants, rows, columns, figures } = list;
  const late = variants?.word === "delay" ? variants : undefined;
  const run = late?.runs.find((own) => own.includes(columns.get(ranking?.rule.what.key ?? "")!));
  const siblings = ranking ? rules.filter((each) => isSameRow(each, ranking)) : [];
  const summed =
    run?.map((column) => figures.get(column)!) ??
    siblings.map(({ measure }) => (siblings.length > 1 ? measure.figures : measure.units));
  const rate = Float64Array.from(rows, (_, own) => {
    const option = own - (late?.of[own] ?? 0);
    const [cost, units] = [
      program.goals[0].cost[option],
      summed.reduce((sum, each) => sum + each[option], Number(!ranking)),
    ];
    return units > 0 ? cost / units : cost > 0 ? Infinity : -Infinity;
  });
  return [...rate.keys()].sort((a, b) => rate[a] - rate[b] || a - b);
}
