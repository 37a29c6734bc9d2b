import { methodOf, modelOf } from "../formulas/arguments.js";
import type { Call } from "../formulas/call.js";
import { FORMULAS } from "../formulas/evaluate.js";
import { chart, inputs, preview, summary } from "../formulas/insight.js";
import { type Working, workingOf } from "../formulas/working/index.js";
import { AllocateError, type ErrorCode, type ErrorDetails } from "../cells/errors.js";
import { readRequest } from "./request.js";

const JOBS = {
  ...FORMULAS,
  preview,
  summary,
  inputs,
  chart,
  working: (call: Call): Working => workingOf(modelOf(call), methodOf(call)),
};

export type JobName = keyof typeof JOBS;
export type JobResult<Name extends JobName> = ReturnType<(typeof JOBS)[Name]>;

export type Reply =
  | { readonly value: unknown; readonly error?: undefined }
  | { readonly error: { readonly code: ErrorCode; readonly message: string; readonly details: ErrorDetails } };

/** From the worker: that it has started, that a table has been read and solving has begun, or a `Reply` as JSON. */
export type WorkerMessage = { readonly type: "ready" | "solving" } | { readonly type: "reply"; readonly reply: string };

/** Gives the `Reply` to a request, as JSON. It never throws. */
export function perform(request: string, onSolving: () => void): string {
  try {
    const [name, call] = readRequest(request);
    const job: (call: Call, onSolving: () => void) => unknown = JOBS[name];
    return JSON.stringify({ value: job(call, onSolving) });
  } catch (thrown) {
    const { code, message, details } =
      thrown instanceof AllocateError
        ? thrown
        : new AllocateError("#VALUE!", `Allocate could not finish (${String(thrown)}). Try a smaller table.`);
    return JSON.stringify({ error: { code, message, details } });
  }
}
