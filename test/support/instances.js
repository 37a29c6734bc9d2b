import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** Reads a folder of JSON instances: `{ name, losses, amounts?, target, rule, objective, total, plan? }`. */
export function readInstances(folder) {
  return readdirSync(folder)
    .filter((file) => file.endsWith(".json"))
    .map((file) => JSON.parse(readFileSync(join(folder, file), "utf8")));
}
