// A report as plain data. A long table has a sheet of its own, on which its heading repeats, and short ones share a sheet
// that is one page. So no page break can cut a chart or a short table, whatever the paper.
import type { Writer } from "../display/writer.js";
import { plotOf } from "./curve.js";
import { details } from "./details.js";
import type { Findings } from "./findings.js";
import { type Cover, firstPage } from "./first-page.js";
import { Page, tablesBy } from "./page.js";
import type { Part, Section } from "./parts.js";
import type { Print, Sheet } from "./sheet.js";
import { plain } from "./table.js";
import { working } from "./working.js";

export interface Report {
  readonly sheets: readonly Sheet[];
  /** Where a picture of the tree has room: the sheet's place among them, and the first free row. */
  readonly roomForTree?: { readonly sheet: number; readonly row: number };
}

/** A section that is only a little longer than a page is shrunk to fit. */
const MOST_SHRUNK = 1.12;
/** Tables that share a page may not make it print smaller than this, or than they would alone. */
const LEAST_SCALE = 0.92;
/** A longer title would run into the page's number. */
const LONGEST_IN_FOOTER = 48;

export function dateInWords(date: Date): string {
  return date.toLocaleDateString("en-GB", { day: "numeric", month: "long", year: "numeric" });
}

export function reportOf(findings: Findings, cover: Cover, writer: Writer): Report {
  const tableOf = tablesBy(writer);
  const { parts, drawn } = plotOf(findings, writer);
  const steps = findings.working ? working(findings.answer, findings.working, writer) : [];
  const groups = [
    firstPage(findings, cover, parts, writer),
    ...packed([...details(findings, writer), ...(drawn ? [drawn.figures] : []), ...steps], tableOf),
  ];
  const pages = groups.map((sections) => new Page(sections, tableOf));
  // In a footer, & begins a code.
  const title = plain(cover.title, LONGEST_IN_FOOTER).replaceAll("&", "&&");
  const footer: Print["footer"] = [`${title}, ${cover.date}`, "Page &P of &N"];
  const sheets = pages.map((page, i): Sheet => {
    const [{ sheet: name, parts: own }] = groups[i];
    const twins = groups.slice(0, i).filter(([{ sheet }]) => sheet === name).length;
    const table = own.find((part) => "table" in part);
    const repeated =
      i > 0 && page.pages > MOST_SHRUNK ? { row: table ? page.places.get(table)!.row : 0, rows: 1 } : undefined;
    return page.sheet(twins > 0 ? `${name} (${twins + 1})` : name, footer, repeated);
  });

  const sheetOf = (part: Part): number => pages.findIndex(({ places }) => places.has(part));
  if (drawn) {
    const { title: caption, across, up, room, table, own } = drawn;
    const { row, rows, column } = pages[sheetOf(table)].places.get(table)!;
    const chart = {
      ...{ ...pages[0].places.get(room)!, columns: pages[0].widths.length, title: caption, across, up },
      points: { sheet: sheetOf(table), column, row: row + 1, rows: rows - 1 },
      marker: own < 0 ? undefined : { row: row + 1 + own, name: "This plan" },
    };
    sheets[0] = { ...sheets[0], chart };
  }
  const tree = steps[0]?.isAlone ? sheetOf(steps[0].parts[0]) : -1;
  return { sheets, roomForTree: tree < 0 ? undefined : { sheet: tree, row: pages[tree].row + 1 } };
}

/** Puts each section on the page before it, if it fits there whole. */
function packed(sections: readonly Section[], tableOf: ReturnType<typeof tablesBy>): Section[][] {
  const groups: { sections: Section[]; page: Page }[] = [];
  for (const section of sections) {
    const [before, alone] = [groups.at(-1), new Page([section], tableOf)];
    const mayJoin =
      before && !before.sections[0].isAlone && !section.isAlone && before.page.pages < 1 && alone.pages < 1;
    const page = mayJoin && new Page([...before.sections, section], tableOf);
    const fits = page && page.pages <= 1 && page.scale >= Math.min(LEAST_SCALE, before.page.scale, alone.scale);
    if (fits && (!page.isLandscape || before.page.isLandscape || alone.isLandscape))
      groups[groups.length - 1] = { sections: [...before.sections, section], page };
    else groups.push({ sections: [section], page: alone });
  }
  return groups.map((group) => group.sections);
}
