export const CELL_FONT = 12;
const CELL_GAP = 10;

/** Words get at least this much, or what they need if that is less. */
const LEAST_NAME = 120;
const LEAST_WORDS = 72;
/** Past this, a word may be broken. */
const LONGEST_WORD = 110;
/** A heading narrower than this stays on one line. */
const SHORT_HEADING = 60;
const MOST_COLUMNS = 12;

export interface ColumnTexts {
  readonly heading: string;
  readonly cells: readonly string[];
  readonly isWords: boolean;
}

/**
 * How a table fits a width with nothing cut: as columns; with each name on a line of its own above its columns; or with
 * each figure after its own heading. `template` is for CSS's grid-template-columns.
 */
export interface Arrangement {
  readonly kind: "columns" | "lines" | "pairs";
  readonly template: string;
}

export function arrange(columns: readonly ColumnTexts[], room: number, measure: (text: string) => number): Arrangement {
  const widest = (texts: readonly string[]): number =>
    Math.ceil(
      Math.max(
        0,
        ...[...texts]
          .sort((a, b) => b.length - a.length)
          .slice(0, 20)
          .map(measure),
      ),
    ) + 1;
  const inPairs = (): Arrangement => {
    const pairs = columns.slice(1).flatMap(({ heading, cells }) => cells.map((cell) => `${heading}  ${cell}`));
    return { kind: "pairs", template: `repeat(auto-fill, minmax(min(100%, ${widest(pairs)}px), 1fr))` };
  };
  if (columns.length > MOST_COLUMNS) return inPairs();
  const sizes = columns.map(({ heading, cells, isWords }, i) => {
    const [most, word] = [widest([heading, ...cells]), widest(cells.flatMap((cell) => cell.split(" ")))];
    const headingWord =
      measure(heading) < SHORT_HEADING ? widest([heading]) : Math.min(LONGEST_WORD, widest(heading.split(" ")));
    const forCells = isWords
      ? Math.max(Math.min(LONGEST_WORD, word), Math.min(widest(cells), i === 0 ? LEAST_NAME : LEAST_WORDS))
      : word;
    return { least: Math.max(headingWord, forCells), most, isWords };
  });
  for (const kind of ["columns", "lines"] as const) {
    const own = kind === "columns" ? sizes : sizes.slice(1);
    const spare = room - own.reduce((sum, { least }) => sum + least + CELL_GAP, -CELL_GAP);
    if (spare < 0) continue;
    const wanted = own.reduce((sum, { least, most }) => sum + Math.max(0, most - least), 0);
    const widths = own.map(
      ({ least, most }) => least + Math.floor(Math.max(0, most - least) * Math.min(1, spare / (wanted || 1))),
    );
    return {
      kind,
      template: widths
        .map((width, i) => (i === 0 || kind === "lines" ? `minmax(${width}px, 1fr)` : `${width}px`))
        .join(" "),
    };
  }
  return inPairs();
}
