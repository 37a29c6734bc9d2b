import { SHEET_ROWS } from "../cells/address.js";
import type { Progress } from "../excel/ranges.js";
import { type Block, writeSheet } from "../excel/write.js";
import type { Call } from "../formulas/call.js";
import { formatNumber } from "./format.js";
import { runner, type Work } from "./jobs.js";

/** For a table too large for a formula: reads it, solves it in the worker, and writes the plan as values. */
export function solveToSheet(read: (progress: Progress) => Promise<Call>): Work {
  return async (signal, report) => {
    const call = await read({ signal, onProgress: (share) => report({ label: "Reading the table", share }) });
    report({ label: "Checking the table" });
    const { plan, noun, total, gap } = await runner.run("summary", call, {
      signal,
      onProgress: () => report({ label: "Solving" }),
    });

    // With its heading and total, the plan for a full sheet of enterprises runs on in a second set of columns.
    const [heading] = plan;
    const blocks: Block[] = [];
    for (let first = 1; first < plan.length; first += SHEET_ROWS - 1) {
      const rows = [heading].concat(plan.slice(first, first + SHEET_ROWS - 1));
      const isLast = first + SHEET_ROWS - 1 >= plan.length;
      blocks.push({
        row: 0,
        column: blocks.length * (heading.length + 1),
        rows,
        bold: isLast ? [0, rows.length - 1] : [0],
      });
    }
    const onProgress = (share: number): void => report({ label: "Writing the plan", share });
    const sheet = await writeSheet({ name: "Plan", blocks, firstColumnWidth: 140 }, { signal, onProgress });
    return `The plan is on the sheet "${sheet}". Total ${noun} ${formatNumber(total)}, ${gap === null ? "proven best" : "not proven"}.`;
  };
}
