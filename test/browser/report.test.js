// The report's two writers: the pane's, into the workbook, and the command line's, into a file.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "csv-stringify/sync";
import { readXlsx } from "hucre/xlsx";
import { expect, test } from "vitest";
import { columnLetters } from "../../src/cells/errors.ts";
import { useWorkbench } from "../support/browser.js";
import { useScratch } from "../support/command.js";
import { audit, button, table } from "../support/pane.js";
import { programme, projects } from "../support/planner.js";
import { GENERAL } from "../support/tables.js";

const open = useWorkbench();
const { folder, write, run } = useScratch();
const TITLE = "=Roads & bridges";
const addressOf = (cells) => `A1:${columnLetters(cells[0].length - 1)}${cells.length}`;
const trimmed = (rows) => {
  const lines = rows.map((row) =>
    row.slice(0, row.findLastIndex((cell) => (cell ?? "") !== "") + 1).map((cell) => cell ?? ""),
  );
  return lines.slice(0, lines.findLastIndex(({ length }) => length > 0) + 1);
};

const many = projects(130).map((row, r) => (r === 2 ? row.with(0, "=1+1") : row));
const CAPPED = [
  ["Benefit over ten years", "max"],
  ["Staff", "<=", 40, "District"],
  ["Choose", "=", "all", "Project", "=1+1"],
];

test.each([
  ["a long list", { options: many, rules: CAPPED }],
  ["a programme", programme(8, 6)],
  ["a table of levels", { options: GENERAL }],
])("for %s, both write the same cells and the same pages", { tags: "slow" }, async (_, { options, rules }) => {
  const typed = (rows) => rows.map((row) => row.map((cell) => (cell === "=1+1" ? `'${cell}` : cell)));
  const data = `Sheet1!${addressOf(options)}`;
  const formula = rules ? `=ALLOCATE.CHOOSE(${data},A1:E9)` : `=ALLOCATE(${data},6)`;
  const sheets = { Sheet1: { A1: typed(options) }, Plan: { ...(rules && { A1: typed(rules) }), H1: [[formula]] } };
  const bench = await open({ width: 270, workbook: { sheets, select: "Plan!H2" } });
  const { pane, values, call } = bench;
  await table(pane, "Plan").waitFor();
  await pane.getByText("Report options").click();
  await pane.getByLabel("Title").fill(TITLE);
  await pane.getByLabel("Add the working").check();
  expect(await audit(bench)).toEqual([]);
  await button(pane, "Write report").click();
  await pane.getByText("The report is on the sheet").waitFor({ timeout: 90_000 });

  const [list, path] = [write("data.csv", stringify(options)), join(folder, "report.xlsx")];
  const question = rules
    ? ["choose", list, "--rules", write("rules.csv", stringify(rules))]
    : ["solve", list, "--target", "6"];
  expect(run([...question, "--report", path, "--force", "--title", TITLE, "--working"]).status).toBe(0);
  const file = await readXlsx(readFileSync(path), { readStyles: true });
  const pages = await call("pages");
  expect(Object.keys(pages)).toEqual(file.sheets.map(({ name }) => name));
  for (const [i, { name, rows, cells, pageSetup, headerFooter }] of file.sheets.entries()) {
    const area = `'${name}'!A1:P${rows.length + 5}`;
    // The second line names the source, which is a cell for one and a file for the other.
    const but = (lines) => trimmed(lines).filter((_, r) => i > 0 || r !== 1);
    expect(but(await values(area)), name).toEqual(but(rows));
    expect(await call("formulas", area)).toEqual(await values(area));
    const formats = await call("numberFormats", area);
    for (const [key, { value, style }] of cells) {
      const [r, c] = key.split(",");
      if (typeof value === "number") expect(formats[r][c]).toBe(style.numFmt);
    }
    const { Orientation, titleRows, HeadersFooters } = pages[name];
    const { LeftFooter, RightFooter } = HeadersFooters.DefaultForAllPages;
    expect([Orientation.toLowerCase(), titleRows ?? undefined, `&L${LeftFooter}&R${RightFooter}`]).toEqual([
      pageSetup.orientation,
      pageSetup.printTitlesRow,
      headerFooter.oddFooter,
    ]);
  }
});
