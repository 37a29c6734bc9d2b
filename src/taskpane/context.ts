import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Area } from "../cells/address.js";
import { PLAIN_FORMATS } from "../cells/notation.js";
import type { Call } from "../formulas/call.js";
import type { Answer } from "../insight/shapes.js";
import type { Task } from "./task.js";
import { Writer } from "../display/writer.js";

/** What any part of the pane may need of the whole. */
export interface Pane {
  readonly task: Task;
  /** The active cell, once it is known. */
  readonly active: Area | null;
  /** It grows whenever the workbook is edited. */
  readonly edition: number;
  /** Keeps the view as it is while the planner selects other cells. It returns the function that lets go. */
  hold(): () => void;
  /** Shows a formula's view while these sheets are active. */
  tie(sheets: readonly string[], cell: Area): void;
}

/** What each view of a solved formula is given. */
export interface ViewProps {
  readonly call: Call;
  readonly answer: Answer;
}

export const PaneContext = createContext<Pane | null>(null);
export const WriterContext = createContext(new Writer(PLAIN_FORMATS));

export function usePane(): Pane {
  return useContext(PaneContext)!;
}

export function useWriter(): Writer {
  return useContext(WriterContext);
}
