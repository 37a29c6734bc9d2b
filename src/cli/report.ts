// --report: the pane's report, as a file.
import { basename } from "node:path";
import { formatArea } from "../cells/address.js";
import { type Cell, textOf } from "../cells/cells.js";
import { type Formats, PLAIN_FORMATS } from "../cells/notation.js";
import { splitNumberText } from "../cells/number-text.js";
import { Writer } from "../display/writer.js";
import type { Call } from "../formulas/call.js";
import type { Insight } from "../insight/shapes.js";
import { type Ask, gather, titleOf } from "../report/findings.js";
import { dateInWords, reportOf } from "../report/index.js";
import { plain } from "../report/table.js";
import type { FileCells } from "./file-cells.js";
import { withProgress } from "./progress.js";
import { type ReportOptions, saveReport } from "./report-file.js";
import { workbookOf } from "./workbook/write.js";

const FORMATTED_ROWS = 250;

/** `ranges` has the cells of `file` first. */
export async function writeReport(
  file: string,
  ranges: { readonly [Name in keyof Formats["codes"]]: FileCells },
  whole: Call,
  insight: Insight,
  { report, force = false, title, working }: ReportOptions,
): Promise<void> {
  const call = { ...whole, show: undefined, detail: undefined, count: undefined };
  const today = textOf(whole.show as Cell).toLowerCase() === "compare" ? whole.detail : undefined;
  const ask = ((name, label, changes) =>
    withProgress(async (controls) => insight[name]({ ...call, ...changes }, controls), label)) as Ask;
  const findings = await gather(call, ask, {
    working,
    today: Array.isArray(today) ? textOf(today.flat()[0]) : undefined,
  });

  const given = Object.entries(ranges).filter(([, own]) => own);
  const codes = Object.fromEntries(given.map(([name, own]) => [name, codesOf(own)]));
  const [[, { cells, origin, sheet }]] = given;
  const area = {
    ...origin,
    sheet: sheet ?? "",
    rows: cells.length,
    columns: cells.reduce((most, row) => Math.max(most, row.length), 1),
  };
  const cover = {
    title: titleOf({ title }),
    date: dateInWords(new Date()),
    source: `From ${file === "-" ? "standard input" : basename(file)}, ${formatArea(area, sheet ? undefined : "")}. The figures are values, and do not update.`,
  };
  const { sheets } = reportOf(findings, cover, new Writer({ ...PLAIN_FORMATS, codes }));
  saveReport(report!, await workbookOf(sheets, plain(cover.title)), force);
  console.error(`allocate: Wrote the report to ${report}.`);
}

function codesOf({ cells, codesUpTo }: FileCells): string[][] {
  return codesUpTo?.(FORMATTED_ROWS) ?? cells.slice(0, FORMATTED_ROWS).map((row) => row.map(codeFor));
}

/** A text file has no formats, but a figure in it may show its currency, or be a percentage. */
function codeFor(cell: Cell): string {
  const text = textOf(cell);
  const parts = typeof cell === "string" ? splitNumberText(text) : null;
  if (!parts || (!parts.currency && !text.endsWith("%"))) return "";
  const decimals = /[.,](\d{1,2})$/.exec(parts.digits)?.[1].length ?? 0;
  const figure = `#,##0${decimals > 0 ? `.${"0".repeat(decimals)}` : ""}`;
  const [, before, after] = /^[-+−(\s]*(\D*?)[-+−(]?[\d.,].*?(\D*?)[-)]?$/.exec(text)!;
  return text.endsWith("%") ? `${figure}%` : `${before && `"${before}"`}${figure}${after && `"${after}"`}`;
}
