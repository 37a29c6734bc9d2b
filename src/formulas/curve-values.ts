// The targets, or the values of a limit, that a curve is asked for.
import { asRange, isBlank, textOf } from "../cells/cells.js";
import { badCell, quote } from "../cells/errors.js";
import { meantBy } from "../model/noise.js";
import { toFifteenDigits } from "../model/scale.js";
import { numberIn, sourceOf } from "./arguments.js";
import type { Call } from "./call.js";

/** The numbers of a range, row by row. Blanks are passed over. */
export function numbersArgument(call: Call, name: "targets" | "detail"): number[] {
  const what = name === "targets" ? "target" : "value";
  return asRange(call[name]).flatMap((cells, row) =>
    [cells].flat().flatMap((cell, column) => {
      const value = numberIn(cell);
      if (value !== null) return toFifteenDigits(meantBy(value));
      if (isBlank(cell)) return [];
      throw badCell(
        sourceOf(call, name),
        row,
        column,
        (at) => `The ${what} ${quote(textOf(cell))} at ${at} is not a number. Select only the ${what}s.`,
      );
    }),
  );
}
