import { wordsOf } from "../cells/words.js";
import { quote } from "../cells/errors.js";
import type { Grid } from "./grid.js";
import type { Header } from "./header.js";
import { parseLabel } from "./level-labels.js";
import { chooseNames } from "./names.js";
import { areIds } from "./sequences.js";
import { isEmpty, type Tally, tally } from "./tally.js";
import { notANumber } from "./values.js";
import {
  degreeOf,
  headsLevels,
  headsNames,
  headsOtherData,
  headsPresentState,
  isLevelWord,
  mayHeadNames,
} from "./vocabulary.js";

export interface Columns {
  /** The column of names, or -1. */
  readonly name: number;
  /** The columns of losses, lowest level first. */
  readonly losses: readonly number[];
  /** Their levels, if the header gives them. */
  readonly levels: readonly number[] | null;
}

/** Decides which column holds the names and which hold the levels. */
export function chooseColumns(grid: Grid, header: Header): Columns {
  const tallies = tally(grid, header);
  const columns = header.levels ? labelledColumns(grid, header, tallies) : unlabelledColumns(grid, header, tallies);
  const rest = tallies.filter(({ column }) => !columns.losses.includes(column));
  return { ...columns, name: chooseNames(grid, header.body, rest, columns.losses) };
}

function labelledColumns(grid: Grid, header: Header, tallies: readonly Tally[]): Omit<Columns, "name"> {
  const labelled = [...header.levels!].sort((a, b) => a[1] - b[1] || a[0] - b[0]);
  labelled.forEach(([column, level], i) => {
    if (i === 0 || level !== labelled[i - 1][1]) return;
    throw grid.error(
      header.row,
      column,
      (at) =>
        `Level ${level} is headed twice, the second time at ${at}. Select one block of levels; amounts go in their own argument.`,
    );
  });
  checkOtherColumns(
    grid,
    header,
    tallies,
    labelled.map(([, level]) => level),
  );
  // A wholly blank level 0 is absent, and so costs nothing.
  const given = labelled.filter(([column, level]) => level !== 0 || !isEmpty(tallies[column]));
  return { losses: given.map(([column]) => column), levels: given.map(([, level]) => level) };
}

/** Other columns are not levels, but a level whose heading is lost, misspelt or a word must not vanish. */
function checkOtherColumns(grid: Grid, header: Header, tallies: readonly Tally[], levels: readonly number[]): void {
  const first = Math.min(...header.levels!.keys());
  const last = Math.max(...header.levels!.keys());
  const skipsLevel = levels.some((level, i) => level - levels[i - 1] === 2);
  for (const { column, heading, numbers, texts } of tallies) {
    if (
      column === first - 1 &&
      levels[0] > 0 &&
      headsPresentState(heading) &&
      grid.sampleRows(header.body).some((row) => grid.number(row, column))
    ) {
      throw grid.error(
        header.row,
        column,
        (at) =>
          `${quote(heading)} at ${at} could be level 0 or other data. Head it "Level 0", or leave it out of the range.`,
      );
    }
    if (header.levels!.has(column) || numbers <= texts || headsOtherData(heading)) continue;
    const unheaded = heading === "" && column > first;
    const [word = ""] = wordsOf(heading);
    const stem = parseLabel(heading)?.stem;
    const misspelt =
      (isLevelWord(word) && !headsLevels(heading)) ||
      (stem !== undefined && stem !== "" && grid.text(header.row, first).toLowerCase().startsWith(stem.slice(0, 2)));
    if (!unheaded && !misspelt && !(skipsLevel && column > first && column < last)) continue;
    throw grid.error(
      header.row,
      column,
      (at) =>
        `The heading at ${at} (${heading ? quote(heading) : "blank"}) names no level, but has numbers beside the levels. Head it like "Level 2", or name what it holds, such as "Notes".`,
    );
  }
}

function unlabelledColumns(grid: Grid, header: Header, tallies: readonly Tally[]): Omit<Columns, "name"> {
  const used = tallies.filter((each) => !isEmpty(each));
  // Words among numbers are a fault in a level, unless the column leads the table and is mostly words.
  const leading = used[Number(used[0]?.texts === 0)];
  const isLabels = (each: Tally): boolean => {
    const { heading, texts, numbers } = each;
    if (degreeOf(heading) >= 0) return false;
    return headsNames(heading) || mayHeadNames(heading) || (texts > 2 * numbers && (numbers === 0 || each === leading));
  };
  const runs: Tally[][] = [[]];
  for (const each of used) {
    if (isLabels(each)) runs.push([]);
    else if (
      (degreeOf(each.heading) >= 0 || !headsOtherData(each.heading)) &&
      !(header.row >= 0 && each.heading === "" && each === used[0] && holdsIds(grid, header, each))
    ) {
      runs[runs.length - 1].push(each);
    }
  }
  const [block, ...earlier] = runs.filter((run) => run.length > 0).reverse();
  if (!block) {
    throw grid.error(
      Math.max(0, header.row),
      0,
      (at) => `The table at ${at} has no ${grid.columnWord} of levels. Head them "Level 0", "Level 1" and so on.`,
    );
  }
  for (const run of earlier) {
    const isId = run === runs[0] && run.length === 1 && holdsIds(grid, header, run[0]);
    if (isId && degreeOf(run[0].heading) < 0) continue;
    const words = used.find(({ column, texts }) => column > run[0].column && texts > 0) ?? run[0];
    throw notANumber(grid, Math.max(words.firstText, header.body), words.column);
  }
  checkDegrees(grid, header, block);
  return { losses: block.map(({ column }) => column), levels: null };
}

/** Word headings are taken in the order given, so "High, Medium, Low" would be read backwards, and "Audit" as a level. */
function checkDegrees(grid: Grid, header: Header, block: readonly Tally[]): void {
  const ranked = block.filter(({ heading }) => degreeOf(heading) >= 0);
  const stranger = block.find((each) => !ranked.includes(each) && !headsPresentState(each.heading));
  const fallen = ranked.find(({ heading }, i) => i > 0 && degreeOf(heading) < degreeOf(ranked[i - 1].heading));
  const fail = ({ heading, column }: Tally, fault: string): never => {
    throw grid.error(
      header.row,
      column,
      (at) => `The heading ${quote(heading)} at ${at} ${fault}, or head the levels "Level 0", "Level 1" and so on.`,
    );
  };
  if (stranger && ranked.length > 2) fail(stranger, "could be a level or other data. Leave it out");
  if (fallen) fail(fallen, "is out of order: levels headed by words are read from lowest to highest. Reorder them");
}

function holdsIds(grid: Grid, header: Header, { column }: Tally): boolean {
  return areIds(
    grid
      .sampleRows(header.body)
      .map((row) => grid.number(row, column))
      .filter((id) => !Number.isNaN(id)),
  );
}
