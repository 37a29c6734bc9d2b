// The plan for a reader who does not have the list: with its rows' own labels, subtotals, and a programme's periods.
import { type Phrase, WHOLE } from "../../cells/notation.js";
import type { ListAnswer } from "../../formulas/choose/answer.js";
import { columnsShown, type Lines, linesOf, totalOf } from "../../formulas/choose/lines.js";
import { asWritten, isForcing } from "../../formulas/choose/written.js";
import { cellOf, headingOf, ROW_NUMBER } from "../../list/list.js";
import { oneLine } from "../../list/match.js";
import { Selector } from "../../list/pick/select.js";
import { columnNotation, ruleInWords } from "../../list/rules/phrases.js";
import { CHOOSE, isForEach, summedBy, type Term } from "../../list/rules/rule.js";
import type { ListModel } from "../../model/list-model.js";
import { type Listing, MOST_NAMED, type Panel, type Shown, type Statement, type Timeline } from "../shapes.js";
import { type Identity, identityOf } from "./identity.js";
import { countedNames, namingIn } from "./options.js";
import { overviewOf } from "./overview.js";
import { periodRuns } from "./periods.js";

const MOST_GROUPS = 40;

export function statementOf(answer: ListAnswer): Statement {
  const { model, choice } = answer;
  const lines = linesOf(model, choice);
  const overview = overviewOf(answer);
  const timeline = overview && "timeline" in overview ? overview.timeline : null;
  const terms = model.written
    .filter(({ kind, what }, i, all) => !["goal", "limit", "needs"].includes(kind) && what.row !== all[i - 1]?.what.row)
    .map((rule): Phrase => [ruleInWords(asWritten(model, rule))]);
  return {
    decision: decisionOf(answer, lines),
    names:
      lines.chosen.length <= MOST_NAMED ? countedNames(model, lines.chosen, (option) => choice[option]) : undefined,
    plan: planOf(model, lines),
    periods: timeline ? periodsOf(model, lines, timeline) : [],
    terms,
  };
}

function decisionOf({ model: { list }, choice }: ListAnswer, { chosen }: Lines): Phrase {
  const { variants, most, rows } = list;
  const figure = (value: number): Phrase[number] => ({ value, notation: WHOLE });
  const offered = variants?.word === "delay" ? new Set(rows).size : rows.length - (variants?.absent.size ?? 0);
  const late = variants?.word === "delay" ? chosen.filter((option) => variants.of[option] > 0).length : 0;
  const copies = most ? chosen.reduce((sum, option) => sum + choice[option], 0) : 0;
  return [
    ...["Choose ", chosen.length > 0 ? figure(chosen.length) : "none", " of the ", figure(offered), " options"],
    ...(late > 0 ? [" and delay ", figure(late), " of them"] : []),
    ...(copies > chosen.length ? [", in quantities that come to ", figure(copies)] : []),
  ];
}

/** The heading under which most caps on groups stand. A cap on a figure counts for more than one on a number of rows. */
function cappedHeading(model: ListModel): Term | undefined {
  const weights = new Map<string, { heading: Term; weight: number }>();
  for (const each of model.rules) {
    const { rule, limits } = each;
    const [pair, ...more] = rule.where;
    if (rule.kind !== "limit" || rule.sign !== "<=" || !pair || pair.run || more.length > 0 || isForcing(model, each))
      continue;
    if (limits.length > MOST_GROUPS || (rule.what.key === CHOOSE && rule.value === 1) || pair.values.length > 1)
      continue;
    const weight = (isForEach(pair) ? limits.length : 1) * (rule.what.key === CHOOSE ? 0.01 : 1);
    weights.set(pair.heading.key, {
      heading: pair.heading,
      weight: weight + (weights.get(pair.heading.key)?.weight ?? 0),
    });
  }
  return [...weights.values()].sort((a, b) => b.weight - a.weight)[0]?.heading;
}

