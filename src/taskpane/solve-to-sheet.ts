import { SHEET_ROWS } from "../cells/address.js";
import type { Progress } from "../excel/ranges.js";
import type { Block, Style } from "../report/sheet.js";
import { writeSheets } from "../excel/write/sheets.js";
import type { Call } from "../formulas/call.js";
import { runner } from "./jobs.js";
import type { Work } from "./task.js";
import type { Writer } from "../display/writer.js";

/** For a table too large for a formula: reads it, solves it in the worker, and writes the plan as values. */
export function solveToSheet(read: (progress: Progress) => Promise<Call>, writer: Writer): Work {
  return async (signal, report) => {
    const call = await read({ signal, onProgress: (share) => report({ label: "Reading the table", share }) });
    report({ label: "Solving" });
    const { spill: plan, unproven } = await runner.run("ALLOCATE", call, { signal });
    const { totalNotation } = await runner.run("preview", call, { signal });
    const total = plan.at(-1)!.at(-1) as number;

    // With its heading and total, the plan for a full sheet of enterprises runs on in a second set of columns.
    const [heading] = plan;
    const columns = heading.length;
    const blocks: Block[] = [];
    const styles: Style[] = [];
    for (let first = 1; first < plan.length; first += SHEET_ROWS - 1) {
      const rows = [heading].concat(plan.slice(first, first + SHEET_ROWS - 1));
      const column = blocks.length * (columns + 1);
      blocks.push({ row: 0, column, rows });
      styles.push(
        { row: 0, column, rows: 1, columns, bold: true, width: 90 },
        { row: 0, column, rows: 1, columns: 1, width: 200 },
        {
          row: 1,
          column: column + columns - 1,
          rows: rows.length - 1,
          columns: 1,
          numberFormat: writer.codeFor(total, totalNotation),
        },
      );
      if (first + SHEET_ROWS - 1 >= plan.length)
        styles.push({ row: rows.length - 1, column, rows: 1, columns, bold: true });
    }
    const onProgress = (share: number): void => report({ label: "Writing the plan", share });
    const { names: sheets } = await writeSheets([{ name: "Plan", blocks, styles }], { signal, onProgress });
    const text = `The plan is on the sheet "${sheets[0]}". Its total is ${writer.write(total, totalNotation)}, ${unproven ? "not proven" : "proven best"}.`;
    return { tone: unproven ? "warn" : "good", text, sheets };
  };
}
