import { type Cell, isBlank, isDash, isErrorText, isNumeric, Kind, kindOf, richOf, textOf } from "../../cells/cells.js";
import { type AllocateError, type Describe, quote, type Source } from "../../cells/errors.js";
import { badOption, cellOf, headingOf, type Pickable } from "../list.js";
import { matchKey, matchKeys, nearest, oneLine } from "../match.js";
import { numbersIn } from "../rows/figures.js";
import { badTerm, type Term } from "../rules/rule.js";
import { areAlternatives, type Comparison, comparisonIn, dayOf, passes } from "./comparisons.js";
import { KeyIndex } from "./key-index.js";
import { areMarks, isTick, sameNumbers, sameValues, saysYes, standsFor } from "./spellings.js";

/** A value within this many edits for each character of another is taken for a slip. */
const SLIP = 0.2;

/** The values of a column by which rules pick rows. Values that match share a code, in order of first appearance. */
export class Labels {
  /** Each option's code, or -1 for a blank. */
  readonly code: Int32Array;
  /** Each code's options. */
  readonly members: number[][];
  /** Each value that is spelt in several ways, beyond case and spacing, as it is spelt. */
  readonly spellings: string[][];
  /** The values that a rule leaves out with <>, and that no row has. */
  readonly unmet = new Set<string>();
  private readonly index = new KeyIndex();
  /** Each key's code, if some keys share one. Otherwise a key's code is its number. */
  private joined?: Int32Array;
  private readonly heading: string;
  private seemsMerged?: boolean;

  /** Unless `areOptions`, the rows may be notes and titles too. */
  constructor(
    private readonly list: Pickable,
    private readonly column: number,
    private readonly areOptions: boolean,
  ) {
    this.heading = quote(oneLine(headingOf(list, column)));
    this.code = new Int32Array(list.rows.length);
    this.codeByKeys();
    const same = sameValues(this.index).map((keys) => keys.map((key) => this.index.find(key)));
    this.spellings = same.map((codes) => codes.map((code) => oneLine(cellOf(list, this.code.indexOf(code), column))));
    this.members = membersOf(this.code, same.length > 0 ? this.join(same) : this.index.keys.length);
  }

  /** The codes that a rule's value stands for. Other spellings count only where nothing matches as written. */
  find({ key, text }: Pick<Term, "key" | "text">): number[] {
    const number = this.index.find(key);
    if (number >= 0 || key === "") return number < 0 ? [] : [this.joined?.[number] ?? number];
    const alike = new Set(this.codesWhere((other) => standsFor(key, other)));
    const values = this.values();
    const shown = values.flatMap((cell, own) => (richOf(cell).spellings && matchKeys(cell).includes(key) ? own : []));
    return alike.size === 1 ? [...alike] : shown.length > 0 ? shown : sameNumbers(text, values);
  }

  has(key: string): boolean {
    return this.index.find(key) >= 0;
  }

  /** Whether a row has this value, or it compares. Among bands such as "1 to 5", "<1" is a band that no row is in. */
  knows(value: Term): boolean {
    if (this.find(value).length > 0) return true;
    const sign = comparisonIn(value)?.sign;
    const isFigure = (cell: Cell): boolean => isNumeric(kindOf(cell)) || !Number.isNaN(dayOf(textOf(cell)));
    return sign === "<>" || sign === "=" || (sign !== undefined && this.values().some(isFigure));
  }

  /** The codes of all these values, with -1 for blanks. It is an error if one has none, or if other rows may be meant too. */
  require(values: readonly Term[], rulesSource: Source): number[] {
    const codes = new Set<number>();
    const comparisons: Comparison[] = [];
    for (const value of values) {
      const found = this.find(value);
      const comparison = found.length === 0 ? comparisonIn(value) : null;
      if (comparison && comparison.sign !== "=") comparisons.push(comparison);
      else if (comparison) found.push(...this.equalTo(comparison));
      if (found.length === 0 && (comparison?.sign ?? "=") === "=")
        throw this.noSuchValue(value, value.key, rulesSource);
      for (const code of found) codes.add(code);
    }
    const [unequal, ordered] = [true, false].map((isUnequal) =>
      comparisons.filter(({ sign }) => (sign === "<>") === isUnequal).map((each) => this.testOf(each, rulesSource)),
    );
    const how = areAlternatives(comparisons) ? "some" : "every";
    for (let code = -1; code < this.members.length && comparisons.length > 0; code++)
      if (ordered[how]((test) => test(code)) && unequal.every((test) => test(code))) codes.add(code);
    // A blank that repeats a value is misread wherever that value and the blanks fare differently.
    this.checkBlanks((code) => code >= 0 && codes.has(code) !== codes.has(-1));
    this.checkMarks(codes);
    return [...codes];
  }