function planOf(model: ListModel, { chosen, added, figuresIn }: Lines): Listing {
  const { list } = model;
  const heading = cappedHeading(model);
  const labels = heading && new Selector(list, model.rulesSource).labelsOf(heading);
  const column = heading && list.columns.get(heading.key)!;
  const isGrouped = labels !== undefined && labels.members.length <= MOST_GROUPS && !list.figures.has(column!);
  const identity = identityOf(model, { group: isGrouped ? column : undefined });
  // The periods have a table of their own, and here only their sum.
  const runs = periodRuns(model);
  const isCount = (own: number): number => Number(list.made.get(own)?.countsCopies ?? false);
  const shown = columnsShown(list).sort((a, b) => isCount(b) - isCount(a));
  const summed = shown.flatMap((own) => {
    const run = runs.find((each) => each.includes(own)) ?? [own];
    const figures =
      own === run[0] && own !== list.variants?.column && figuresIn(own) && run.map((each) => figuresIn(each)!);
    if (!figures) return [];
    return {
      heading: [...new Set([run[0], run.at(-1)!])].map((each) => oneLine(headingOf(list, each))).join(" to "),
      figures: run.length > 1 ? figures[0].map((_, line) => totalOf(figures.map((each) => each[line]))) : figures[0],
      isAveraged: isOnlyAveraged(model, own),
      notation: list.figures.has(own) ? columnNotation(list, own) : WHOLE,
    };
  });

  const groupOf = (options: readonly number[]): number =>
    isGrouped && options.every((option) => labels.code[option] === labels.code[options[0]])
      ? labels.code[options[0]]
      : -1;
  const groups = [...chosen.map((option) => groupOf([option])), ...added.map(({ sets }) => groupOf(sets.flat()))];
  const sums = (name: string, own: readonly number[]): Shown[] => [
    ...named(identity, name),
    ...summed.map(({ figures, isAveraged }) => (isAveraged ? "" : totalOf(own.map((line) => figures[line])))),
  ];
  const [rows, subtotals] = [[] as Shown[][], [] as number[]];
  for (const group of [...(isGrouped ? labels.members.keys() : []), -1]) {
    const own = [...groups.keys()].filter((line) => groups[line] === group);
    for (const line of own) {
      const names =
        line < chosen.length ? identity.cellsOf(chosen[line]) : named(identity, added[line - chosen.length].text);
      rows.push([...names, ...summed.map(({ figures }) => figures[line] ?? "")]);
    }
    if (group < 0 || own.length === 0) continue;
    subtotals.push(rows.length);
    const [first] = labels!.members[group];
    const name = column === ROW_NUMBER ? namingIn(model).rowNameOf(first) : oneLine(cellOf(list, first, column!));
    rows.push(sums(`Subtotal for ${name}`, own));
  }
  return {
    ...{ rows, subtotals, labels: identity.heading.length },
    heading: [...identity.heading, ...summed.map((each) => each.heading)],
    footer: sums("Total", [...groups.keys()]),
    notations: [...identity.notations, ...summed.map(({ notation }) => notation)],
  };
}

/** A rate or a score has no sum that means anything. */
function isOnlyAveraged({ list, written }: ListModel, column: number): boolean {
  const naming = written.filter((rule) => summedBy(rule).some(({ key }) => list.columns.get(key) === column));
  return naming.length > 0 && naming.every((rule) => rule.kind === "limit" && rule.ratio?.[1].key === CHOOSE);
}

/** The labels of a line that is no row of the list. */
function named({ heading }: Identity, name: string): string[] {
  return heading.map((_, c) => (c === 0 ? name : ""));
}

function periodsOf(model: ListModel, { chosen, added, figuresIn }: Lines, { rows, spending }: Timeline): Panel[] {
  const runs = periodRuns(model);
  const identity = identityOf(model, { isBrief: true });
  const lineOf = new Map(chosen.map((option, line) => [option, line]));
  return spending.map(({ notation, carriesOver, lines }, r): Panel => {
    const hasCaps = lines.some(({ cap }) => cap !== null);
    const title = spending.length > 1 ? `By period: ${lines[0].period} to ${lines.at(-1)!.period}` : "By period";
    const note = carriesOver ? "Each cap includes what earlier periods left unspent." : "";
    const spare = lines.map(({ used, cap }) => (cap === null ? "" : totalOf([cap, -used])));
    if (!runs[r]) {
      const own = lines.map(({ period, used, cap }, p) => [period, used, cap ?? "", spare[p]]);
      return {
        title,
        note,
        heading: ["Period", "Used", "Cap", "Spare"],
        rows: own,
        notations: [null, notation, notation, notation],
      };
    }
    const figures = runs[r].map((column) => figuresIn(column)!);
    const lineAt = (names: readonly Shown[], line: number): Shown[] => [
      ...names,
      ...figures.map((own) => own[line] || ""),
    ];
    const body = [
      ...rows.map(({ option }) => lineAt(identity.cellsOf(option), lineOf.get(option)!)),
      ...added
        .map(({ text }, i) => lineAt(named(identity, text), chosen.length + i))
        .filter((line) => line.slice(1).some(Boolean)),
    ];
    const sums = [
      [...named(identity, "Used"), ...lines.map(({ used }) => used)],
      ...(hasCaps
        ? [
            [...named(identity, "Cap"), ...lines.map(({ cap }) => cap ?? "")],
            [...named(identity, "Spare"), ...spare],
          ]
        : []),
    ];
    return {
      ...{ title, note, rows: [...body, ...sums], subtotals: sums.map((_, i) => body.length + i) },
      labels: identity.heading.length,
      heading: [...identity.heading, ...lines.map(({ period }) => period)],
      notations: [...identity.notations, ...lines.map(() => notation)],
    };
  });
}
