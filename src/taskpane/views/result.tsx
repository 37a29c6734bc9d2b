import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { formatArea } from "../../cells/address.js";
import { asRange, textOf } from "../../cells/cells.js";
import { withoutHolds } from "../../form/hold.js";
import { hasTarget } from "../../formulas/call.js";
import type { Wishes } from "../../report/findings.js";
import { usePane, WriterContext } from "../context.js";
import type { Subject } from "../follower.js";
import { useJob } from "../jobs.js";
import { acceptGap, markInList, release, setLayout, takesLayout } from "../loop/actions.js";
import { Cautions, caveatOn } from "../loop/cautions.js";
import { SubjectContext } from "../loop/row-buttons.js";
import { keepScenario } from "../loop/scenario.js";
import { WhatChanged } from "../loop/what-changed.js";
import { Assumptions } from "../parts/assumptions.js";
import { Notice, Working } from "../parts/notice.js";
import { type Reached, Standing } from "../parts/standing.js";
import { Tabs } from "../parts/tabs.js";
import { EditRules } from "../setup/edit-rules.js";
import { Writer } from "../../display/writer.js";
import type { Work } from "../task.js";
import { AlternativesView } from "./alternatives.js";
import { CompareView } from "./compare.js";
import { CurveView } from "./curve.js";
import { CellError, Diagnosis, Unrecovered } from "./diagnosis.js";
import { PlanSoFar, PlanView } from "./plan.js";
import { ReportOptions } from "./report-options.js";
import { StepsView } from "./steps.js";
import { TreeView } from "./tree.js";
import { WhatIfView } from "./what-if.js";

const LIST_TABS = {
  Plan: ["Plan"],
  Rules: ["Rules"],
  "What if": ["Each option", "Next best", "Curve"],
  Compare: ["Compare"],
  Proof: ["Tree", "Steps"],
} as const;
const TABLE_TABS = { Plan: LIST_TABS.Plan, "What if": LIST_TABS["What if"], Proof: LIST_TABS.Proof };

export type TabName = (typeof LIST_TABS)[keyof typeof LIST_TABS][number];

/** The tab for what a formula asks, by its name's ending, its `show` or its method. */
const ASKED: Partial<Record<string, TabName>> = {
  whatif: "Each option",
  compare: "Compare",
  plans: "Next best",
  curve: "Curve",
  steps: "Steps",
  bnb: "Tree",
  mixed: "Tree",
};

interface ResultProps {
  readonly subject: Subject;
  /** The tab that the planner chose, if they have. */
  readonly tab?: TabName;
  /** Whether the pane has just written this formula. */
  readonly isNew: boolean;
  readonly onTab: (tab: TabName) => void;
  readonly onNew: () => void;
}

