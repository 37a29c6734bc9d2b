import { isBlank } from "../../cells/cells.js";
import { placeInWords, quote } from "../../cells/errors.js";
import { cellOf, type List } from "../../list/list.js";
import { oneLine } from "../../list/match.js";
import { comparisonIn } from "../../list/pick/comparisons.js";
import { ruleInWords } from "../../list/rules/phrases.js";
import { isForEach, ofKind, type Rule } from "../../list/rules/rule.js";
import { offersNothing } from "../../list/words/across.js";
import { spanIn } from "../../list/words/delay.js";
import type { ListModel } from "../../model/list-model.js";
import { andMore, type Assumption, counted, lineInWords, MOST_LISTED, rounding, WHY } from "../assumptions.js";

export function describeList({ list }: ListModel): string {
  const { rows, variants, source, headerRow } = list;
  const below = `below the header in ${lineInWords(source, "row", headerRow)}`;
  if (!variants) return `${counted(rows.length, "option")} ${below}.`;
  const how = variants.word === "delay" ? "their delays" : `${counted(variants.headings.length, "column")} of the grid`;
  return `${counted(new Set(rows).size, "row")} ${below}, which with ${how} give ${counted(rows.length - variants.absent.size, "option")}.`;
}

/** Each row that is no option or cannot be chosen, and whatever else the planner might not expect. */
export function listAssumptions({ list, goals, rules, written, spellings, unmet }: ListModel): Assumption[] {
  const { cells, source, leftOut, rows, variants } = list;
  const isBare = (option: number): boolean => variants?.of[option] === -1;
  const ruledOut = list.ruledOut
    .filter((option) => isBare(option) || !variants?.absent.has(option))
    .filter((option, i, all) => rows[option] !== rows[all[i - 1]]);
  const aboutRow = (row: number, verb: string, why: string): Assumption => ({
    text: `${verb} ${lineInWords(source, "row", row, oneLine(cells[row].find((cell) => !isBlank(cell))))}: ${why}.`,
  });
  const aboutRows = [
    ...leftOut
      .slice(0, MOST_LISTED)
      .map(({ row, why }) =>
        aboutRow(row, "Left out", why === "note" ? "it is a title or a note, not an option" : WHY[why]),
      ),
    ...ruledOut
      .slice(0, MOST_LISTED)
      .map((option) =>
        aboutRow(rows[option], "Ruled out", isBare(option) ? "the grid offers nothing for it" : "it has n/a"),
      ),
  ];

  // Merged cells leave blanks that match nothing. A column of marks, such as Must, is blank on purpose.
  const picking = new Map(
    rules.flatMap(({ rule }) =>
      rule.where
        .filter((where) => !isForEach(where) && !where.values.some(comparisonIn))
        .map(({ heading }) => [heading.key, heading.text]),
    ),
  );
  const unmatched = [...picking].flatMap(([key, heading]): Assumption | [] => {
    const column = list.columns.get(key)!;
    const values = rows.flatMap((row, option) =>
      row === rows[option - 1] || column < 0 ? [] : oneLine(cellOf(list, option, column)),
    );
    const blanks = values.filter((value) => value === "").length;
    if (blanks === 0 || new Set(values).size < 3) return [];
    return {
      text: `${quote(heading)} is blank in ${counted(blanks, "row")}, which no value of it matches.`,
    };
  });
  const idle = rules
    .filter(({ rule, limits }) => rule.kind === "limit" && limits.every(({ options }) => options.length === 0))
    .map(({ rule }): Assumption => ({ text: `No option comes under the rule ${ruleInWords(rule)}.` }));
  const rounded = new Map(
    [...goals, ...rules]
      .filter(({ measure }) => measure.scale.rounded)
      .map(({ rule, measure }) => [rule.what.text, measure.scale.places]),
  );
  return [
    ...idle,
    ...halfOffered(list),
    ...newFigures(list, written),
    ...untimed(list, written),
    ...unmet
      .slice(0, MOST_LISTED)
      .map((value) => ({ text: `No row has ${quote(value)}, so <> leaves none out for it.` })),
    ...unmatched,
    ...spellings.slice(0, MOST_LISTED).map((own) => ({ text: `Took ${own.map(quote).join(" and ")} for one value.` })),
    ...aboutRows.slice(0, MOST_LISTED),
    ...andMore(leftOut.length + ruledOut.length),
    ...[...rounded].map(([heading, places]) => rounding(places, `figures under ${quote(heading)}`)),
  ];
}

/** Where one grid has a figure and another has none, there is no option. */
function halfOffered({ cells, source, rows, variants }: List): Assumption[] {
  if (variants?.word !== "across" || variants.runs.length < 2) return [];
  const gaps = [...new Set(rows)].flatMap((row) =>
    variants.headings.flatMap((_, variant) => {
      const empty = variants.runs.map((run) => run[variant]).filter((column) => offersNothing(cells[row][column]));
      return empty.length > 0 && empty.length < variants.runs.length ? placeInWords(source, row, empty[0]) : [];
    }),
  );
  if (gaps.length === 0) return [];
  return [
    {
      text: `Left out ${counted(gaps.length, "option")} with a figure in only some of the grids. The first gap is at ${gaps[0]}.`,
    },
  ];
}

function newFigures({ columns, made }: List, rules: readonly Rule[]): Assumption[] {
  const isNew = (column: number): boolean => column < 0 && !made.get(column)!.from;
  const names = ofKind(rules, "addition").flatMap(({ what }) => (isNew(columns.get(what.key)!) ? what.text : []));
  return [...new Set(names)].map((name) => ({
    text: `${quote(name)} is no heading, so it counts only what its rules add.`,
  }));
}

function untimed(list: List, rules: readonly Rule[]): Assumption[] {
  if (!ofKind(rules, "needs").some(({ word }) => word === "after")) return [];
  const { of, runs } = list.variants!;
  const count = list.rows.filter((_, option) => of[option] === 0 && spanIn(list, runs, option).last < 0).length;
  return count > 0
    ? [{ text: `In ${counted(count, "row")} no period has a figure, so "after" sets no order there.` }]
    : [];
}
