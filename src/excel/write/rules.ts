// A list's rules in the workbook: on a new sheet beside their plan, changed in place, or moved off the list's rows.
import { type Area, cellIn, contains, formatArea } from "../../cells/address.js";
import type { Edit } from "../../form/edits.js";
import { pad } from "../../formulas/spill.js";
import { inExcel } from "../batch.js";
import { locate, rangeOf } from "../ranges.js";
import { requireShown, unprotected } from "./cells.js";
import { writeReference } from "./formula-text.js";
import { addSheets, asTyped, writeSheets } from "./sheets.js";
import { type SpillLook, spillStyles } from "./styles.js";

export interface NewRule {
  readonly cells: readonly Edit[];
  /** For its value. */
  readonly numberFormat?: string;
}

const HEADING = ["What", "Rule", "Value", "Where", "Is", "Where", "Is"];
const RULES_WIDTHS = [110, 36, 72, 66, 110, 42, 42];
/** A column of rules widens for its words, up to this many points. */
const [WIDEST, LETTER_WIDTH] = [110, 6];
/** The formula is given this many rows for rules that are added later. */
const SPARE_RULES = 200;

/** Writes the rules to a new sheet with the plan beside them, where no edit of the list's rows can touch them. */
export async function insertPlan(
  rules: readonly NewRule[],
  formula: (rules: string) => string,
  look: SpillLook,
): Promise<Area> {
  const columns = rules.reduce((widest, { cells }) => Math.max(widest, cells.length), HEADING.length);
  const area = { sheet: "", row: 0, column: 0, rows: rules.length + SPARE_RULES, columns };
  const cell = cellIn(area, 0, columns + 1);
  const isCell = (edit: Edit): edit is Area => typeof edit === "object" && edit !== null;
  const references = rules.flatMap(({ cells }, r) =>
    cells.flatMap((edit, column) => (isCell(edit) ? { row: r + 1, column, text: `=${writeReference(edit, "")}` } : [])),
  );
  const rows = pad([
    [...HEADING],
    ...rules.map(({ cells }) => cells.map((edit) => (isCell(edit) ? "" : (edit ?? "")))),
  ]);
  const widthOf = (column: number, least: number): number =>
    rows.reduce(
      (width, { [column]: text }) =>
        typeof text === "string" ? Math.max(width, Math.min(WIDEST, LETTER_WIDTH * text.length)) : width,
      least,
    );
  const styles = [
    { ...area, rows: 1, bold: true },
    ...RULES_WIDTHS.map((least, column) => ({ ...cellIn(area, 0, column), width: widthOf(column, least) })),
    { ...cellIn(area, 0, columns), width: 12 },
    ...rules.map(({ numberFormat }, r) => ({ ...cellIn(area, r + 1, 2), numberFormat })),
    ...spillStyles(cell, look),
  ];
  const formulas = [{ ...cell, text: formula(formatArea(area, "")) }, ...references];
  const { names } = await writeSheets([{ name: "Allocate plan", blocks: [{ ...area, rows }], styles, formulas }]);
  return { ...cell, sheet: names[0] };
}

/**
 * Edits a range of rules. If they need more room, it is taken only where the cells are empty, and `widen` must make
 * the formulas refer to the larger range.
 */
export function editRules(
  area: Area,
  edits: readonly (readonly Edit[])[],
  owner: Area,
  widen: (rules: Area) => Promise<void>,
): Promise<void> {
  return inExcel(async (context) => {
    await unprotected(context, area.sheet);
    const needed = {
      ...area,
      rows: Math.max(area.rows, edits.length),
      columns: Math.max(area.columns, edits[0].length),
    };
    const below = { ...needed, row: area.row + area.rows, rows: needed.rows - area.rows };
    const right = { ...area, column: area.column + area.columns, columns: needed.columns - area.columns };
    const added = [below, right].filter(({ rows, columns }) => rows * columns > 0);
    const ranges = added.map((each) => rangeOf(context, each).load("valueTypes"));
    await context.sync();
    const taken = added.find((_, i) => ranges[i].valueTypes.flat().some((type) => type !== "Empty"));
    if (taken) {
      throw new Error(
        `The rules need more room, and ${formatArea(taken, area.sheet)} is not empty. Nothing was changed. Insert ${taken === below ? "rows" : "columns"} there, then try again.`,
      );
    }
    const rows = edits.flatMap((row, r) =>
      row.some((edit) => edit !== null) ? { row, at: { ...cellIn(area, r, 0), columns: row.length } } : [],
    );
    await requireShown(
      context,
      rows.map(({ at }) => at),
    );
    await requireWritable(context, area, edits, owner);
    if (added.length > 0) await widen(needed);
    for (const { row, at } of rows) rangeOf(context, at).formulas = [row.map((edit) => typed(edit, area.sheet))];
    await context.sync();
  });
}

/** Cuts and pastes, so that Excel itself mends every formula and name that refers to the rules. Gives their new place. */
export async function moveRules(rules: Area): Promise<Area> {
  await inExcel((context) => unprotected(context, rules.sheet));
  const styles = RULES_WIDTHS.map((width, column) => ({ row: 0, column, rows: 1, columns: 1, width }));
  const [sheet] = await addSheets([{ name: "Allocate rules", blocks: [], styles }]);
  const moved = { ...rules, sheet, row: 0, column: 0 };
  return inExcel(async (context) => {
    try {
      await requireShown(context, [rules]);
      rangeOf(context, rules).moveTo(rangeOf(context, cellIn(moved, 0, 0)));
      await context.sync();
      return moved;
    } catch (error) {
      const added = context.workbook.worksheets.getItem(sheet);
      if (!(await locate(context, added.getUsedRangeOrNullObject(true)))) added.delete();
      await context.sync();
      throw error;
    }
  });
}

/** A value typed into a spill would break it, and one taken from a rule's own cell or result would be circular. */
async function requireWritable(
  context: Excel.RequestContext,
  area: Area,
  edits: readonly (readonly Edit[])[],
  owner: Area,
): Promise<void> {
  const originOf = (cell: Area): Promise<Area | null> =>
    locate(context, rangeOf(context, cell).getSpillParentOrNullObject());
  const refuse = (cell: Area, why: string): Error => new Error(`${formatArea(cell)} ${why} Nothing was changed.`);
  const changes = edits.flatMap((row, r) =>
    row.flatMap((edit, c) => (edit === null ? [] : { edit, cell: cellIn(area, r, c) })),
  );
  const parents = changes.map(({ cell }) => rangeOf(context, cell).getSpillParentOrNullObject().load("address"));
  await context.sync();
  for (const [i, { edit, cell }] of changes.entries()) {
    if (!parents[i].isNullObject) throw refuse(cell, "is filled by a formula. Change that formula.");
    if (typeof edit === "object" && (contains(cell, edit) || contains(owner, (await originOf(edit)) ?? edit)))
      throw refuse(edit, "is this rule's own cell, or its result. Take the value from another cell.");
  }
}

function typed(edit: Edit, sheet: string): string | number | null {
  return edit === null ? null : typeof edit === "object" ? `=${writeReference(edit, sheet)}` : asTyped(edit);
}
