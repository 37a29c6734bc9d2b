import { type Cell, isBlank, Kind, kindOf, type Range } from "../../cells/cells.js";
import { type AllocateError, badCell, LONGEST_MESSAGE, quote, type Source } from "../../cells/errors.js";
import { findSummaries } from "../../summaries/find.js";
import { matchKey, oneLine } from "../match.js";

interface Candidates {
  readonly cells: Range;
  readonly source: Source;
  readonly headerRow: number;
  readonly rows: readonly number[];
  readonly summed: readonly number[];
  /** The summed columns' numbers, row by row. */
  readonly values: Float64Array;
}

const MOST_ADVISED = 50;
/** What a grid's first or last rows say of its columns. */
const GRID_MARGIN =
  /^(total |min(imum|\.)? |max(imum|\.)? )?(demand|supply|needs?|needed|requirements?|required|capacity|available|stock|shipping|delivery|freight|postage|fixed|set-?up|order|cheapest|lowest|highest|best)( (costs?|fees?|charges?|price|value))?\s*(\(.*\))?:?$/i;
const MOST_MARGINS = 3;

/** The candidates that are totals or footers, by index. One that may be either is refused, unless its row is `settled`. */
export function findTotals(
  list: Candidates,
  settled: ReadonlyMap<number, unknown>,
  isGrid: boolean,
): ReadonlyMap<number, "total" | "note"> {
  const { cells, source, headerRow, rows, summed, values } = list;
  const labelColumns = Array.from(cells[headerRow].keys()).filter((column) => !summed.includes(column));
  const label = (index: number, which: number): Cell => cells[rows[index]][labelColumns[which]];
  const seen = new Set(source.origin?.totals?.filter(({ column }) => summed.includes(column)).map(({ row }) => row));
  const { leftOut, doubt } = findSummaries(
    { count: rows.length, width: summed.length, values, labels: labelColumns.length, label },
    {
      isKept: (index) => settled.has(rows[index]),
      isTotal: seen.size > 0 ? (index) => seen.has(rows[index]) : undefined,
      followsEmptyRow: (index) => cells[rows[index] - 1]?.every(isBlank) ?? true,
      isList: true,
    },
  );
  const nameAt = (index: number): number | undefined =>
    labelColumns.find((column) => kindOf(cells[rows[index]][column]) === Kind.Text);
  if (doubt)
    throw inDoubt(list, doubt.indexes, labelColumns[doubt.label ?? -1] ?? nameAt(doubt.indexes[0]), doubt.finding);

  // Weights above a list, and the sums of the ticked rows below it, often have no label at all.
  const options = indexesBut(leftOut, rows.length);
  const isBare = (index: number): boolean => labelColumns.every((column) => isBlank(cells[rows[index]][column]));
  const bare = [options[0], options.at(-1)!].filter(
    (index) => options.length > 2 && !settled.has(rows[index]) && isBare(index),
  );
  if (bare.length > 0 && !options.subarray(1, -1).some(isBare)) throw inDoubt(list, bare, undefined, "has no name");

  const ends = isGrid ? [options[0], ...options.slice(-MOST_MARGINS)].filter((index) => !settled.has(rows[index])) : [];
  const margins = [...new Set(ends)].filter((index) =>
    GRID_MARGIN.test(oneLine(cells[rows[index]][nameAt(index) ?? -1])),
  );
  if (margins.length > 0) throw inDoubt(list, margins, nameAt(margins[0]), "stands at the edge of the grid");
  return leftOut;
}

function indexesBut(leftOut: ReadonlyMap<number, unknown>, count: number): Int32Array {
  const indexes = new Int32Array(count - leftOut.size);
  for (let index = 0, next = 0; index < count; index++)
    if (leftOut.size === 0 || !leftOut.has(index)) indexes[next++] = index;
  return indexes;
}

/** The rows are picked by their labels in `column` if no other row shares those, and else by their numbers. */
function inDoubt(
  list: Candidates,
  indexes: readonly number[],
  column: number | undefined,
  finding: string,
): AllocateError {
  const { cells, source, headerRow, rows, summed } = list;
  const doubted = indexes.slice(0, MOST_ADVISED).map((index) => rows[index]);
  const textAt = (row: number): string => oneLine(cells[row][column ?? -1]);
  const keys = new Set(doubted.map((row) => matchKey(textAt(row))));
  const areNamed =
    textAt(headerRow) !== "" &&
    !keys.has("") &&
    rows.filter((row) => keys.has(matchKey(textAt(row)))).length === doubted.length;
  const byName = doubted.map((row) => ({ heading: textAt(headerRow), value: textAt(row) }));
  const byNumber = doubted.map((row) => ({ heading: "Row", value: row + 1 }));
  const wordings = [...(areNamed ? [byName] : []), byNumber, byNumber.slice(0, 5)];
  const name = textAt(doubted[0]) ? quote(textAt(doubted[0])) : "The row";
  return badCell(source, doubted[0], column ?? summed[0] ?? 0, (at) => {
    const messages = wordings.map((pairs) => {
      const where = pairs.flatMap(({ heading, value }) => [heading, value]).join(" | ");
      return `${name} at ${at} ${finding}, so it could be a summary or an option. Add the rule Choose | skip | | ${where} for a summary, or the same with keep for an option.`;
    });
    return messages.find(({ length }) => length <= LONGEST_MESSAGE) ?? messages.at(-1)!;
  }).with({ doubtful: wordings[0] });
}
