import { modelOf } from "../formulas/arguments.js";
import { type Call, SIGNATURES } from "../formulas/call.js";
import { FORMULAS, type TableFormula } from "../formulas/evaluate.js";
import { assumptionsOf, describeReading } from "../insight/table/reading.js";
import { EXIT, Failure } from "./failure.js";
import { readCells } from "./file.js";
import { explained, type FileOptions } from "./file-cells.js";
import { type Format, print, printReading } from "./print.js";
import { checkReport, type ReportOptions } from "./report-file.js";

export const FORMULA_WORDS = {
  allocate: "ALLOCATE",
  levels: "ALLOCATE.LEVELS",
  total: "ALLOCATE.TOTAL",
  steps: "ALLOCATE.STEPS",
  plans: "ALLOCATE.PLANS",
  whatif: "ALLOCATE.WHATIF",
  curve: "ALLOCATE.CURVE",
  list: "ALLOCATE.LIST",
} as const satisfies Record<string, TableFormula>;

interface SolveOptions extends FileOptions, ReportOptions {
  readonly formula: keyof typeof FORMULA_WORDS;
  readonly format: Format;
  readonly target?: string;
  readonly targets?: string[];
  readonly method?: string;
  readonly count?: string;
  readonly rule?: string;
  readonly objective?: string;
  readonly layout?: string;
  readonly amounts?: string;
  readonly amountsSheet?: string;
  readonly amountsRange?: string;
}

export async function solveFile(file: string, options: SolveOptions): Promise<void> {
  const name = FORMULA_WORDS[options.formula];
  const takes: readonly string[] = SIGNATURES[name];
  for (const option of ["target", "targets", "method", "count", "rule", "objective"] as const) {
    if (options[option] === undefined || takes.includes(option)) continue;
    throw new Failure(`--${option} does not apply to --formula ${options.formula}. Leave it out.`, EXIT.badCommand);
  }
  if (takes.includes("target") && options.target === undefined)
    throw new Failure("Give the target, as in --target 6.", EXIT.badCommand);
  if (options.report !== undefined && !takes.includes("target"))
    throw new Failure(
      `A report is of one target's plan, which --formula ${options.formula} has not. Leave one out.`,
      EXIT.badCommand,
    );
  checkReport(options, [file, options.amounts]);

  const losses = await readCells(file, options);
  const { amountsSheet, amountsRange: range, method, count, rule, objective, layout } = options;
  const sheet = amountsSheet ?? (options.amounts ? undefined : options.sheet);
  const amounts =
    (options.amounts ?? amountsSheet ?? range)
      ? await readCells(options.amounts ?? file, { ...options, sheet, range })
      : undefined;

  const call: Call = {
    memory: new Map(),
    ...{ method, count, rule, objective, layout },
    losses: losses.cells,
    amounts: amounts?.cells,
    target: options.target && asNumber(options.target),
    targets: options.targets && [options.targets.map(asNumber)],
    origins: { losses: losses.origin, amounts: amounts && { ...amounts.origin, prefix: "the amounts' " } },
  };
  const model = explained({ losses, amounts }, () => (takes.includes("target") ? modelOf(call) : modelOf(call, 0)));
  printReading(describeReading(model), assumptionsOf(model));
  const { spill, unproven } = FORMULAS[name](call);
  process.stdout.write(print(spill, options.format));
  if (options.report !== undefined) {
    const [{ writeReport }, { tableInsight }] = await Promise.all([
      import("./report.js"),
      import("../insight/table/index.js"),
    ]);
    await writeReport(file, { losses, amounts }, call, tableInsight, options);
  }
  if (unproven) process.exitCode = EXIT.notProven;
}

/** On a command line, 1.234 has a decimal point. Other spellings are left to the formulas. */
export function asNumber(text: string): number | string {
  return /^-?\d+\.\d+$/.test(text) ? Number(text) : text;
}
