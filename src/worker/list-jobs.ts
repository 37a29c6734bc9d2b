// The jobs for lists, as one script that is fetched when the first of them is asked for.
export { chooseSpill } from "../formulas/choose/index.js";
export { flagsShape, listInsight, overview, picked } from "../insight/list/index.js";
export { listSpill } from "../formulas/tables/list.js";
