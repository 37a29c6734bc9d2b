// The rules that can be added to a list's form, each with the likeliest columns filled in.
import type { SpillCell } from "../formulas/spill.js";
import { columnNamed, columnsNamed, ratioInWords, type Run, runInWords, runNamed } from "./columns.js";
import { ADDS_ONCE, ANY, COUNT, type Draft, mustOf, neverOf, type Pair } from "./draft.js";
import { type FormList, unmadeIn } from "./made.js";
import { holdsPeriods } from "./shape/periods.js";
import { stretchesOf } from "./shape/stretches.js";
import { type Column, groupingColumn, namingColumn, valuesOf } from "./survey.js";

export interface Offer {
  readonly name: string;
  /** What it is for, unless its name says enough. */
  readonly about?: string;
  readonly drafts: readonly Draft[];
  /** Whether the list or its rules call for it. Any other is a click further away. */
  readonly isLikely: boolean;
  /** The guess that it follows from. */
  readonly guess?: "periods" | "grid" | "predecessors";
}

type Maybe = Offer | false | undefined;

interface Setting {
  readonly list: FormList;
  readonly drafts: readonly Draft[];
  readonly name: Column;
  readonly group: Column;
  readonly figures: readonly Column[];
  /** The column that the goal sums, or else the first of figures. */
  readonly aim: SpillCell | null;
  has(kind: Draft["kind"]): boolean;
  /** A name for a column that is to be made. */
  fresh(wanted: string): string;
}

const eachOf = ({ heading }: Column): Pair => ({ heading, value: "" });
const oneOf = ({ heading }: Column): Pair => ({ heading, value: null });

function rule(kind: Draft["kind"], what: Draft["what"], word: string, value: Draft["value"], ...where: Pair[]): Draft {
  return { kind, what, word, value, where, ...(kind === "caps" && { caps: [] }) };
}

function offer(name: string, isLikely: boolean, about: string | undefined, ...drafts: Draft[]): Offer {
  return { name, isLikely, about, drafts };
}

/** Words that cannot go with the rules so far are not among them. */
export function offersFor(list: FormList, drafts: readonly Draft[]): Offer[] {
  const own = unmadeIn(list);
  if (own.length === 0) return [];
  const figures = list.columns.filter(({ isFigures, counts }) => isFigures && !counts);
  const goal = columnNamed(figures, drafts.find(({ kind }) => kind === "goal")?.what ?? null);
  const setting: Setting = {
    ...{ list, drafts, figures, name: namingColumn(own), group: groupingColumn(own) },
    aim: (goal ?? figures[0])?.heading ?? null,
    has: (kind) => drafts.some((draft) => draft.kind === kind),
    fresh(wanted) {
      let name = wanted;
      for (let i = 2; columnNamed([...list.own, ...list.columns], name); i++) name = `${wanted} ${i}`;
      return name;
    },
  };
  return [usual, overTime, inOrder, onGrid, onMarks, onRatios, additions]
    .flatMap((family) => family(setting))
    .filter((each): each is Offer => Boolean(each));
}

function usual({ list, drafts, name, group, has }: Setting): Maybe[] {
  const last = drafts.filter(({ kind, what }) => kind === "limit" && columnNamed(list.columns, what)).at(-1);
  const what = last?.what ?? null;
  return Object.entries({
    Limit: rule("limit", what, last?.word ?? "<=", null),
    "Group rule": rule("limit", COUNT, "<=", 1, eachOf(group)),
    "Caps by group": rule("caps", what, "<=", "", eachOf(group)),
    Must: mustOf([oneOf(name)], has("times")),
    Never: neverOf([oneOf(name)]),
    Needs: rule("needs", null, "needs", null, eachOf(name)),
    "Tie-break": rule("goal", null, "min", ""),
  }).map(([caption, draft]) => offer(caption, true, undefined, draft));
}

/** The runs that no grid has taken. */
function free({ columns }: FormList, runs: readonly Run[]): Run[] {
  return runs.flatMap((run) => stretchesOf(run.filter((column) => columns.includes(column))));
}

