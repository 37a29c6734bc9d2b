// Rules as they are written, to rules that name columns. A real heading always wins over another reading.
import { type Cell, isBlank } from "../../cells/cells.js";
import { quote, type Source } from "../../cells/errors.js";
import { wordKindOf } from "../../summaries/vocabulary.js";
import { matchKey, oneLine } from "../match.js";
import { checkWrittenOut } from "../size.js";
import { ratiosIn, runsIn } from "./readings.js";
import { badTerm, isShare, type Rule, type Term, type Where } from "./rule.js";

/** The header, as far as the rules need it. */
export interface Headings {
  readonly cells: readonly Cell[];
  /** The column that has this heading, if any does. */
  columnOf(term: Term): number | undefined;
  /** Whether it is a heading, or a name that the rules give. */
  isKnown(term: Term): boolean;
  isEmpty(column: number): boolean;
  placeOf(column: number): string;
}

/** A rule on a run of columns becomes a rule for each, and those share their cells. */
export function resolveRules(rules: readonly Rule[], headings: Headings, source: Source): Rule[] {
  const resolver = new Resolver(headings, source);
  const resolved: Rule[] = [];
  for (const rule of rules) for (const each of resolver.resolve(rule, resolved.length)) resolved.push(each);
  return resolved;
}

class Resolver {
  constructor(
    private readonly headings: Headings,
    private readonly source: Source,
  ) {}

  /** `before` counts the rules so far. */
  resolve(written: Rule, before: number): Rule[] {
    const rules = this.withColumns(written);
    const runs = written.where.map(({ heading }) => this.runOf(heading));
    if (runs.every((run) => !run)) return rules;
    if (written.kind === "goal") throw this.notOneTotal(written.where[runs.findIndex(Boolean)].heading);
    const count = runs.reduce((product, run) => product * (run?.length ?? 1), rules.length);
    checkWrittenOut(before + count, written, this.source);
    const wheres = written.where.reduce<Where[][]>(
      (heads, pair, i) =>
        heads.flatMap((head) =>
          (runs[i] ?? [pair.heading]).map((heading) => [...head, { ...pair, heading, run: runs[i] }]),
        ),
      [[]],
    );
    return rules.flatMap((rule) => wheres.map((where) => ({ ...rule, where })));
  }

  private withColumns(rule: Rule): Rule[] {
    const { what } = rule;
    if ("columns" in rule) return [{ ...rule, columns: this.figuresOf(rule.columns[0], rule.kind) ?? rule.columns }];
    if (rule.kind === "needs") return [rule];
    if (rule.kind === "limit" && isShare(rule.value) && this.headings.isKnown(rule.written))
      return this.withColumns({ ...rule, value: rule.written });
    if (rule.kind === "times" && rule.value === Infinity && this.headings.isKnown(rule.written))
      return [{ ...rule, value: rule.written }];
    if (this.headings.columnOf(what) !== undefined) return [rule];
    const run = this.figuresOf(what, rule.kind);
    const ratio = this.headings.isKnown(what)
      ? undefined
      : ratiosIn(what).find((both) => both.every((term) => this.headings.isKnown(term)));
    if (rule.kind === "goal" && run) throw this.notOneTotal(what);
    if (rule.kind === "goal" && ratio) {
      throw badTerm(
        this.source,
        what,
        (at) =>
          `${quote(what.text)} at ${at} is a ratio, which cannot be a goal. Make ${quote(ratio[0].text)} the goal, and hold the ratio with <= or >=.`,
      );
    }
    if (run) return run.map((each) => ({ ...rule, what: each }));
    if (rule.kind !== "limit" || !ratio) return [rule];
    if (!isShare(rule.value)) return [{ ...rule, ratio }];
    throw badTerm(
      this.source,
      rule.written,
      (at) => `${quote(what.text)} is a ratio, so its limit at ${at} cannot be a share of a sum. Enter a number.`,
    );
  }

  /** A run of figures. A total between its ends would be taken for one more period, or one more shop. */
  private figuresOf(term: Term, kind: Rule["kind"]): Term[] | undefined {
    const run = this.runOf(term);
    const isTotal = ({ text }: Term): boolean =>
      ["total", "statistic", kind === "across" ? "" : "mention"].includes(wordKindOf(text) ?? "none");
    const total = run && kind !== "blanks" && !isTotal(run[0]) && run.slice(1, -1).find(isTotal);
    if (!total) return run;
    throw badTerm(
      this.source,
      term,
      (at) =>
        `${quote(term.text)} at ${at} takes in the column ${quote(total.text)}, which seems to sum up others. Move it out of the run or, if it is one like the rest, rename it.`,
    );
  }

  /** The headings from the first to the last, if the term is a run. Empty columns between them are passed over. */
  private runOf(term: Term): Term[] | undefined {
    const { headings, source } = this;
    if (headings.columnOf(term) !== undefined) return undefined;
    const [first, last] =
      runsIn(term)
        .map((ends) => ends.map((end) => headings.columnOf(end)))
        .find((ends) => !ends.includes(undefined)) ?? [];
    if (first === undefined || last === undefined) return undefined;
    if (first > last)
      throw badTerm(
        source,
        term,
        (at) => `${quote(term.text)} at ${at} runs from right to left. Put the heading on the left first.`,
      );
    return Array.from({ length: last - first + 1 }, (_, i) => first + i).flatMap((column) => {
      const cell = headings.cells[column];
      if (!isBlank(cell)) return { ...term, cell, text: oneLine(cell), key: matchKey(cell) };
      if (headings.isEmpty(column)) return [];
      throw badTerm(
        source,
        term,
        (at) =>
          `${quote(term.text)} at ${at} takes in a column that has no heading, at ${headings.placeOf(column)}. Give it one, or move it out of the run.`,
      );
    });
  }

  private notOneTotal(run: Term): Error {
    return badTerm(
      this.source,
      run,
      (at) =>
        `A goal is one total, so it cannot hold for each of ${quote(run.text)} at ${at}. Add a column that sums or counts them, and name that.`,
    );
  }
}