  nearestTo(key: string): ReturnType<typeof nearest> {
    return nearest(key, this.values());
  }

  private codesWhere(test: (key: string) => boolean): number[] {
    return this.index.keys.flatMap((key, number) => (test(key) ? (this.joined?.[number] ?? number) : []));
  }

  private equalTo({ operand }: Comparison): number[] {
    return operand === "" ? [-1] : this.find({ text: operand, key: matchKey(operand) });
  }

  private testOf(comparison: Comparison, rulesSource: Source): (code: number) => boolean {
    const { term, sign, operand, number } = comparison;
    if (sign === "<>") {
      const equal = this.equalTo(comparison);
      // It may be that no row is Done yet. But beside rows that are, Dnoe is a slip.
      const [key, near] = [matchKey(operand), equal.length === 0 ? this.nearestTo(matchKey(operand)) : null];
      const lettersOf = (text: string): string => [...text].sort().join("");
      const isSlip =
        near && /^\D{4,}$/.test(key) && (near.distance <= SLIP || lettersOf(key) === lettersOf(matchKey(near.text)));
      if (isSlip) throw this.noSuchValue(term, key, rulesSource);
      if (equal.length === 0) this.unmet.add(operand);
      return (code) => !equal.includes(code);
    }
    if (Number.isNaN(number)) {
      throw badTerm(
        rulesSource,
        term,
        (at) =>
          `${quote(term.text)} at ${at} compares with something that is not plainly a number. Write it as in ${sign}1500.5, or a date as in ${sign}2027-01-31.`,
      );
    }
    const firsts = this.members.map(([option]) => option);
    const numbers = numbersIn(this.list, this.column, firsts).map((own, code) => {
      const cell = cellOf(this.list, firsts[code], this.column);
      const value = Number.isNaN(own) ? dayOf(textOf(cell)) : own;
      if (!Number.isNaN(value) || !this.areOptions || isDash(textOf(cell)) || kindOf(cell) === Kind.Missing)
        return value;
      throw this.error(
        firsts[code],
        (at) =>
          `${quote(textOf(cell))} at ${at} is not a number, so it cannot be compared with ${quote(term.text)}. Enter a number, or n/a if it has none.`,
      );
    });
    return (code) => code >= 0 && passes(numbers[code], comparison);
  }

  private codeByKeys(): void {
    const { list, column, index } = this;
    if (list.variants?.word === "across" && list.variants.column === column)
      for (const heading of list.variants.headings) index.add(matchKey(heading));
    let last: Cell = null;
    let code = -1;
    for (let option = 0; option < list.rows.length; option++) {
      const cell = cellOf(list, option, column);
      if (cell !== last) {
        const key = matchKey((last = cell));
        if (key[0] === "#" && isErrorText(textOf(cell)))
          throw this.error(
            option,
            (at) =>
              `The cell at ${at} holds the error ${textOf(cell)}, and a rule picks rows by that column. Correct it.`,
          );
        code = key === "" ? -1 : index.add(key);
      }
      this.code[option] = code;
    }
  }

  /** Gives each set of codes one code, and tells how many are left. */
  private join(sets: readonly number[][]): number {
    const first = new Int32Array(this.index.keys.length).map((_, code) => code);
    const firstOf = (code: number): number => (first[code] === code ? code : firstOf(first[code]));
    for (const roots of sets) for (const root of roots.map(firstOf)) first[root] = Math.min(...roots.map(firstOf));
    let count = 0;
    const renamed = new Int32Array(first.length);
    first.forEach((own, code) => (renamed[code] = own === code ? count++ : renamed[own]));
    this.joined = renamed;
    this.code.forEach((code, option) => (this.code[option] = renamed[code] ?? -1));
    return count;
  }

