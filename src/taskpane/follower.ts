import { type Area, formatArea } from "../cells/address.js";
import { explainFailure } from "../excel/failures.js";
import { parseFormula } from "../excel/formula-text.js";
import { formulaPrefix, onVisibilityChange } from "../excel/host.js";
import { type Recovered, recoverCall } from "../excel/recover.js";
import { type FormulaCell, readFormula, readSelection, watchWorkbook } from "../excel/selection.js";
import type { FormulaName } from "../formulas/call.js";

/** The formula that the pane is showing. */
export interface Subject extends FormulaCell, Recovered {
  readonly name: FormulaName;
  /** How many ALLOCATE calls the cell holds. The first is shown. */
  readonly callCount: number;
}

export interface Following {
  readonly subject: Subject | null;
  /** The share read so far, while a newly selected formula's table is being read. */
  readonly reading?: number;
  /** Why the workbook could not be read. The subject is then the last one that could. */
  readonly failure?: string;
}

const SETTLE_MS = 60;

/** Follows the selection and the edits, and says which formula to show. A newer look always cancels an older one. */
export class Follower {
  private state: Following = { subject: null };
  private edited = false;
  private visible = true;
  private timer: ReturnType<typeof setTimeout> | undefined;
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
      onCall: (cell) => this.state.subject && isSame(cell, this.state.subject.cell) && this.refresh(),
    }).catch((error: unknown) => this.set({ ...this.state, failure: explainFailure(error) }));
    this.schedule();
  }

  refresh(): void {
    this.edited = true;
    this.schedule();
  }

  private schedule(): void {
    this.cancel.abort();
    clearTimeout(this.timer);
    if (!this.visible) return;
    const { signal } = (this.cancel = new AbortController());
    this.timer = setTimeout(() => {
      this.look(signal).then(
        (subject) => {
          if (signal.aborted) return;
          this.edited = false;
          this.set({ subject });
        },
        (error: unknown) => signal.aborted || this.set({ subject: this.state.subject, failure: explainFailure(error) }),
      );
    }, SETTLE_MS);
  }

  private async look(signal: AbortSignal): Promise<Subject | null> {
    const shown = this.state.subject;
    const { active, ...selected } = await readSelection();
    let found: FormulaCell = selected;
    let parsed = parseFormula(found.formula, formulaPrefix());
    // The view stays while the planner works on the formula's own inputs, so that they can watch it change.
    if (parsed.calls.length === 0 && shown && Object.values(shown.areas).some((area) => isInOrBelow(active, area))) {
      found = await readFormula(shown.cell);
      parsed = parseFormula(found.formula, formulaPrefix());
    }
    if (parsed.calls.length === 0) return null;
    const same = shown && isSame(found.cell, shown.cell) && found.formula === shown.formula;
    if (same && !this.edited) return shown;

    const onProgress = (share: number): void =>
      void (same || share === 1 || signal.aborted || this.set({ subject: null, reading: share }));
    const recovered = await recoverCall(found.cell, parsed, { signal, onProgress });
    const unchanged = same && JSON.stringify(recovered.call) === JSON.stringify(shown.call);
    return {
      ...found,
      ...recovered,
      call: unchanged ? shown.call : recovered.call,
      name: parsed.calls[0].name,
      callCount: parsed.calls.length,
    };
  }

  private set(state: Following): void {
    this.publish((this.state = state));
  }
}

function isSame(a: Area, b: Area): boolean {
  return formatArea(a) === formatArea(b);
}

/** Enter and Tab leave the selection one cell past what was edited. */
function isInOrBelow(cell: Area, area: Area): boolean {
  const [down, across] = [cell.row - area.row, cell.column - area.column];
  return cell.sheet === area.sheet && down >= 0 && down <= area.rows && across >= 0 && across <= area.columns;
}
