import type { JSX } from "preact";
import { cellIn, formatArea } from "../../cells/address.js";
import { explainFailure } from "../../excel/failures.js";
import { SPILL_BYTES } from "../../excel/invoke.js";
import type { Recovered } from "../../excel/recover.js";
import { goTo, recalculate } from "../../excel/selection.js";
import { AllocateError, type CitedRule, clip, type Place } from "../../cells/errors.js";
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
  const { place, conflict } = error instanceof AllocateError ? error.details : {};
  const linkTo = ({ argument, row, column }: Place): [string, () => void] | undefined => {
    const cell = areas[argument] && cellIn(areas[argument], row, column);
    return cell && [`Go to ${formatArea(cell, cell.sheet)}`, (): void => task.start(() => goTo(cell))];
  };
  const cite = (title: string, rules: readonly CitedRule[]): JSX.Element => (
    <>
      <h2>{title}</h2>
      <ul class="entries cited" aria-label={title}>
        {rules.map((rule, i) => {
          const [label, follow] = linkTo(rule.place) ?? [];
          return (
            <li key={i}>
              {rule.text} {follow ? <button onClick={follow}>{label}</button> : `(${rule.at})`}
            </li>
          );
        })}
      </ul>
    </>
  );
  return (
    <>
      <Notice tone="bad" action={place && !conflict ? linkTo(place) : undefined}>
        {error instanceof AllocateError && <strong>{error.code} </strong>}
        {explainFailure(error)}
      </Notice>
      {conflict && cite("In conflict", conflict.rules)}
      {conflict && !conflict.minimal && (
        <p class="quiet">It is not proven that each of these is needed for the conflict.</p>
      )}
      {conflict && conflict.fixes.length > 0 && cite("Any one of these would work", conflict.fixes)}
    </>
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
