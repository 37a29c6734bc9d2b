import { type Area, contains, isSameArea } from "../cells/address.js";
import { explainFailure, isGone } from "../excel/failures.js";
import type { Formats } from "../cells/notation.js";
import { readFormats } from "../excel/read/formats.js";
import { parseFormula, type WrittenCall } from "../excel/read/formula-text.js";
import { formulaPrefix, onVisibilityChange } from "../excel/host.js";
import { findCalls } from "../excel/read/formulas.js";
import { type Recovered, recoverCall } from "../excel/read/recover.js";
import { type FormulaCell, readFormula, readSelection, watchWorkbook } from "../excel/read/selection.js";
import { readSurroundings, type Surroundings } from "../excel/read/surroundings.js";
import type { FormulaName } from "../formulas/call.js";

/** The formula that the pane is showing. */
export interface Subject extends FormulaCell, Recovered {
  readonly name: FormulaName;
  readonly written: WrittenCall;
  readonly formats: Formats;
  /** Of its list or table, if that is in the workbook. */
  readonly around: Surroundings | null;
  /** Whether the workbook was edited a while ago, and has not been read since. */
  readonly isStale?: boolean;
  /** How many ALLOCATE calls the cell holds. The first is shown. */
  readonly callCount: number;
}

export interface Following {
  readonly subject: Subject | null;
  readonly active: Area | null;
  /** How many times the workbook has been seen to be edited. */
  readonly edition: number;
  /** The share read so far, while a newly selected formula's table is being read. */
  readonly reading?: number;
  /** Why the workbook could not be read. The subject is then the last one that could. */
  readonly failure?: string;
}

const [SETTLE_MS, STALE_MS, RETRY_MS] = [60, 2000, 3000];

/** Follows the selection and the edits, and says which formula to show. A newer look always cancels an older one. */
export class Follower {
  private state: Following = { subject: null, active: null, edition: 0 };
  private holds = 0;
  /** Where the selection was when a hold ended. The subject stays until it moves on. */
  private heldAt: Area | null = null;
  /** The formulas that reports were written from, by their sheets. */
  private readonly tied = new Map<string, Area>();
  private edited = false;
  private visible = true;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private staleTimer: ReturnType<typeof setTimeout> | undefined;
  private cancel = new AbortController();

  constructor(private readonly publish: (state: Following) => void) {}

  /** A hidden pane reads nothing. */
  start(visible: boolean): void {
    this.visible = visible;
    const setVisible = (now: boolean): void => {
      if (now === this.visible) return;
      this.visible = now;
      this.refresh();
    };
    onVisibilityChange(setVisible);
    addEventListener("pointermove", () => setVisible(true));
    watchWorkbook({
      onSelect: () => this.schedule(),
      onEdit: () => this.refresh(),
      onCall: (cell) => this.state.subject && isSameArea(cell, this.state.subject.cell) && this.refresh(),
    }).catch((error: unknown) => this.set({ failure: explainFailure(error) }));
    this.schedule();
  }

  refresh(): void {
    this.edited = true;
    this.staleTimer ??= setTimeout(() => this.markStale(), STALE_MS);
    this.schedule();
  }

  /** Until the function that it returns is called, the selection moves without changing the subject. */
  hold(): () => void {
    this.holds++;
    return () => {
      this.holds--;
      this.heldAt = this.state.active;
    };
  }

  tie(sheets: readonly string[], cell: Area): void {
    for (const sheet of sheets) this.tied.set(sheet, cell);
  }

  private schedule(): void {
    this.cancel.abort();
    clearTimeout(this.timer);
    if (!this.visible) return;
    const { signal } = (this.cancel = new AbortController());
    this.timer = setTimeout(() => {
      this.look(signal).then(
        (seen) => {
          if (signal.aborted) return;
          this.set({ ...seen, edition: this.state.edition + Number(this.edited) });
          this.edited = false;
          clearTimeout(this.staleTimer);
          this.staleTimer = undefined;
        },
        (error: unknown) => {
          if (signal.aborted) return;
          this.set({ failure: explainFailure(error) });
          // Leaving a cell with Esc raises no event.
          if (this.edited) this.timer = setTimeout(() => this.schedule(), RETRY_MS);
        },
      );
    }, SETTLE_MS);
  }