  /** Merged cells leave a value in a group's first row and blanks below it. A column of marks is blank on purpose. */
  private checkBlanks(matters: (code: number) => boolean): void {
    const { list, column, code, members } = this;
    const { rows, cells, headerRow } = list;
    if (column < 0 || list.made.has(column) || list.blanksSaid.has(column) || this.seemsMerged === false) return;
    const isNewRow = (option: number): boolean => rows[option] !== rows[option - 1];
    const isFirst = cells[headerRow].slice(0, column).every(isBlank);
    this.seemsMerged ??=
      code[0] >= 0 &&
      code.includes(-1) &&
      !areMarks(this.index.keys, matchKey(cells[headerRow][column])) &&
      (isFirst
        ? code.every((own, option) => own < 0 || own !== code[option + 1] || !isNewRow(option + 1))
        : members.length > 1 && members.every((own) => rows[own[0]] === rows[own.at(-1)!]));
    const blank = this.seemsMerged ? code.findIndex((own, option) => own < 0 && matters(code[option - 1])) : -1;
    if (blank < 0) return;
    throw this.error(
      blank,
      (at) =>
        `The blank at ${at} may repeat ${quote(oneLine(cellOf(list, blank - 1, column)))}, as in merged cells. Add the rule ${this.heading}, blanks, and one of: above (repeat the cell above), ignore (it is in no group).`,
    ).with({ reason: "blank" });
  }

  /** In a run of columns that a rule picks by one mark, another mark may be meant as the same. */
  checkSameMark(values: readonly Term[], picked: readonly number[]): void {
    const isMark = (key: string): boolean => isTick(key) || saysYes(key) || key === "y";
    const mark = values.find(({ key }) => isMark(key));
    const other = mark && this.codesWhere(isMark).find((code) => !picked.includes(code));
    if (other !== undefined) throw this.mayBeSame(other, mark!.text);
  }

  /** Beside Yes, an x may be another yes or a no. */
  private checkMarks(picked: ReadonlySet<number>): void {
    if (this.index.keys.length > 8) return;
    // X and Y alone are more often two kinds.
    const isYes = (key: string): boolean => saysYes(key) || (key === "y" && (this.has("n") || !this.has("x")));
    const [yeses, ticks] = [isYes, isTick].map((test) => this.codesWhere(test));
    const [taken, left] = [true, false].map((isPicked) =>
      [...yeses, ...ticks].find((code) => picked.has(code) === isPicked),
    );
    if (yeses.length === 0 || taken === undefined || left === undefined) return;
    throw this.mayBeSame(left, oneLine(this.values()[taken]));
  }

  private mayBeSame(code: number, picked: string): AllocateError {
    return this.error(
      this.members[code][0],
      (at) =>
        `${quote(oneLine(this.values()[code]))} at ${at} may mean the same as ${quote(picked)}, which a rule picks. Write the marks under ${this.heading} one way, or give the rule both values.`,
    );
  }

  private noSuchValue(value: Term, key: string, rulesSource: Source): AllocateError {
    const near = this.nearestTo(key);
    return badTerm(
      rulesSource,
      value,
      (at) =>
        `No option has ${quote(value.text)}, at ${at}, under ${this.heading}. ${near ? `The nearest is ${quote(near.text)}.` : "That column is blank."} Correct the rule, or remove it.`,
    );
  }

  private error(option: number, describe: Describe): AllocateError {
    return badOption(this.list, option, this.column, describe);
  }

  private values(): Cell[] {
    return this.members.map(([option]) => cellOf(this.list, option, this.column));
  }
}

function membersOf(code: Int32Array, count: number): number[][] {
  const sizes = new Int32Array(count);
  for (let option = 0; option < code.length; option++) if (code[option] >= 0) sizes[code[option]]++;
  const members = new Array<number[]>(count);
  for (let own = 0; own < count; own++) members[own] = new Array<number>(sizes[own]);
  for (let option = code.length - 1; option >= 0; option--) {
    const own = code[option];
    if (own >= 0) members[own][--sizes[own]] = option;
  }
  return members;
}
