// Values that have words in them: a share, such as "30% of all", and a comparison, such as ">=60".
import { loneNumber } from "../cells/number-text.js";
import type { SpillCell } from "../formulas/spill.js";
import { comparisonIn } from "../list/pick/comparisons.js";
import { termOf } from "./columns.js";

export { shareIn } from "../list/words/limit.js";

export function comparedIn(cell: SpillCell | null): { sign: string; operand: SpillCell } | undefined {
  const found = typeof cell === "string" && comparisonIn(termOf(cell));
  if (!found || found.sign === "=") return undefined;
  return { sign: found.sign, operand: Number.isNaN(found.number) ? found.operand : found.number };
}

/** 1.234 could be thousands, and 1.2340 cannot. */
export function comparisonInWords(sign: string, operand: SpillCell): string {
  const isAmbiguous = typeof operand === "number" && loneNumber(String(operand)) === null;
  return `${sign}${operand}${isAmbiguous ? "0" : ""}`;
}
