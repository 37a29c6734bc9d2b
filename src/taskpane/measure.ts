import { shorten } from "./format.js";
import { FONT } from "./theme.js";

let pen: CanvasRenderingContext2D | undefined;

/** The width of a text in the pane's font, allowing for it to be bold. */
export function textWidth(text: string, size: number): number {
  pen ??= document.createElement("canvas").getContext("2d")!;
  pen.font = `600 ${size}px ${FONT}`;
  return pen.measureText(text).width;
}

/** Shortens a text to a width by leaving out its middle, since long names often differ only at the end. */
export function fitText(text: string, width: number, size: number): string {
  const full = textWidth(text, size);
  if (full <= width) return text;
  const characters = [...text];
  for (let keep = Math.floor((characters.length * width) / full); ; keep--) {
    const short = shorten(characters, keep);
    if (keep <= 4 || textWidth(short, size) <= width) return short;
  }
}
