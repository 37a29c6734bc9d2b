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
    Borders: {
      // Lines are not drawn.
      GetItem: (edge) => ({ identity: () => ({ Id: edge, SideIndex: edge }), Style: "None", Color: "" }),
    },
    Font: {
      set Name(family) {
        range.setFontFamily(family);
      },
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

/** A sheet's PageLayout, which only keeps what it is told. */
export function pageLayout() {
  const layout = {
    ...{ Orientation: "Portrait", Zoom: { scale: 100 }, margins: null, titleRows: null },
    HeadersFooters: { DefaultForAllPages: { LeftFooter: "", RightFooter: "" } },
  };
  return Object.defineProperties(layout, {
    SetPrintMargins: { value: (unit, margins) => void (layout.margins = { unit, ...margins }) },
    SetPrintTitleRows: { value: (rows) => void (layout.titleRows = rows) },
  });
}
