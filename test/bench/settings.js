import { parseArgs } from "node:util";

const text = { type: "string" };

export const settings = parseArgs({
  options: { instances: text, only: text, limit: { ...text, default: "15" } },
}).values;