/** Everything about the selected formula. */
export function Result({ subject, tab, isNew, onTab, onNew }: ResultProps): JSX.Element {
  const { name, cell, missing, callCount, formats } = subject;
  const pane = usePane();
  const writer = useMemo(() => new Writer(formats), [JSON.stringify(formats)]);
  const call = missing.length > 0 ? null : subject.call;
  const isList = name === "ALLOCATE.CHOOSE";
  // What only says how to show the answer would make the same question look new.
  const asked = useMemo(() => call && { ...call, show: undefined, detail: undefined, count: undefined }, [call]);
  const solved = useJob("answer", hasTarget(name) ? asked : null);
  const preview = useJob("preview", hasTarget(name) ? null : asked);
  const { value: answer, soFar } = solved;
  const error = soFar ? undefined : (solved.error ?? preview.error);
  const [onFormula] = useState(pane.active?.row === cell.row && pane.active.column === cell.column);
  const words = [name.split(".")[1], call?.show, call?.method].map((word) =>
    textOf(asRange(word)[0]?.[0]).toLowerCase(),
  );
  const opensOnRules = isList && onFormula && !isNew && words[1] !== "flags";
  const current = tab ?? words.map((word) => ASKED[word]).find(Boolean) ?? (opensOnRules ? "Rules" : "Plan");
  const layout = takesLayout(subject)
    ? (text: string): void => pane.task.start(() => setLayout(subject, text))
    : undefined;
  const said = textOf(asRange(call?.layout)[0]?.[0]);
  const [isUnsaved, setUnsaved] = useState(false);
  const [against, setAgainst] = useState<string | undefined>(undefined);
  const own = words[1] === "compare" ? asRange(call?.detail) : undefined;
  const detail = against ?? (own?.length === 1 && own[0].length === 1 ? textOf(own[0][0]) : own);
  const comparison = useJob("comparison", isList && ["Compare", "Curve"].includes(current) ? asked : null, { detail });
  const [wishes, setWishes] = useState<Wishes>({});
  const report: Work = async (...progress) => {
    const { writeReport } = await import(/* webpackChunkName: "report" */ "../write-report.js");
    return writeReport(subject, asked!, { ...wishes, today: detail }, writer, pane)(...progress);
  };
  const caveat = isUnsaved ? "As saved" : caveatOn(subject, writer);
  const rules = <EditRules subject={subject} onUnsaved={setUnsaved} />;
  const onEnough = (reached: Reached): void => {
    // The planner has been watching a plan, and goes on seeing one.
    if (!answer && current === "Rules") onTab("Plan");
    pane.task.start(() => acceptGap(subject, reached));
  };

  return (
    <WriterContext.Provider value={writer}>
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
      {!call && <Unrecovered subject={subject} />}
      {call && <Working loaded={hasTarget(name) ? solved : preview} label="Solving" />}
      {call && error && (
        <Diagnosis
          error={error}
          areas={subject.areas}
          onLayout={layout}
          onRelease={(row) => pane.task.start(() => release(subject, row))}
        />
      )}
      {call && (answer ?? preview.value) && subject.error && <CellError subject={subject} />}
      {asked && preview.value && (
        <>
          {name === "ALLOCATE.CURVE" && <CurveView call={asked} />}
          <Assumptions {...preview.value} onLayout={layout} />
        </>
      )}
      {asked && <Standing solved={solved} caveat={caveat} onEnough={subject.areas.rules && onEnough} />}
      <Cautions subject={subject} />
      {asked && answer && <WhatChanged subject={subject} call={asked} answer={answer} isStale={solved.pending} />}
      <div class="bar even">
        {asked && answer && isList && (
          <button onClick={() => pane.task.start(() => markInList(subject, asked))}>Mark in my list</button>
        )}
        {asked && answer && (
          <>
            <button onClick={() => pane.task.start(keepScenario(subject, asked, writer, pane))}>
              Keep as scenario
            </button>
            <button onClick={() => pane.task.start(report)}>Write report</button>
          </>
        )}
        <button onClick={onNew}>New formula</button>
      </div>
      {asked && answer && <ReportOptions wishes={wishes} isList={isList} onChange={setWishes} />}
      {asked && answer && (
        <SubjectContext.Provider value={{ subject, call: asked }}>
          <Tabs<TabName> groups={isList ? LIST_TABS : TABLE_TABS} view={current} onView={onTab}>
            {current === "Plan" && soFar && <PlanSoFar soFar={soFar} />}
            {/* It stays mounted, since one of its questions may be the one that is solving the list. */}
            {current === "Plan" && (
              <div hidden={Boolean(soFar)}>
                <PlanView call={asked} answer={answer} subject={subject} onLayout={layout} />
              </div>
            )}
            {current === "Rules" && rules}
            {current === "Each option" && <WhatIfView call={asked} />}
            {current === "Next best" && <AlternativesView call={asked} answer={answer} />}
            {current === "Curve" && (
              <CurveView
                call={asked}
                answer={answer}
                comparison={comparison.value?.heading === "" ? undefined : comparison.value}
              />
            )}
            {current === "Compare" && (
              <CompareView call={asked} answer={answer} comparison={comparison} onChoose={setAgainst} />
            )}
            {current === "Tree" && <TreeView call={asked} answer={answer} />}
            {current === "Steps" && <StepsView call={asked} answer={answer} />}
          </Tabs>
        </SubjectContext.Provider>
      )}
      {asked && soFar && !answer && <PlanSoFar soFar={soFar} />}
      {call && isList && (error || solved.stopped) && rules}
      {error && layout && withoutHolds(said).length < said.length && (
        <button onClick={() => layout(withoutHolds(said))}>Release what is held</button>
      )}
    </WriterContext.Provider>
  );
}
