// The pane's writer of the report. It is fetched when it is first needed.
import { formatArea } from "../cells/address.js";
import { TreeWords } from "../display/tree-words.js";
import type { Writer } from "../display/writer.js";
import type { Extra, Picture } from "../excel/write/extras.js";
import { writeSheets } from "../excel/write/sheets.js";
import type { Call } from "../formulas/call.js";
import { type Ask, gather, titleOf, type Wishes } from "../report/findings.js";
import { dateInWords, reportOf } from "../report/index.js";
import { PAGE_WIDTH } from "../report/page.js";
import type { Pane } from "./context.js";
import type { Subject } from "./follower.js";
import { runner } from "./jobs.js";
import { caveatOn } from "./loop/cautions.js";
import { textWidth } from "./measure.js";
import type { Work } from "./task.js";
import { isDrawable } from "./tree/layout.js";
import { drawPng } from "./tree/picture.js";

const POINTS_PER_PIXEL = 0.75;
const LACKS: Record<Extra, string> = {
  chart: "add the chart",
  picture: "add the picture of the tree",
  print: "set the pages up for printing",
};

/** Writes the report to new sheets, as values, for a reader without the add-in. */
export function writeReport(subject: Subject, call: Call, wishes: Wishes, writer: Writer, { hold, tie }: Pane): Work {
  return async (signal, report) => {
    const ask = ((name, label, changes) => {
      report({ label });
      const onProgress = (share: number): void => report({ label, share: share || undefined });
      return runner.run(name, { ...call, ...changes }, { signal, onProgress });
    }) as Ask;
    const findings = await gather(call, ask, wishes);
    const { cell, areas } = subject;
    const data = areas.options ?? areas.losses;
    const cover = {
      title: titleOf(wishes),
      date: dateInWords(new Date()),
      source: `From ${data ? `the data in ${formatArea(data)}, by ` : ""}the formula in ${formatArea(cell)}. The figures are values, and do not update.`,
      caveat: caveatOn(subject, writer),
    };
    const { sheets: plain, roomForTree } = reportOf(findings, cover, writer);
    const traced = findings.working?.traced;
    const picture =
      roomForTree && traced && !(traced instanceof Error)
        ? await pictureOf(new TreeWords(traced, writer), roomForTree.row)
        : undefined;
    const contents = plain.map((sheet, i) => (i === roomForTree?.sheet ? { ...sheet, picture } : sheet));

    const onProgress = (share: number): void => report({ label: "Writing the report", share });
    onProgress(0);
    const letGo = hold();
    const { names: sheets, lacking } = await writeSheets(contents, { signal, onProgress }).finally(letGo);
    tie(sheets, cell);
    const lacks =
      lacking.length > 0 ? ` This Excel could not ${lacking.map((extra) => LACKS[extra]).join(", or ")}.` : "";
    return {
      tone: lacks ? "warn" : "good",
      text: `The report is on the sheet "${sheets[0]}" and the ${sheets.length > 2 ? `${sheets.length - 1} after it` : "next"}. To print it all, hold Shift and click the last one's tab.${lacks}`,
      sheets,
    };
  };
}

/** A tree is drawn if that can be read on one page's width. */
async function pictureOf(words: TreeWords, row: number): Promise<Picture | undefined> {
  if (!isDrawable(words, PAGE_WIDTH / POINTS_PER_PIXEL, textWidth)) return undefined;
  const { png, width, height } = await drawPng(words);
  const scale = Math.min(POINTS_PER_PIXEL, PAGE_WIDTH / width);
  return { png, row, width: width * scale, height: height * scale, description: "The branching tree" };
}
