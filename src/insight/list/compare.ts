// The best plan beside today's, as the pane shows it.
import { isBlank } from "../../cells/cells.js";
import type { Phrase } from "../../cells/notation.js";
import type { Call } from "../../formulas/call.js";
import type { ListAnswer } from "../../formulas/choose/answer.js";
import { givenPlan } from "../../formulas/choose/compare.js";
import { gapOf, goalTotal } from "../../formulas/choose/figures.js";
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
    heading: typeof detail === "string" ? detail : null,
    total: goalTotal(goals[0], given),
    gain: Math.sign(units) * gapOf(goals[0], Math.abs(units)),
    add: only(choice, given),
    drop: only(given, choice),
    used: usages.map(([first]) => first?.used ?? 0),
  };
}

/** The headings of the columns that hold only marks, or one word among blanks, and that no rule reads. */
function markedColumns({ list: { cells, headerRow, rows, columns } }: ListModel): string[] {
  const read = new Set(columns.values());
  return cells[headerRow].flatMap((heading, column) => {
    const own = rows.slice(0, SAMPLE).map((row) => cells[row][column]);
    const filled = own.filter((cell) => !isBlank(cell));
    const isOneWord =
      filled.length < own.length && new Set(filled.map(matchKey)).size === 1 && !(copiesIn(filled[0]) >= 0);
    const areMarks = own.some((cell) => copiesIn(cell) === 1) && own.every((cell) => [0, 1].includes(copiesIn(cell)));
    return !isBlank(heading) && !read.has(column) && (isOneWord || areMarks) ? oneLine(heading) : [];
  });
}
