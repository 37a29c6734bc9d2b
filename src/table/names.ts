import type { Grid } from "./grid.js";
import type { Tally } from "./tally.js";
import { headsIds, headsNames, headsOtherData } from "./vocabulary.js";

/** The column of names, or -1. It prefers a heading such as "Enterprise", then the text with the most distinct values, then an ID. */
export function chooseNames(grid: Grid, body: number, candidates: readonly Tally[], losses: readonly number[]): number {
  const rows = grid.sampleRows(body);
  const firstLoss = losses.reduce((a, b) => Math.min(a, b), Infinity);
  let best = -1;
  let bestScore = 0;
  for (const each of candidates) {
    const { column, heading, texts, numbers } = each;
    const distinct = new Set(rows.map((row) => grid.text(row, column)).filter(Boolean)).size / (rows.length + 1);
    const isId = headsIds(heading);
    let score = 0;
    if (headsNames(heading)) score = texts > 0 ? 5 : 3;
    else if (headsOtherData(heading) && !isId) continue;
    else if (texts > 0 && texts >= numbers) score = isId ? 2 : column < firstLoss ? 3 : 2 * texts > rows.length ? 1 : 0;
    else if (column < firstLoss && (isId || column === 0 || heading === "" || heading.includes("\\"))) score = 0.5;
    if (score > 0 && distinct > 0 && score + distinct > bestScore) [best, bestScore] = [column, score + distinct];
  }
  return best;
}
