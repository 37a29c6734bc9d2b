// Prints the megabytes that one solve of a million rows takes beyond its input. It needs a process of its own.
import { total } from "../../dist/lib/formulas/index.js";
import { FAMILIES, instance } from "./families.js";

const { losses, target } = instance(FAMILIES.random, 1_000_000);
globalThis.gc();
const before = process.memoryUsage.rss();
total(losses, target);
console.log(Math.round((process.resourceUsage().maxRSS * 1024 - before) / 1e6));
