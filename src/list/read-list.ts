import { type Cell, isBlank, isDash, isErrorText, Kind, kindOf, type Range, textOf } from "../cells/cells.js";
import { type AllocateError, badCell, notARow, quote, type Source } from "../cells/errors.js";
import { checkCells } from "../cells/size.js";
import { readFigures } from "./figures.js";
import { findHeader, type Header } from "./header.js";
import type { LeftOut, List } from "./list.js";
import { oneLine } from "./match.js";
import { type Blanks, isForEach, type Rule, summedBy } from "./rule.js";
import { sortRows } from "./rows.js";
import { checkOptionCount } from "./size.js";
import { findTotals } from "./totals.js";

/** A named column whose blanks matter, and what the rules say that they mean. */
interface Column {
  readonly index: number;
  /** Its place among the summed columns, or -1. */
  readonly figure: number;
  readonly blanks: Blanks | undefined;
}

/** Reads the columns that the rules name. Nothing is guessed: what could mean several things is an error. */
export function readList(cells: Range, rules: readonly Rule[], source: Source, rulesSource: Source): List {
  const stray = cells.findIndex((row) => row && !Array.isArray(row));
  if (stray >= 0) throw notARow(source, stray);
  const header = findHeader(cells, rules, source, rulesSource);
  const summed = [...new Set(rules.flatMap((rule) => header.columns.get(summedBy(rule)?.key ?? "") ?? []))];
  const { candidates, leftOut } = sortRows(cells, header, summed);
  checkCells(candidates.length * Math.max(1, header.columns.size));
  checkOptionCount(candidates.length, rules);

  const values = readFigures(cells, source, candidates, summed);
  const totals = findTotals({ cells, source, headerRow: header.row, rows: candidates, summed, values });
  for (const [index, why] of totals) leftOut.push({ row: candidates[index], why });

  const columns = columnsOf(header, rules, summed);
  const body = new Body(cells, source, header.row, columns, candidates.length, leftOut);
  for (let index = 0; index < candidates.length; index++)
    if (totals.size === 0 || !totals.has(index)) body.add(candidates[index], values, index * summed.length);
  const { rows, ruledOut } = body;
  if (rows.length === 0)
    throw badCell(
      source,
      header.row,
      0,
      (at) => `The list at ${at} has no options below its header. Select its rows too.`,
    );
  return {
    ...{ cells, source, rows, ruledOut },
    headerRow: header.row,
    columns: header.columns,
    figures: new Map(summed.map((column, j) => [column, body.figures[j].subarray(0, rows.length)])),
    repeated: body.repeated,
    leftOut: leftOut.sort((a, b) => a.row - b.row),
  };
}

function columnsOf({ columns }: Header, rules: readonly Rule[], summed: readonly number[]): Column[] {
  const said = new Map(
    rules.flatMap((rule) => (rule.kind === "blanks" ? [[rule.what.key, rule.meaning] as const] : [])),
  );
  const grouping = new Set(rules.flatMap(({ where }) => where.filter(isForEach).map(({ heading }) => heading.key)));
  return [...columns].flatMap(([key, index]) => {
    const figure = summed.indexOf(index);
    const matters = figure >= 0 || grouping.has(key) || said.has(key);
    return matters ? { index, figure, blanks: said.get(key) ?? said.get("") } : [];
  });
}

/** Gathers the options, and settles each blank as the rules say. */
class Body {
  readonly rows: number[] = [];
  readonly ruledOut: number[] = [];
  readonly figures: Float64Array[];
  readonly repeated = new Map<number, Int32Array>();
  /** For each column, the last row that has something in it, and its figure. */
  private readonly above: { row: number; value: number }[];
  /** A section's title can be the cell above. A total or a header cannot. */
  private readonly titles: number[];

  constructor(
    private readonly cells: Range,
    private readonly source: Source,
    private readonly headerRow: number,
    private readonly columns: readonly Column[],
    capacity: number,
    private readonly leftOut: LeftOut[],
  ) {
    this.figures = columns.filter(({ figure }) => figure >= 0).map(() => new Float64Array(capacity));
    this.above = columns.map(() => ({ row: -1, value: NaN }));
    this.titles = leftOut.flatMap(({ row, why }) => (why === "note" ? row : [])).sort((a, b) => b - a);
    for (const { index, blanks } of columns) if (blanks === "above") this.repeated.set(index, new Int32Array(capacity));
  }

  /** The row's numbers are in `values`, from `first` on. */
  add(row: number, values: Float64Array, first: number): void {
    const { cells, columns, above, titles } = this;
    while (titles.length > 0 && titles[titles.length - 1] < row) this.noteTitle(titles.pop()!);
    const option = this.rows.length;
    let isSkipped = false;
    let isRuledOut = false;
    let fault: AllocateError | undefined;
    for (let c = 0; c < columns.length; c++) {
      const { index, figure, blanks } = columns[c];
      let value = figure < 0 ? NaN : values[first + figure];
      let from = row;
      if (!Number.isNaN(value) || !(isBlank(cells[row][index]) || (figure >= 0 && isDash(textOf(cells[row][index]))))) {
        above[c].row = row;
        above[c].value = value;
      } else if (blanks === "above" && above[c].row >= 0) ({ row: from, value } = above[c]);
      else {
        if (blanks === "skip") isSkipped = true;
        else if (blanks !== "ignore") fault ??= this.unsettledBlank(row, columns[c]);
        value = 0;
      }
      if (blanks === "above") this.repeated.get(index)![option] = from;
      if (figure < 0) continue;
      if (Number.isNaN(value) && kindOf(cells[from][index]) === Kind.Missing) isRuledOut = true;
      else if (Number.isNaN(value)) fault ??= this.notANumber(from, index);
      this.figures[figure][option] = value || 0;
    }
    if (isSkipped) return void this.leftOut.push({ row, why: "blank" });
    // A row that is ruled out needs none of its other figures.
    if (fault && !isRuledOut) throw fault;
    if (isRuledOut) this.ruledOut.push(option);
    this.rows.push(row);
  }

  private noteTitle(row: number): void {
    this.columns.forEach(({ index, figure }, c) => {
      if (figure < 0 && !isBlank(this.cells[row][index])) this.above[c].row = row;
    });
  }

  private unsettledBlank(row: number, { index, figure, blanks }: Column): AllocateError {
    const heading = quote(oneLine(this.cells[this.headerRow][index]));
    const what = isBlank(this.cells[row][index]) ? "blank" : "dash";
    return badCell(this.source, row, index, (at) =>
      blanks === "above"
        ? `The ${what} at ${at} has no cell above it to repeat. Fill it in.`
        : `The ${what} at ${at} could mean several things. Fill it in, or add the rule ${heading}, blanks, and one of: ignore (${figure < 0 ? "it is in no group" : "it adds nothing"}), skip (leave the row out), above (repeat the cell above).`,
    ).with({ reason: blanks === "above" ? undefined : "blank" });
  }

  private notANumber(row: number, column: number): AllocateError {
    const cell: Cell = this.cells[row][column];
    const text = textOf(cell);
    return badCell(this.source, row, column, (at) =>
      isErrorText(text)
        ? `The cell at ${at} holds the error ${text}. Correct it, or type n/a to rule the row out.`
        : `${quote(text)} at ${at} is not a number. Enter a number, or n/a to rule the row out.`,
    );
  }
}
