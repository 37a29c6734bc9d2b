// The working of a table of levels, and what only the pane asks about one, so that the formulas start without them.
export { preview } from "../formulas/insight/table-reading.js";
export { tableInsight } from "../formulas/insight/table.js";
export { stepsSpill } from "../formulas/steps.js";
