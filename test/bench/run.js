// npm run bench -- [--instances FOLDER] [--limit SECONDS] [--only SECTION,SECTION…]
import { cpus, totalmem } from "node:os";
import { HARD_SECTIONS } from "./hard.js";
import { LIST_SECTIONS } from "./lists.js";
import { QUESTION_SECTIONS } from "./questions.js";
import { printVerdicts } from "./report.js";
import { settings } from "./settings.js";
import { TABLE_SECTIONS } from "./tables.js";
import { WORD_SECTIONS } from "./words.js";

const SECTIONS = { ...TABLE_SECTIONS, ...LIST_SECTIONS, ...QUESTION_SECTIONS, ...WORD_SECTIONS, ...HARD_SECTIONS };
const names = settings.only?.split(",") ?? Object.keys(SECTIONS);
if (!names.every((name) => name in SECTIONS)) throw new Error(`The sections are ${Object.keys(SECTIONS).join(", ")}.`);

console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, ${process.platform}, Node ${process.versions.node}; peers stop at ${settings.limit} s.`,
);
for (const name of names) await SECTIONS[name]();
printVerdicts();
