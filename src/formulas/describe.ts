import { columnLetters, grouped } from "../cells/errors.js";
import type { Model } from "../model/table-model.js";
import type { Skipped } from "../table/table.js";
import { levelsInWords } from "./figures.js";

const MOST_LISTED = 4;

export function counted(count: number, thing: string): string {
  return `${grouped(count)} ${thing}${count === 1 ? "" : "s"}`;
}

/** One line on how the table was read, so that a wrong reading is visible. */
export function describeReading({ table, amounts, scale }: Model): string {
  const { form, source, headerLine, nameField, levelFields, labelled, skipped } = table.reading;
  const { origin } = source;
  const row = (index: number): string => `row ${(origin?.row ?? 0) + index + 1}`;
  const column = (index: number): string => `column ${origin ? columnLetters(origin.column + index) : index + 1}`;
  const [line, field] = form === "columns" ? [column, row] : [row, column];
  const skip = ({ what, index }: Skipped): string => (what === "field" ? field(index) : `${line(index)} (${what})`);
  const gaps = table.values.reduce((sum, value, i) => sum + Number(Number.isNaN(value + (amounts?.[i] ?? 0))), 0);
  const more = skipped.length > MOST_LISTED ? ` and ${grouped(skipped.length - MOST_LISTED)} more` : "";
  const parts = [
    `${counted(table.count, "enterprise")} in ${form === "list" ? "a list" : form}${nameField < 0 ? "" : `, named in ${field(nameField)}`}`,
    `levels ${levelsInWords(table)} ${form === "list" ? "as listed" : labelled ? `from ${line(headerLine)}` : "in the order given"}`,
    levelFields[0] < 0 && "level 0 added at no cost",
    amounts && "with amounts",
    gaps > 0 && `${counted(gaps, "level")} not available`,
    skipped.length > 0 && `skipped ${skipped.slice(0, MOST_LISTED).map(skip).join(", ")}${more}`,
    scale.rounded && `figures compared to ${counted(scale.places, "decimal place")}`,
  ];
  return `${parts.filter(Boolean).join("; ")}.`;
}
