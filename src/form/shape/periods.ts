// Runs of columns that are periods.
import { isNextPeriod, NAMES_PERIODS, YEAR } from "../../list/periods.js";
import type { Run } from "../columns.js";
import type { Column } from "../survey.js";
import { stretchesOf } from "./stretches.js";

export function periodsAmong(amounts: readonly Column[]): Run[] {
  return stretchesOf(amounts, ({ text }, run) => isNextPeriod(run.at(-1)!.text, text)).filter(
    (run) => run.length > 2 || YEAR.test(run[0].text),
  );
}

/** Whether a column's values are periods, as those under Year are. */
export function holdsPeriods({ text, counts }: Column): boolean {
  return counts === "years" || NAMES_PERIODS.test(text);
}
