import { FONT } from "./theme.js";

let pen: CanvasRenderingContext2D | undefined;

/** The width of a text in the pane's font, allowing for it to be bold and for its digits to be of one width. */
export function textWidth(text: string, size: number): number {
  pen ??= document.createElement("canvas").getContext("2d")!;
  pen.font = `600 ${size}px ${FONT}`;
  return pen.measureText(text.replace(/\d/g, "0")).width;
}
