import { formatArea } from "../cells/address.js";
import { type Block, writeSheet } from "../excel/write.js";
import type { Spill } from "../formulas/spill.js";
import type { Subject } from "./follower.js";
import { runner, type Work } from "./jobs.js";
import { drawPng } from "./tree/picture.js";
import { goalInWords } from "./views/plan.js";

const POINTS_PER_PIXEL = 0.75;
/** A little under Excel's usual row height, so that enough rows are left free for the picture. */
const ROW_POINTS = 14;

/** Stacks titles, sentences and tables down a sheet. */
class Page {
  readonly blocks: Block[] = [];
  row = 0;

  add(rows: Spill, bold: Block["bold"] = [], marks: Block["marks"] = []): void {
    this.blocks.push({ row: this.row, column: 0, rows, bold, marks });
    this.row += rows.length;
  }

  title(text: string, note?: string): void {
    this.row += Number(this.row > 0);
    this.add(note ? [[text], [note]] : [[text]], [0]);
  }
}

/** Writes the inputs, the plan, the steps and the tree to a new sheet, as values, for a reader without the add-in. */
export function writeReport({ call, cell, formula }: Subject): Work {
  return async (signal, report) => {
    report({ label: "Preparing the report" });
    const summary = await runner.run("summary", call, { signal });
    const inputs = await runner.run("inputs", call, { signal });
    const working = await runner.run("working", call, { signal });
    const tree = working.tree ?? (await runner.run("working", { ...call, method: "bnb" }, { signal })).tree!;
    const { png, width, height } = await drawPng(tree);

    const page = new Page();
    page.title("Allocate report");
    page.add([
      ["Formula", `${formula} in ${formatArea(cell)}`],
      ["Target", goalInWords(summary)],
      [`Total ${summary.noun}`, summary.total],
      ["Proof", summary.gap === null ? "Proven best" : `Not proven: the best total may be up to ${summary.gap} better`],
      ["Method", summary.method],
      ["Table read as", summary.reading],
    ]);
    page.title("Plan");
    page.add(summary.plan, [0, summary.plan.length - 1]);
    page.title(
      "Branching tree",
      "Each node shows a condition and the best total that it could allow. Thick lines lead to the best plans.",
    );
    const picture = {
      png,
      row: page.row,
      width: width * POINTS_PER_PIXEL,
      height: height * POINTS_PER_PIXEL,
      description: "The branching tree",
    };
    page.row += Math.ceil(picture.height / ROW_POINTS);
    for (const { title, note, heading, rows, marks, cut } of working.sections) {
      page.title(title, note);
      page.add(
        [[...heading], ...rows],
        [0],
        marks.map(([row, column]) => [row + 1, column]),
      );
      if (cut) page.add([[cut]]);
    }
    page.title(summary.noun === "loss" ? "Losses" : "Gains");
    page.add(inputs.losses, [0]);
    if (inputs.amounts) {
      page.title("Amounts");
      page.add(inputs.amounts, [0]);
    }
    const onProgress = (share: number): void => report({ label: "Writing the report", share });
    const sheet = await writeSheet(
      { name: "Allocate report", blocks: page.blocks, picture, firstColumnWidth: 140 },
      { signal, onProgress },
    );
    return `The report is on the sheet "${sheet}".`;
  };
}
