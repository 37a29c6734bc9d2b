// What the planner can do to a formula's question with one click. Each writes plain cells, and Excel solves again.
import { type Area, cellIn, contains, formatArea, parseArea } from "../../cells/address.js";
import { asRange, textOf } from "../../cells/cells.js";
import { columnLetters } from "../../cells/errors.js";
import { explainFailure } from "../../excel/failures.js";
import { formulaPrefix } from "../../excel/host.js";
import { areasIn, argumentOf, parseConstant } from "../../excel/read/formula-text.js";
import { findCalls } from "../../excel/read/formulas.js";
import { markBeside } from "../../excel/write/beside.js";
import { replaceFormula, replaceNumber, repoint } from "../../excel/write/cells.js";
import { withArgument, writeFormula, writeReference, writeText } from "../../excel/write/formula-text.js";
import { editRules } from "../../excel/write/rules.js";
import { show } from "../../excel/write/sheets.js";
import { readCells } from "../../excel/read/selection.js";
import { type Draft, draftsOf, withForced, withinInWords } from "../../form/draft.js";
import { editsBetween, type RulesRange } from "../../form/edits.js";
import { withHold } from "../../form/hold.js";
import type { ArgumentName, Call } from "../../formulas/call.js";
import type { Subject } from "../follower.js";
import { runner } from "../jobs.js";
import type { Reached } from "../parts/standing.js";
import type { Outcome } from "../task.js";

export const RULES_NOT_IN_CELLS =
  "These rules are written in the formula or calculated, so the pane cannot change them. Put them in cells of their own.";
/** Of a text within a formula. */
const LONGEST_TEXT = 255;

/** Changes the rules as the sheet has them now, so that quick clicks all count. */
export async function changeRules(
  subject: Subject,
  change: (drafts: readonly Draft[], range: RulesRange) => readonly Draft[],
): Promise<void> {
  const area = subject.areas.rules;
  if (!area) throw new Error(RULES_NOT_IN_CELLS);
  const cells = await readCells(area, "values");
  const formulas = await readCells({ ...area, rows: cells.length, columns: cells[0].length }, "formulas");
  const [before, range] = [draftsOf(cells, formulas), { area, cells, formulas }];
  const after = change(before, range);
  const used = after.flatMap(({ formula = "" }) => areasIn(formula, area.sheet));
  for (const { from } of before.filter((old) => !after.some((now) => now.from?.row === old.from!.row))) {
    const row = { ...cellIn(area, from!.row, 0), columns: area.columns };
    if (used.some((each) => contains(row, each)))
      throw new Error(
        `Another rule is worked out from the one in ${formatArea(row)}. Nothing was changed. Change that other rule first.`,
      );
  }
  await editRules(area, editsBetween(before, after, range), subject.cell, (larger) => widen(subject, "rules", larger));
}

/** Refuses to go by rows of the rules that have changed since the pane showed them. */
export function requireSameRules({ call }: Subject, { cells }: RulesRange): void {
  if (JSON.stringify(cells) !== JSON.stringify(call.rules))
    throw new Error("The rules have just changed in the sheet, so they were left as they are. Try again.");
}

export function isAddress({ written, cell }: Subject, argument: ArgumentName): boolean {
  return parseArea(argumentOf(written, argument), cell.sheet) !== null;
}

export function widen(subject: Subject, argument: ArgumentName, larger: Area): Promise<void> {
  if (isAddress(subject, argument)) return repoint(subject.areas[argument]!, larger);
  throw new Error(
    `This needs more room than ${argumentOf(subject.written, argument)} has. Nothing was changed. Extend it to ${formatArea(larger)}, then try again.`,
  );
}

/** `name` is the option as the pane showed it, in case the list has changed since. */
export async function force(subject: Subject, call: Call, option: number, name: string, taken: boolean): Promise<void> {
  const picked = await runner.run("picked", { ...call, count: option });
  if (!name.startsWith(picked.name)) throw new Error("The list has just changed, so nothing was forced. Try again.");
  await changeRules(subject, (drafts) => withForced(drafts, picked, taken));
}

