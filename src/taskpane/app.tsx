import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { formatArea } from "../cells/address.js";
import { Follower, type Following } from "./follower.js";
import { useTask } from "./jobs.js";
import { Notice, ProgressBar, TaskStatus } from "./parts/notice.js";
import { Result, type TabName } from "./views/result.js";
import { Start } from "./views/start.js";

export function App({ startsHidden }: { readonly startsHidden: boolean }): JSX.Element {
  const [following, setFollowing] = useState<Following | null>(null);
  const follower = useMemo(() => new Follower(setFollowing), []);
  useEffect(() => follower.start(!startsHidden), [follower]);
  const task = useTask();
  const [tab, setTab] = useState<TabName | null>(null);
  const [starting, setStarting] = useState(false);

  const { subject = null, reading, failure } = following ?? {};
  const key = subject && formatArea(subject.cell);
  useEffect(() => setStarting(false), [key]);
  const showsResult = subject && !starting;

  return (
    <main>
      {failure && (
        <Notice tone="warn" action={["Try again", () => follower.refresh()]}>
          {failure}
        </Notice>
      )}
      <TaskStatus task={task} />
      {reading !== undefined && <ProgressBar label="Reading the table" share={reading} />}
      {showsResult && (
        <Result key={key} subject={subject} task={task} tab={tab} onTab={setTab} onNew={() => setStarting(true)} />
      )}
      {/* It stays mounted, so that a half-filled form survives a click on a formula. */}
      <div hidden={!following || Boolean(showsResult) || reading !== undefined}>
        <Start task={task} onBack={subject ? () => setStarting(false) : undefined} />
      </div>
    </main>
  );
}
