import { type Argument, type Call, type FormulaName, SIGNATURES } from "./call.js";
import { listSpill } from "./list.js";
import { RESULTS } from "./results.js";
import type { Result, Spill } from "./spill.js";
import { stepsSpill } from "./steps.js";

/** The formulas for tables of levels. CHOOSE is apart, because it is asynchronous and is loaded only when needed. */
export type TableFormula = Exclude<FormulaName, "ALLOCATE.CHOOSE">;

export const FORMULAS: Record<TableFormula, (call: Call) => Result> = {
  ...RESULTS,
  "ALLOCATE.STEPS": stepsSpill,
  "ALLOCATE.LIST": listSpill,
};

/** Evaluates a formula on arguments in the order in which a planner types them. */
export function evaluate(name: TableFormula, values: readonly Argument[]): Spill {
  return FORMULAS[name](Object.fromEntries(SIGNATURES[name].map((argument, i) => [argument, values[i]]))).spill;
}
