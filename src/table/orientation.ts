import { isNumeric, Kind } from "../cells/cells.js";
import { type Grid, isFilled, SAMPLE } from "./grid.js";
import { labelsIn, Sureness } from "./level-labels.js";
import { isCounting, isEvenlySpaced } from "./sequences.js";
import { levelsClimbDownTheSide } from "./signs.js";
import { degreeOf, headsChoices, headsIds, headsLevels, headsNames, mayHeadNames } from "./vocabulary.js";

const LEADING_LINES = 12;

type Direction = "rows" | "columns" | "either";

interface Edge {
  /** How surely the edge holds level labels; -1 if it does not. */
  readonly sureness: number;
  readonly texts: readonly string[];
  readonly numbers: readonly number[];
  /** Whether the figures along this edge are all 0, as those of level 0 usually are. */
  readonly zeros: boolean;
}

/** What the top and the side of a table hold. */
interface Clues {
  readonly corner: string;
  /** Whether the corner is a heading such as "Plant". */
  readonly namesBelow: boolean;
  readonly top: Edge;
  readonly side: Edge;
}

/** Whether the enterprises run across, which is so when the levels run down the side. */
export function runsAcross(grid: Grid): boolean {
  const { row, column } = findCorner(grid);
  const clues = gatherClues(grid, row, column);
  const isTextbook = clues.top.texts.length > 1 && clues.top.sureness < Sureness.Short && !clues.namesBelow;
  if (isTextbook && levelsClimbDownTheSide(grid)) return true;
  const direction = byLabels(clues) ?? byNumbers(clues);
  if (direction !== "either") return direction === "columns";
  throw grid.error(
    row,
    column,
    (at) =>
      `The table at ${at} could have its enterprises in rows or in columns. Give layout "rows" or "columns", or label the levels "Level 0", "Level 1" and so on.`,
  );
}

function gatherClues(grid: Grid, row: number, column: number): Clues {
  const turned = grid.turned();
  const corner = grid.text(row, column);
  const top = cellsFrom(grid, row, column + 1);
  const side = cellsFrom(turned, column, row + 1);
  const firstRow = grid.hasNumber(row) ? row : Math.min(row + 1, grid.height - 1);
  const firstColumn = Math.min(column + Number(side.texts.length > 0), grid.width - 1);
  return {
    corner,
    namesBelow: headsNames(corner) || mayHeadNames(corner) || headsIds(corner),
    top: { ...top, sureness: levelSureness(grid), zeros: areZeros(cellsFrom(grid, firstRow, column).numbers) },
    side: {
      ...side,
      sureness: levelSureness(turned),
      zeros: areZeros(cellsFrom(turned, firstColumn, firstRow).numbers),
    },
  };
}

/** From the surest words to the least sure. Null if the side holds numbers, and no word decides. */
function byLabels({ corner, namesBelow, top, side }: Clues): Direction | null {
  const topFromZero = top.numbers.includes(0);
  if (side.sureness === Sureness.Word)
    return top.sureness === Sureness.Word || (namesBelow && topFromZero) ? "either" : "columns";
  if (top.sureness >= Sureness.Short) return side.sureness >= top.sureness && !namesBelow ? "either" : "rows";

  // A corner such as "Level \ Plant" names the side first.
  const halves = corner.split(/[\\/]/).map(headsLevels);
  if (halves.length === 2 && halves[0] !== halves[1]) return halves[0] ? "columns" : "rows";

  const degrees = ({ texts }: Edge): number => texts.filter((text) => degreeOf(text) >= 0).length;
  if (degrees(top) >= 2 || top.sureness >= Sureness.Unit) return "rows";
  if (side.sureness >= Sureness.Unit || degrees(side) >= Math.max(2, side.texts.length - 1)) {
    if (side.zeros && !top.zeros && !namesBelow) return "either";
    if (top.numbers.length === 0 || (corner !== "" && !namesBelow)) return "columns";
    return namesBelow || topFromZero ? "rows" : "either";
  }
  if (side.sureness === Sureness.Stem && top.texts.length > 1 && top.zeros && !side.zeros) return "columns";
  return side.numbers.length <= side.texts.length ? "rows" : null;
}

/** The numbers down the side are levels, IDs or losses. */
function byNumbers({ corner, namesBelow, top, side }: Clues): Direction {
  const sideFromZero = side.numbers.includes(0);
  const sideIsLevels = isEvenlySpaced(side.numbers) && (sideFromZero || isCounting(side.numbers));
  if (top.numbers.length > 0) {
    if (!sideIsLevels || !isEvenlySpaced(top.numbers) || (corner !== "" && !headsChoices(corner))) return "rows";
    if (top.numbers.includes(0) === sideFromZero) return "either";
    return sideFromZero ? "columns" : "rows";
  }
  if (headsChoices(corner)) return "columns";
  if (top.texts.length === 0 || top.sureness === Sureness.Stem) return "rows";
  if (corner === "" || namesBelow) {
    if (sideIsLevels && sideFromZero) return "columns";
    return sideIsLevels && !headsIds(corner) ? "either" : "rows";
  }
  // Words over bare numbers are levels or names. Only a line of zeros shows which.
  if (side.zeros) return "rows";
  return top.zeros ? "columns" : "either";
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
