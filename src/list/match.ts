import { type Cell, plainValue, richOf, textOf } from "../cells/cells.js";

/** Headings and values match without regard to case, spacing or line breaks, and 65 matches "065". */
export function matchKey(cell: Cell): string {
  const value = (typeof cell === "object" && cell?.spellings?.[0]) || plainValue(cell);
  if (typeof value === "number") return String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
  // Most names are plain ASCII, which needs none of the slower steps.
  const isAscii = typeof value === "string" && /^[ -~]*$/.test(value);
  const key = isAscii
    ? value.replace(/ /g, "").toLowerCase()
    : // Capitals first, so that ß is ss and ı is i. The dot that İ leaves goes too.
      textOf(value)
        .normalize("NFKC")
        .toLowerCase()
        .toUpperCase()
        .toLowerCase()
        .replaceAll("i\u0307", "i")
        .replace(/\s+/g, "");
  return key[0] === "0" && /^\d+$/.test(key) ? key.replace(/^0+(?=.)/, "") : key;
}

/** A date or a time also matches as its sheet shows it. */
export function matchKeys(cell: Cell): string[] {
  return richOf(cell).spellings?.map(matchKey) ?? [matchKey(cell)];
}

/** A text on one line, for a message or a heading. */
export function oneLine(cell: Cell): string {
  return textOf(cell).replace(/\s+/g, " ");
}

/** A cell as a rule would give it. */
export function valueOf(cell: Cell): string | number {
  const value = plainValue(cell);
  return typeof value === "number" ? value : oneLine(cell);
}

const MOST_COMPARED = 5000;
const LONGEST_COMPARED = 80;

/** The candidate that takes the fewest edits to become `key`, and how many for each character. */
export function nearest(key: string, candidates: readonly Cell[]): { text: string; distance: number } | null {
  let best: { text: string; distance: number } | null = null;
  // In a long list, only those that begin or end alike are compared.
  const isAlike = (other: string): boolean => other.startsWith(key.slice(0, -3)) || other.endsWith(key.slice(3));
  const alike = candidates.length > MOST_COMPARED ? candidates.filter((cell) => isAlike(matchKey(cell))) : [];
  for (const cell of (alike.length > 0 ? alike : candidates).slice(0, MOST_COMPARED)) {
    const other = matchKey(cell);
    if (other === "") continue;
    const [a, b] = [key, other].map((text) => text.slice(0, LONGEST_COMPARED));
    // A heading with its unit left off is a nearer match than its length suggests.
    const distance = (editDistance(a, b) / Math.max(a.length, b.length)) * (b.includes(a) || a.includes(b) ? 0.5 : 1);
    if (!best || distance < best.distance) best = { text: oneLine(cell), distance };
  }
  return best;
}

/** Levenshtein's. */
function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++)
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + Number(a[i] !== b[j])));
    above = row;
  }
  return above[b.length];
}
