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

/** The words for a goal's value. They are the same in every country. */
export function withinInWords(percent: number): string {
  return `within ${percent.toLocaleString("en-US", { maximumSignificantDigits: 15 })}%`;
}

function goal(row: RuleRow, objective: GoalRule["objective"]): GoalRule {
  const scope = row.scope();
  const within = withinOf(row, objective);
  const each = scope.where.find(isForEach)?.heading;
  if (!each) return { kind: "goal", ...scope, objective, within };
  throw row.error(
    each,
    (at) =>
      `A goal is one total, so it cannot hold for each ${quote(each.text)} at ${at}. Give a value after it, or clear the cell.`,
  );
}

/** No percentage here has thousands, so a comma is a decimal mark. */
function withinOf(row: RuleRow, objective: GoalRule["objective"]): number {
  const { word, value } = row;
  if (value.key === "") return 0;
  const percent = Number(WITHIN.exec(value.key)?.[1].replace(",", "."));
  if (percent < 100) return percent;
  throw row.error(value, (at) => {
    const held = quote(value.text);
    if (percent >= 100)
      return `${held} at ${at} would accept almost any plan. Give less than 100%, as in "within 0.1%", or clear the cell for the proven best.`;
    if (value.key.startsWith("within")) return `${held} at ${at} must give a percentage, as in "within 0.1%".`;
    // A cell that shows 0.1% holds 0.001.
    const share = Number(/^(\d*[.,]?\d+)%$/.exec(value.key)?.[1].replace(",", ".")) / 100 || Number(value.key);
    const gap = share > 0 && share < 1 ? 100 * share : 0.1;
    return `${quote(word.text)} is a goal, which takes no value, but ${at} holds ${held}. For a limit, write ${objective === "max" ? "<=" : ">="}; for a goal, clear the cell; to accept a gap, write "${withinInWords(gap)}".`;
  });
}