function overTime(setting: Setting): Maybe[] {
  const { list, drafts, aim, has } = setting;
  const periods = free(list, list.shape.periods);
  const delays = drafts.filter(({ kind }) => kind === "delay");
  const moved = delays.flatMap(({ what }) => columnsNamed(list.own, what));
  const runs = [...periods, ...free(list, list.shape.amounts)];
  const run = runNamed(list.own, delays[0]?.what ?? null) ?? runs[0];
  const unmoved = runs.find((each) => !each.some((column) => moved.includes(column)));
  const isTimed = periods.length > 0 || has("delay");
  const unit = isTimed ? "period" : "column";
  const guessed = (each: Offer): Offer => ({ ...each, guess: "periods" });
  return [
    run &&
      guessed(
        offer(
          `Limit for each ${unit}`,
          isTimed,
          "The same limit on each of a run of columns",
          rule("limit", runInWords(run), "<=", null),
        ),
      ),
    run &&
      guessed(
        offer(`Caps by ${unit}`, isTimed, "A cap of its own for each column", rule("caps", runInWords(run), "<=", "")),
      ),
    unmoved &&
      !has("across") &&
      !has("times") &&
      guessed(
        offer(
          "Late starts",
          periods.includes(unmoved),
          "A row may start late, where the columns are periods",
          rule("delay", runInWords(unmoved), "delay", delays[0]?.value ?? 1),
        ),
      ),
    has("delay") &&
      offer(
        "Discount",
        !has("discount"),
        "A figure is worth less for each period late",
        rule("discount", aim, "discount", null),
      ),
    carryOver(setting),
  ];
}

/** Only a cap can carry over, and the rule must have that cap's Where. */
function carryOver({ list, drafts }: Setting): Maybe {
  const carried = drafts.flatMap(({ kind, what }) => (kind === "carry" ? columnsNamed(list.columns, what) : []));
  const caps = drafts.filter(
    ({ kind, word, what }) =>
      (kind === "limit" || kind === "caps") &&
      word === "<=" &&
      columnsNamed(list.columns, what).some((column) => !carried.includes(column)),
  );
  const offers = caps.flatMap(({ what, where }): Offer | [] => {
    const make = (isLikely: boolean, cell: Draft["what"], pairs: readonly Pair[]): Offer =>
      offer(
        "Carry-over",
        isLikely,
        "What a cap leaves unspent is added to the next",
        rule("carry", cell, "carries over", "", ...pairs),
      );
    const [first] = columnsNamed(list.columns, what);
    const periods = list.shape.periods.find((run) => run.includes(first));
    const run = runNamed(list.columns, what) ?? periods;
    if (run) return make(Boolean(periods) || list.hasDelay, runInWords(run), where);
    const groups = where.flatMap(({ heading }) => columnNamed(list.columns, heading) ?? []);
    const period = groups.find(holdsPeriods) ?? groups[0];
    const others = where.filter(({ heading }) => columnNamed(list.columns, heading) !== period);
    return period ? make(holdsPeriods(period), what, [eachOf(period), ...others]) : [];
  });
  return offers.find(({ isLikely }) => isLikely) ?? offers[0];
}

function inOrder({ list, drafts, name, has }: Setting): Maybe[] {
  const { names = name, needed } = list.shape.predecessors ?? {};
  const isSaid = drafts.some(({ kind, where }) => kind === "needs" && where.length === 0);
  const byColumn = (caption: string, word: string, about: string): Offer => ({
    ...offer(caption, Boolean(needed) && !isSaid, about, rule("needs", names.heading, word, needed?.heading ?? null)),
    guess: "predecessors",
  });
  return [
    has("delay") && offer("After", true, undefined, rule("needs", null, "after", null, eachOf(name))),
    has("delay") && byColumn("After, by a column", "after", "A column names what must end before each row starts"),
    byColumn("Needs, by a column", "needs", "A column names what each row needs"),
  ];
}

