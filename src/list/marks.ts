// Today's plan, as marks in the list or beside it: one column, or one for each variant.
import { type Cell, isDash, isErrorText, plainValue, type Range, textOf } from "../cells/cells.js";
import { badCell, badInput, type Describe, grouped, quote, type Source } from "../cells/errors.js";
import { loneNumber } from "../cells/number-text.js";
import { byRow, type List } from "./list.js";
import { matchKey, matchKeys, nearest, oneLine } from "./match.js";
import { isTick, saysYes } from "./pick/spellings.js";
import { runsIn } from "./rules/readings.js";

/** Where each row's first mark is. */
interface Marks {
  readonly source: Source;
  readonly cells: Range;
  /** Whether each variant has a column of its own. */
  readonly isGrid?: boolean;
  at(row: number): readonly [row: number, column: number];
}

const NO = /^(no?|false|nein|non|não|нет|[✗✘☐❌]\ufe0f?)$/u;

/** How many copies a cell stands for; NaN for a word that says neither yes nor no. */
export function copiesIn(cell: Cell): number {
  const [key, value] = [matchKey(cell), plainValue(cell)];
  if (key === "" || isDash(key) || NO.test(key)) return 0;
  if (isTick(key) || saysYes(key) || key === "y") return 1;
  return typeof value === "number" ? value : (loneNumber(textOf(cell)) ?? NaN);
}

/** The copies of each option that `detail` marks. It is a heading of the list, or a range that is lined up with it. */
export function readMarks(list: List, detail: Range, detailSource: Source): Float64Array {
  const { variants, most } = list;
  const isHeading = detail.length * detail[0].length === 1;
  const marks = isHeading ? columnHeaded(list, detail[0][0]) : linedUp(list, detail, detailSource);
  const { source, cells, at, isGrid } = marks;
  const cellAt = (row: number, variant: number): Cell => cells[at(row)[0]]?.[at(row)[1] + variant];
  const places = isGrid ? [...variants!.headings.keys()] : [0];
  // One word among blanks, such as Funded, is a mark too.
  const words = new Set(list.rows.flatMap((row) => places.map((place) => matchKey(cellAt(row, place)))));
  const isOneWord = words.size - Number(words.has("")) === 1;
  const namesVariants = variants?.word === "across" && !isGrid && variants.headings.length > 1;

  const ruledOut = new Set(list.ruledOut);
  const choice = new Float64Array(list.rows.length);
  for (const options of byRow(list, [...list.rows.keys()])) {
    const row = list.rows[options[0]];
    for (const place of places) {
      const cell = cellAt(row, place);
      const fault = (describe: Describe): Error => badCell(source, at(row)[0], at(row)[1] + place, describe);
      const named = namesVariants
        ? variants.headings.findIndex((each) => matchKeys(each).includes(matchKey(cell)))
        : -1;
      const [text, given] = [textOf(cell), named >= 0 ? 1 : copiesIn(cell)];
      const copies = Number.isNaN(given) && isOneWord && !isErrorText(text) ? 1 : given;
      if (copies === 0) continue;
      if (namesVariants && (named < 0 || most)) {
        throw fault(
          (own) =>
            `${quote(text)} at ${own} does not say ${named < 0 ? "which of the grid's columns" : "how many"} today's plan takes. Give a range in the shape of the grid${most ? ", with the counts" : ", or a column with one of its headings in each row"}.`,
        );
      }
      const option = options.find((each) => (variants?.of[each] ?? 0) === Math.max(place, named));
      const allowed = option === undefined || ruledOut.has(option) ? 0 : (most?.[option] ?? 1);
      const isSecond = variants?.word === "delay" && options.some((each) => choice[each] > 0);
      if (Number.isInteger(copies) && copies > 0 && copies <= allowed && !isSecond) choice[option!] = copies;
      else throw fault((own) => badMark(list, text, own, copies, option, isSecond));
    }
  }
  return choice;
}

