import { useEffect, useRef, useState } from "preact/hooks";
import { explainFailure } from "../excel/failures.js";
import type { Call } from "../formulas/call.js";
import type { JobName, JobResult } from "../worker/jobs.js";
import { Runner } from "../worker/runner.js";

/** The pane has a worker of its own, so that a long view never holds up the formulas. */
export const runner = new Runner();

export interface Loaded<Value> {
  readonly value?: Value;
  readonly error?: Error;
  /** While true, `value` and `error` still belong to the previous inputs. */
  readonly pending: boolean;
}

/** Runs `load` whenever `inputs` change. The previous run is cancelled, and its result can never be shown. */
export function useLoaded<Value>(
  load: (signal: AbortSignal) => Promise<Value> | null,
  inputs: readonly unknown[],
): Loaded<Value> {
  const [done, setDone] = useState<{ value?: Value; error?: Error; inputs?: readonly unknown[] }>({});
  useEffect(() => {
    const cancel = new AbortController();
    const finish = (result: Omit<typeof done, "inputs">): void =>
      void (cancel.signal.aborted || setDone({ ...result, inputs }));
    const loading = load(cancel.signal);
    if (loading)
      loading.then(
        (value) => finish({ value }),
        (error: Error) => finish({ error }),
      );
    else finish({});
    return () => cancel.abort();
  }, [...inputs]);
  return { value: done.value, error: done.error, pending: !done.inputs?.every((input, i) => input === inputs[i]) };
}

/** A job's result for a call, with some of its arguments replaced. A null call runs nothing. */
export function useJob<Name extends JobName>(
  name: Name,
  call: Call | null,
  changes: Call = {},
): Loaded<JobResult<Name>> {
  return useLoaded(
    (signal) => call && runner.run(name, { ...call, ...changes }, { signal }),
    [name, call, JSON.stringify(changes)],
  );
}

export interface Stage {
  readonly label: string;
  /** From 0 to 1; left out when it cannot be known. */
  readonly share?: number;
}

export interface TaskState {
  readonly stage?: Stage;
  readonly done?: string;
  readonly failure?: string;
}

/** Work that the planner starts with a button. It resolves to a message for them, if there is one. */
export type Work = (signal: AbortSignal, report: (stage: Stage) => void) => Promise<string | void>;

export interface Task extends TaskState {
  start(work: Work): void;
  cancel(): void;
  dismiss(): void;
}

/** One piece of work at a time, with its progress and its outcome. */
export function useTask(): Task {
  const [state, setState] = useState<TaskState>({});
  const running = useRef<AbortController | null>(null);
  const start = (work: Work): void => {
    if (running.current) return;
    const { signal } = (running.current = new AbortController());
    setState({});
    void work(signal, (stage) => setState({ stage }))
      .then(
        (done): TaskState => (done ? { done } : {}),
        (error: unknown): TaskState =>
          signal.aborted ? { done: "Cancelled. Nothing was changed." } : { failure: explainFailure(error) },
      )
      .then((outcome) => {
        running.current = null;
        setState(outcome);
      });
  };
  return { ...state, start, cancel: () => running.current?.abort(), dismiss: () => setState({}) };
}
