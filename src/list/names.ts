import { Kind, kindOf } from "../cells/cells.js";
import { cellOf, headingOf, type List } from "./list.js";
import { oneLine } from "./match.js";

const SAMPLE = 500;

/** What to call the options, where there is room for one name each. */
export interface Naming {
  readonly columns: readonly number[];
  readonly heading: string;
  nameOf(option: number): string;
  /** The same two without the variant. */
  readonly rowHeading: string;
  rowNameOf(option: number): string;
}

/** By the column of words that tells most options apart, and a second if that leaves many alike; or else by a code. */
export function namingOf(list: List, also: readonly number[] = []): Naming {
  const header = list.cells[list.headerRow];
  const { rows, variants } = list;
  const sample: number[] = [];
  for (let option = 0; option < rows.length && sample.length < SAMPLE; option++)
    if (rows[option] !== rows[option - 1]) sample.push(option);
  const textsIn = (columns: readonly number[], option: number): string[] =>
    columns.map((column) => oneLine(cellOf(list, option, column)));
  const apart = (columns: readonly number[]): number =>
    new Set(sample.map((option) => textsIn(columns, option).join("|"))).size;
  const others = Array.from(header, (_, column) => column).filter(
    (column) => !list.figures.has(column) && !variants?.runs.some((run) => run.includes(column)),
  );
  const words = others.filter(
    (column) =>
      2 * sample.filter((option) => kindOf(cellOf(list, option, column)) === Kind.Text).length > sample.length,
  );
  const bestWith = (chosen: readonly number[], candidates: readonly number[]): number[] =>
    candidates
      .map((column) => [...chosen, column].sort((a, b) => a - b))
      .reduce((best, each) => (apart(each) > apart(best) ? each : best), [...chosen]);

  const first = likeliestName(words, (column) => apart([column]));
  let columns = first === undefined ? bestWith([], others.slice(0, 1)) : [first];
  if (apart(columns) < 0.9 * sample.length) columns = bestWith(columns, words.length > 1 ? words : others.slice(0, 3));
  columns = [...new Set([...also, ...columns])].sort((a, b) => a - b);
  const rowHeading =
    columns
      .map((column) => oneLine(header[column]))
      .filter(Boolean)
      .join(", ") || "Option";
  const rowNameOf = (option: number): string =>
    textsIn(columns, option).filter(Boolean).join(", ") || `Row ${sheetRowOf(list, option)}`;
  if (!variants) return { columns, rowHeading, rowNameOf, heading: rowHeading, nameOf: rowNameOf };
  const variantOf = (option: number): string =>
    (variants.word === "delay" ? "delay " : "") + oneLine(cellOf(list, option, variants.column));
  return {
    ...{ columns, rowHeading, rowNameOf },
    heading: `${rowHeading}, ${oneLine(headingOf(list, variants.column))}`,
    nameOf: (option) => [rowNameOf(option), variantOf(option)].filter(Boolean).join(", "),
  };
}

/** Of columns that tell about as many rows apart, the one on the left is the likelier name. */
export function likeliestName<Column>(
  columns: readonly Column[],
  apart: (column: Column) => number,
): Column | undefined {
  const most = Math.max(...columns.map(apart));
  return columns.find((column) => apart(column) >= 0.6 * most);
}

function sheetRowOf({ source, rows }: List, option: number): number {
  return (source.origin?.row ?? 0) + rows[option] + 1;
}

/** The names of some options. Any that two of them share also give the row. */
export function distinctNames(list: List, options: readonly number[], { nameOf } = namingOf(list)): string[] {
  const names = options.map(nameOf);
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return names.map((name, i) => (counts.get(name) === 1 ? name : `${name} (row ${sheetRowOf(list, options[i])})`));
}