function onGrid({ list, drafts, name, has, fresh }: Setting): Maybe[] {
  if (has("delay")) return [];
  const { grid, periods, amounts } = list.shape;
  const first = drafts.find(({ kind }) => kind === "across");
  const width = columnsNamed(list.own, first?.value ?? null).length;
  const run = free(list, [...(grid ? [grid] : []), ...periods, ...amounts]).find(({ length }) => length >= width);
  const isPeriods = periods.some(([column]) => column === run?.[0]);
  const [figure, variant] = (isPeriods ? ["Amount", "Period"] : ["Price", "Supplier"]).map(fresh);
  return [
    run &&
      !first && {
        ...offer(
          "Grid",
          Boolean(grid),
          "Each of a run of columns is a way to take the row, such as a supplier",
          rule("across", figure, "across", runInWords(run), { heading: variant, value: "" }),
          rule("limit", COUNT, "=", 1, eachOf(name)),
        ),
        guess: "grid",
      },
    run &&
      first &&
      offer(
        "Second grid",
        run.length === width,
        "Another figure for each cell of the grid, such as its stock",
        rule("across", fresh("Stock"), "across", runInWords(run.slice(0, width || undefined)), first.where[0]),
      ),
    offer(
      "Several times",
      has("across") && !has("times"),
      "An option can be taken more than once",
      rule("times", COUNT, "times", has("across") ? ANY : null),
    ),
  ];
}

function onMarks({ list, fresh }: Setting): Maybe[] {
  if (!list.shape.marks) return [];
  const { run, mark } = list.shape.marks;
  const [marked, covered, isWide] = [{ heading: runInWords(run), value: mark }, fresh("Covered"), run.length > 2];
  return [
    offer("Cover each", isWide, "Each column of marks has a chosen row", rule("limit", COUNT, ">=", 1, marked)),
    offer(
      "Count those covered",
      isWide,
      "How many columns of marks have a chosen row, as a goal or a limit",
      rule("addition", covered, ADDS_ONCE, 1, marked),
      rule("limit", covered, ">=", 1),
    ),
  ];
}

function onRatios({ figures, aim }: Setting): Maybe[] {
  if (aim === null) return [];
  const other = figures.find(({ heading }) => heading !== aim)?.heading;
  return [
    offer(
      "Average",
      false,
      "A limit on a column's mean over the chosen rows",
      rule("limit", ratioInWords([other ?? aim, COUNT]), "<=", null),
    ),
    other !== undefined &&
      offer(
        "Ratio",
        false,
        "A limit on one sum for each unit of another",
        rule("limit", ratioInWords([aim, other]), ">=", null),
      ),
  ];
}

function additions({ list, name, group, aim, fresh }: Setting): Maybe[] {
  const variant = list.columns.find(({ made }) => made === "variant");
  const [by, isLikely] = [variant ?? group, Boolean(variant)];
  const used = fresh(`${by.text} count`);
  return [
    offer(
      "Fixed charge",
      false,
      "An amount that is added once for a group, if any of its rows is chosen",
      rule("addition", aim, ADDS_ONCE, null, eachOf(by)),
    ),
    offer(
      "Charges by group",
      isLikely,
      "A fixed charge of its own for each group",
      rule("caps", aim, ADDS_ONCE, "", eachOf(by)),
    ),
    // A new figure that no rule uses is an error, so it comes with a limit.
    offer(
      "Count those used",
      isLikely,
      "How many groups have a chosen row, as a goal or a limit",
      rule("addition", used, ADDS_ONCE, 1, eachOf(by)),
      rule("limit", used, "<=", by.values ? valuesOf([], 0, by).length : by.distinct),
    ),
    offer(
      "Together",
      false,
      "A saving or an extra, if certain options are all chosen",
      rule("addition", aim, "adds together", null, oneOf(name), oneOf(name)),
    ),
  ];
}

/** A grid's figure is the likeliest goal, if there is none yet. */
export function withOffer(drafts: readonly Draft[], added: readonly Draft[]): Draft[] {
  const [{ kind, what }] = added;
  const isOpen = (draft: Draft, i: number): boolean => i === 0 && draft.kind === "goal" && draft.what === null;
  return [
    ...drafts.map((draft, i) => (kind === "across" && isOpen(draft, i) ? { ...draft, what, word: "min" } : draft)),
    ...added,
  ];
}
