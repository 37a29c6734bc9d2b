// The number formats of a sheet's cells.
import { elements } from "./archive.js";

/** The formats that a workbook names by number alone. Those of East Asian locales are all given as one. */
const BUILT_IN: Record<string, string> = {
  ...Object.fromEntries(
    [27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58].map((id) => [id, "yyyy/m/d"]),
  ),
  ...{ 1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%", 11: "0.00E+00" },
  ...{
    37: "#,##0_);(#,##0)",
    38: "#,##0_);[Red](#,##0)",
    39: "#,##0.00_);(#,##0.00)",
    40: "#,##0.00_);[Red](#,##0.00)",
  },
  ...{ 14: "m/d/yyyy", 15: "d-mmm-yy", 16: "d-mmm", 17: "mmm-yy", 18: "h:mm AM/PM", 19: "h:mm:ss AM/PM", 20: "h:mm" },
  ...{ 21: "h:mm:ss", 22: "m/d/yyyy h:mm", 32: "h:mm", 33: "h:mm:ss", 45: "mm:ss", 46: "[h]:mm:ss", 47: "mm:ss.0" },
};

/** The format of each cell of a sheet that has one that `isWanted`, by the cell's address. */
export function formatsIn(sheet: string, styles: string, isWanted: (code: string) => boolean): Map<string, string> {
  const codes = {
    ...BUILT_IN,
    ...Object.fromEntries(elements(styles, "numFmt").map((own) => [own.numFmtId, own.formatCode])),
  };
  const byStyle = elements(/<(\w+:)?cellXfs.*cellXfs>/s.exec(styles)?.[0] ?? "", "xf").map(({ numFmtId }) =>
    codes[numFmtId] && isWanted(codes[numFmtId]) ? codes[numFmtId] : undefined,
  );
  const formats = new Map<string, string>();
  if (!byStyle.some(Boolean)) return formats;
  for (const [, address, style] of sheet.matchAll(/<(?:\w+:)?c(?=[^>]* r="(\w+)")[^>]* s="(\d+)"/g))
    if (byStyle[Number(style)]) formats.set(address, byStyle[Number(style)]!);
  return formats;
}
