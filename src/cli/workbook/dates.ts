// Dates, times and durations, which a workbook keeps as numbers with a format.
import { serialToDate } from "hucre";
import { format, getFormatDateInfo } from "numfmt";
import type { RichCell } from "../../cells/cells.js";

const DAYS_TO_1904 = 1462;

export function isoText(date: Date): string {
  return Number.isNaN(date.getTime()) ? "#VALUE!" : date.toISOString().replace(/T00:00:00.000Z|.000Z/, "");
}

/** A date is text such as 2027-01-31, and a time is as the sheet shows it. Each is known by both, and a time can be summed. */
export function dateCell(serial: number, code: string, is1904: boolean): RichCell {
  const { year, day, hours, minutes, seconds } = getFormatDateInfo(code);
  const isTime = !year && !day && (hours || minutes || seconds);
  const iso = isoText(serialToDate(serial, is1904));
  const shown = format(code, serial + (is1904 && !isTime ? DAYS_TO_1904 : 0), { throws: false });
  return { text: isTime ? shown : iso, spellings: [iso, shown], figure: isTime ? serial : undefined };
}
