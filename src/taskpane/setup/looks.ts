// The formats and widths that a new plan and its rules take from their list.
import { isBlank, textOf } from "../../cells/cells.js";
import type { NewRule } from "../../excel/write/rules.js";
import type { SpillLook } from "../../excel/write/styles.js";
import { columnsNamed, ratioNamed } from "../../form/columns.js";
import type { Draft } from "../../form/draft.js";
import { rowOf } from "../../form/edits.js";
import type { FormList } from "../../form/made.js";
import type { Column } from "../../form/survey.js";
import { textWidth } from "../measure.js";
import type { Writer } from "../../display/writer.js";

type Look = SpillLook["columns"][number];

const ROWS_MEASURED = 100;
/** Of a column, in points. */
const WIDTHS = { least: 54, most: 260 };
const SUMMING: readonly Draft["kind"][] = ["goal", "limit", "addition", "discount", "delay", "across"];

export function newRuleOf({ columns }: FormList, draft: Draft, writer: Writer): NewRule {
  const [{ kind, what, value }, cells] = [draft, rowOf(draft)];
  if (typeof value !== "number") return { cells };
  if (kind === "discount") return { cells, numberFormat: "0.0#%" };
  const [column] = kind === "limit" || kind === "addition" ? columnsNamed(columns, what) : [];
  return { cells, numberFormat: column && writer.codeFor(value, column.notation) };
}

/** The plan spills as a column of row numbers, the list's own columns but for a grid's, and those that rules make. */
export function planColumns(list: FormList, rules: readonly Draft[], writer: Writer): SpillLook["columns"] {
  const { headerRow, own, columns } = list;
  const cells = list.cells.slice(headerRow);
  const summed = rules
    .flatMap(({ kind, what }) => (SUMMING.includes(kind) ? (ratioNamed(columns, what) ?? [what]) : []))
    .flatMap((what) => columnsNamed(columns, what));
  const lookOf = (column: Column): Look => {
    const { index, text, isFigures, notation, values } = column;
    const isSummed = isFigures && summed.includes(column);
    const shown = values ? [text, ...values().map(({ value }) => value)] : cells.map((row) => row[index]);
    // A total is wider than its parts.
    const texts = shown
      .slice(0, ROWS_MEASURED)
      .map((cell) => (isSummed && typeof cell === "number" ? writer.write(100 * cell, notation) : textOf(cell)));
    return {
      numberFormat: isSummed ? writer.codeFor(0, notation) : writer.cellCode(notation),
      width: Math.min(WIDTHS.most, Math.max(WIDTHS.least, ...texts.map((each) => textWidth(each, 11) + 8))),
    };
  };
  const left = cells[0].findIndex((_, index) => cells.some((row) => !isBlank(row[index])));
  const kept = [...cells[0].keys()].slice(left).flatMap((index) => {
    const column = own.find((each) => each.index === index);
    return !column ? {} : columns.includes(column) ? lookOf(column) : [];
  });
  const variants = columns.filter(({ made }) => made && made !== "new").map(lookOf);
  const times = rules.some(({ kind }) => kind === "times") ? [{}] : [];
  const gap = rules.find(({ kind, value }) => kind === "goal" && value);
  const first = gap ? { width: textWidth(`Total (${gap.value})`, 11) + 8 } : {};
  return [first, ...kept, ...variants, ...times, ...columns.filter(({ made }) => made === "new").map(lookOf)];
}
