import { allocateSpill, levelsSpill, totalSpill } from "./allocate.js";
import { curveSpill } from "./curve.js";
import { plansSpill } from "./plans.js";
import { whatIfSpill } from "./what-if.js";

/** The formulas that the add-in has ready from the start: all for tables of levels but STEPS and LIST. */
export const RESULTS = {
  ALLOCATE: allocateSpill,
  "ALLOCATE.LEVELS": levelsSpill,
  "ALLOCATE.TOTAL": totalSpill,
  "ALLOCATE.PLANS": plansSpill,
  "ALLOCATE.WHATIF": whatIfSpill,
  "ALLOCATE.CURVE": curveSpill,
};
