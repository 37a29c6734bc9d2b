// The best plan beside today's, as the pane shows it.
import { isBlank } from "../../cells/cells.js";
import type { Phrase } from "../../cells/notation.js";
import type { Call } from "../../formulas/call.js";
import type { ListAnswer } from "../../formulas/choose/answer.js";
import { givenPlan } from "../../formulas/choose/compare.js";
import { gapOf, goalTotal } from "../../formulas/choose/figures.js";
import { usagesOf } from "../../formulas/choose/plan.js";
import { copiesIn } from "../../list/marks.js";
import { matchKey, oneLine } from "../../list/match.js";
import { groupInWords } from "../../list/pick/select.js";
import { ruleNotation, rulePhrase } from "../../list/rules/phrases.js";
import { isForEach } from "../../list/rules/rule.js";
import type { ListModel } from "../../model/list-model.js";
import { type Choice, totalBy } from "../../solver/limits/program.js";
import type { Comparison } from "../shapes.js";
import { namesIn } from "./options.js";

const TODAY = /\b(today|current|existing|now|plan(ned)?|approved|funded|selected|chosen|adopted)\b/i;
const SAMPLE = 500;

/** `detail` is a heading or a range, or "" for ranking. Without it, a column that is headed as today's plan is taken. */
export function compare({ model, choice }: ListAnswer, call: Call): Comparison {
  const { list, goals, program, rules } = model;
  const columns = markedColumns(model);
  const detail = call.detail ?? columns.find((heading) => TODAY.test(heading)) ?? "";
  const given = givenPlan(model, { ...call, detail });
  const only = (taken: Choice, left: Choice): string[] =>
    namesIn(
      model,
      [...taken.keys()].filter((option) => taken[option] > left[option]),
    );
  const usages = rules.map((rule) => usagesOf(list, rule, given));
  const broken = rules.flatMap(({ rule, limits }, r) => {
    const unkept = usages[r].flatMap(({ isKept }, i) => (isKept ? [] : i));
    const notation = unkept.length > 0 ? ruleNotation(list, rule) : { decimals: 0 };
    return unkept.map((i): Phrase => {
      if (rule.kind === "needs") return [usages[r][i].text];
      const group = rule.where.some(isForEach) ? groupInWords(list, rule.where, limits[i].options[0]) : undefined;
      return [...rulePhrase(rule, notation, group), ". It has ", { value: usages[r][i].used, notation }, "."];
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
