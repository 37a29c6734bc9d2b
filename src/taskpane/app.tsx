import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { type Area, formatArea } from "../cells/address.js";
import { type Pane, PaneContext } from "./context.js";
import { Follower, type Following } from "./follower.js";
import { Notice, ProgressBar, TaskStatus } from "./parts/notice.js";
import { useTask } from "./task.js";
import { Result, type TabName } from "./views/result.js";
import { Start } from "./views/start.js";

export function App({ startsHidden }: { readonly startsHidden: boolean }): JSX.Element {
  const [following, setFollowing] = useState<Following | null>(null);
  const follower = useMemo(() => new Follower(setFollowing), []);
  useEffect(() => follower.start(!startsHidden), [follower]);
  const task = useTask();
  const [chosen, setChosen] = useState<{ key: string; tab?: TabName } | null>(null);
  const [starting, setStarting] = useState(false);

  const { subject = null, active = null, edition = 0, reading, failure } = following ?? {};
  const key = subject && formatArea(subject.cell);
  useEffect(() => {
    setStarting(false);
    if (chosen?.key !== key) setChosen(null);
    scrollTo(0, 0);
  }, [key]);
  useEffect(() => {
    // This runs a little after the change, and must not take a notice that has come since.
    if (task.outcome && !task.outcome.sheets?.includes(active?.sheet ?? "")) task.dismiss();
  }, [key, active?.sheet]);
  const showsResult = subject && !starting;
  const showsStart = Boolean(following) && !showsResult && reading === undefined;
  const pane: Pane = {
    ...{ task, active, edition },
    hold: () => follower.hold(),
    tie: (sheets, cell) => follower.tie(sheets, cell),
  };
  const onInserted = (cell: Area): void => setChosen({ key: formatArea(cell) });

  return (
    <PaneContext.Provider value={pane}>
      <main>
        {failure && (
          <Notice tone="warn" action={["Try again", () => follower.refresh()]}>
            {failure}
          </Notice>
        )}
        <TaskStatus task={task} />
        {reading !== undefined && <ProgressBar label="Reading the cells" share={reading} />}
        {showsResult && (
          <Result
            key={key}
            subject={subject}
            tab={chosen?.key === key ? chosen.tab : undefined}
            isNew={chosen?.key === key}
            onTab={(tab) => setChosen({ key: key!, tab })}
            onNew={() => setStarting(true)}
          />
        )}
        {/* It stays mounted, so that a half-filled form survives a click on a formula. */}
        <div hidden={!showsStart}>
          <Start isShown={showsStart} onInserted={onInserted} onBack={subject ? () => setStarting(false) : undefined} />
        </div>
      </main>
    </PaneContext.Provider>
  );
}
