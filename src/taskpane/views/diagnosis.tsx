import type { JSX } from "preact";
import { AllocateError, type CitedRule, clip } from "../../cells/errors.js";
import { explainFailure } from "../../excel/failures.js";
import { SPILL_BYTES } from "../../excel/functions/release.js";
import type { Recovered } from "../../excel/read/recover.js";
import { recalculate } from "../../excel/read/selection.js";
import { capital } from "../../formulas/tables/figures.js";
import { usePane, useWriter } from "../context.js";
import type { Subject } from "../follower.js";
import { useJob } from "../jobs.js";
import { CellLink } from "../parts/cell-link.js";
import { Notice } from "../parts/notice.js";
import { solveToSheet } from "../solve-to-sheet.js";

interface SubjectProps {
  readonly subject: Subject;
}

interface DiagnosisProps {
  readonly error: Error;
  readonly areas: Recovered["areas"];
  /** Takes the layout words that the planner picks, where the error offers some. */
  readonly onLayout?: (layout: string) => void;
  /** Takes a rule, by its row, and the value that would give a plan. */
  readonly onFix?: (row: number, value: number) => void;
  /** Takes a must or a never that is in a conflict, by its row. */
  readonly onRelease?: (row: number) => void;
}

/** An error in full, which Excel often does not show, with links to the cells at fault and the ways out. */
export function Diagnosis({ error, areas, onLayout, onFix, onRelease }: DiagnosisProps): JSX.Element {
  const writer = useWriter();
  const { place, conflict, advice = [] } = error instanceof AllocateError ? error.details : {};
  const cite = (title: string, rules: readonly (CitedRule & { value?: number })[]): JSX.Element => (
    <>
      <h2>{title}</h2>
      <ul class="entries" aria-label={title}>
        {rules.map(({ phrase, place: own, value, isForced }, i) => (
          <li key={i} class="entry">
            {writer.phrase(phrase)} <CellLink place={own} areas={areas} />
            {onFix && value !== undefined && (
              <button class="link whole" onClick={() => onFix(own.row, value)}>
                Use this
              </button>
            )}
            {onRelease && isForced && value === undefined && (
              <button class="link whole" onClick={() => onRelease(own.row)}>
                Release
              </button>
            )}
          </li>
        ))}
      </ul>
    </>
  );
  if (conflict) {
    return (
      <>
        <Notice tone="bad">
          <strong>No plan keeps all the rules.</strong>{" "}
          {conflict.fixes.length === 0 && "Loosen or drop one of those below."}
        </Notice>
        {cite("In conflict", conflict.rules)}
        {!conflict.minimal && <p class="quiet">It is not proven that each of these is needed for the conflict.</p>}
        {conflict.fixes.length > 0 && cite("Any one of these would work", conflict.fixes)}
      </>
    );
  }
  return (
    <>
      <Notice tone="bad">
        {error instanceof AllocateError && <strong>{error.code} </strong>}
        {explainFailure(error)} {place && <CellLink place={place} areas={areas} />}
      </Notice>
      {onLayout && advice.length > 0 && (
        <div role="group" aria-label="Which is right?" class="stack">
          {advice.map(({ layout, when }) => (
            <button key={layout} onClick={() => onLayout(layout)}>
              {capital(when)}
            </button>
          ))}
        </div>
      )}
    </>
  );
}

export function Unrecovered({ subject: { missing, cell } }: SubjectProps): JSX.Element {
  const { task } = usePane();
  const list = missing.map(({ argument, text }) => `${argument} (${clip(text, 60)})`).join(" and ");
  return (
    <Notice tone="warn" action={["Recalculate", () => task.start(() => recalculate(cell))]}>
      The pane cannot work out the {list} from the sheet alone. Recalculate, so that Excel passes the values again. If
      this message stays, put the calculation in cells of its own.
    </Notice>
  );
}

/** The table solves, yet the cell shows an error. This finds out why. */
export function CellError({ subject }: SubjectProps): JSX.Element | null {
  const { task } = usePane();
  const writer = useWriter();
  const { name, call, cell, error: shown } = subject;
  const isBusy = shown === "#BUSY!" || shown === "#GETTING_DATA";
  const { error, pending } = useJob(name, isBusy ? null : call, { spillBytes: SPILL_BYTES });
  if (pending || isBusy) return null;
  if (error instanceof AllocateError && error.reason === "plan-too-long") {
    return (
      <Notice tone="bad" action={["Solve to a new sheet", () => task.start(solveToSheet(async () => call, writer))]}>
        {error.message}
      </Notice>
    );
  }
  if (error) return <Diagnosis error={error} areas={subject.areas} />;
  if (shown === "#SPILL!")
    return (
      <Notice tone="warn">
        The cell shows #SPILL! because other cells are in the way. Clear them, or move the formula.
      </Notice>
    );
  return (
    <Notice tone="warn" action={["Recalculate", () => task.start(() => recalculate(cell))]}>
      The cell shows {shown}, although this call solves. Recalculate; if the error stays, look at the rest of the
      formula.
    </Notice>
  );
}
