import type { Cell, Range } from "../cells/cells.js";
import type { Controls } from "../solver/limits/session.js";
import { chooseSpill } from "./choose/index.js";
import { evaluate } from "./evaluate.js";
import type { Spill } from "./spill.js";

export type { Cell, Range } from "../cells/cells.js";
export { AllocateError, type Conflict, type ErrorCode } from "../cells/errors.js";
export type { Spill, SpillCell } from "./spill.js";

/** Words ignore case and outer spaces. Null and "" mean the default. */
type Word = string | null;
type Target = number | string;

/** The arguments that end every formula. */
export type Options = [rule?: Word, objective?: Word, amounts?: Range | null | "", layout?: Word];

/** `ALLOCATE`: the best plan, a row for each enterprise, between a heading and a total. */
export function allocate(losses: Range, target: Target, method?: Word, ...options: Options): Spill {
  return evaluate("ALLOCATE", [losses, target, method, ...options]);
}

/** `ALLOCATE.LEVELS`: the levels alone, lined up with the source table. */
export function levels(losses: Range, target: Target, method?: Word, ...options: Options): Spill {
  return evaluate("ALLOCATE.LEVELS", [losses, target, method, ...options]);
}

/** `ALLOCATE.TOTAL`: the best total, as 1×1. */
export function total(losses: Range, target: Target, method?: Word, ...options: Options): Spill {
  return evaluate("ALLOCATE.TOTAL", [losses, target, method, ...options]);
}

/** `ALLOCATE.STEPS`: the method's working. */
export function steps(losses: Range, target: Target, method?: Word, ...options: Options): Spill {
  return evaluate("ALLOCATE.STEPS", [losses, target, method, ...options]);
}

/** `ALLOCATE.PLANS`: the `count` best distinct plans or, without `count`, every tied optimum up to 100. */
export function plans(losses: Range, target: Target, count?: number | Word, ...options: Options): Spill {
  return evaluate("ALLOCATE.PLANS", [losses, target, count, ...options]);
}

/** `ALLOCATE.WHATIF`: how much worse the best total gets if an enterprise is held at a level. */
export function whatIf(losses: Range, target: Target, ...options: Options): Spill {
  return evaluate("ALLOCATE.WHATIF", [losses, target, ...options]);
}

/** `ALLOCATE.CURVE`: the best total for each target or, without `targets`, for every reachable one. */
export function curve(losses: Range, targets?: Range | Cell, ...options: Options): Spill {
  return evaluate("ALLOCATE.CURVE", [losses, targets, ...options]);
}

export type ChooseControls = Pick<Controls, "signal" | "onProgress">;

/** `ALLOCATE.CHOOSE`: the best rows of a list under some rules. It rejects with the signal's reason if that is aborted. */
export async function choose(
  options: Range,
  rules: Range,
  show?: Word,
  detail?: Range | Cell,
  { signal, onProgress }: ChooseControls = {},
): Promise<Spill> {
  return (await chooseSpill({ options, rules, show, detail }, { signal, onProgress })).spill;
}

/** `ALLOCATE.LIST`: a table of levels as a list for `choose`, with a row for each available level. */
export function list(losses: Range, amounts?: Range | null | "", layout?: Word): Spill {
  return evaluate("ALLOCATE.LIST", [losses, amounts, layout]);
}
