// Whether the cells next to a range are more of its data, and not its totals, its settings or a result.
import type { Area } from "../cells/address.js";
import { type Cell, isBlank, isNumeric, Kind, kindOf, type Range, textOf } from "../cells/cells.js";
import { isPlainSummary } from "../cells/words.js";
import { isRuleWord } from "../list/rules/read.js";
import { sumsItsColumn } from "../summaries/formulas.js";
import { wordKindOf } from "../summaries/vocabulary.js";
import { isSameValue, surveyFor } from "./survey.js";

export interface Strip {
  readonly area: Area;
  readonly values: Range;
  readonly formulas: Range;
}

export interface Run {
  /** The lines up to the last that is data. */
  readonly count: number;
  /** Whether the strip ended before the filled cells did. */
  readonly isOpen: boolean;
}

const isResult = (formula: Cell): boolean => /^=.*allocate([._][a-z]+)?\(/is.test(textOf(formula));

export function adjoiningRows({ area, values, formulas }: Strip): Run {
  let count = 0;
  for (const [r, row] of values.entries()) {
    const filled = row.filter((cell) => !isBlank(cell));
    if (filled.length === 0 || formulas[r].some(isResult)) return { count, isOpen: false };
    const word = wordKindOf(textOf(filled.find((cell) => kindOf(cell) === Kind.Text)));
    const isSum = formulas[r].some((cell, c) => sumsItsColumn({ formula: textOf(cell), column: area.column + c }));
    const hasFigures = filled.length > 1 || isNumeric(kindOf(filled[0]));
    // A project can be called Capacity, or have the status Approved. A footer is short, or is worked out.
    const isTypedRow = word === "footer" && filled.length > 2 && !formulas[r].some((cell) => /^=/.test(textOf(cell)));
    if (hasFigures && !isSum && (word === null || word === "mention" || isTypedRow)) count = r + 1;
  }
  return { count, isOpen: values.length === area.rows };
}

export function adjoiningColumns({ area, values, formulas }: Strip): Run {
  for (let c = 0; c < values[0].length; c++) {
    const filled = values.map((row) => row[c]).filter((cell) => !isBlank(cell));
    if (filled.length < 2 || isPlainSummary(textOf(filled[0])) || formulas.some((row) => isResult(row[c])))
      return { count: c, isOpen: false };
  }
  return { count: values[0].length, isOpen: values[0].length === area.columns };
}

export function adjoiningRules({ area, values }: Strip): Run {
  const end = values.findIndex((row) => !row.slice(1).some(isRuleWord));
  return end < 0 ? { count: values.length, isOpen: values.length === area.rows } : { count: end, isOpen: false };
}

/** Whether a cell is in the header of a list with these rules. */
export function isHeadingOf(options: Range, rules: Range, cell: Cell): boolean {
  const { columns } = surveyFor(options, rules);
  return columns.some(({ heading }) => isSameValue(heading, cell));
}
