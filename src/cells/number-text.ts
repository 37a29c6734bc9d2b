export type DecimalMark = "." | ",";

/** A number typed as text, taken apart but not yet evaluated, since its separators may depend on other cells. */
export interface NumberText {
  readonly negative: boolean;
  readonly digits: string;
  readonly exponent: number;
  readonly currency: string;
  /** The decimal marks under which the digits make sense: one of them, or both. */
  readonly marks: readonly DecimalMark[];
}

export const CURRENCY =
  "(?:[A-Z]{0,2}\\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|INR|RUB|UAH|KZT|PLN|CZK|SEK|NOK|DKK|CAD|AUD|BRL|руб\\.?|р\\.|грн\\.?|zł|Kč|kr\\.?|元|円)";
const SIGN = "[-+−–]";
const PATTERN = new RegExp(
  `^(${SIGN}?)\\s*(${CURRENCY})?\\s*(${SIGN}?)(\\d[\\d\\s.,'’]*?|[.,]\\d+)(?:e([-+]?\\d{1,3}))?\\s*(${CURRENCY}|%)?(-?)$`,
  "iu",
);
const MARKS: readonly DecimalMark[] = [".", ","];

/** Digits in groups of three (or of two, in India), then decimals. */
const DIGITS: Record<DecimalMark, RegExp> = {
  ".": /^(\d*|[1-9]\d{0,2}([,\s'’])\d{3}(\2\d{3})*|[1-9]\d?(,\d\d)+,\d{3})(\.\d+)?$/,
  ",": /^(\d*|[1-9]\d{0,2}([.\s'’])\d{3}(\2\d{3})*)(,\d+)?$/,
};

export function splitNumberText(typed: string): NumberText | null {
  // Most text is a name, which is turned away here.
  if (typed.length > 60 || /^[a-zа-я]{4}/i.test(typed) || !/[\d０-９]/.test(typed)) return null;
  const text = typed.replace(/[！-～]/g, (fullWidth) => fullWidth.normalize("NFKC"));
  const bracketed = /^([^()\d]*)\(([^()]+)\)([^()\d]*)$/.exec(text);
  const match = PATTERN.exec(bracketed ? bracketed.slice(1).join("").trim() : text);
  if (!match) return null;
  const [, signBefore, before = "", signAfter, digits, exponent = "0", after = "", signLast] = match;
  const signs = [bracketed ? "-" : "", signBefore, signAfter, signLast].filter(Boolean);
  const marks = MARKS.filter((mark) => DIGITS[mark].test(digits));
  if (signs.length > 1 || marks.length === 0) return null;
  return {
    negative: signs.length === 1 && signs[0] !== "+",
    digits,
    exponent: Number(exponent) - (after === "%" ? 2 : 0),
    currency: (before || (after === "%" ? "" : after)).toUpperCase(),
    marks,
  };
}

/** Whether the value depends on the decimal mark, as that of "1,234" does. */
export function isAmbiguous({ digits, marks }: NumberText): boolean {
  return marks.length > 1 && /[.,]/.test(digits);
}

/** The mark to use where no cell settles it: "$1,200" is never one dollar and a fifth. */
export function customaryMark({ digits, currency }: NumberText): DecimalMark | null {
  return digits.includes(",") && /^[$£¥₹]$/.test(currency) ? "." : null;
}

export function evaluate({ negative, digits, exponent }: NumberText, mark: DecimalMark): number {
  const plain = digits.replace(mark === "." ? /[^\d.]/g : /[^\d,]/g, "").replace(",", ".");
  return Number(`${negative ? "-" : ""}${plain}e${exponent}`) + 0;
}

/** The value of a text that stands alone. Null if it is no number, or could be two. */
export function loneNumber(text: string): number | null {
  const parts = splitNumberText(text);
  const mark = parts && (isAmbiguous(parts) ? customaryMark(parts) : parts.marks[0]);
  return parts && mark ? evaluate(parts, mark) : null;
}
