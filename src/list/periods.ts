// Years, quarters and months, which their headings give away.

export const YEAR = /(?<!\d)(19|20|21)\d\d(?!\d)/;
const UNIT = "years?|yr|fy|y|quarter|qtr|month|week|wk|period|jahr|année|año|ano|год";
const COUNTED = new RegExp(`(?<!\\p{L})(?:(?:${UNIT})[ ._]?(\\d+)|q([1-4])(?!\\d))`, "iu");
const MONTH =
  /\b(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|(oct|nov|dec)(ober|ember)?)\b/i;
export const NAMES_PERIODS = new RegExp(`(?<!\\p{L})(${UNIT})(?!\\p{L})`, "iu");

export function isNextPeriod(before: string, heading: string): boolean {
  const stemOf = (text: string): string => text.replace(MONTH, "").replace(/\d+/g, "").toLowerCase();
  if (stemOf(before) !== stemOf(heading)) return false;
  const stepIn = (pattern: RegExp): number => {
    const [from, to] = [before, heading].map((text) => Number(/\d+/.exec(pattern.exec(text)?.[0] ?? "")?.[0]));
    return to - from;
  };
  return (MONTH.test(before) && MONTH.test(heading)) || stepIn(YEAR) === 1 || stepIn(COUNTED) === 1;
}
