// One row of the rules, taken apart into its cells. What they mean is for its word to say.
import { isErrorText, Kind, kindOf, plainValue, type Range, richOf, textOf } from "../../cells/cells.js";
import { decideMark } from "../../cells/decimal-mark.js";
import { type AllocateError, badCell, type Describe, quote, type Source } from "../../cells/errors.js";
import { type DecimalMark, evaluate, splitNumberText } from "../../cells/number-text.js";
import { matchKey, oneLine } from "../match.js";
import { isForEach, type Given, type Rule, type Term, type Where } from "./rule.js";

/** What can stand in a rule's second cell. */
export interface Word {
  /** The usual one first. */
  readonly spellings: readonly string[];
  read(row: RuleRow): Rule;
}

export class RuleRow {
  readonly what: Term;
  readonly word: Term;
  readonly value: Term;

  /** `usualMark` gives the decimal mark that the other rules' values show. */
  constructor(
    private readonly cells: Range,
    private readonly source: Source,
    private readonly row: number,
    left: number,
    private readonly usualMark: () => DecimalMark | undefined,
  ) {
    [this.what, this.word, this.value] = [0, 1, 2].map((offset) => this.term(left + offset));
  }

  error({ column }: Term, describe: Describe): AllocateError {
    return badCell(this.source, this.row, column, describe);
  }

  /** What the rule is about, and where it holds. */
  scope(): { what: Term; where: Where[] } {
    const [{ what }, where] = [this, this.pairs()];
    if (what.key !== "") return { what, where };
    throw this.error(
      what,
      (at) => `The rule at ${at} does not say what it is about. Begin it with a heading of the list, or with Choose.`,
    );
  }

  /** The value as a number; NaN if it is none. */
  number(): number {
    const { value } = this;
    const kind = kindOf(value.cell);
    if (kind !== Kind.NumberText)
      return richOf(value.cell).figure ?? (kind === Kind.Number ? Number(plainValue(value.cell)) : NaN);
    const text = textOf(value.cell);
    return (
      richOf(value.cell).figure ??
      evaluate(
        splitNumberText(text)!,
        decideMark([{ text, error: (describe) => this.error(value, describe) }], this.usualMark),
      )
    );
  }

  /** The value as a number, or else as a heading. `wanted` says what to enter in place of a blank. */
  given(wanted: string): Given {
    const [{ value, word }, number] = [this, this.number()];
    if (Number.isFinite(number)) return number;
    if (value.key !== "") return value;
    throw this.error(value, (at) => `The value of ${quote(word.text)} at ${at} is blank. Enter ${wanted}.`);
  }

  pairs(): Where[] {
    const pairs = new Map<string, { heading: Term; values: Term[] }>();
    for (let column = this.what.column + 3; column < this.cells[this.row].length; column += 2) {
      const [heading, value] = [this.term(column), this.term(column + 1)];
      if (heading.key === "" && value.key === "") continue;
      if (heading.key === "")
        throw this.error(
          value,
          (at) =>
            `The value ${quote(value.text)} at ${at} has no heading before it. After a rule's third cell come pairs of a heading and a value.`,
        );
      const earlier = pairs.get(heading.key);
      if (earlier && isForEach(earlier) !== (value.key === ""))
        throw this.error(
          heading,
          (at) =>
            `${quote(heading.text)} at ${at} is given both with a value and without one. Keep the values, or keep one empty value, which means "for each".`,
        );
      if (!earlier) pairs.set(heading.key, { heading, values: [] });
      if (value.key !== "") pairs.get(heading.key)!.values.push(value);
    }
    return [...pairs.values()];
  }

  private term(column: number): Term {
    const cell = this.cells[this.row][column];
    const term = { cell, text: oneLine(cell), key: matchKey(cell), row: this.row, column };
    if (!isErrorText(term.text)) return term;
    throw this.error(term, (at) => `The rule's cell at ${at} holds the error ${term.text}. Correct it.`);
  }
}
