import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/**
 * A folder of other people's data, which is not part of the project. It holds:
 * - public/: tables of levels, as `{ name, losses, amounts?, target, rule, objective, total, plan? }`;
 * - limits/: lists, as `{ options, rules, total, proven? }`;
 * - workbooks/: one list saved in several ways, and rules.csv;
 * - real/: files, and questions.json with `{ file, sheet?, rules or solve, total, mayRefuse? }` for each;
 * - field/: the same, with `{ file, sheet?, range?, question, rules, total }`;
 * - words.json: lists, as `{ id, options, rules, total }`, or with the `error` and what its message `mentions`.
 */
export const OUTSIDE = process.env.ALLOCATE_CASES;

/** The cases in one file of that folder, or none if there is no folder. */
export const readOutside = (file) => (OUTSIDE ? JSON.parse(readFileSync(join(OUTSIDE, file), "utf8")) : []);

export function readInstances(folder) {
  return readdirSync(folder)
    .filter((file) => file.endsWith(".json"))
    .map((file) => ({ name: file.replace(".json", ""), ...JSON.parse(readFileSync(join(folder, file), "utf8")) }));
}
