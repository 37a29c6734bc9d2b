// A sheet as plain data, which the pane writes into the workbook and the command line into a file.
import type { Spill } from "../formulas/spill.js";

/** A rectangle of values, at a place on a sheet. */
export interface Block {
  readonly row: number;
  readonly column: number;
  readonly rows: Spill;
}

/** How a rectangle of cells looks. Sizes are in points. */
export interface Style {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
  readonly numberFormat?: string;
  readonly font?: string;
  readonly bold?: boolean;
  readonly size?: number;
  readonly colour?: string;
  readonly fill?: string;
  /** The colour of a thin line below each row. */
  readonly line?: string;
  readonly align?: "Left" | "Right";
  readonly indent?: number;
  readonly wrap?: boolean;
  readonly merge?: boolean;
  readonly height?: number;
  readonly width?: number;
}

/** Some rows of a sheet. */
export interface Band {
  readonly row: number;
  readonly rows: number;
}

/** A line of the total against a limit, in rows that are left free for it. */
export interface Chart extends Band {
  readonly columns: number;
  readonly title: string;
  readonly across: Axis;
  readonly up: Axis;
  /** The points are in two columns of one of the sheets that are written with it, which is given by its place among them. */
  readonly points: Band & { readonly sheet: number; readonly column: number };
  readonly marker?: { readonly row: number; readonly name: string };
}

export interface Axis {
  readonly title: string;
  readonly numberFormat: string;
  readonly span: readonly [least: number, most: number];
  readonly step: number;
}

/** A sheet prints one page wide. */
export interface Print {
  readonly landscape: boolean;
  /** For a sheet of several pages, the rows that each begins with. Any other is fitted to one page. */
  readonly repeated?: Band;
  readonly rows: number;
  readonly columns: number;
  /** In Excel's codes for a footer: its left and right parts. */
  readonly footer: readonly [left: string, right: string];
}

/** In points. */
export const MARGINS = { side: 43, top: 43, bottom: 54, footer: 26 };
export const CHART_COLOURS = { line: "#0F548C", marker: "#C43501" };

export interface Sheet {
  readonly name: string;
  readonly blocks: readonly Block[];
  /** Later ones go over earlier ones. */
  readonly styles: readonly Style[];
  readonly chart?: Chart;
  readonly print?: Print;
}
