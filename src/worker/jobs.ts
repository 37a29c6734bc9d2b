import { AllocateError, type ErrorCode, type ErrorDetails, unfinished } from "../cells/errors.js";
import { allocateSpill, levelsSpill, totalSpill } from "../formulas/tables/allocate.js";
import type { Call, Controls } from "../formulas/call.js";
import type { InsightControls, Insights, Interim } from "../insight/shapes.js";
import { forgetWork, readMessage } from "./request.js";

const lists = (): Promise<typeof import("./list-jobs.js")> => import(/* webpackChunkName: "lists" */ "./list-jobs.js");
const tables = (): Promise<typeof import("./table-jobs.js")> =>
  import(/* webpackChunkName: "tables" */ "./table-jobs.js");

function insight<Name extends keyof Insights>(name: Name) {
  return async (call: Call, controls: InsightControls): Promise<Insights[Name]> =>
    (call.options === undefined ? (await tables()).tableInsight : (await lists()).listInsight)[name](call, controls);
}

const JOBS = {
  ALLOCATE: allocateSpill,
  "ALLOCATE.LEVELS": levelsSpill,
  "ALLOCATE.TOTAL": totalSpill,
  "ALLOCATE.PLANS": async (call: Call) => (await tables()).plansSpill(call),
  "ALLOCATE.WHATIF": async (call: Call) => (await tables()).whatIfSpill(call),
  "ALLOCATE.CURVE": async (call: Call) => (await tables()).curveSpill(call),
  "ALLOCATE.STEPS": async (call: Call) => (await tables()).stepsSpill(call),
  "ALLOCATE.LIST": async (call: Call) => (await lists()).listSpill(call),
  "ALLOCATE.CHOOSE": async (call: Call, controls: Controls) => (await lists()).chooseSpill(call, controls),
  preview: async (call: Call) => (await tables()).preview(call),
  answer: insight("answer"),
  plan: insight("plan"),
  limits: insight("limits"),
  forced: insight("forced"),
  comparison: insight("comparison"),
  binding: insight("binding"),
  statement: insight("statement"),
  rejected: insight("rejected"),
  overview: async (call: Call, controls: InsightControls) => (await lists()).overview(call, controls),
  flagsShape: async (call: Call) => (await lists()).flagsShape(call),
  picked: async (call: Call) => (await lists()).picked(call),
  nearMisses: insight("nearMisses"),
  ties: insight("ties"),
  alternatives: insight("alternatives"),
  whatIf: insight("whatIf"),
  curve: insight("curve"),
  working: insight("working"),
};

export type JobName = keyof typeof JOBS;
export type JobResult<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

type Outcome =
  | { readonly value: unknown; readonly error?: undefined }
  | { readonly error: { readonly code: ErrorCode; readonly message: string; readonly details: ErrorDetails } };

/** `hadMishap`: something failed that may work next time, such as the fetch of a script, so the reply must not be kept. */
export type Reply = Outcome & { readonly hadMishap?: true };

/** From the worker: that it has started, the share of the work limit that solving has used, an interim, or a `Reply` as JSON. */
export type WorkerMessage =
  | { readonly type: "ready" }
  | { readonly type: "progress"; readonly share: number }
  | { readonly type: "interim"; readonly interim: Interim }
  | { readonly type: "reply"; readonly reply: string };

/** Gives the `Reply` to a message, as JSON. It never throws. */
export async function perform(message: string, controls: InsightControls): Promise<string> {
  let hadMishap: true | undefined;
  const onMishap = (): void => void (hadMishap = true);
  try {
    const [name, call] = readMessage(message);
    const job: (call: Call, controls: InsightControls) => unknown = JOBS[name as JobName];
    return JSON.stringify({ value: await job(call, { ...controls, onMishap }), hadMishap } satisfies Reply);
  } catch (thrown) {
    if (!(thrown instanceof AllocateError)) onMishap();
    const { code, message: text, details } = thrown instanceof AllocateError ? thrown : unfinished(thrown);
    return JSON.stringify({ error: { code, message: text, details }, hadMishap } satisfies Reply);
  } finally {
    if (hadMishap) forgetWork();
  }
}
