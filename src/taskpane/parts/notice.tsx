import type { ComponentChildren, JSX } from "preact";
import type { Loaded } from "../jobs.js";
import type { Outcome, Stage, Task } from "../task.js";

export type Action = readonly [label: string, onClick: () => void];

interface NoticeProps {
  readonly tone: Outcome["tone"];
  readonly action?: Action;
  /** Advice that stands for as long as its cause does is not read out as an alert. */
  readonly isAdvice?: boolean;
  readonly children: ComponentChildren;
}

export function Notice({ tone, action, isAdvice, children }: NoticeProps): JSX.Element {
  return (
    <div class={`notice ${tone}`} role={isAdvice ? "note" : tone === "good" ? "status" : "alert"}>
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

export function TaskStatus({ task: { stage, outcome, cancel, dismiss } }: { readonly task: Task }): JSX.Element {
  return (
    <div class="task">
      {stage && <ProgressBar {...stage} onCancel={cancel} />}
      {outcome && (
        <Notice tone={outcome.tone} action={["Dismiss", dismiss]}>
          {outcome.text}
        </Notice>
      )}
    </div>
  );
}

interface WorkingProps {
  readonly loaded: Loaded<unknown>;
  readonly label?: string;
}

/** The progress of work that is under way, with Cancel; or after that, the way to start again. */
export function Working({ loaded, label = "Working" }: WorkingProps): JSX.Element | null {
  if (loaded.stopped) {
    return (
      <p class="bar" role="status">
        Cancelled. <button onClick={loaded.restart}>Start again</button>
      </p>
    );
  }
  if (!loaded.pending) return null;
  return (
    <div class="slow">
      <ProgressBar label={label} share={loaded.share} onCancel={loaded.stop} />
    </div>
  );
}

interface AwaitProps<Value> {
  readonly loaded: Loaded<Value>;
  /** Says how far a part of the result has got. */
  readonly progressOf?: (part: Value) => string;
  readonly children: (value: Value) => ComponentChildren;
}

/** Shows a job's result. While a newer one is on its way, the older stays, dimmed, until there is a part of the newer. */
export function Await<Value>({ loaded, progressOf, children }: AwaitProps<Value>): JSX.Element {
  const { part, value, error, pending, soFar } = loaded;
  const shown = part ?? value;
  const label = soFar ? "Solving" : part && progressOf?.(part);
  if (error && !pending) return <Notice tone="warn">{error.message}</Notice>;
  return (
    <>
      <Working loaded={loaded} label={label} />
      {shown !== undefined && (
        <div class={pending && part ? "interim" : undefined} aria-busy={pending && !part}>
          {children(shown)}
        </div>
      )}
    </>
  );
}
