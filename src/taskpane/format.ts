import type { SpillCell } from "../formulas/spill.js";

const FRACTIONS: readonly [number, string][] = [
  [1 / 2, "½"],
  [1 / 3, "⅓"],
  [2 / 3, "⅔"],
  [1 / 4, "¼"],
  [3 / 4, "¾"],
  [1 / 6, "⅙"],
  [5 / 6, "⅚"],
];

const exact = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 15 });
const rounded = new Intl.NumberFormat("en-US", { maximumFractionDigits: 3 });
const tiny = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 4 });
const compact = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 4 });

/** A decimal in full. A value that does not end is shown as a simple fraction, or else rounded. */
export function formatNumber(value: number): string {
  if (Number.isInteger(value * 100) || Number(value.toPrecision(12)) === value || Math.abs(value) > 1e10)
    return minus(exact.format(value));
  return asFraction(value) ?? minus((Math.abs(value) < 1 ? tiny : rounded).format(value));
}

/** A bound: "14½" where the table's figures are whole, as its total shows. */
export function formatBound(bound: number, total: number): string {
  return (Number.isInteger(total) ? asFraction(bound) : null) ?? formatNumber(bound);
}

export function formatTick(value: number): string {
  return minus((Math.abs(value) < 100_000 ? exact : compact).format(value));
}

export function formatCell(cell: SpillCell): string {
  return typeof cell === "number" ? formatNumber(cell) : cell;
}

/** The first and last characters of a text, `keep` in all. */
export function shorten(characters: readonly string[], keep: number): string {
  if (characters.length <= keep + 1) return characters.join("");
  const tail = Math.min(9, Math.ceil(keep * 0.45));
  // The end starts at a word, where it holds more than one.
  const end = characters
    .slice(-tail - 1)
    .join("")
    .replace(/^\S*\s+(?=\S)|^./u, "");
  return `${characters
    .slice(0, keep - tail)
    .join("")
    .trimEnd()}…${end}`;
}

function asFraction(value: number): string | null {
  const size = Math.abs(value);
  const whole = Math.floor(size);
  const glyph =
    size < 1e9 ? FRACTIONS.find(([part]) => Math.abs(size - whole - part) <= 1e-13 * (size + 1))?.[1] : undefined;
  return glyph ? `${value < 0 ? "−" : ""}${whole > 0 ? exact.format(whole) : ""}${glyph}` : null;
}

function minus(text: string): string {
  return text.replace("-", "−");
}
