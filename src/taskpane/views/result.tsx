import type { JSX } from "preact";
import { formatArea } from "../../cells/address.js";
import type { Summary } from "../../formulas/insight.js";
import type { Subject } from "../follower.js";
import { formatNumber } from "../format.js";
import { type Task, useJob } from "../jobs.js";
import { Assumptions } from "../parts/assumptions.js";
import { Notice, ProgressBar } from "../parts/notice.js";
import { Tabs } from "../parts/tabs.js";
import { writeReport } from "../report.js";
import { ChartsView, CurveChart } from "./charts.js";
import { CellError, Diagnosis, Unrecovered } from "./diagnosis.js";
import { ListView } from "./list.js";
import { PlanView } from "./plan.js";
import { StepsView } from "./steps.js";
import { TreeView } from "./tree.js";

const TABS = ["Plan", "Tree", "Steps", "Charts"] as const;

export type TabName = (typeof TABS)[number];

interface ResultProps {
  readonly subject: Subject;
  readonly task: Task;
  /** The tab that the planner chose, if they have. */
  readonly tab: TabName | null;
  readonly onTab: (tab: TabName) => void;
  readonly onNew: () => void;
}

/** Everything about the selected formula. */
export function Result({ subject, task, tab, onTab, onNew }: ResultProps): JSX.Element {
  const { name, cell, missing, callCount } = subject;
  const call = missing.length > 0 ? null : subject.call;
  const isCurve = name === "ALLOCATE.CURVE";
  const isList = name === "ALLOCATE.CHOOSE";
  const hasNoTarget = isCurve || name === "ALLOCATE.LIST";
  const summary = useJob("summary", hasNoTarget || isList ? null : call);
  const preview = useJob("preview", hasNoTarget ? call : null);
  const list = useJob("listSummary", isList ? call : null);
  const error = summary.error ?? preview.error ?? list.error;
  const answer = summary.value;
  const current =
    tab ??
    (answer?.method === "bnb" || answer?.method === "mixed"
      ? "Tree"
      : name === "ALLOCATE.WHATIF"
        ? "Charts"
        : name === "ALLOCATE.STEPS"
          ? "Steps"
          : "Plan");

  return (
    <>
      <header>
        <h1 title={subject.formula}>
          {name} <span class="quiet">in {formatArea(cell)}</span>
        </h1>
      </header>
      {callCount > 1 && <p class="quiet">This cell has {callCount} ALLOCATE calls. The first is shown.</p>}
      {subject.uncheckedZeros && (
        <Notice tone="warn">
          This table is calculated, so each 0 in it counts as 0, even one that began as a blank cell. Type n/a where a
          level is not available.
        </Notice>
      )}
      {!call && <Unrecovered subject={subject} task={task} />}
      {call && error && <Diagnosis error={error} areas={subject.areas} task={task} />}
      {call && !error && !answer && !preview.value && !list.value && <ProgressBar label="Solving" />}
      {call && (answer ?? preview.value ?? list.value) && subject.error && <CellError subject={subject} task={task} />}
      {call && preview.value && (
        <>
          {isCurve && <CurveChart call={call} noun={preview.value.noun} />}
          <Assumptions {...preview.value} />
        </>
      )}
      {call && list.value && (
        <>
          <Headline {...list.value} label={list.value.goal} pending={list.pending} />
          <ListView summary={list.value} />
          <Assumptions {...list.value} />
        </>
      )}
      {call && answer && (
        <>
          <Headline {...answer} label={`Total ${answer.noun}`} pending={summary.pending} />
          <Tabs names={TABS} current={current} onChoose={onTab}>
            {current === "Plan" && <PlanView call={call} summary={answer} />}
            {current === "Tree" && <TreeView call={call} method={answer.method} />}
            {current === "Steps" && <StepsView call={call} summary={answer} />}
            {current === "Charts" && <ChartsView call={call} summary={answer} />}
          </Tabs>
        </>
      )}
      <footer class="bar">
        {call && answer && <button onClick={() => task.start(writeReport(subject))}>Write report</button>}
        <button onClick={onNew}>New formula</button>
      </footer>
    </>
  );
}

function Headline({
  label,
  total,
  gap,
  pending,
}: Pick<Summary, "total" | "gap"> & { readonly label: string; readonly pending: boolean }): JSX.Element {
  return (
    <p class="headline" role="status" aria-busy={pending}>
      <span>
        {label} <strong>{formatNumber(total)}</strong>
      </span>{" "}
      <span class={`pill ${gap === null ? "good" : "warn"}`}>
        {gap === null ? "Proven best" : `Not proven: gap ${formatNumber(gap)}`}
      </span>
    </p>
  );
}
