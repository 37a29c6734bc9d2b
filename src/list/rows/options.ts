// Gathers the options, and settles each blank as the rules say.
import { type Cell, isBlank, isErrorText, Kind, kindOf, type Range, textOf } from "../../cells/cells.js";
import { AllocateError, badCell, quote, type Source } from "../../cells/errors.js";
import type { LeftOut } from "../list.js";
import { oneLine } from "../match.js";
import type { Blanks } from "../rules/rule.js";
import { isGap, type Repeatable } from "../words/blanks.js";

export interface Column extends Repeatable {
  readonly blanks: Blanks | undefined;
  /** Whether a blank must be given a meaning, or has one. In a column that only picks rows, it matches nothing. */
  readonly blanksMatter: boolean;
  /** In a grid, n/a takes away one option, and not the row. */
  readonly isGrid: boolean;
}

export class Body {
  /** The first `count` of these are the options' rows. */
  readonly rows: number[];
  count = 0;
  readonly ruledOut: number[] = [];
  readonly figures: Float64Array[];
  /** For each column, the last figure in it. */
  private readonly above: Float64Array;
  /** For each column in which anything repeats, its entry in `repeated`. */
  private readonly sources: readonly (Int32Array | undefined)[];
  private readonly hasGrid: boolean;
  private added = 0;

  /** `repeated` is for the rows that are to be added, and ends up being for those that are options. */
  constructor(
    private readonly cells: Range,
    private readonly source: Source,
    private readonly headerRow: number,
    private readonly columns: readonly Column[],
    repeated: ReadonlyMap<number, Int32Array>,
    capacity: number,
    private readonly leftOut: LeftOut[],
  ) {
    this.rows = new Array<number>(capacity);
    this.sources = columns.map(({ index }) => repeated.get(index));
    this.figures = columns.filter(({ figure }) => figure >= 0).map(() => new Float64Array(capacity));
    this.hasGrid = columns.some(({ isGrid }) => isGrid);
    this.above = new Float64Array(columns.length);
  }

  /** The row's numbers are in `values`, from `first` on. */
  add(row: number, values: Float64Array, first: number): void {
    const { cells, columns, above } = this;
    const option = this.count;
    const position = this.added++;
    let isSkipped = false;
    let isRuledOut = this.hasGrid && this.offersNothing(row);
    let fault: AllocateError | undefined;
    for (let c = 0; c < columns.length; c++) {
      const column = columns[c];
      const { figure } = column;
      const sources = this.sources[c];
      const from = sources === undefined ? row : (sources[option] = sources[position]);
      if (figure >= 0) {
        if (from === row) above[c] = values[first + figure];
        const isNumber = !Number.isNaN(above[c]);
        this.figures[figure][option] = isNumber ? above[c] + 0 : 0;
        if (isNumber) continue;
      } else if (!column.blanksMatter) continue;
      const cell = cells[from][column.index];
      if (isGap(cell, column)) {
        if (column.blanks === "skip") isSkipped = true;
        else if (column.blanks !== "ignore") fault ??= this.unsettledBlank(row, column);
      } else if (figure >= 0 && kindOf(cell) === Kind.Missing) isRuledOut ||= !column.isGrid;
      else if (figure >= 0) fault ??= this.notANumber(from, column.index);
    }
    if (isSkipped) return void this.leftOut.push({ row, why: "blank" });
    // A row that is ruled out needs none of its other figures.
    if (fault && !isRuledOut) throw fault;
    if (isRuledOut) this.ruledOut.push(option);
    this.rows[this.count++] = row;
  }

  private offersNothing(row: number): boolean {
    return this.columns.every(({ index, figure }) => figure < 0 || isBlank(this.cells[row][index]));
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
    const what = this.columns.some(({ index, isGrid }) => index === column && isGrid) ? "option" : "row";
    return badCell(this.source, row, column, (at) =>
      isErrorText(text)
        ? `The cell at ${at} holds the error ${text}. Correct it, or type n/a to rule the ${what} out.`
        : `${quote(text)} at ${at} is not a number. Enter a number, or n/a to rule the ${what} out.`,
    );
  }
}
