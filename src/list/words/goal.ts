// min and max: what makes one plan better than another.
import { quote } from "../../cells/errors.js";
import type { RuleRow, Word } from "../rules/row.js";
import { type GoalRule, isForEach } from "../rules/rule.js";

const WITHIN = /^within(\d+[.,]?\d*|[.,]\d+)%$/;

export const min: Word = {
  spellings: ["min", "minimise", "minimize", "minimum", "least", "lowest"],
  read: (row) => goal(row, "min"),
};
export const max: Word = {
  spellings: ["max", "maximise", "maximize", "maximum", "most", "highest"],
  read: (row) => goal(row, "max"),
};

function goal(row: RuleRow, objective: GoalRule["objective"]): GoalRule {
  const [{ word, value }, scope] = [row, row.scope()];
  const isLimit = (at: string): string =>
    `${quote(word.text)} is a goal, which takes no value, but ${at} holds ${quote(value.text)}. For a limit, write ${objective === "max" ? "<=" : ">="}; for a goal, clear the cell.`;
  // The search goes on to the optimum, which is within any gap.
  if (value.key.startsWith("within") && !WITHIN.test(value.key))
    throw row.error(value, (at) => `${quote(value.text)} at ${at} must give a percentage, as in "within 0.1%".`);
  if (value.key !== "" && !WITHIN.test(value.key)) throw row.error(value, isLimit);
  const each = scope.where.find(isForEach)?.heading;
  if (!each) return { kind: "goal", ...scope, objective };
  throw row.error(
    each,
    (at) =>
      `A goal is one total, so it cannot hold for each ${quote(each.text)} at ${at}. Give a value after it, or clear the cell.`,
  );
}
