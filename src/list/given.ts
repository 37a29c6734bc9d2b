// A heading as a rule's value: each row, or each group of rows, has its own.
import { isBlank, isDash, Kind, kindOf, textOf } from "../cells/cells.js";
import { placeInWords, quote, type Source } from "../cells/errors.js";
import { badOption, cellOf, type List } from "./list.js";
import { matchKey } from "./match.js";
import { numbersIn } from "./rows/figures.js";
import { badTerm, type Given } from "./rules/rule.js";

/** The value for some options. Null if it is blank, and a rule says to ignore that. */
export type ValueFor = (options: readonly number[]) => number | null;

/** `words` has what cells that are no numbers stand for, by their keys, and under "n/a" what all its spellings do. */
export function valuesOf(list: List, value: Given, rulesSource: Source, words: Record<string, number> = {}): ValueFor {
  if (typeof value === "number") return () => value;
  const [column, heading] = [list.columns.get(value.key), quote(value.text)];
  if (column === undefined || (column < 0 && !list.made.get(column)?.from)) {
    throw badTerm(
      rulesSource,
      value,
      (at) => `${heading} at ${at} is made by a rule, and cannot be a value. Enter a number, or a heading of the list.`,
    );
  }
  const numbers = numbersIn(list, column, [...list.rows.keys()]);
  const ruledOut = new Set(list.ruledOut);
  const numberOf = (option: number): number | null => {
    if (!Number.isNaN(numbers[option])) return numbers[option];
    const cell = cellOf(list, option, column);
    const key = kindOf(cell) === Kind.Missing ? "n/a" : matchKey(cell);
    if (Object.hasOwn(words, key)) return words[key];
    if (isBlank(cell) || isDash(key) || ruledOut.has(option)) return null;
    throw badOption(
      list,
      option,
      column,
      (at) => `${quote(textOf(cell))} at ${at} is not a number, and a rule takes its value from ${heading}. Enter one.`,
    );
  };

  return (options) => {
    const [first, ...others] = options.filter((option) => numberOf(option) !== null);
    const odd = others.find((option) => numberOf(option)!.toPrecision(15) !== numberOf(first)!.toPrecision(15));
    if (odd !== undefined) {
      const place = placeInWords(list.source, list.rows[first], list.made.get(column)?.from?.(first) ?? column);
      throw badOption(
        list,
        odd,
        column,
        (at) =>
          `${heading} is ${numberOf(odd)} at ${at} but ${numberOf(first)} at ${place}, and a rule takes one value from those rows. Make them agree, or have the rule hold for each smaller group.`,
      );
    }
    if (first !== undefined) return numberOf(first);
    if (list.blanksSaid.has(column) || options.every((option) => ruledOut.has(option))) return null;
    throw badOption(
      list,
      options[0],
      column,
      (at) =>
        `The ${isBlank(cellOf(list, options[0], column)) ? "blank" : "dash"} at ${at} leaves a rule without its value. Fill it in, or add the rule ${heading}, blanks, and one of: ignore (the rule does not apply), skip (leave the row out), above (repeat the cell above).`,
    ).with({ reason: "blank" });
  };
}
