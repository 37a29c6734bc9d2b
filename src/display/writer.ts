import { addLocale, format, isDateFormat, isPercentFormat, isTextFormat, isValidFormat } from "numfmt";
import { endsWithin, type Figure, type Formats, type Notation, type Phrase, WHOLE } from "../cells/notation.js";
import { CURRENCY, loneNumber } from "../cells/number-text.js";
import type { Shown } from "../insight/shapes.js";
import { spanInWords } from "../formulas/span.js";

const FRACTIONS: readonly [number, string][] = [
  [1 / 2, "½"],
  [1 / 3, "⅓"],
  [2 / 3, "⅔"],
  [1 / 4, "¼"],
  [3 / 4, "¾"],
  [1 / 6, "⅙"],
  [5 / 6, "⅚"],
];

/** The name under which the user's separators are given to the formatter. */
const OWN_LOCALE = "zz";
/** A rough figure with fewer units than this of its column's last place gets two more places. */
const FEW_UNITS = 1000;
const MOST_EXTRA_DECIMALS = 6;
const LONGEST_TICK = 7;

const MONEY = new RegExp(`^([-−+]?)\\s*${CURRENCY}|${CURRENCY}$`, "iu");

const compact = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 4 });

/** Writes figures as the workbook would, and reads those that the planner types. */
export class Writer {
  constructor(private readonly formats: Formats) {}

  /** A figure. Its spaces do not break. */
  write(value: number, notation: Notation = WHOLE): string {
    const isPlain = notation.rough && notation.decimals === 0 && !this.sheetCode(notation);
    const text = (isPlain && asFraction(value)) || this.apply(this.codeFor(value, notation), value);
    return text.replace(/^-/, "−").replace(/\s+/g, "\u00a0");
  }

  /** `note` follows the bounds of a figure that is not proven. */
  show(cell: Shown, notation?: Notation | null, note?: string): string {
    if (typeof cell === "string") return cell;
    const write = (value: number): string => this.write(value, notation ?? undefined);
    if (typeof cell === "number") return write(cell);
    return isFigure(cell) ? this.write(cell.value, cell.notation) : spanInWords(cell, write, note);
  }

  phrase(phrase: Phrase): string {
    return phrase.map((part) => this.show(part)).join("");
  }

  /** "1 branch", "1,200 branches". */
  counted(count: number, one: string, many: string = `${one}s`): string {
    return `${this.write(count)} ${count === 1 ? one : many}`;
  }

  /** Labels for an axis, shortened alike if any is long. */
  ticks(values: readonly number[], notation: Notation): string[] {
    const whole = values.map((value) => this.write(value, { ...notation, decimals: 0, rough: false }));
    if (whole.every(({ length }) => length <= LONGEST_TICK)) return whole;
    const short = values.map((value) => this.localised(compact.format(value)).replace("-", "−"));
    return new Set(short).size === short.length ? short : whole;
  }