export function release(subject: Subject, row: number): Promise<void> {
  return changeRules(subject, (drafts, range) => {
    requireSameRules(subject, range);
    return drafts.filter(({ from }) => from!.row !== row);
  });
}

/** Gives a goal the `within` that its search has reached. Its cell can hold only an earlier one, or a formula for one. */
export async function acceptGap(subject: Subject, { percent, place }: Reached): Promise<void> {
  const [value, cell] = [withinInWords(percent), formatArea(cellIn(subject.areas.rules!, place.row, place.column))];
  await changeRules(subject, (drafts, range) => {
    requireSameRules(subject, range);
    return drafts.map((draft) => {
      if (draft.from!.row !== place.row) return draft;
      if (draft.formula) throw new Error(`${cell} holds a formula, so it was left as it is.`);
      return { ...draft, value };
    });
  }).catch((error: unknown) => {
    throw new Error(`${explainFailure(error)} To accept the gap, ${cell} must say "${value}".`);
  });
}

/** Whether the formula takes layout words, and does not take them from a cell or a calculation. */
export function takesLayout({ written }: Subject): boolean {
  return written.name !== "ALLOCATE.CHOOSE" && Boolean(parseConstant(argumentOf(written, "layout")));
}

export async function setLayout(subject: Subject, layout: string): Promise<void> {
  if (!takesLayout(subject) || layout.length > LONGEST_TEXT)
    throw new Error(`Give the formula a cell as its layout, and put these words in that cell: ${layout}`);
  await replaceFormula(subject, withArgument(subject.formula, subject.written, "layout", writeText(layout)));
}

export function holdAt(subject: Subject, name: string, level: number): Promise<void> {
  return setLayout(subject, withHold(textOf(asRange(subject.call.layout)[0]?.[0]), name, level));
}

/** A target that comes from a cell is changed in that cell, so that the formula goes on following it. */
export async function setTarget(subject: Subject, value: number): Promise<void> {
  const { areas, formula, written } = subject;
  if (areas.target) return replaceNumber(subject, areas.target, asRange(subject.call.target)[0][0], value);
  if (!parseConstant(argumentOf(written, "target")))
    throw new Error("The formula works its target out, so it was left as it is. Change it in the sheet.");
  await replaceFormula(subject, withArgument(formula, written, "target", String(value)));
}

export async function markInList(subject: Subject, call: Call): Promise<Outcome> {
  const { areas, written } = subject;
  const { options, rules } = areas;
  if (!options || !rules) throw new Error("The list and its rules must be in cells of this workbook to be marked.");
  // A table or a name is kept, so that the marks grow with it.
  const [list, limits] = (["options", "rules"] as const).map((argument) => {
    const text = argumentOf(written, argument);
    const isNamed = !isAddress(subject, argument) && !/#$|@/.test(text) && !/\bLET\(/i.test(subject.formula);
    return isNamed ? text : writeReference(areas[argument]!, options.sheet);
  });
  const formula = writeFormula("ALLOCATE.CHOOSE", formulaPrefix(), { options: list, rules: limits, show: '"flags"' });
  const same = (text: string): string => text.replace(/[\s$']/g, "").toLowerCase();
  const known = (await findCalls()).find(
    (each) => each.cell.sheet === options.sheet && same(each.formula) === same(formula),
  );
  const shape = await runner.run("flagsShape", call);
  const cell = known?.cell ?? (await markBeside(options, formula, shape));
  await show(cell);
  const where = `${shape.columns > 1 ? "The columns from" : "Column"} ${columnLetters(cell.column)}`;
  const shaded = shape.gridAt === undefined ? "rows are" : "cells of the grid are";
  const text = `${where} ${shape.columns > 1 ? "show" : "shows"} how many are taken of each option, and the chosen ${shaded} shaded. Both follow the plan.`;
  return { tone: "good", text, sheets: [options.sheet] };
}
