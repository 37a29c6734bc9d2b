import type { JSX } from "preact";
import { cellIn, formatArea } from "../../cells/address.js";
import { explainFailure } from "../../excel/failures.js";
import { SPILL_BYTES } from "../../excel/invoke.js";
import type { Recovered } from "../../excel/recover.js";
import { goTo, recalculate } from "../../excel/selection.js";
import { AllocateError, clip } from "../../cells/errors.js";
import type { Subject } from "../follower.js";
import { type Task, useJob } from "../jobs.js";
import { Notice } from "../parts/notice.js";
import { solveToSheet } from "../solve-to-sheet.js";

interface SubjectProps {
  readonly subject: Subject;
  readonly task: Task;
}

/** An error in full, which Excel often does not show, with a link to the cell at fault. */
export function Diagnosis({
  error,
  areas,
  task,
}: {
  readonly error: Error;
  readonly areas: Recovered["areas"];
  readonly task: Task;
}): JSX.Element {
  const place = error instanceof AllocateError ? error.place : undefined;
  const area = place && areas[place.argument];
  const cell = area && cellIn(area, place.row, place.column);
  return (
    <Notice tone="bad" action={cell && [`Go to ${formatArea(cell, cell.sheet)}`, () => task.start(() => goTo(cell))]}>
      {error instanceof AllocateError && <strong>{error.code} </strong>}
      {explainFailure(error)}
    </Notice>
  );
}

export function Unrecovered({ subject: { missing, cell }, task }: SubjectProps): JSX.Element {
  const list = missing.map(({ argument, text }) => `${argument} (${clip(text, 60)})`).join(" and ");
  return (
    <Notice tone="warn" action={["Recalculate", () => task.start(() => recalculate(cell))]}>
      The pane cannot work out the {list} from the sheet alone. Recalculate, so that Excel passes the values again. If
      this message stays, put the calculation in cells of its own.
    </Notice>
  );
}

/** The table solves, yet the cell shows an error. This finds out why. */
export function CellError({ subject, task }: SubjectProps): JSX.Element | null {
  const { name, call, cell, error: shown } = subject;
  const { error, pending } = useJob(name, call, { spillBytes: SPILL_BYTES });
  if (pending || shown === "#BUSY!" || shown === "#GETTING_DATA") return null;
  if (error instanceof AllocateError && error.reason === "plan-too-long") {
    return (
      <Notice tone="bad" action={["Solve to a new sheet", () => task.start(solveToSheet(async () => call))]}>
        {error.message}
      </Notice>
    );
  }
  if (error) return <Diagnosis error={error} areas={subject.areas} task={task} />;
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
