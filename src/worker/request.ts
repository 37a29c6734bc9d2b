import type { Call } from "../formulas/call.js";
import type { JobName } from "./jobs.js";

/** A request is two lines of JSON: the question, and the ranges that it is about. */
export function writeRequest(name: JobName, { losses, amounts, options, rules, origins, ...question }: Call): string {
  return `${JSON.stringify([name, question])}\n${JSON.stringify({ losses, amounts, options, rules, origins })}`;
}

/** The pane's views, and formulas side by side, ask one question after another about the same ranges. */
let latest: { readonly text: string; readonly ranges: Call } | undefined;

export function readRequest(request: string): [JobName, Call] {
  const split = request.indexOf("\n");
  const [name, question] = JSON.parse(request.slice(0, split)) as [JobName, Call];
  const text = request.slice(split + 1);
  if (latest?.text !== text) latest = { text, ranges: { ...(JSON.parse(text) as Call), memory: new Map() } };
  return [name, { ...question, ...latest.ranges }];
}
