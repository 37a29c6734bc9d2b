import { spawnSync } from "node:child_process";
import { openSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { readXlsx } from "hucre/xlsx";
import { expect, test } from "vitest";
import { asCsv, asWorkbook, COMMAND, useScratch } from "../support/command.js";
import { cells, GENERAL } from "../support/tables.js";

const { folder, write, run } = useScratch();
const bytesOf = (name) => readFileSync(join(folder, name));
const SOLVE = ["solve", write("table.csv", asCsv(GENERAL)), "--target", "6"];
const slow = { tags: "slow" };
const EUROS = '#,##0 "€"';

test("the file has the source's formats, text that stays text, a chart of its own figures, and pages set up", async () => {
  const rows = Array.from({ length: 70 }, (_, k) => [
    k === 0 ? "=1+1" : `Project ${k}`,
    { value: 1000 + 37 * k, format: EUROS },
    k === 0 ? 900 : 10 + (k % 7),
    k % 9 === 1 ? "x" : null,
  ]);
  const book = asWorkbook({
    List: [["Name", "Cost", "Votes", "Ours"], ...rows],
    Rules: cells("Votes|max / Cost|<=|9000"),
  });
  const choose = ["choose", write("list.xlsx", book), "--sheet", "List", "--rules-sheet", "Rules"];
  const asked = [...choose, "--show", "compare", "--detail", "Ours"];
  const { status, stdout } = run([...asked, "--report", "out.xlsx", "--title", "R&D"]);
  expect([status, stdout]).toEqual([0, run(asked).stdout]);

  const { sheets } = await readXlsx(bytesOf("out.xlsx"), { readStyles: true });
  const [first, plan, rejected] = sheets;
  expect(first.rows.flat().join()).toMatch(/^R&D,.*list\.xlsx, List!A1:D71.*better by .* than today's plan \(Ours\)/);
  expect([plan.rows[2].slice(0, 2), plan.cells.get("2,1").style.numFmt]).toEqual([["=1+1", 1000], EUROS]);
  expect(sheets.map(({ pageSetup: { fitToWidth, fitToHeight } }) => [fitToWidth, fitToHeight])).toEqual([
    [1, 1],
    [1, 1],
    [1, 0],
    [1, 1],
  ]);
  expect(rejected.headerFooter.oddFooter).toMatch(/^&LR&&D, .*&RPage &P of &N$/);

  const parts = Object.entries(unzipSync(bytesOf("out.xlsx"))).map(([path, part]) => [path, strFromU8(part)]);
  const xmlOf = (pattern) => parts.flatMap(([path, xml]) => (pattern.test(path) ? xml : [])).join();
  expect(xmlOf(/worksheets\/sheet/)).not.toMatch(/<f[ >]/);
  expect(xmlOf(/workbook\.xml$/)).toMatch(/Print_Titles[^>]*>(&apos;|')Report not chosen\1!\$3:\$3</);
  expect(xmlOf(/charts\/chart/).match(/<c:smooth val="0"\/>/g)).toHaveLength(2);
  const [, name, column, row] =
    /<c:f>(?:&apos;|')([\w ]+)\S*!\$(\w)\$(\d+):[^<]*<\/c:f><\/c:numRef><\/c:yVal><c:smooth val="0"\/><\/c:ser><c:axId/.exec(
      xmlOf(/charts\/chart/),
    );
  const marked = sheets.find((sheet) => sheet.name === name).rows[row - 1];
  expect([marked[0], marked[column.charCodeAt(0) - 66], marked[column.charCodeAt(0) - 65]]).toEqual([
    "This plan",
    9000,
    plan.rows.at(-1)[2],
  ]);
});

test("a file that exists is kept, unless --force is given; the data is kept in any case", slow, () => {
  write("old.xlsx", "mine");
  const kept = run([...SOLVE, "--report", "old.xlsx"]);
  expect([kept.status, kept.stdout, kept.stderr, String(bytesOf("old.xlsx"))]).toEqual([
    1,
    "",
    expect.stringMatching(/already exists.*--force/),
    "mine",
  ]);
  expect([
    run([...SOLVE, "--report", "old.xlsx", "--force"]).status,
    String(bytesOf("old.xlsx").subarray(0, 2)),
  ]).toEqual([0, "PK"]);

  const data = asWorkbook({ Table: GENERAL });
  const own = run(["solve", write("data.xlsx", data), "--target", "6", "--report", "./data.xlsx", "--force"]);
  const piped = { stdio: [openSync(join(folder, "data.xlsx")), "pipe", "pipe"] };
  expect(run(["solve", "-", "--target", "6", "--report", "data.xlsx", "--force"], piped).stderr).toMatch(
    /holds the data/,
  );
  expect([own.status, own.stderr, bytesOf("data.xlsx").equals(data)]).toEqual([
    1,
    expect.stringMatching(/holds the data/),
    true,
  ]);
});

test.skipIf(process.platform === "win32")(
  "a write that fails part of the way leaves the old file, and no other",
  slow,
  () => {
    write("last.xlsx", "mine");
    const before = readdirSync(folder);
    const limited = ["-c", 'ulimit -f 1; trap "" XFSZ; exec "$@"', "sh", process.execPath, COMMAND];
    const { status, stderr } = spawnSync("sh", [...limited, ...SOLVE, "--report", "last.xlsx", "--force"], {
      cwd: folder,
      encoding: "utf8",
    });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/cannot be written to last\.xlsx: it is larger/)]);
    expect([readdirSync(folder), String(bytesOf("last.xlsx"))]).toEqual([before, "mine"]);
  },
);

test.each([
  [["--report", "nowhere/out.xlsx"], 1, /its folder does not exist/],
  [["--report", "out.pdf"], 2, /does not end in \.xlsx/],
  [["--title", "Plan"], 2, /Add --report FILE/],
  [["--target", "99", "--report", "none.xlsx"], 3, /99/],
])("%j is refused, and nothing is written", slow, (args, code, message) => {
  const before = readdirSync(folder);
  const { status, stderr } = run([...SOLVE, ...args]);
  expect([status, stderr, readdirSync(folder)]).toEqual([code, expect.stringMatching(message), before]);
});
