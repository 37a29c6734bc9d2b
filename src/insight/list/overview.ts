// A plan in the shape of the planner's own data: a grid as a grid, and a programme as a timeline.
import { WHOLE } from "../../cells/notation.js";
import type { ListAnswer } from "../../formulas/choose/answer.js";
import { linesOf, totalOf } from "../../formulas/choose/lines.js";
import { byRow, headingOf, type List } from "../../list/list.js";
import { oneLine } from "../../list/match.js";
import { distinctNames } from "../../list/names.js";
import { columnNotation, ruleNotation } from "../../list/rules/phrases.js";
import { CHOOSE } from "../../list/rules/rule.js";
import { spanIn } from "../../list/words/delay.js";
import type { ListModel } from "../../model/list-model.js";
import type { RuleModel } from "../../model/rule-model.js";
import { counted } from "../assumptions.js";
import type { FlagsShape, Overview, Panel, Timeline } from "../shapes.js";
import { namingIn } from "./options.js";
import { arePeriods, periodRuns } from "./periods.js";

/** A wider grid shows only the columns that the plan uses. */
const NARROW_GRID = 5;
const TICK = "✓";

/** Null for a list that is neither. */
export function overviewOf(answer: ListAnswer): Overview | null {
  const { list, written } = answer.model;
  const runs = periodRuns(answer.model);
  if (runs.length > 0) return { timeline: overColumns(answer, runs) };
  if (!list.variants) return null;
  const { column, headings } = list.variants;
  const carries = written.some(
    ({ kind, where }) => kind === "carry" && where.some(({ heading }) => list.columns.get(heading.key) === column),
  );
  const isProgramme = !list.most && (carries || arePeriods(headings.map(oneLine)));
  return isProgramme ? { timeline: overGrid(answer) } : { grid: gridOf(answer) };
}

export function flagsShapeOf({ list: { headerRow, variants } }: ListModel): FlagsShape {
  if (!variants) return { headerRow, columns: 1 };
  const [run] = variants.runs;
  // There is room for any delay that an edit may come to allow.
  if (variants.word === "delay") return { headerRow, columns: run.length };
  return { headerRow, columns: run.length, gridAt: run.at(-1)! - run[0] === run.length - 1 ? run[0] : undefined };
}

function rowNames(model: ListModel, options: readonly number[]): string[] {
  const naming = namingIn(model);
  return distinctNames(model.list, options, { ...naming, nameOf: naming.rowNameOf });
}

function gridOf({ model, choice }: ListAnswer): Panel {
  const { list } = model;
  const { headings, of } = list.variants!;
  const { chosen } = linesOf(model, choice);
  const sums = headings.map(() => 0);
  for (const option of chosen) sums[of[option]] += choice[option];
  const shown = [...headings.keys()].filter((variant) => headings.length <= NARROW_GRID || sums[variant] > 0);
  const rows = byRow(list, chosen);
  // A dash leads the eye down its column. A wide grid is shown row by row, without its empty cells.
  const empty = shown.length <= NARROW_GRID ? "–" : "";
  const cellsOf = (options: readonly number[]): (string | number)[] =>
    shown.map((variant) => {
      const option = options.find((own) => of[own] === variant);
      return option === undefined ? empty : list.most ? choice[option] : TICK;
    });
  const unused = [
    [new Set(list.rows).size - rows.length, "row"] as const,
    [headings.length - shown.length, "column"] as const,
  ].flatMap(([count, noun]) => (count > 0 ? counted(count, noun) : []));
  const names = rowNames(
    model,
    rows.map(([first]) => first),
  );
  return {
    title: "As a grid",
    note: list.most ? "How many are taken from each cell." : "The cells that are chosen.",
    heading: [namingIn(model).rowHeading, ...shown.map((variant) => oneLine(headings[variant]))],
    rows: rows.map((options, r) => [names[r], ...cellsOf(options)]),
    footer: [list.most ? "Total" : "Chosen", ...shown.map((variant) => sums[variant])],
    notations: [null, ...shown.map(() => WHOLE)],
    cut: unused.length > 0 ? `Not shown: ${unused.join(" and ")} with nothing chosen.` : undefined,
  };
}

function inOrder(
  model: ListModel,
  chosen: readonly number[],
  spanOf: (option: number) => Timeline["rows"][number]["span"],
): Timeline["rows"] {
  const { variants } = model.list;
  return rowNames(model, chosen)
    .map((name, i) => {
      const option = chosen[i];
      return { name, option, span: spanOf(option), delay: variants?.word === "delay" ? variants.of[option] : 0 };
    })
    .sort((a, b) => (a.span?.[0] ?? Infinity) - (b.span?.[0] ?? Infinity) || a.option - b.option);
}

function isCap({ rule, amountOf }: RuleModel): boolean {
  return rule.kind === "limit" && rule.sign === "<=" && amountOf !== undefined && rule.what.key !== CHOOSE;
}

function overColumns({ model, choice }: ListAnswer, runs: readonly (readonly number[])[]): Timeline {
  const { list, rules } = model;
  const { chosen, figuresIn } = linesOf(model, choice);
  const headingsOf = (run: readonly number[]): string[] => run.map((column) => oneLine(headingOf(list, column)));
  const spending = runs.map((run) => {
    const caps = run.map((column) =>
      rules.filter(
        (own) => isCap(own) && own.rule.where.length === 0 && list.columns.get(own.rule.what.key) === column,
      ),
    );
    return {
      notation: widest(list, run),
      carriesOver: caps.flat().some(({ carried }) => carried),
      lines: headingsOf(run).map((period, p) => {
        const limits = caps[p].flatMap((cap) => cap.usages(choice)).map(({ limit }) => limit);
        return { period, used: totalOf(figuresIn(run[p])!), cap: limits.length > 0 ? Math.min(...limits) : null };
      }),
    };
  });
  const rows = inOrder(model, chosen, (option) => {
    const { first, last } = spanIn(list, runs, option);
    return last < 0 ? null : [first, last];
  });
  return { periods: headingsOf(runs.reduce((a, b) => (b.length > a.length ? b : a))), rows, spending };
}

/** The notation of the period whose figures have most decimals. */
function widest(list: List, run: readonly number[]): Timeline["spending"][number]["notation"] {
  return run.map((column) => columnNotation(list, column)).reduce((a, b) => (b.decimals > a.decimals ? b : a));
}

/** For a grid whose columns are the periods. */
function overGrid({ model, choice }: ListAnswer): Timeline {
  const { list, rules } = model;
  const { column, headings, of } = list.variants!;
  const periods = headings.map(oneLine);
  const caps = rules.filter(
    (own) => isCap(own) && own.rule.where.length === 1 && list.columns.get(own.rule.where[0].heading.key) === column,
  );
  const spending = [...new Set(caps.map(({ rule }) => rule.what.key))].map((key) => {
    const own = caps.filter(({ rule }) => rule.what.key === key);
    return {
      notation: ruleNotation(list, own[0].rule),
      carriesOver: own.some(({ carried }) => carried),
      lines: own.flatMap(({ rule, groupOf, usages }) =>
        usages(choice).map(({ used, limit }, g) => {
          const period = groupOf(g) ?? rule.where[0].values.map(({ text }) => text).join(" and ");
          return { period: `${rule.what.text}, ${period}`, used: used!, cap: limit };
        }),
      ),
    };
  });
  return {
    periods,
    spending,
    rows: inOrder(model, linesOf(model, choice).chosen, (option) => [of[option], of[option]]),
  };
}
