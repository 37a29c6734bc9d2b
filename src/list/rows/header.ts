import { type Cell, isBlank, type Range } from "../../cells/cells.js";
import { type AllocateError, badCell, badInput, placeInWords, quote, type Source } from "../../cells/errors.js";
import { ROW_NUMBER } from "../list.js";
import { matchKey, matchKeys, nearest } from "../match.js";
import { type Mention, mentionsIn } from "../rules/mentions.js";
import { type Headings, resolveRules } from "../rules/resolve.js";
import { badTerm, CHOOSE, headingsOf, ROW, type Rule, type Term } from "../rules/rule.js";

export interface Header {
  readonly row: number;
  /** The columns that the rules name, by their headings' keys. */
  readonly columns: ReadonlyMap<string, number>;
  /** The rules, each naming its columns one by one. */
  readonly rules: readonly Rule[];
}

/** A header that lacks a heading is looked for in this many rows. */
const LEADING_ROWS = 200;

export function findHeader(cells: Range, written: readonly Rule[], source: Source, rulesSource: Source): Header {
  const { mentions, made } = mentionsIn(written);
  const row = headerRowOf(cells, mentions);
  if (row < 0) throw missingHeading(cells, mentions, [...made.values()], rulesSource);

  const places = new Map<string, number[]>();
  cells[row].forEach((cell, column) => {
    for (const key of new Set(matchKeys(cell))) places.set(key, [...(places.get(key) ?? []), column]);
  });
  places.delete("");
  if (places.has(CHOOSE)) {
    throw badCell(
      source,
      row,
      places.get(CHOOSE)![0],
      (at) => `The column at ${at} is headed "Choose", which is the rules' word for counting rows. Rename it.`,
    );
  }
  const headings: Headings = {
    cells: cells[row],
    isKnown: ({ key }) => places.has(key) || made.has(key) || key === CHOOSE,
    isEmpty: (column) => cells.every((own, r) => r <= row || isBlank(own?.[column])),
    placeOf: (column) => placeInWords(source, row, column),
    columnOf(term) {
      const [first, second] = places.get(term.key) ?? [];
      if (second === undefined) return first;
      throw badTerm(
        rulesSource,
        term,
        (at) =>
          `The heading ${quote(term.text)} at ${at} stands twice in the list, at ${this.placeOf(first)} and at ${this.placeOf(second)}. Rename one of them.`,
      );
    },
  };
  const rules = resolveRules(written, headings, rulesSource);
  const columns = new Map<string, number>();
  for (const rule of rules) {
    for (const term of [...headingsOf(rule), ...(rule.kind === "across" ? [rule.what, rule.name] : [])]) {
      const column = headings.columnOf(term) ?? (term.key === ROW && !made.has(ROW) ? ROW_NUMBER : undefined);
      if (column !== undefined) columns.set(term.key, column);
    }
  }
  return { row, columns, rules };
}

/** The first row that holds every heading just as the rules write it, or else the first that suits some reading of them. */
function headerRowOf(cells: Range, mentions: readonly Mention[]): number {
  const filled = (own: readonly Cell[] = []): number => own.filter((cell) => !isBlank(cell)).length;
  const widest = Math.max(...cells.slice(0, LEADING_ROWS).map(filled));
  const firstOf = (rows: Range, wanted: readonly Mention[]): number =>
    rows.findIndex((own) => {
      // With no heading to go by, a title is told from the header by its length.
      if (wanted.length === 0) return filled(own) >= Math.max(1, Math.min(2, widest));
      return own && lackedBy(own, wanted).length === 0;
    });
  if (mentions.every(({ readings }) => readings.length === 1)) return firstOf(cells, mentions);
  const literal = mentions.map((each) => ({ ...each, readings: each.readings.slice(0, 1) }));
  const row = firstOf(cells.slice(0, LEADING_ROWS), literal);
  const needed = mentions.filter(({ readings }) => readings.every(({ length }) => length > 0));
  return row >= 0 ? row : firstOf(cells, needed);
}

export function mayBeHeading(cells: Range, key: string): boolean {
  const holdsIt = (row: readonly Cell[]): boolean =>
    row.some((cell) => matchKey(cell) === key) && row.filter((cell) => !isBlank(cell)).length > 1;
  return cells.slice(0, LEADING_ROWS).some((row) => Array.isArray(row) && holdsIt(row));
}

/** The mentions of which a row has no reading, each with the heading that the likeliest reading lacks. */
function lackedBy(row: readonly Cell[], mentions: readonly Mention[]): { mention: Mention; terms: Term[] }[] {
  const keys = new Set(row.flatMap(matchKeys));
  return mentions.flatMap((mention) => {
    const lacks = mention.readings.map((terms) => terms.filter(({ key }) => !keys.has(key)));
    return lacks.some(({ length }) => length === 0) ? [] : { mention, terms: lacks.map(([first]) => first) };
  });
}

/** Takes the row that comes nearest for the header, and names the first heading that it lacks. */
function missingHeading(
  cells: Range,
  mentions: readonly Mention[],
  made: readonly string[],
  rulesSource: Source,
): AllocateError {
  let best: { score: number; term: Term; near: string; role: Mention["role"]; row: readonly Cell[] } | undefined;
  for (const row of cells.slice(0, LEADING_ROWS).filter((own) => own?.some((cell) => !isBlank(cell)))) {
    const lacked = lackedBy(row, mentions);
    const hasFigures = row.some((cell) => typeof cell === "number" && !(cell >= 1900 && cell <= 2200));
    // In "Gain per Csot", the half that is right is no hint.
    const halves = new Set(lacked[0]?.mention.readings.flatMap((terms) => terms.map(({ key }) => key)));
    const others = [...row, ...made].filter((cell) => !halves.has(matchKey(cell)));
    for (const term of lacked[0]?.terms ?? []) {
      const near = nearest(term.key, others) ?? nearest(term.key, row)!;
      const score = -lacked.length - (near.distance + Number(hasFigures)) / 2;
      if (!best || score > best.score) best = { score, row, term, near: near.text, role: lacked[0].mention.role };
    }
  }
  if (!best) return badInput("The options range is empty. Select the list, with its header.");
  const { term, role, row } = best;
  const [, first = "", sign, second = ""] = /^(.+?)\s*([-–:/])\s*(.+)$/.exec(term.text) ?? [];
  const areBoth = [first, second].every((text) => text && row.some((cell) => matchKey(cell) === matchKey(text)));
  const near = areBoth ? `${first} ${sign === "/" ? "per" : "to"} ${second}` : best.near;
  if (role === "value" && /%|\d of /.test(term.text)) {
    return badTerm(
      rulesSource,
      term,
      (at) => `${quote(term.text)} at ${at} is not a number. Write a share as in "30% of all" or "30% of chosen".`,
    );
  }
  const remedy =
    role === "names"
      ? "If it is a row's name, give the column that names it in the rule's fourth cell."
      : "Correct the rule, or select the list with its header.";
  return badTerm(rulesSource, term, (at) =>
    role === "value"
      ? `The value at ${at} is ${quote(term.text)}, which is not a number, nor a heading of the list. The nearest is ${quote(near)}. Enter a number, or a heading.`
      : `The heading ${quote(term.text)} at ${at} is not in the list's header. The nearest is ${quote(near)}. ${remedy}`,
  );
}
