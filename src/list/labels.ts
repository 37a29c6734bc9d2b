import { type Cell, isErrorText, textOf } from "../cells/cells.js";
import { badCell, quote, type Source } from "../cells/errors.js";
import { loneNumber } from "../cells/number-text.js";
import { cellOf, type List } from "./list.js";
import { matchKey, nearest, oneLine } from "./match.js";
import type { Term } from "./rule.js";

/** The values of a column by which rules pick rows. Values that match share a code, in order of first appearance. */
export class Labels {
  /** Each option's code, or -1 for a blank. */
  readonly code: Int32Array;
  /** Each code's options. */
  readonly members: number[][];
  private readonly codes = new Map<string, number>();

  constructor(
    private readonly list: List,
    private readonly column: number,
  ) {
    const { codes } = this;
    const sizes: number[] = [];
    this.code = new Int32Array(list.rows.length);
    let last: Cell = null;
    let code = -1;
    for (let option = 0; option < list.rows.length; option++) {
      const cell = cellOf(list, option, column);
      if (cell !== last) {
        const key = matchKey((last = cell));
        if (key[0] === "#" && isErrorText(textOf(cell))) {
          throw badCell(
            list.source,
            list.rows[option],
            column,
            (at) =>
              `The cell at ${at} holds the error ${textOf(cell)}, and a rule picks rows by that column. Correct it.`,
          );
        }
        code = key === "" ? -1 : (codes.get(key) ?? sizes.length);
        if (code === sizes.length) codes.set(key, sizes.push(0) - 1);
      }
      this.code[option] = code;
      if (code >= 0) sizes[code]++;
    }
    this.members = sizes.map((size) => new Array<number>(size));
    for (let option = list.rows.length - 1; option >= 0; option--) {
      const own = this.code[option];
      if (own >= 0) this.members[own][--sizes[own]] = option;
    }
  }

  /** The codes that a rule's value stands for. */
  find(value: Term): number[] {
    const code = this.codes.get(value.key);
    if (code !== undefined) return [code];
    // "7%" and 0.07 are one value, but only where nothing matches as written: 1.1 and "1.10" can be two codes.
    const number = loneNumber(value.text);
    return number === null
      ? []
      : this.values().flatMap((cell, each) => (loneNumber(textOf(cell)) === number ? each : []));
  }

  /** The same, but it is an error if there is none. */
  require(value: Term, rulesSource: Source): number[] {
    const codes = this.find(value);
    if (codes.length > 0) return codes;
    const heading = quote(oneLine(this.list.cells[this.list.headerRow][this.column]));
    const near = nearest(value.key, this.values());
    throw badCell(
      rulesSource,
      value.row,
      value.column,
      (at) =>
        `No option has ${quote(value.text)}, at ${at}, under ${heading}. ${near ? `The nearest is ${quote(near.text)}.` : "That column is blank."} Correct the rule, or remove it.`,
    );
  }

  private values(): Cell[] {
    return this.members.map(([option]) => cellOf(this.list, option, this.column));
  }
}
