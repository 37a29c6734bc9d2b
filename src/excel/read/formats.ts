import type { Area } from "../../cells/address.js";
import { asRange } from "../../cells/cells.js";
import { type Formats, PLAIN_FORMATS } from "../../cells/notation.js";
import { isRangeArgument, type ArgumentName } from "../../formulas/call.js";
import { inExcel } from "../batch.js";
import { hasExcelApi } from "../host.js";
import { rangeOf } from "../ranges.js";
import type { Recovered } from "./recover.js";

const LEADING_ROWS = 250;
const MOST_CELLS = 20_000;

export function readFormats({ call, areas }: Pick<Recovered, "call" | "areas">): Promise<Formats> {
  return inExcel(async (context) => {
    const ranges = (Object.entries(areas) as [ArgumentName, Area][])
      .filter(([argument]) => isRangeArgument(argument) && argument !== "rules")
      .map(([argument, area]) => {
        const cells = asRange(call[argument]);
        const columns = cells[0].length;
        const rows = Math.min(cells.length, LEADING_ROWS, Math.ceil(MOST_CELLS / columns));
        return [argument, rangeOf(context, { ...area, rows, columns }).load("numberFormat")] as const;
      });
    const separators = await readSeparators(context);
    await context.sync();
    return {
      ...separators,
      codes: Object.fromEntries(ranges.map(([argument, range]) => [argument, range.numberFormat])),
    };
  });
}

/** Excel keeps separators of its own, and uses them only when it is told not to use the system's. */
async function readSeparators(context: Excel.RequestContext): Promise<Omit<Formats, "codes">> {
  if (!hasExcelApi("1.11")) return PLAIN_FORMATS;
  const { application } = context;
  const { numberFormat, datetimeFormat } = application.cultureInfo;
  const hasDates = hasExcelApi("1.12");
  if (hasDates) datetimeFormat.load("shortDatePattern");
  application.load(["useSystemSeparators", "decimalSeparator", "thousandsSeparator"]);
  numberFormat.load(["numberDecimalSeparator", "numberGroupSeparator"]);
  await context.sync();
  const separators = application.useSystemSeparators
    ? { decimal: numberFormat.numberDecimalSeparator, thousands: numberFormat.numberGroupSeparator }
    : { decimal: application.decimalSeparator, thousands: application.thousandsSeparator };
  return { ...separators, shortDate: hasDates ? datetimeFormat.shortDatePattern : undefined };
}
