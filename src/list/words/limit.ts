// <=, >= and =: limits on a sum or a count.
import { type Cell, textOf } from "../../cells/cells.js";
import { quote, type Source } from "../../cells/errors.js";
import type { Sign } from "../../cells/notation.js";
import type { List } from "../list.js";
import { matchKey } from "../match.js";
import type { RuleRow, Word } from "../rules/row.js";
import { badTerm, CHOOSE, type LimitRule, type Rule, type Share } from "../rules/rule.js";

/** Excel passes a typed 30% as a plain 0.3. Beside figures of at least this size, that is a share too. */
const LARGE = 100;
/** A smaller limit is a way of saying "anything at all". */
const LEAST_SHARE = 0.1;

const SHARE = /^(\d+[.,]?\d*|[.,]\d+)%of(?:the)?(all|chosen)$/;

export const atMost = limit("<=", "≤", "=<", "⩽", "≦", "at most", "no more than", "not more than", "up to");
export const atLeast = limit(">=", "≥", "=>", "⩾", "≧", "at least", "no less than", "not less than", "no fewer than");
export const exactly = limit("=", "==", "exactly", "equals", "equal", "equal to");

function limit(sign: Sign, ...others: string[]): Word {
  return {
    spellings: [sign, ...others],
    read: (row) => ({ kind: "limit", ...row.scope(), sign, value: valueIn(row), written: row.value }),
  };
}

/** The parts of a value such as "30% of all". */
export function shareIn(cell: Cell): { percent: number; of: Share["of"] } | undefined {
  const [, percent, of] = SHARE.exec(matchKey(cell)) ?? [];
  return percent ? { percent: Number(percent.replace(",", ".")), of: of === "all" ? of : "chosen" } : undefined;
}

function valueIn(row: RuleRow): LimitRule["value"] {
  const [{ value }, counts] = [row, row.what.key === CHOOSE];
  if (value.key === "all" && counts) return "all";
  const { percent, of } = shareIn(value.cell) ?? {};
  if (of) return { share: Number((percent! / 100).toPrecision(15)), of };
  if (value.key !== "") return row.given("a number");
  throw row.error(value, (at) => `The limit at ${at} is blank. Enter a number${counts ? ", or all" : ""}.`);
}

/** A limit such as 30% is the number 0.3. On a column of thousands, or on a count, that is never what was meant. */
export function checkShares(list: List, rules: readonly Rule[], rulesSource: Source): void {
  const { cells, rows, columns, figures, made } = list;
  for (const rule of rules) {
    if (rule.kind !== "limit" || typeof rule.value !== "number" || rule.ratio) continue;
    const { what, value, written } = rule;
    const isPercent = written.text.endsWith("%") && value !== 0;
    if (!isPercent && !(value >= LEAST_SHARE && value < 1 && what.key !== CHOOSE)) continue;
    const column = columns.get(what.key) ?? -1;
    const given = figures.get(column)?.filter(Boolean) ?? Float64Array.of(Infinity);
    const isShare = isPercent
      ? 2 * given.filter((figure) => Math.abs(figure) > Math.max(1, value)).length > given.length &&
        !rows.some((row, option) => textOf(cells[row][made.get(column)?.from?.(option) ?? column]).endsWith("%"))
      : given.length > 0 && given.every((figure) => figure >= LARGE);
    if (!isShare) continue;
    throw badTerm(
      rulesSource,
      written,
      (at) =>
        `The limit ${quote(written.text)} at ${at} looks like a share, but ${quote(what.text)} is not in percentages, so its sum would be held to ${value}. Enter the amount itself, or add "of all" or "of chosen".`,
    );
  }
}
