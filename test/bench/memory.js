// memory.js total|choose ENTERPRISES prints the megabytes that one solve takes beyond its input, in a process of its own.
import { existsSync, readFileSync } from "node:fs";
import { choose, total } from "../../dist/lib/formulas/index.js";
import { asList } from "../support/planner.js";
import { FAMILIES, instance } from "./families.js";

/** Linux counts the parent's memory in a child's maxRSS, but not in its own high-water mark. */
function peak() {
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  return 1024 * (/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

const problem = instance(FAMILIES.random, Number(process.argv[3]));
const list = process.argv[2] === "choose" && asList(problem);
globalThis.gc();
const before = process.memoryUsage.rss();
if (list) await choose(list.options, list.rules, "total");
else total(problem.losses, problem.target);
console.log(Math.round((peak() - before) / 1e6));
