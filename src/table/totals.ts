import { mentionsSummary } from "../cells/words.js";
import { Kind } from "../cells/cells.js";
import type { Columns } from "./columns.js";
import { quote } from "../cells/errors.js";
import type { Grid } from "./grid.js";
import { Sums } from "../cells/sums.js";
import { isStatisticLabel, isTotalLabel } from "./vocabulary.js";

/** A row with no name, or with a word such as "total" in its label. */
interface Suspect {
  readonly index: number;
  readonly column: number;
  readonly label: string;
}

/**
 * The rows that are totals, subtotals or averages. The label and the figures are both weighed: "Total Energies" is an
 * enterprise unless its figures are the sums of other rows, and a plain "Total" whose figures are not might be one.
 */
export function findTotals(grid: Grid, rows: readonly number[], values: Float64Array, columns: Columns): Set<number> {
  const width = columns.losses.length;
  const suspects = findSuspects(grid, rows, columns);
  const totals = new Set<number>();
  const doubt = ({ index, column }: Omit<Suspect, "label">, finding: string): Error =>
    grid.error(
      rows[index],
      column,
      (at) =>
        `${quote(grid.text(rows[index], column))} at ${at} ${finding}, so it could be a summary or an enterprise. Leave a summary out of the range; give an enterprise a fuller name and another place in the list.`,
    );

  // Totals stand below what they sum or, less often, above it. So the rows are walked down, and then up.
  let all = new Sums(values, width);
  for (const step of suspects.size > 0 ? [1, -1] : [1]) {
    let block = new Sums(values, width);
    all = new Sums(values, width);
    for (let index = step > 0 ? 0 : rows.length - 1; index >= 0 && index < rows.length; index += step) {
      const suspect = suspects.get(index);
      if (suspect) {
        const { label } = suspect;
        const summed = [block, all].find((sums) => sums.matches(index));
        const sure = isTotalLabel(label) || isStatisticLabel(label);
        if (!sure && label !== "" && step > 0 && summed?.count === 1)
          throw doubt(suspect, "repeats the figures above it");
        if (!sure && label !== "" && !summed && all.telling && all.matches(index, 1))
          throw doubt(suspect, "nearly holds the sums of the others");
        if (summed && (sure || summed.count > 1)) totals.add(rows[index]);
        if (sure || totals.has(rows[index])) {
          block = new Sums(values, width);
          continue;
        }
      } else if (index === rows.length - 1 && columns.name >= 0 && all.telling && all.matches(index)) {
        throw doubt({ index, column: columns.name }, "holds the sums of the others");
      }
      all.add(index);
      block.add(index);
    }
  }

  // What is left has a summary's label without the sums. It is one if it stands at an end and looks the part.
  let lastPlain = rows.length - 1;
  while (suspects.has(lastPlain)) lastPlain--;
  for (const suspect of suspects.values()) {
    const { index, label } = suspect;
    const isStatistic = isStatisticLabel(label);
    if (totals.has(rows[index]) || !(isStatistic || isTotalLabel(label))) continue;
    const own = values.subarray(index * width, (index + 1) * width);
    const sparse = own.filter((value) => !Number.isNaN(value)).length < Math.min(2, width) || !own.some(Boolean);
    const plausible = isStatistic
      ? !/^(max|min)$/i.test(label)
      : own.every((value, j) => !(Math.abs(value) < all.largest[j]));
    if (!sparse && !(plausible && (index === 0 || index > lastPlain)))
      throw doubt(suspect, "does not hold the sums of the others");
    totals.add(rows[index]);
  }
  return totals;
}

const isPlainTotal = (text: string): boolean => mentionsSummary(text) && isTotalLabel(text);

function findSuspects(grid: Grid, rows: readonly number[], { name, losses }: Columns): Map<number, Suspect> {
  const labelColumns = Array.from({ length: Math.min(...losses) }, (_, column) => column);
  if (name >= labelColumns.length) labelColumns.push(name);
  const suspects = new Map<number, Suspect>();
  rows.forEach((row, index) => {
    const unnamed = name >= 0 && grid.kind(row, name) === Kind.Blank;
    // Beside a name, another column's "Average" describes the enterprise, but its "Total" does not.
    const column = labelColumns.find(
      (c) =>
        grid.kind(row, c) === Kind.Text &&
        (c === name || name < 0 || unnamed ? mentionsSummary : isPlainTotal)(grid.text(row, c)),
    );
    if (column !== undefined) suspects.set(index, { index, column, label: grid.text(row, column) });
    else if (unnamed) suspects.set(index, { index, column: name, label: "" });
  });
  return suspects;
}
