// What the rules ask of a header, before it is known which row that is.
import { ratiosIn, runsIn } from "./readings.js";
import { CHOOSE, DELAY, givenBy, headingsOf, ofKind, ROW, type Rule, type Term } from "./rule.js";

/** A cell of the rules that names columns. */
export interface Mention {
  /** The headings that each way to read it needs. The first takes the cell for one heading. */
  readonly readings: readonly (readonly Term[])[];
  /** Set if a number could stand in its place, or a row's name. */
  readonly role?: "value" | "names";
}

/** `made` has the names that the rules themselves may give to columns, by their keys. */
export function mentionsIn(rules: readonly Rule[]): { mentions: Mention[]; made: Map<string, string> } {
  const gridNames = ofKind(rules, "across").flatMap(({ what, name }) => [what, name]);
  const made = new Map(
    [...gridNames, ...ofKind(rules, "addition").map(({ what }) => what)].map(({ key, text }) => [key, text]),
  );
  if (rules.some(({ kind }) => kind === "delay")) made.set(DELAY, "Delay");
  const isReal = ({ key }: Term): boolean => key !== CHOOSE && !made.has(key);

  const mentions = new Map<string, Mention>();
  for (const rule of rules) {
    for (const term of headingsOf(rule)) {
      if (term.key === CHOOSE || gridNames.some(({ key }) => key === term.key)) continue;
      const isValue = givenBy(rule).includes(term);
      const isWhere = rule.where.some(({ heading }) => heading === term);
      const isSum = term === rule.what && (rule.kind === "limit" || rule.kind === "goal");
      const mayRun = isWhere || (!isValue && rule.kind !== "needs");
      const isRowNumber = term.key === ROW && (isWhere || rule.kind === "needs");
      const id = [term.key, isValue, isSum, mayRun, isRowNumber].join();
      if (mentions.has(id)) continue;
      const runs = mayRun ? runsIn(term) : [];
      const ratios = isSum ? ratiosIn(term).map((both) => both.filter(isReal)) : [];
      const needsNone = isRowNumber || (made.has(term.key) && !("columns" in rule && rule.kind !== "carry"));
      const role = isValue ? "value" : rule.kind === "needs" && !rule.heading ? "names" : undefined;
      mentions.set(id, { role, readings: [[term], ...runs, ...ratios, ...(needsNone ? [[]] : [])] });
    }
  }
  return { mentions: [...mentions.values()], made };
}
