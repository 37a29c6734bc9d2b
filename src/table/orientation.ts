import { isNumeric, Kind } from "./cells.js";
import { type Grid, isFilled, SAMPLE } from "./grid.js";
import { labelsIn, Sureness } from "./level-labels.js";
import { isCounting, isEvenlySpaced } from "./sequences.js";
import { degreeOf, headsChoices, headsIds, headsLevels, headsNames, mayHeadNames } from "./vocabulary.js";

const LEADING_LINES = 12;

/** Whether the enterprises run across, which is so when the level labels run down the side. */
export function runsAcross(grid: Grid): boolean {
  const turned = grid.turned();
  const [top, side] = [levelSureness(grid), levelSureness(turned)];
  const corner = findCorner(grid);
  const either = (): never => {
    throw grid.error(
      corner.row,
      corner.column,
      (at) =>
        `The table at ${at} could have its enterprises in rows or in columns. Give layout "rows" or "columns", or label the levels "Level 0", "Level 1" and so on.`,
    );
  };
  const text = grid.text(corner.row, corner.column);
  const namesBelow = headsNames(text) || mayHeadNames(text) || headsIds(text);

  const heads = cellsFrom(grid, corner.row, corner.column + 1);
  const sides = cellsFrom(turned, corner.column, corner.row + 1);
  // Level 0 usually costs nothing, so a line of zeros shows which way the levels run.
  const firstRow = grid.hasNumber(corner.row) ? corner.row : Math.min(corner.row + 1, grid.height - 1);
  const firstColumn = Math.min(corner.column + Number(sides.texts.length > 0), grid.width - 1);
  const zerosAlong = areZeros(cellsFrom(grid, firstRow, corner.column).numbers);
  const zerosDown = areZeros(cellsFrom(turned, firstColumn, firstRow).numbers);

  if (side === Sureness.Word)
    return top === Sureness.Word || (namesBelow && heads.numbers.includes(0)) ? either() : true;
  if (top >= Sureness.Short) return side >= top && !namesBelow ? either() : false;

  const halves = text.split(/[\\/]/);
  if (halves.length === 2 && headsLevels(halves[0]) !== headsLevels(halves[1])) return headsLevels(halves[0]);

  const [headDegrees, sideDegrees] = [heads, sides].map(({ texts }) => texts.filter((t) => degreeOf(t) >= 0).length);
  if (headDegrees >= 2 || top >= Sureness.Unit) return false;
  if (side >= Sureness.Unit || (sideDegrees >= 2 && sideDegrees >= sides.texts.length - 1)) {
    if (zerosDown && !zerosAlong && !namesBelow) return either();
    if (heads.numbers.length === 0) return true;
    if (text !== "" && !namesBelow) return true;
    return namesBelow || heads.numbers.includes(0) ? false : either();
  }
  if (side === Sureness.Stem && heads.texts.length > 1 && zerosAlong && !zerosDown) return true;
  // What remains has no telling labels. Names down the side settle it.
  if (sides.numbers.length <= sides.texts.length) return false;
  if (headsChoices(text) && heads.numbers.length === 0) return true;

  const sideIsLevels = isEvenlySpaced(sides.numbers) && (sides.numbers.includes(0) || isCounting(sides.numbers));
  if (heads.numbers.length > 0) {
    if (!sideIsLevels || !isEvenlySpaced(heads.numbers) || (text !== "" && !headsChoices(text))) return false;
    const [headsZero, sideZero] = [heads.numbers.includes(0), sides.numbers.includes(0)];
    return headsZero === sideZero ? either() : sideZero;
  }
  if (heads.texts.length === 0 || top === Sureness.Stem) return false;
  if (sideIsLevels && sides.numbers.includes(0) && (text === "" || namesBelow)) return true;
  if (namesBelow) return sideIsLevels && !headsIds(text) ? either() : false;
  // Words over bare numbers are levels or names. Only zeros down the side, or along the top, show which.
  if (text !== "" && (zerosDown || zerosAlong)) return !zerosDown;
  return text === "" && !sideIsLevels ? false : either();
}

function areZeros(numbers: readonly number[]): boolean {
  return numbers.length > 0 && numbers.every((value) => value === 0);
}

/** How surely one of the first rows is a row of level labels; -1 if none is. */
function levelSureness(grid: Grid): number {
  let sureness = -1;
  for (let row = 0; row < Math.min(LEADING_LINES, grid.height - 1); row++) {
    const labels = labelsIn(grid, row, SAMPLE);
    if (labels && labels.levels.size > 1) sureness = Math.max(sureness, labels.sureness);
  }
  return sureness;
}

/** The table's top left cell, past any titles. */
function findCorner(grid: Grid): { row: number; column: number } {
  const firstFull = (view: Grid, from: number): number => {
    const span = Math.min(view.width, from + SAMPLE) - from;
    for (let row = 0; row < Math.min(view.height, SAMPLE); row++) {
      let filled = 0;
      for (let column = from; column < from + span; column++) filled += Number(isFilled(view.kind(row, column)));
      if (filled >= Math.min(2, span) && 2 * filled >= span) return row;
    }
    return 0;
  };
  const row = firstFull(grid, 0);
  return { row, column: firstFull(grid.turned(), row) };
}

function cellsFrom(grid: Grid, row: number, first: number): { texts: string[]; numbers: number[] } {
  const texts: string[] = [];
  const numbers: number[] = [];
  for (let column = first; column < Math.min(grid.width, first + SAMPLE); column++) {
    const kind = grid.kind(row, column);
    if (kind === Kind.Text) texts.push(grid.text(row, column));
    else if (isNumeric(kind)) numbers.push(grid.number(row, column));
  }
  return { texts, numbers };
}
