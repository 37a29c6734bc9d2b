import type { Range } from "../cells/cells.js";
import type { Call } from "../formulas/call.js";
import { hasHeadingsFor, listModelOf } from "../formulas/choose/answer.js";
import { describeList, listAssumptions } from "../insight/list/reading.js";
import { chooseSpill } from "../formulas/choose/index.js";
import { EXIT, Failure } from "./failure.js";
import { readCells } from "./file.js";
import { explained, type FileOptions } from "./file-cells.js";
import { type Format, print, printLines, printReading } from "./print.js";
import { withProgress } from "./progress.js";
import { checkReport, type ReportOptions } from "./report-file.js";
import { asNumber } from "./solve.js";

export interface ChooseOptions extends FileOptions, ReportOptions {
  readonly format: Format;
  readonly show?: string;
  readonly detail?: string[];
  readonly rules?: string;
  readonly rulesSheet?: string;
  readonly rulesRange?: string;
}

export async function chooseFromFile(file: string, options: ChooseOptions): Promise<void> {
  const { rules: rulesFile = file, rulesSheet, rulesRange: range, show, detail } = options;
  const isOneFile = rulesFile === file;
  if (isOneFile && (rulesSheet ?? range) === undefined)
    throw new Failure(
      "Say where the rules are: --rules FILE, or --rules-sheet or --rules-range for the same file.",
      EXIT.badCommand,
    );
  checkReport(options, [file, rulesFile]);
  const sheet = rulesSheet ?? (isOneFile ? options.sheet : undefined);
  const rules = await readCells(rulesFile, { ...options, sheet, range, holds: "rules" });
  const fits = (cells: Range): boolean => hasHeadingsFor(cells, rules.cells);
  const list = await readCells(file, {
    ...options,
    holds: "list",
    otherSheet: isOneFile ? rulesSheet : undefined,
    fits,
  });
  const call: Call = {
    memory: new Map(),
    options: list.cells,
    rules: rules.cells,
    show,
    detail: detail && [detail.map(asNumber)],
    origins: { options: list.origin, rules: { ...rules.origin, prefix: "the rules' " } },
  };
  const model = explained({ options: list, rules }, () => listModelOf(call));
  printReading(describeList(model), listAssumptions(model));
  const { spill, unproven, advice } = await withProgress((controls) => chooseSpill(call, controls));
  process.stdout.write(print(spill, options.format));
  if (advice) printLines([`The work limit came before the proof, and left a gap. ${advice}`]);
  if (options.report !== undefined) {
    const [{ writeReport }, { listInsight }] = await Promise.all([
      import("./report.js"),
      import("../insight/list/index.js"),
    ]);
    await writeReport(file, { options: list }, call, listInsight, options);
  }
  if (unproven) process.exitCode = EXIT.notProven;
}
