import { useEffect, useRef, useState } from "preact/hooks";
import type { Call } from "../formulas/call.js";
import type { Interim } from "../insight/shapes.js";
import type { JobName, JobResult } from "../worker/jobs.js";
import { Runner, type RunOptions } from "../worker/runner.js";

/** The pane has a worker of its own, so that a long view never holds up the formulas. */
export const runner = new Runner();

/** It has an interim only while it is pending, or once it has been stopped. That is always of the latest inputs. */
export interface Loaded<Value> extends Interim<Value> {
  readonly value?: Value;
  readonly error?: Error;
  /** While true, `value` and `error` still belong to the previous inputs. */
  readonly pending: boolean;
  /** The share of the work that is done, if it is known. */
  readonly share?: number;
  /** Whether the planner cancelled it. There is then no value. */
  readonly stopped: boolean;
  stop(): void;
  restart(): void;
}

interface Done<Value> extends Partial<Pick<Loaded<Value>, "value" | "error" | "stopped">> {
  readonly inputs?: readonly unknown[];
}

/** Work that is done sooner than this shows nothing in between. */
const BLANK_MS = 300;

/** Runs `load` whenever `given` changes. The previous run is cancelled, and its result can never be shown. */
export function useLoaded<Value>(
  load: (progress: RunOptions<Value>) => Promise<Value> | null,
  given: readonly unknown[],
): Loaded<Value> {
  const [done, setDone] = useState<Done<Value>>({});
  const [share, setShare] = useState<number | undefined>(undefined);
  const [latest, setLatest] = useState<{ interim?: Interim<Value>; inputs?: readonly unknown[] }>({});
  const [attempt, setAttempt] = useState(0);
  const running = useRef<AbortController | null>(null);
  const inputs = [...given, attempt];
  useEffect(() => {
    const cancel = (running.current = new AbortController());
    const { signal } = cancel;
    const finish = (result: Done<Value>): void => void (signal.aborted || setDone({ ...result, inputs }));
    setShare(undefined);
    setLatest({});
    const shown = new Promise((resolve) => setTimeout(resolve, BLANK_MS));
    const loading = load({
      signal,
      onProgress: (part) => void (signal.aborted || setShare(part || undefined)),
      onInterim: (interim) => void shown.then(() => signal.aborted || setLatest({ interim, inputs })),
    });
    if (loading)
      loading.then(
        (value) => finish({ value }),
        (error: Error) => finish({ error }),
      );
    else finish({});
    return () => cancel.abort();
  }, inputs);
  const areCurrent = (own?: readonly unknown[]): boolean => Boolean(own?.every((input, i) => input === inputs[i]));
  const pending = !areCurrent(done.inputs);
  const stopped = !pending && Boolean(done.stopped);
  return {
    ...((pending || stopped) && areCurrent(latest.inputs) ? latest.interim : {}),
    ...{ value: done.value, error: done.error, pending, share, stopped },
    stop(): void {
      running.current?.abort();
      setDone({ stopped: true, inputs });
    },
    restart: () => setAttempt(attempt + 1),
  };
}

/** A job's result for a call, with some of its arguments replaced. A null call runs nothing. */
export function useJob<Name extends JobName>(
  name: Name,
  call: Call | null,
  changes: Call = {},
): Loaded<JobResult<Name>> {
  return useLoaded(
    (progress) => call && runner.run(name, { ...call, ...changes }, progress),
    [name, call, JSON.stringify(changes)],
  );
}

const TYPING_MS = 200;

/** A value that follows `value` once it has stopped changing, so that each keystroke does not start a solve. */
export function useSettled<Value>(value: Value): { value: Value; isBehind: boolean } {
  const text = JSON.stringify(value);
  const [settled, setSettled] = useState({ value, text });
  useEffect(() => {
    const timer = setTimeout(() => setSettled({ value, text }), TYPING_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return { value: settled.value, isBehind: settled.text !== text };
}