  private async look(signal: AbortSignal): Promise<Pick<Following, "subject" | "active">> {
    const { active, ...selected } = await readSelection();
    const found = await this.formulaFor(active, selected);
    return { active, subject: found && (await this.subjectOf(found, signal)) };
  }

  private async formulaFor(active: Area, selected: FormulaCell): Promise<FormulaCell | null> {
    const shown = this.state.subject;
    if (this.heldAt && !isSameArea(this.heldAt, active)) this.heldAt = null;
    if (this.holds > 0 || this.heldAt) return shown && findAgain(shown);
    if (parseFormula(selected.formula, formulaPrefix()).calls.length > 0) return selected;
    // The view stays while the planner works on the formula's own inputs, so that they can watch it change.
    const inputs = shown ? [...Object.values(shown.areas), shown.around?.outside?.area ?? shown.cell] : [];
    const hasStayed =
      this.edited && this.state.active?.row === active.row && this.state.active.column === active.column;
    if (shown && (hasStayed || inputs.some((area) => isInOrBelow(active, area)))) return findAgain(shown);
    const tied = this.tied.get(active.sheet);
    // The formula's sheet may have been renamed or deleted since.
    return tied ? readFormula(tied).catch(() => null) : null;
  }

  private async subjectOf(found: FormulaCell, signal: AbortSignal): Promise<Subject | null> {
    const shown = this.state.subject;
    const parsed = parseFormula(found.formula, formulaPrefix());
    const [written] = parsed.calls;
    if (!written) return null;
    const same = shown && isSameArea(found.cell, shown.cell) && found.formula === shown.formula;
    if (same && !this.edited) return shown;

    const onProgress = (share: number): void =>
      void (same || share === 1 || signal.aborted || this.set({ subject: null, reading: share }));
    const recovered = await recoverCall(found.cell, parsed, { signal, onProgress });
    const unchanged = same && JSON.stringify(recovered.call) === JSON.stringify(shown.call);
    return {
      ...found,
      ...recovered,
      call: unchanged ? shown.call : recovered.call,
      formats: await readFormats(recovered),
      around: await surroundingsOf(recovered, found.cell),
      name: written.name,
      written,
      callCount: parsed.calls.length,
    };
  }

  private markStale(): void {
    const { subject, reading, failure } = this.state;
    if (subject) this.set({ subject: { ...subject, isStale: true }, reading, failure });
  }

  private set(change: Partial<Following>): void {
    this.publish((this.state = { ...this.state, reading: undefined, failure: undefined, ...change }));
  }
}

/** An edit may have moved the formula, or renamed its sheet. It is followed if no other could be taken for it. */
async function findAgain({ cell, name, written }: Subject): Promise<FormulaCell | null> {
  const calls = (formula: string): number => parseFormula(formula, formulaPrefix()).calls.length;
  const here = await readFormula(cell).catch((error: unknown) => (isGone(error) ? null : Promise.reject(error)));
  if (here && calls(here.formula) > 0) return here;
  const words = ({ args }: WrittenCall): string => args.filter((text) => text.startsWith('"')).join();
  const alike = (await findCalls()).filter(
    (each) => each.written.name === name && words(each.written) === words(written),
  );
  const isInLine = alike.length === 1 && (alike[0].cell.row === cell.row || alike[0].cell.column === cell.column);
  return isInLine ? readFormula(alike[0].cell) : null;
}

async function surroundingsOf({ areas }: Recovered, cell: Area): Promise<Surroundings | null> {
  const data = areas.options ?? areas.losses;
  return data
    ? readSurroundings(data, [cell, ...Object.values(areas).filter((area) => area !== data)], areas.rules)
    : null;
}

/** Enter and Tab leave the selection one cell past what was edited, which may be a new row or column. */
function isInOrBelow(cell: Area, area: Area): boolean {
  return contains({ ...area, rows: area.rows + 2, columns: area.columns + 2 }, cell);
}
