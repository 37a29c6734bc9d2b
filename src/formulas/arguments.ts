import type { Sign } from "../cells/notation.js";
import { type Method, METHODS } from "../solver/solve.js";
import { levelsFromZero, readAmounts } from "../table/amounts.js";
import { asRange, type Cell, isBlank, Kind, kindOf, plainValue, textOf } from "../cells/cells.js";
import { badInput, quote, type Source } from "../cells/errors.js";
import { withHolds } from "../table/layout/hold.js";
import { type Layout, parseLayout } from "../table/layout/words.js";
import { buildModel, type Model, type Objective } from "../model/table-model.js";
import { loneNumber } from "../cells/number-text.js";
import type { Context } from "../table/draft/draft.js";
import { readTable } from "../table/read.js";
import type { Table } from "../table/table.js";
import { Target } from "../table/draft/target.js";
import { type Argument, type ArgumentName, type Call, defaultRule, remembered } from "./call.js";

interface Tables {
  readonly table: Table;
  readonly amounts: Float64Array | null;
  readonly layout: Layout;
}

const RULES: readonly Sign[] = ["=", ">=", "<="];
const OBJECTIVES: readonly Objective[] = ["min", "max"];

export function isOmitted(argument: Argument): boolean {
  const range = asRange(argument);
  return range.length <= 1 && !(range[0]?.length > 1) && isBlank(range[0]?.[0]);
}

export function sourceOf(call: Call, argument: Source["argument"]): Source {
  return { argument, origin: call.origins?.[argument] };
}

/** A cell's number, typed as one or as text; null if it has none. */
export function numberIn(cell: Cell): number | null {
  const kind = kindOf(cell);
  const value = kind === Kind.Number ? plainValue(cell) : kind === Kind.NumberText ? loneNumber(textOf(cell)) : null;
  return Number.isFinite(value) ? (value as number) : null;
}

export function numberArgument(call: Call, name: "target" | "count" | "detail"): number {
  const cell = singleCell(call, name);
  const value = numberIn(cell);
  if (value !== null) return value;
  const kind = kindOf(cell);
  if (kind === Kind.Blank) throw badInput(`The ${name} is blank. Give a number, or a cell that holds one.`);
  const fault = kind === Kind.NumberText ? "could be two different numbers" : "is not a number";
  throw badInput(`The ${name} ${quote(textOf(cell))} ${fault}. Give a number, or a cell that holds one.`);
}

export function methodOf(call: Call): Method {
  return wordArgument(call, "method", METHODS) ?? "auto";
}

/** Reads the tables and the options, and reduces them to a problem. */
export function modelOf(call: Call, target: number = numberArgument(call, "target")): Model {
  const objective = wordArgument(call, "objective", OBJECTIVES) ?? "min";
  const givenRule = wordArgument(call, "rule", RULES);
  const { table, amounts, layout } = tablesOf(call, target, objective === "min");
  const rule = givenRule ?? defaultRule(amounts !== null, objective === "max");
  return buildModel(table, amounts, { target, rule, objective }, layout);
}

function tablesOf(call: Call, target: number, minimises: boolean): Tables {
  const words = textOf(singleCell(call, "layout"));
  const [losses, amounts] = [asRange(call.losses), isOmitted(call.amounts) ? null : asRange(call.amounts)];
  const amountsSource = sourceOf(call, "amounts");
  const read = (context: Context): Tables => {
    const layout = parseLayout(words);
    const table = readTable(losses, layout, sourceOf(call, "losses"), context);
    return {
      table: withHolds(table, layout),
      layout,
      amounts: amounts ? readAmounts(amounts, table, layout, amountsSource) : (table.amounts ?? null),
    };
  };
  const key = `tables ${minimises} ${words}`;
  if (amounts)
    return remembered(call, key, () =>
      read({ minimises, amountsFromZero: () => levelsFromZero(amounts, amountsSource) }),
    );
  const readings = remembered(call, key, (): { asked: Target; tables: Tables }[] => []);
  const known = readings.find(({ asked }) => asked.answersLike(target));
  if (known) return known.tables;
  const asked = new Target(target);
  return readings[readings.push({ asked, tables: read({ minimises, target: asked }) }) - 1].tables;
}

function singleCell(call: Call, name: ArgumentName): Cell {
  const range = asRange(call[name]);
  if (range.length <= 1 && !(range[0]?.length > 1)) return range[0]?.[0];
  const remedy = name === "target" ? "For several targets, use ALLOCATE.CURVE." : "Check the order of the arguments.";
  throw badInput(`The ${name} must be one value, not a range. ${remedy}`);
}

export function wordArgument<Word extends string>(call: Call, name: ArgumentName, words: readonly Word[]): Word | null {
  const text = textOf(singleCell(call, name));
  if (text === "") return null;
  const typed = text.toLowerCase().replace("≥", ">=").replace("≤", "<=");
  const word = words.find((each) => each === typed);
  if (word) return word;
  throw badInput(`The ${name} ${quote(text)} is not known. Use one of ${words.map(quote).join(", ")}.`);
}
