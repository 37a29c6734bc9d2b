// A plan as lines, with the figures as they count, so that every column adds up to its total.
import { isBlank } from "../../cells/cells.js";
import type { List } from "../../list/list.js";
import { groupInWords } from "../../list/pick/select.js";
import { additionInWords } from "../../list/rules/phrases.js";
import { givenBy, summedBy } from "../../list/rules/rule.js";
import type { Addition } from "../../list/words/adds.js";
import type { ListModel } from "../../model/list-model.js";
import { meantBy } from "../../model/noise.js";
import { toFifteenDigits } from "../../model/scale.js";
import { exactSum } from "../../model/sums.js";
import type { Choice } from "../../solver/limits/program.js";

export interface Lines {
  readonly chosen: readonly number[];
  /** The additions that apply. */
  readonly added: readonly (Addition & { readonly text: string })[];
  /** A column's figure for each chosen option and then each addition, or null where it has none. Undefined for labels. */
  figuresIn(column: number): (number | null)[] | undefined;
}

export function linesOf({ list, helpers, written }: ListModel, choice: Choice): Lines {
  const chosen = list.rows.flatMap((_, option) => (choice[option] ? option : []));
  const added = helpers.additions
    .filter(({ option }) => choice[option])
    .map((each) => ({
      ...each,
      text: additionInWords(each.rule, groupInWords(list, each.rule.where, each.sets[0][0])),
    }));
  const names = (termsOf: typeof givenBy, column: number): boolean =>
    written.some((rule) => termsOf(rule).some(({ key }) => list.columns.get(key) === column));
  const figuresIn = (column: number): (number | null)[] | undefined => {
    const [figures, countsCopies] = [list.figures.get(column), list.made.get(column)?.countsCopies];
    // A grid of stocks says how many can be taken, and is no figure of each copy.
    const isOnlyValue = column < 0 && names(givenBy, column) && !names(summedBy, column);
    if (isOnlyValue || (!figures && !countsCopies)) return undefined;
    return [
      ...chosen.map((option) => toFifteenDigits((figures?.[option] ?? 1) * choice[option])),
      ...added.map((each) => (each.column === column ? meantBy(each.amount) : null)),
    ];
  };
  return { chosen, added, figuresIn };
}

export function totalOf(figures: readonly (number | null)[]): number {
  return exactSum(Float64Array.from(figures, (figure) => figure ?? 0));
}

/** From the first column that holds anything to the last, but for a grid's own, and then those that the rules add. */
export function columnsShown({ cells, headerRow, rows, made, variants, figures }: List): number[] {
  let [first, last] = [Infinity, -1];
  for (const row of [headerRow, ...rows]) {
    const own = cells[row];
    for (let column = 0; column < Math.min(first, own.length); column++) if (!isBlank(own[column])) first = column;
    for (let column = own.length - 1; column > last; column--) if (!isBlank(own[column])) last = column;
  }
  const isInGrid = (column: number): boolean =>
    variants?.word === "across" && variants.runs.some((run) => column >= run[0] && column <= run.at(-1)!);
  return [
    ...Array.from({ length: last - first + 1 }, (_, j) => first + j).filter(
      (own) => !isInGrid(own) || figures.has(own),
    ),
    ...[...made.keys()].filter((column) => column < 0),
  ];
}
