// What only the pane asks about a table of levels, so that the formulas start without it.
export { preview } from "../formulas/insight/table-reading.js";
export { tableInsight } from "../formulas/insight/table.js";
