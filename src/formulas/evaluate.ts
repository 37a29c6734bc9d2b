import { allocateSpill, levelsSpill, totalSpill } from "./allocate.js";
import { type Argument, type Call, type FormulaName, SIGNATURES } from "./call.js";
import { curveSpill } from "./curve.js";
import { plansSpill } from "./plans.js";
import type { Result, Spill } from "./spill.js";
import { stepsSpill } from "./steps.js";
import { whatIfSpill } from "./what-if.js";

export const FORMULAS: Record<FormulaName, (call: Call) => Result> = {
  ALLOCATE: allocateSpill,
  "ALLOCATE.LEVELS": levelsSpill,
  "ALLOCATE.TOTAL": totalSpill,
  "ALLOCATE.STEPS": stepsSpill,
  "ALLOCATE.PLANS": plansSpill,
  "ALLOCATE.WHATIF": whatIfSpill,
  "ALLOCATE.CURVE": curveSpill,
};

/** Evaluates a formula on arguments in the order in which a planner types them. */
export function evaluate(name: FormulaName, values: readonly Argument[]): Spill {
  return FORMULAS[name](Object.fromEntries(SIGNATURES[name].map((argument, i) => [argument, values[i]]))).spill;
}
