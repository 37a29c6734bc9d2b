import { isNumeric, Kind } from "../cells/cells.js";
import type { Grid } from "./grid.js";
import { type Header, headingOf } from "./header.js";

/** What a column holds, in the rows that hold numbers. */
export interface Tally {
  readonly column: number;
  readonly heading: string;
  numbers: number;
  texts: number;
  others: number;
  firstText: number;
}

export function tally(grid: Grid, header: Header): Tally[] {
  const tallies = Array.from({ length: grid.width }, (_, column): Tally => {
    return { column, heading: headingOf(grid, header, column), numbers: 0, texts: 0, others: 0, firstText: -1 };
  });
  for (let row = header.body; row < grid.height; row++) {
    const counts = grid.hasNumber(row);
    for (const each of tallies) {
      const kind = grid.kind(row, each.column);
      if (isNumeric(kind)) each.numbers++;
      else if (kind === Kind.Text && counts && each.texts++ === 0) each.firstText = row;
      else if (kind === Kind.Mark || kind === Kind.Missing) each.others++;
    }
  }
  return tallies;
}

export function isEmpty({ numbers, texts, others }: Tally): boolean {
  return numbers + texts + others === 0;
}
