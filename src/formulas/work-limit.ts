import { AllocateError } from "../cells/errors.js";

/** The errors for work that reached its limit. Each takes what the planner can do about it. */

export function atWorkLimit(message: string): AllocateError {
  return new AllocateError("#N/A", message, { reason: "work-limit" });
}

export function noPlanFound(remedy: string): AllocateError {
  return atWorkLimit(`No plan was found within the work limit, and it is not proven that there is none. ${remedy}`);
}

export function notProven(gap: number, remedy: string): AllocateError {
  return atWorkLimit(`The best plan found within the work limit is not proven; the gap is ${gap}. ${remedy}`);
}