function badMark(
  { ruledOut, variants, most }: List,
  text: string,
  at: string,
  copies: number,
  option: number | undefined,
  isSecond: boolean,
): string {
  if (isSecond) return `The mark at ${at} gives its row a second delay. Keep one mark in each row.`;
  if (!(Number.isInteger(copies) && copies > 0) || (copies > 1 && !most))
    return `${quote(text)} at ${at} does not say whether its row is in today's plan. Put ${most ? "the number of copies" : "1 or x"} for a row that is, and 0 or nothing for one that is not.`;
  if (option === undefined || variants?.absent.has(option))
    return `The mark at ${at} is on an option that the list does not offer, so its figures are not known. Clear the mark, or offer it.`;
  if (ruledOut.includes(option))
    return `The mark at ${at} is on a row that n/a rules out, so its figures are not known. Clear the mark, or enter them.`;
  return `Today's plan takes ${copies} at ${at}, and the times rule allows ${most![option]}. Correct the count, or allow more.`;
}

/** For a list with variants, a run of as many columns does as well. */
function columnHeaded({ cells, headerRow, source, variants }: List, heading: Cell): Marks {
  const key = matchKey(heading);
  const columnsOf = (own: string): number[] =>
    cells[headerRow].flatMap((cell, j) => (matchKeys(cell).includes(own) ? j : []));
  const [column, twin] = columnsOf(key);
  const [first] = runsIn({ cell: heading, text: oneLine(heading), key, row: 0, column: 0 }).flatMap((ends) => {
    const [from, to] = ends.map((end) => columnsOf(end.key));
    return from.length === 1 && to.length === 1 && to[0] - from[0] + 1 === variants?.headings.length ? from : [];
  });
  if (column === undefined && first !== undefined) return { source, cells, isGrid: true, at: (row) => [row, first] };
  if (column !== undefined && twin === undefined) return { source, cells, at: (row) => [row, column] };
  const fault = twin ? "stands twice in" : "is not in";
  const remedy = twin
    ? "Rename one."
    : `The nearest is ${quote(nearest(key, cells[headerRow])?.text ?? "")}. Give the heading of today's plan, or a range beside the list.`;
  throw badInput(`The heading ${quote(textOf(heading))} ${fault} the list's header. ${remedy}`);
}

/** The marks begin with the list's range, its header or the row below that, and end with the range or its last option. */
function linedUp({ cells, headerRow, rows, variants, source: own }: List, detail: Range, source: Source): Marks {
  const isGrid =
    detail[0].length > 1 &&
    detail[0].length === variants?.headings.length &&
    (detail.length > 1 || rows[0] === rows.at(-1));
  const isAcross = detail.length === 1 && !isGrid;
  const length = isAcross ? detail[0].length : detail.length;
  const last = rows.at(-1)!;
  const hasHeading = Number.isNaN(copiesIn(detail[0][0]));
  const starts = hasHeading ? [0, headerRow, headerRow + 1] : [0, headerRow + 1, headerRow];
  const isBeside = own.origin && source.origin && !isAcross && own.origin.prefix === source.origin.prefix;
  const beside = isBeside ? source.origin.row - own.origin.row : Infinity;
  const fitting = [cells.length, last + 1].flatMap((end) => starts.filter((start) => start + length === end));
  // A column that stands beside the list is read where it stands, or not at all.
  const [first] = beside <= rows[0] && beside + length > rows[0] ? (beside + length > last ? [beside] : []) : fitting;
  if (first !== undefined && (isAcross || isGrid || detail[0].length === 1))
    return { source, cells: detail, isGrid, at: (row) => (isAcross ? [0, row - first] : [row - first, 0]) };
  throw badInput(
    `Today's plan is ${grouped(detail.length)} by ${grouped(detail[0].length)} cells, which is not lined up with the list's ${grouped(cells.length)} rows. Give one column${variants ? `, or ${variants.headings.length},` : ""} beside the list, or a heading in it.`,
  );
}
