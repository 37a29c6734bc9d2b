import { asRange } from "../../cells/cells.js";
import { type Notation, notationOf, WHOLE } from "../../cells/notation.js";
import { toFifteenDigits } from "../../model/scale.js";
import type { Model } from "../../model/table-model.js";
import { type Layout, layoutInWords } from "../../table/layout.js";
import { nameOf, placeOf } from "../../table/table.js";
import { reachableRange } from "../answer.js";
import { isOmitted, modelOf } from "../arguments.js";
import type { Assumption } from "../assumption.js";
import type { Call } from "../call.js";
import { assumptionsOf, describeReading } from "../describe.js";
import { levelName } from "../figures.js";
import type { Preview, Reading } from "./shapes.js";

const SAMPLE_ROWS = 2;

export function preview(call: Call): Preview {
  const model = modelOf(call, 0);
  const { table } = model;
  const { total, amount } = notationsOf(call, model);
  const width = table.levels.length;
  const rows = Array.from({ length: Math.min(table.count, SAMPLE_ROWS) }, (_, k) => [
    String(nameOf(table, k)),
    ...Array.from(table.values.subarray(k * width, (k + 1) * width), (value) =>
      Number.isNaN(value) ? "n/a" : toFifteenDigits(value),
    ),
  ]);
  const [least, most] = reachableRange(model).map((value) => ({ value, notation: amount }));
  const { form, labelled, levelFields } = table.reading;
  return {
    ...readingOf(model),
    count: table.count,
    sample: {
      heading: ["Enterprise", ...table.levels.map((_, index) => levelName(table, index))],
      rows,
      notations: [null, ...table.levels.map(() => total)],
    },
    reachable: ["Targets from ", least, " to ", most, " are in reach."],
    totalNotation: total,
    amountNotation: amount,
    hasAmounts: model.amounts !== null,
    isEvident: form !== "list" && width > 2 && (labelled || levelFields[0] >= 0),
  };
}

export function readingOf(model: Model): Reading {
  return { reading: describeReading(model), assumptions: [...shapeAssumptions(model), ...assumptionsOf(model)] };
}

function shapeAssumptions({ table: { reading }, layout }: Model): Assumption[] {
  if (reading.form === "list") return [];
  const across = reading.form === "columns";
  const hasHeader = reading.headerLine >= 0;
  const assume = (text: string, action: string, said: Layout): Assumption => ({
    text,
    overrule: { action, layout: layoutInWords(said) },
  });
  return [
    // What was said of levels and labels held for the other direction only.
    assume(`Each ${across ? "column" : "row"} is an enterprise.`, `Read by ${across ? "rows" : "columns"}`, {
      across: !across,
      named: layout.named,
    }),
    assume(
      `The levels have ${hasHeader ? "" : "no "}headings.`,
      hasHeader ? "Read them as figures" : "Read the first figures as headings",
      {
        ...layout,
        header: !hasHeader,
      },
    ),
  ];
}

/** The top level's cells stand for the table, since level 0 is often left as a bare 0. */
export function notationsOf(call: Call, { table, amounts }: Model): { total: Notation; amount: Notation } {
  const width = table.levels.length;
  const enterprise = Math.max(
    0,
    Math.floor(table.values.findIndex((value, i) => i % width === width - 1 && Boolean(value)) / width),
  );
  const place = placeOf(table, enterprise, width - 1);
  const { amountField } = table.reading;
  const amountPlace = isOmitted(call.amounts)
    ? { ...place, column: amountField ?? -1 }
    : { argument: "amounts" as const, ...lastNumberIn(call.amounts) };
  return {
    total: notationOf(table.values, place),
    amount: amounts ? notationOf(amounts, amountPlace) : { ...WHOLE, decimals: notationOf(table.levels).decimals },
  };
}

/** The last number of the second row that has any: the first may be a header. */
function lastNumberIn(range: Call["amounts"]): { row: number; column: number } {
  const found = asRange(range)
    .slice(0, 20)
    .map((cells, row) => ({
      row,
      column: [cells]
        .flat()
        .map((cell) => typeof cell)
        .lastIndexOf("number"),
    }))
    .filter(({ column }) => column >= 0);
  return found[1] ?? found[0] ?? { row: 0, column: 0 };
}
