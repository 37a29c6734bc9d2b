import { HostError } from "./host-error.js";

const POINTS_PER_PIXEL = 0.75;
const TALLEST_ROW = 409.5;
const PIXELS_PER_INDENT = 9;
const ALIGNMENTS = { Left: "left", Right: "normal", Top: "top" };

/** A range's RangeFormat. */
export function formatObject(spreadsheet, area) {
  const { sheet, row, column, rows, columns } = area;
  const range = spreadsheet.range(area);
  return {
    set ColumnWidth(points) {
      sheet.setColumnWidths(column, columns, points / POINTS_PER_PIXEL);
    },
    set RowHeight(points) {
      if (points > TALLEST_ROW) throw new HostError("InvalidArgument", "A row cannot be that tall.");
      sheet.setRowHeightsForced(row, rows, points / POINTS_PER_PIXEL);
    },
    set WrapText(wraps) {
      range.setWrap(wraps);
    },
    set HorizontalAlignment(side) {
      range.setHorizontalAlignment(ALIGNMENTS[side]);
    },
    set VerticalAlignment(side) {
      range.setVerticalAlignment(ALIGNMENTS[side]);
    },
    set IndentLevel(level) {
      range.setValue({ s: { pd: { l: 2 + PIXELS_PER_INDENT * level } } });
    },
    // Univer fits a row whenever its text wraps.
    AutofitRows() {},
    Font: {
      set Bold(bold) {
        range.setFontWeight(bold ? "bold" : "normal");
      },
      set Size(points) {
        range.setFontSize(points);
      },
      set Color(colour) {
        range.setFontColor(colour);
      },
    },
    Fill: {
      set Color(colour) {
        range.setBackground(colour);
      },
    },
  };
}
