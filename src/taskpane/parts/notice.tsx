import type { ComponentChildren, JSX } from "preact";
import type { Loaded, Stage, Task } from "../jobs.js";

interface NoticeProps {
  readonly tone: "good" | "warn" | "bad";
  readonly action?: readonly [label: string, onClick: () => void];
  readonly children: ComponentChildren;
}

export function Notice({ tone, action, children }: NoticeProps): JSX.Element {
  return (
    <div class={`notice ${tone}`} role={tone === "good" ? "status" : "alert"}>
      <p>{children}</p>
      {action && <button onClick={action[1]}>{action[0]}</button>}
    </div>
  );
}

export function ProgressBar({ label, share, onCancel }: Stage & { readonly onCancel?: () => void }): JSX.Element {
  return (
    <div class="progress">
      <label>
        {label}…{share === undefined ? <progress key="unknown" /> : <progress key="known" value={share} />}
      </label>
      {onCancel && <button onClick={onCancel}>Cancel</button>}
    </div>
  );
}

export function TaskStatus({ task }: { readonly task: Task }): JSX.Element {
  const message = task.failure ?? task.done;
  return (
    <div class="task">
      {task.stage && <ProgressBar {...task.stage} onCancel={task.cancel} />}
      {message && (
        <Notice tone={task.failure ? "bad" : "good"} action={["Dismiss", task.dismiss]}>
          {message}
        </Notice>
      )}
    </div>
  );
}

interface AwaitProps<Value> {
  readonly loaded: Loaded<Value>;
  readonly children: (value: Value) => ComponentChildren;
}

/** Shows a job's result. While a newer one is on its way, the older stays, dimmed. */
export function Await<Value>({ loaded: { value, error, pending }, children }: AwaitProps<Value>): JSX.Element {
  if (error && !pending) return <Notice tone="warn">{error.message}</Notice>;
  if (value === undefined) return <ProgressBar label="Working" />;
  return <div aria-busy={pending}>{children(value)}</div>;
}
