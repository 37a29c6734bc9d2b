import { formatArea } from "../../cells/address.js";
import type { Style } from "../../report/sheet.js";
import { pad, type Spill, type SpillCell } from "../../formulas/spill.js";
import type { Sample } from "./insert.js";

/** Of a column, in points. */
const [LEAST_WIDTH, LETTER_WIDTH] = [66, 5.6];

/**
 * The list is at A1, with its rules below it and the formula to its right. Where the plan's columns are not the list's,
 * `planned` has a cell like those of each.
 */
export function listSample(name: string, about: string, options: Spill, written: Spill, planned?: Spill[0]): Sample {
  const rules = pad([["What", "Rule", "Value", "Where", "Is"], ...written]);
  const columns = options[0].length;
  const list = { sheet: "", row: 0, column: 0, rows: options.length, columns };
  const ruleArea = { ...list, row: options.length + 1, rows: rules.length, columns: rules[0].length };
  const own = options[0].map((_, i) => options.slice(1).map((row) => row[i]));
  // The last cell of a rule can run on into the next.
  const wordsIn = (i: number): SpillCell[] =>
    written.flatMap((rule) => (i < rule.length - 1 && typeof rule[i] === "string" ? rule[i] : []));
  const stylesFrom = (left: number, cells: readonly SpillCell[][]): Style[] =>
    cells.map((each, i) => ({ row: 1, column: left + i, rows: options.length, columns: 1, ...lookOf(each) }));
  const plan = stylesFrom(columns + 2, planned?.map((cell) => [cell]) ?? own);
  const values = rules.flatMap(([, word, value], r): Style | [] => {
    const numberFormat = word === "discount" ? "0%" : lookOf([value]).numberFormat;
    return numberFormat ? { row: ruleArea.row + r, column: 2, rows: 1, columns: 1, numberFormat } : [];
  });
  return {
    ...{ name, about },
    blocks: [
      { ...list, rows: options },
      { ...ruleArea, rows: rules },
    ],
    // A plan can have more lines than its list.
    styles: [
      ...stylesFrom(
        0,
        own.map((cells, i) => [...cells, ...wordsIn(i)]),
      ),
      ...plan.map((style) => ({ ...style, rows: 2 * style.rows })),
      ...values,
    ],
    formula: `ALLOCATE.CHOOSE(${formatArea(list, "")}, ${formatArea(ruleArea, "")})`,
    formulaColumn: columns + 1,
  };
}

function lookOf(cells: readonly SpillCell[]): Pick<Style, "width" | "numberFormat"> {
  const numbers = cells.filter((cell) => typeof cell === "number");
  const width = Math.ceil(Math.max(LEAST_WIDTH, ...cells.map((cell) => LETTER_WIDTH * String(cell).length)));
  return numbers.length > 0
    ? { width, numberFormat: numbers.every(Number.isInteger) ? "#,##0" : "#,##0.00" }
    : { width };
}
