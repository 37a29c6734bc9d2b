// A grid, such as of prices: the same figure for each row under several names. Cost, Benefit and NPV can be as much
// alike, and so can a table of levels, so whatever speaks for one of those wins.
import { matchKey, oneLine } from "../../list/match.js";
import type { Run } from "../columns.js";
import { type Column, namingColumn, type Surveyed } from "../survey.js";
import { firstCells, stretchesOf } from "./stretches.js";

const MEASURE =
  /cost|benefit|value|npv|capex|opex|budget|revenue|profit|saving|return|score|rating|risk|weight|total|hours|staff|quantity|qty|demand|capacity|stock|estimate|actual|forecast|criteri|\b(min|max|low|high)\b/i;
const LEVEL = /level|option|tier|stage|step|scenario|variant|уров|^\W*\d+\W*$/i;
const FEWEST = 3;
/** Two offers for the same thing usually differ by less than this factor. */
const ALIKE = 1.35;
/** Whole numbers up to this are scores or counts. */
const TOP_SCORE = 10;
const TOP_PERCENTAGE = 100;

export function gridAmong(list: Surveyed, amounts: readonly Column[]): Run | undefined {
  const naming = namingColumn(list.columns);
  const names = firstCells(list, naming);
  if (naming.isFigures || names.filter((name) => LEVEL.test(oneLine(name))).length > names.length / 2) return undefined;
  const figures = new Map(
    amounts.map((column) => [column, firstCells(list, column).map((cell) => (typeof cell === "number" ? cell : NaN))]),
  );
  const rowsOf = (run: Run): number[][] =>
    names.map((_, r) => run.map((column) => figures.get(column)![r]).filter(Number.isFinite));
  const candidates = amounts.filter(({ text, filled }) => filled > 0 && !MEASURE.test(text) && !LEVEL.test(text));

  // In a table of distances, the headings are the rows' own names.
  const keys = new Set(names.map(matchKey));
  const square = stretchesOf(candidates.filter(({ heading }) => keys.has(matchKey(heading))));
  const alike = stretchesOf(candidates, (column, run) => median(spreadsOf(rowsOf([run.at(-1)!, column]))) < ALIKE);
  const offers = alike.filter(
    (run) => areOffers(rowsOf(run)) && !run.every((column) => isInOrder(figures.get(column)!.filter(Number.isFinite))),
  );
  return [...square, ...offers].find(({ length }) => length >= FEWEST);
}

/**
 * Offers do not rise or fall along every row. They differ less within a row than from row to row, or else are close and
 * too large to be scores.
 */
function areOffers(rows: readonly number[][]): boolean {
  const full = rows.filter((row) => row.length > 1 && row.every((figure) => figure > 0));
  const areScores = full.flat().every((figure) => Number.isInteger(figure) && figure <= TOP_SCORE);
  if (full.length < FEWEST || areScores || full.every(isInOrder)) return false;
  const [[between], within] = [spreadsOf([full.map(median)]), median(spreadsOf(full))];
  return between > within ** 2 || (within < ALIKE && full.flat().every((figure) => figure > TOP_PERCENTAGE));
}

/** For each row of several figures above 0, its greatest over its least. */
function spreadsOf(rows: readonly number[][]): number[] {
  return rows
    .filter((row) => row.length > 1 && row.every((figure) => figure > 0))
    .map((row) => Math.max(...row) / Math.min(...row));
}

function median(figures: readonly number[]): number {
  return [...figures].sort((a, b) => a - b)[figures.length >> 1] ?? NaN;
}

function isInOrder(figures: readonly number[]): boolean {
  return [1, -1].some((sign) => figures.every((figure, i) => i === 0 || sign * (figure - figures[i - 1]) >= 0));
}
