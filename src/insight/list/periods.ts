// Which of a list's columns, or of its grid's, are the periods of a programme.
import { headingOf } from "../../list/list.js";
import { oneLine } from "../../list/match.js";
import { ofKind } from "../../list/rules/rule.js";
import type { ListModel } from "../../model/list-model.js";

const FEWEST_PERIODS = 3;
const PERIOD =
  /\b(19|20)\d\d\b|(^|\P{L})(f?y|yr|year|q|quarter|period|month|week|phase|jahr|année|año|ano|год)\P{L}*$/iu;

/** Whether headings differ only in a number that goes up by 1, as "Cost 2027" or "Yr1" do. "Shop 1" is no period. */
export function arePeriods(headings: readonly string[]): boolean {
  const parts = headings.map((heading) => /^(\D*)(\d+)(?:[/–-]\d+)?(\D*)$/.exec(heading));
  const [first] = parts;
  return (
    headings.length >= FEWEST_PERIODS &&
    first !== null &&
    (PERIOD.test(first[1] + first[2]) || /(19|20)\d\d/.test(first[2])) &&
    parts.every((own, i) => own?.[1] === first[1] && own[3] === first[3] && Number(own[2]) === Number(first[2]) + i)
  );
}

/** Each run of columns that is spent period by period: those that move, carry over, or are headed as periods and capped. */
export function periodRuns({ list, written }: ListModel): (readonly number[])[] {
  const { variants, columns } = list;
  if (variants) return variants.word === "delay" ? [...variants.runs] : [];
  const carried = ofKind(written, "carry").map((rule) => rule.columns.map(({ key }) => columns.get(key)!));
  const caps = ofKind(written, "limit").filter(({ sign, where }) => sign === "<=" && where.length === 0);
  const capped = [...new Set(caps.flatMap(({ what }) => columns.get(what.key) ?? []))].sort((a, b) => a - b);
  const stemOf = (column: number): string => oneLine(headingOf(list, column)).replace(/\d+/g, "#");
  const alike = [...new Set(capped.map(stemOf))].map((stem) => capped.filter((column) => stemOf(column) === stem));
  const runs = [
    ...carried.filter(({ length }) => length > 1),
    ...alike.filter((run) => arePeriods(run.map((column) => oneLine(headingOf(list, column))))),
  ];
  return runs.filter((run, i) => runs.findIndex((other) => other.includes(run[0])) === i);
}
