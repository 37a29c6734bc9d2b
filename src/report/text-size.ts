// How much room text takes in the report's font. It is reckoned and not measured, so that every writer has the same layout.

export const FONT = "Arial";
export const FONT_SIZE = 10;

const LINE = 1.3;
/** In thousandths of the size: Arial's widths, in classes. Other scripts get a little more than they are likely to need. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[ijl'’|]/u, 230],
  [/[\s.,:;!ftI/[\]]/u, 280],
  [/[r()"*-]/u, 350],
  [/[cksvxyzJ]/u, 505],
  [/[mM%жмшщюЖМШЩЮЫ]/u, 880],
  [/[W@—…\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Extended_Pictographic}]/u, 1050],
  [/[w&\p{Lu}]/u, 720],
];
const USUAL_WIDTH = 565;
const BOLD = 1.09;

const known = new Map<string, number>();

/** In points. */
export function widthOf(text: string, size: number = FONT_SIZE, isBold: boolean = false): number {
  let width = 0;
  for (const character of text) {
    if (!known.has(character)) known.set(character, WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? USUAL_WIDTH);
    width += known.get(character)!;
  }
  return (width * size * (isBold ? BOLD : 1)) / 1000;
}

/** Of a row in which the text wraps within `room`. */
export function heightOf(text: string, room: number, size: number = FONT_SIZE, isBold: boolean = false): number {
  let [lines, used] = [1, 0];
  for (const word of text.split(" ")) {
    const own = widthOf(word, size, isBold);
    if (used > 0) used += widthOf(" ", size, isBold);
    if (used > 0 && used + own > room + 1) [lines, used] = [lines + 1, 0];
    for (used += own; used > room + 1; used -= room) lines++;
  }
  return Math.ceil(lines * size * LINE) + 2;
}
