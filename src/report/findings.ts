// Everything that a report says, asked of whoever can work it out: the pane's worker, or the command line itself.
import { AllocateError } from "../cells/errors.js";
import type { Call } from "../formulas/call.js";
import type { Answer, Insights } from "../insight/shapes.js";

/** `label` says what is being done, for a progress bar. `changes` are to the call. */
export type Ask = <Name extends keyof Insights>(name: Name, label: string, changes?: Call) => Promise<Insights[Name]>;

/** A part that could not be worked out is the error that says why. */
export type Maybe<Name extends keyof Insights> = Insights[Name] | Error;

export interface Findings extends Pick<Insights, "answer" | "statement" | "limits" | "forced"> {
  readonly isList: boolean;
  readonly comparison: Maybe<"comparison">;
  readonly binding: Maybe<"binding">;
  readonly curve: Maybe<"curve">;
  readonly rejected: Maybe<"rejected">;
  readonly ties?: Maybe<"ties">;
  /** If the working is wanted: that of the formula's own method, and one that has a tree. */
  readonly working?: { readonly steps: Maybe<"working">; readonly traced: Maybe<"working"> };
}

export interface Wishes {
  readonly title?: string;
  /** Whether to give the tree and the steps. The default is yes for a table, and no for a list. */
  readonly working?: boolean;
  /** Today's plan, as a comparison's `detail`. */
  readonly today?: Call["detail"];
}

export const USUAL_TITLE = "Recommended plan";
const CURVE_STEPS = 10;

export function titleOf({ title }: Wishes): string {
  return title?.trim() || USUAL_TITLE;
}

/** What to change in a call so that its working has a tree. */
export function withTree(call: Call, { method }: Answer): Call {
  return call.options !== undefined || method === "bnb" || method === "mixed" ? {} : { method: "bnb" };
}

export async function gather(call: Call, ask: Ask, { working, today }: Wishes): Promise<Findings> {
  // A report is worth having without a part that the work limit denies it.
  const tryTo = <Name extends keyof Insights>(name: Name, label: string, changes?: Call): Promise<Maybe<Name>> =>
    ask(name, label, changes).catch((error: unknown) =>
      error instanceof AllocateError ? error : Promise.reject(error),
    );
  const isList = call.options !== undefined;
  const answer = await ask("answer", "Solving");
  const binding = await tryTo("binding", "Finding the limits that bind");
  const detail =
    binding instanceof Error || !isList ? undefined : binding.find(({ curve }) => curve !== undefined)?.curve;
  const unproven = !isList && answer.gap ? new Error("That needs a proven plan.") : null;
  return {
    ...{ isList, answer, binding },
    statement: await ask("statement", "Listing the plan"),
    limits: await ask("limits", "Checking each limit"),
    forced: await ask("forced", "Pricing the forced decisions"),
    comparison: await tryTo("comparison", "Comparing", { detail: today }),
    curve: await tryTo("curve", "Moving the limit", { detail, count: CURVE_STEPS }),
    rejected: unproven ?? (await tryTo("rejected", "Pricing what is not chosen")),
    ties: answer.gap ? undefined : await tryTo("ties", "Looking for ties"),
    working:
      (working ?? !isList)
        ? {
            steps: await tryTo("working", "Tracing the steps"),
            traced: await tryTo("working", "Tracing the tree", withTree(call, answer)),
          }
        : undefined,
  };
}
