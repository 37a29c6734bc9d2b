import { TRACE_ROWS } from "../../solver/effort.js";
import { grouped } from "../../cells/errors.js";
import type { Spill, SpillCell } from "../spill.js";

/** What a figure measures. A rate is a total for each unit of the target. */
export type Unit = "total" | "bound" | "amount" | "level" | "rate";

/** How the pane and the report present a section. */
export interface Plain {
  readonly title: string;
  /** What the table shows, in a sentence or two. */
  readonly note: string;
  readonly heading?: readonly SpillCell[];
  unitAt(row: number, column: number): Unit | undefined;
}

/** One table of a method's working, as STEPS spills it. */
export interface Section {
  readonly title: string;
  /** A tree has none: it is told as steps. */
  readonly plain?: Plain;
  readonly heading: readonly SpillCell[];
  readonly rows: Spill;
  /** The cells that lead to the plan, as row and column. */
  readonly marks: readonly (readonly [number, number])[];
  /** What was left out, if anything was. */
  readonly cut?: string;
}

export type Point = readonly [x: number, y: number];

/** The indexes of as many of `count` things as a section shows. */
export function shown(count: number): number[] {
  return Array.from({ length: Math.min(count, TRACE_ROWS) }, (_, i) => i);
}

export function cutNote(showing: number, count: number, things: string): string | undefined {
  return showing < count ? `Cut short: ${grouped(showing)} of ${grouped(count)} ${things} are shown.` : undefined;
}
