import { parseArgs } from "node:util";
import { OUTSIDE } from "../support/instances.js";

const text = { type: "string" };

export const settings = parseArgs({
  options: { instances: { ...text, default: OUTSIDE }, only: text, limit: { ...text, default: "15" } },
}).values;
