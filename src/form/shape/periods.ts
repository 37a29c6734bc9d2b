// Runs of years, quarters or months, which their headings give away.
import type { Run } from "../columns.js";
import type { Column } from "../survey.js";
import { stretchesOf } from "./stretches.js";

const YEAR = /(?<!\d)(19|20|21)\d\d(?!\d)/;
const UNIT = "years?|yr|fy|y|quarter|qtr|month|week|wk|period|jahr|année|año|ano|год";
const COUNTED = new RegExp(`(?<!\\p{L})(?:(?:${UNIT})[ ._]?(\\d+)|q([1-4])(?!\\d))`, "iu");
const MONTH =
  /\b(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|(oct|nov|dec)(ober|ember)?)\b/i;
const NAMES_PERIODS = new RegExp(`(?<!\\p{L})(${UNIT})(?!\\p{L})`, "iu");

export function periodsAmong(amounts: readonly Column[]): Run[] {
  return stretchesOf(amounts, ({ text }, run) => isNext(run.at(-1)!.text, text)).filter(
    (run) => run.length > 2 || YEAR.test(run[0].text),
  );
}

/** Whether a column's values are periods, as those under Year are. */
export function holdsPeriods({ text, counts }: Column): boolean {
  return counts === "years" || NAMES_PERIODS.test(text);
}

function isNext(before: string, heading: string): boolean {
  const stemOf = (text: string): string => text.replace(MONTH, "").replace(/\d+/g, "").toLowerCase();
  if (stemOf(before) !== stemOf(heading)) return false;
  const stepIn = (pattern: RegExp): number => {
    const [from, to] = [before, heading].map((text) => Number(/\d+/.exec(pattern.exec(text)?.[0] ?? "")?.[0]));
    return to - from;
  };
  return (MONTH.test(before) && MONTH.test(heading)) || stepIn(YEAR) === 1 || stepIn(COUNTED) === 1;
}
