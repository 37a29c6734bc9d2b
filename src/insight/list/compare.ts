// The best plan beside today's, as the pane shows it.
import { type Cell, isBlank } from "../../cells/cells.js";
import type { Phrase } from "../../cells/notation.js";
import type { Call } from "../../formulas/call.js";
import type { ListAnswer } from "../../formulas/choose/answer.js";
import { givenPlan } from "../../formulas/choose/compare.js";
import { gapOf, goalTotal } from "../../formulas/choose/figures.js";
import type { List } from "../../list/list.js";
import { copiesIn } from "../../list/marks.js";
import { matchKey, oneLine } from "../../list/match.js";
import { ruleNotation, rulePhrase } from "../../list/rules/phrases.js";
import type { ListModel } from "../../model/list-model.js";
import { type Choice, totalBy } from "../../solver/limits/program.js";
import type { Comparison } from "../shapes.js";
import { countedNames } from "./options.js";

const TODAY = /\b(today|current|existing|now|plan(ned)?|approved|funded|selected|chosen|adopted)\b/i;
const SAMPLE = 500;

/** `detail` is a heading or a range, or "" for ranking. Without it, a column that is headed as today's plan is taken. */
export function compare({ model, choice }: ListAnswer, call: Call): Comparison {
  const { list, goals, program, rules } = model;
  const columns = markedColumns(model);
  const detail = call.detail ?? columns.find((heading) => TODAY.test(heading)) ?? "";
  const given = givenPlan(model, { ...call, detail });
  const only = (taken: Choice, left: Choice): string[] => {
    const options = [...list.rows.keys()].filter((option) => taken[option] > left[option]);
    return countedNames(model, options, (option) => taken[option] - left[option]);
  };
  const usages = rules.map((rule) => rule.usages(given));
  const broken = rules.flatMap(({ rule, groupOf }, r) => {
    const unkept = usages[r].flatMap(({ isKept }, i) => (isKept ? [] : i));
    const notation = unkept.length > 0 ? ruleNotation(list, rule) : { decimals: 0 };
    return unkept.map((i): Phrase => {
      const { text, used } = usages[r][i];
      if (rule.kind === "needs" || used === null) return [text];
      return [...rulePhrase(rule, notation, groupOf(i)), ". It has ", { value: used, notation }, "."];
    });
  });
  const units = totalBy(program.goals[0], given) - totalBy(program.goals[0], choice);
  return {
    ...{ columns, broken },
    marking: markingOf(list),
    heading: typeof detail === "string" ? detail : null,
    total: goalTotal(goals[0], given),
    gain: Math.sign(units) * gapOf(goals[0], Math.abs(units)),
    add: only(choice, given),
    drop: only(given, choice),
    used: usages.map(([first]) => first?.used ?? 0),
  };
}

function markingOf({ variants, most }: List): string {
  if (variants?.word !== "across")
    return most ? "put its counts in a column headed Today" : "mark it with an x in a column of the list";
  const first = oneLine(variants.headings[0]);
  return most
    ? `put its counts in a second grid within the list, headed Today ${first} and so on`
    : `add a column to the list that names its choice in each row, such as ${first}`;
}

/** The headings of the columns that no rule reads and that could be a plan: marks, counts, or the headings of a grid. */
function markedColumns({ list }: ListModel): string[] {
  const { cells, headerRow, columns, variants, most } = list;
  const [header, read, rows] = [cells[headerRow], new Set(columns.values()), [...new Set(list.rows)].slice(0, SAMPLE)];
  const cellsIn = (own: readonly number[]): Cell[] => rows.flatMap((row) => own.map((column) => cells[row][column]));
  const isFree = (column: number): boolean => !isBlank(header[column]) && !read.has(column);
  const areMarks = (own: readonly Cell[], heading: Cell): boolean => {
    const filled = own.filter((cell) => !isBlank(cell));
    const isOneWord =
      filled.length < own.length && new Set(filled.map(matchKey)).size === 1 && !(copiesIn(filled[0]) >= 0);
    // Any column of whole numbers could be counts, so only its heading tells.
    const largest = most && TODAY.test(oneLine(heading)) ? Infinity : 1;
    const counts = own.map(copiesIn);
    return isOneWord || (counts.some(Boolean) && counts.every((n) => Number.isInteger(n) && n >= 0 && n <= largest));
  };
  const names = variants?.word === "across" ? new Set(variants.headings.map(matchKey)) : null;
  const areNames = (own: readonly Cell[]): boolean =>
    !most && !own.every(isBlank) && own.every((cell) => names!.has(matchKey(cell)) || copiesIn(cell) === 0);
  return header.flatMap((heading, column) => {
    if (!isFree(column)) return [];
    if (names ? areNames(cellsIn([column])) : areMarks(cellsIn([column]), heading)) return oneLine(heading);
    const run = Array.from(names ?? [], (_, i) => column + i);
    const isGrid = run.length > 1 && run.every((own) => isFree(own) && TODAY.test(oneLine(header[own])));
    return isGrid && areMarks(cellsIn(run), heading) ? `${oneLine(heading)} to ${oneLine(header[run.at(-1)!])}` : [];
  });
}
