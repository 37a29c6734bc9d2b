#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { Command, CommanderError, Option } from "commander";
import { AllocateError } from "../cells/errors.js";
import { SHOWS } from "../formulas/call.js";
import type { ChooseOptions } from "./choose.js";
import { EXIT, Failure } from "./failure.js";
import { printError } from "./print.js";
import type { ServeOptions } from "./serve.js";
import { exportSite } from "./site.js";
import { FORMULA_WORDS, solveFile } from "./solve.js";

const { version } = JSON.parse(readFileSync(new URL("../../../package.json", import.meta.url), "utf8")) as {
  version: string;
};
const NAMESPACE_HELP = "a prefix for the formulas, as in NAME.ALLOCATE";
const ENUMS_HELP = "leave out the word lists that Excel offers for arguments, if the formulas fail to install";

const program = new Command("allocate")
  .description("Finds the best plan for a table of levels or a list of options, and gets the add-in into Excel.")
  .version(version)
  .showHelpAfterError("Add --help to see the options.")
  .exitOverride();

const solve = program
  .command("solve")
  .description("solve a table in a CSV, TSV or .xlsx file")
  .argument("<file>", "the file, or - for standard input")
  .option("-t, --target <number>", "the sum that the levels, or the amounts, must reach")
  .option("-m, --method <word>", "auto, bnb, dp, convex, concave or mixed")
  .option("--rule <word>", '"=", ">=" or "<="')
  .option("--objective <word>", "min or max")
  .option("--layout <words>", 'overrule the reader, as in "columns, no header, from 0"')
  .option("--sheet <name>", "the sheet of a workbook, needed if several hold data")
  .option("--range <address>", "the table's cells, as in A1:E5 (default: all)")
  .option("--amounts <file>", "the file with the amounts (default: the same file)")
  .option("--amounts-sheet <name>", "the sheet with the amounts")
  .option("--amounts-range <address>", "the cells with the amounts")
  .addOption(new Option("--formula <name>", "what to print").choices(Object.keys(FORMULA_WORDS)).default("allocate"))
  .option("--count <number>", "for plans: how many to list")
  .option("--targets <numbers...>", "for curve: the targets (default: every reachable one)")
  .action(solveFile);

const choose = program
  .command("choose")
  .description("choose the best rows of a list in a CSV, TSV or .xlsx file")
  .argument("<file>", "the file with the list, or - for standard input")
  .option("--sheet <name>", "the sheet with the list, needed if several hold data")
  .option("--range <address>", "the list's cells, as in A1:F7 (default: all)")
  .option("-r, --rules <file>", "the file with the rules (default: the same file)")
  .option("--rules-sheet <name>", "the sheet with the rules")
  .option("--rules-range <address>", "the cells with the rules")
  .option("-s, --show <word>", `what to print: ${SHOWS.join(", ")} (default: plan)`)
  .option(
    "--detail <values...>",
    "for plans: how many to list; for curve: the values that the limit takes; for compare: the heading of today's plan",
  )
  .action(async (file: string, options: ChooseOptions) => (await import("./choose.js")).chooseFromFile(file, options));

for (const command of [solve, choose]) {
  command
    .addOption(
      new Option("-f, --format <format>", "how to print it").choices(["table", "csv", "json"]).default("table"),
    )
    .option("--report <file>", "also write a report, as an .xlsx workbook")
    .option("--title <text>", "the report's title")
    .option("--working", "add the tree and the steps to the report (default: for a table, and not for a list)")
    .option("--no-working", "leave them out")
    .option("--force", "replace the report's file if it exists")
    .option("--encoding <name>", "a text file's encoding, as in windows-1250 (default: detected)")
    .option("--delimiter <character>", 'a text file\'s separator, or "tab" (default: detected)')
    .addOption(
      new Option("--decimal <mark>", "a text file's decimal mark (default: detected)").choices(["point", "comma"]),
    )
    .addHelpText("after", "\nExit codes: 0 solved, 1 bad table or file, 2 bad command, 3 no plan, 4 plan not proven.");
}

program
  .command("export")
  .description("write the add-in as a static site, with its manifest")
  .argument("<dir>", "an empty or new folder, or an earlier export")
  .requiredOption("--url <url>", "where the site will be, as in https://example.com/allocate")
  .option("--namespace <name>", NAMESPACE_HELP)
  .option("--no-enums", ENUMS_HELP)
  .action(exportSite);

program
  .command("serve")
  .description("serve the add-in over HTTPS on this computer, for sideloading")
  .option("-p, --port <number>", "the port", "3000")
  .option("--namespace <name>", NAMESPACE_HELP)
  .option("--no-enums", ENUMS_HELP)
  .option("-y, --yes", "trust a development certificate without asking")
  .option("--cert <file>", "use this certificate for localhost, and leave the trust store alone")
  .option("--key <file>", "the key for --cert")
  .action(async (options: ServeOptions) => (await import("./serve.js")).serve(options));

function exitCodeOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badCommand;
  if (!(error instanceof Failure || error instanceof AllocateError)) throw error;
  const hint =
    error instanceof AllocateError && error.reason === "decimal-mark"
      ? " For a text file, give --decimal point or --decimal comma."
      : "";
  printError(error.message + hint, error instanceof AllocateError ? error.conflict : undefined);
  if (error instanceof Failure) return error.exitCode;
  return error.code === "#N/A" ? EXIT.noPlan : EXIT.badInput;
}

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on("error", (error: NodeJS.ErrnoException) =>
  process.exit(error.code === "EPIPE" ? EXIT.done : EXIT.badInput),
);

await program.parseAsync().catch((error: unknown) => (process.exitCode = exitCodeOf(error)));
