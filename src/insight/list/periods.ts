// Which of a list's columns, or of its grid's, are the periods of a programme.
import { headingOf } from "../../list/list.js";
import { oneLine } from "../../list/match.js";
import { isNextPeriod } from "../../list/periods.js";
import { ofKind } from "../../list/rules/rule.js";
import type { ListModel } from "../../model/list-model.js";

const FEWEST_PERIODS = 3;

export function arePeriods(headings: readonly string[]): boolean {
  return (
    headings.length >= FEWEST_PERIODS && headings.slice(1).every((heading, i) => isNextPeriod(headings[i], heading))
  );
}

/** Each run of columns that is spent period by period: those that move, carry over, or are headed as periods and capped. */
export function periodRuns({ list, written }: ListModel): (readonly number[])[] {
  const { variants, columns } = list;
  if (variants) return variants.word === "delay" ? [...variants.runs] : [];
  const carried = ofKind(written, "carry").map((rule) => rule.columns.map(({ key }) => columns.get(key)!));
  const caps = ofKind(written, "limit").filter(({ sign, where }) => sign === "<=" && where.length === 0);
  const capped = [...new Set(caps.flatMap(({ what }) => columns.get(what.key) ?? []))].sort((a, b) => a - b);
  const textOf = (column: number): string => oneLine(headingOf(list, column));
  const alike: number[][] = [];
  for (const column of capped) {
    const run = alike.find((own) => isNextPeriod(textOf(own.at(-1)!), textOf(column)));
    if (!run?.push(column)) alike.push([column]);
  }
  const runs = [
    ...carried.filter(({ length }) => length > 1),
    ...alike.filter(({ length }) => length >= FEWEST_PERIODS),
  ];
  return runs.filter((run, i) => runs.findIndex((other) => other.includes(run[0])) === i);
}