  /**
   * The number format for a figure: the sheet's own, unless that would show it as nothing or hide decimals that its
   * column does not have. Otherwise thousands are grouped, with the column's decimals.
   */
  codeFor(value: number, notation: Notation): string {
    const { decimals, rough } = notation;
    let extra = 0;
    while (!rough && extra <= MOST_EXTRA_DECIMALS && !endsWithin(value, decimals + extra)) extra++;
    const isLong = rough ? !endsWithin(value, decimals) : extra > MOST_EXTRA_DECIMALS;
    const own = extra === 0 || isLong ? this.sheetCode(notation) : undefined;
    const shown = own ? this.apply(own, value) : "";
    if (own && (value === 0 ? shown !== "" : /[1-9]/.test(this.apply(own.replace(/"[^"]*"|\\./g, ""), value))))
      return own;
    if (isLong) extra = decimals === 0 && Math.abs(value) < FEW_UNITS ? 2 : 0;
    const toFirstDigit = value === 0 ? 0 : Math.ceil(-Math.log10(Math.abs(value)));
    const places = toFirstDigit > decimals + extra ? toFirstDigit + 1 : decimals + extra;
    return places > 0 ? `#,##0.${"0".repeat(Math.min(places, 30))}` : "#,##0";
  }

  /** The code of a cell of a range, if it has one other than General. */
  cellCode({ place }: Notation): string | undefined {
    const codes = place && this.formats.codes[place.argument];
    const code = codes?.[Math.min(place!.row, codes.length - 1)]?.[place!.column];
    return code && !/^general$/i.test(code) && !isTextFormat(code) ? code : undefined;
  }

  /** A value that names rows, as its cell shows it. Null unless that is a date, a percentage or a code padded with zeros. */
  label(value: unknown, notation: Notation): string | null {
    const [own = "", { shortDate }] = [this.cellCode(notation), this.formats];
    const local = shortDate?.toLowerCase().replace(/[^dmy]/g, "\\$&");
    const code = local ? own.replace(/^m\/d\/yy(yy)?/, () => local) : own;
    return typeof value === "number" && (isDateFormat(code) || isPercentFormat(code) || /^00+$/.test(code))
      ? this.apply(code, value)
      : null;
  }

  isPercent(notation: Notation): boolean {
    return isPercentFormat(this.cellCode(notation) ?? "");
  }

  /** A number as the planner would type it. */
  typed(value: number): string {
    return this.localised(value.toLocaleString("en-US", { maximumSignificantDigits: 15 }));
  }

  /** Null unless the text is one number, with any thousands in groups of three. It may have a currency. */
  parse(text: string): number | null {
    const { decimal, thousands } = this.formats;
    const [, sign, digits, percent] = /^([-−+]?)\s*(.*?)\s*(%?)$/s.exec(text.trim().replace(MONEY, "$1").trim())!;
    const [whole, fraction = "", ...more] = digits.split(decimal);
    const [first, ...groups] = whole.split(/\s/).flatMap((part) => part.split(thousands || " "));
    const isGrouped =
      groups.length === 0 || (/^[1-9]\d{0,2}$/.test(first) && groups.every(({ length }) => length === 3));
    const plain = `${first}${groups.join("")}.${fraction}`;
    if (more.length > 0 || !isGrouped || !/^\d*\.\d*$/.test(plain) || plain === ".")
      // Two separators can only be those of thousands, whichever the sheet uses.
      return /^[1-9]\d{0,2}([.,])\d{3}(\1\d{3})+$/.test(digits) ? loneNumber(sign + digits + percent) : null;
    return Number(`${/[-−]/.test(sign) ? "-" : ""}${plain}${percent ? "e-2" : ""}`);
  }

  private sheetCode(notation: Notation): string | undefined {
    const code = this.cellCode(notation);
    return code && isValidFormat(code) && !isDateFormat(code) ? code : undefined;
  }

  private apply(code: string, value: number): string {
    if (current !== this.formats)
      addLocale({ decimal: (current = this.formats).decimal, group: current.thousands }, OWN_LOCALE);
    // A currency's locale names its symbol. Excel still uses the user's separators.
    return format(code.replace(/(\[\$[^\]-]*)-[^\]]*/g, "$1"), value, { locale: OWN_LOCALE, throws: false }).trim();
  }

  private localised(english: string): string {
    return english.replace(/[.,]/g, (mark) => (mark === "." ? this.formats.decimal : this.formats.thousands));
  }
}

/** The formats whose separators the formatter has now. */
let current: Formats | undefined;

export function isFigure(cell: Shown): cell is Figure {
  return typeof cell === "object" && "notation" in cell;
}

function asFraction(value: number): string | null {
  const size = Math.abs(value);
  const whole = Math.floor(size);
  const glyph =
    size < FEW_UNITS && FRACTIONS.find(([part]) => Math.abs(size - whole - part) <= 1e-13 * (size + 1))?.[1];
  return glyph ? `${value < 0 ? "-" : ""}${whole || ""}${glyph}` : null;
}
