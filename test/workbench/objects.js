import { chartsObject } from "./charts.js";
import { formatObject } from "./formats.js";
import { HostError } from "./host-error.js";
import { namedItem } from "./names.js";

/** The part of Excel's object model that the add-in uses, under the names that office.js sends. */

const WHOLE_SHEET = { row: 0, column: 0, rows: 1_048_576, columns: 16_384 };
const POINTS_PER_PIXEL = 0.75;

/** Decimal and thousands separators, the system's and Excel's own, for each setting. */
const SEPARATORS = {
  point: { system: ".,", own: "?!" },
  comma: { system: ",.", own: "?!" },
  own: { system: ".,", own: ", " },
};

const ignore = () => undefined;

export function workbookObject(spreadsheet, settings) {
  const { book, protections } = spreadsheet;
  const kept = new Map();
  let nextReference = 1;

  const requireUnprotected = (name) => {
    if (protections.has(name)) throw new HostError("AccessDenied", "You cannot perform the requested operation.");
  };

  const requireFeature = (name) => {
    if (spreadsheet.lacking.has(name))
      throw new HostError("ApiNotFound", "The API you are trying to use could not be found.");
  };

  function range(area) {
    if (!area) return null;
    const { sheet, row, column, rows, columns } = area;
    const requireSize = (height, width) => {
      if (height !== rows || width !== columns)
        throw new HostError("InvalidArgument", "The array's size is not that of the range.");
    };
    const write = (cells) => {
      requireUnprotected(sheet.getSheetName());
      for (const line of cells) requireSize(cells.length, line.length);
      spreadsheet.write(area, cells, { keepsNull: true });
    };
    const spillHere = () => {
      if (rows * columns > 1) throw new HostError("InvalidArgument", "This needs a single cell.");
      return spreadsheet
        .spills(sheet)
        .find(
          (spill) =>
            row >= spill.row &&
            row < spill.row + spill.rows &&
            column >= spill.column &&
            column < spill.column + spill.columns,
        );
    };
    const object = {
      identity() {
        kept.set(String(nextReference), object);
        return { _ReferenceId: String(nextReference++) };
      },
      area,
      _KeepReference: ignore,
      Address: spreadsheet.address(area),
      RowIndex: row,
      ColumnIndex: column,
      RowCount: rows,
      ColumnCount: columns,
      get Top() {
        return row * sheet.getRowHeight(0) * POINTS_PER_PIXEL;
      },
      get Values() {
        return spreadsheet.read(area, "value");
      },
      set Values(cells) {
        write(cells);
      },
      get Formulas() {
        return spreadsheet.read(area, "formula");
      },
      set Formulas(cells) {
        write(cells);
      },
      get ValueTypes() {
        spreadsheet.typeReads++;
        return spreadsheet.read(area, "type");
      },
      get NumberFormat() {
        return spreadsheet
          .range(area)
          .getNumberFormats()
          .map((codes) => codes.map((code) => code || "General"));
      },
      set NumberFormat(codes) {
        requireUnprotected(sheet.getSheetName());
        if (codes.length * codes[0].length > 1)
          throw new HostError("NotImplemented", "The workbench sets one number format at a time.");
        spreadsheet.setNumberFormat(area, codes[0][0]);
      },
      set RowHidden(hidden) {
        if (hidden) sheet.hideRows(row, rows);
      },
      get Format() {
        return formatObject(spreadsheet, area);
      },
      Merge: (across) => void spreadsheet.range(area)[across ? "mergeAcross" : "merge"](),
      // office.js uses these three to cut a large write into pieces.
      _ValidateArraySize: requireSize,
      GetRow: (index) => range({ ...area, row: row + index, rows: 1 }),
      GetBoundingRect: ({ area: last }) => range({ ...area, rows: last.row + last.rows - row }),
      GetUsedRangeOrNullObject: () => range(spreadsheet.used(area)),
      GetSurroundingRegion: () => range(spreadsheet.areaOf(sheet, spreadsheet.range(area).getDataRegion().getRange())),
      GetSpillParentOrNullObject: () => range(spillHere() && { ...spillHere(), rows: 1, columns: 1 }),
      GetSpillingToRangeOrNullObject: () => range(spillHere()),
      Select: () => spreadsheet.select(area),
      SetDirty: () => spreadsheet.onDirty(spreadsheet.address(area)),
      Calculate: () => spreadsheet.api.getFormula().executeCalculation(),
    };
    return object;
  }

  function worksheet(sheet) {
    if (!sheet) throw new HostError("ItemNotFound", "The requested resource doesn't exist.");
    return {
      identity: () => ({ Id: sheet.getSheetId() }),
      Id: sheet.getSheetId(),
      get Name() {
        return sheet.getSheetName();
      },
      set Name(name) {
        if (spreadsheet.sheetNamed(name)) throw new HostError("ItemAlreadyExists", "A sheet of that name exists.");
        sheet.setName(name);
      },
      Tables: {
        Add({ area }) {
          requireFeature("tables");
          const name = `Table${spreadsheet.tables.size + 1}`;
          spreadsheet.addTable(name, area);
          return table(name);
        },
        GetItem: table,
      },
      Protection: { Protected: protections.has(sheet.getSheetName()) },
      Names: namesOf(sheet),
      Charts: chartsObject(spreadsheet, sheet, requireFeature),
      get PageLayout() {
        requireFeature("pageLayout");
        const name = sheet.getSheetName();
        return (spreadsheet.pages[name] ??= { Orientation: "Portrait", Zoom: { scale: 100 } });
      },
      set Gridlines(shown) {
        sheet.setHiddenGridlines(!shown);
      },
      Shapes: {
        AddImage: (png) =>
          requireFeature("shapes") ??
          shape(
            spreadsheet.pictures.push({
              sheet: sheet.getSheetName(),
              png,
              Left: 0,
              Top: 0,
              Width: 0,
              Height: 0,
              AltTextDescription: "",
            }) - 1,
          ),
        GetItem: (id) => shape(Number(id)),
      },
      GetRangeByIndexes: (row, column, rows, columns) => range({ sheet, row, column, rows, columns }),
      GetUsedRangeOrNullObject: () => range(spreadsheet.used({ sheet, ...WHOLE_SHEET })),
      Activate: () => void book.setActiveSheet(sheet),
      Delete: () => void book.deleteSheet(sheet),
    };
  }

  const shape = (index) =>
    Object.defineProperty(spreadsheet.pictures[index], "identity", {
      value: () => ({ Id: String(index) }),
      configurable: true,
    });

  function namesOf(sheet) {
    const item = (name) =>
      namedItem(spreadsheet.names.get(`${sheet?.getSheetId() ?? ""}!${name}`.toLowerCase()), settings, (address) =>
        range(spreadsheet.area(address)),
      );
    return {
      GetItemOrNullObject: item,
      Add(name, { area }) {
        spreadsheet.addName(
          name,
          spreadsheet.address(area).replace(/[^!]+$/, (cells) => cells.replace(/[A-Z]+|\d+/g, "$$$&")),
          sheet,
        );
        return item(name);
      },
    };
  }

  function table(name) {
    const found = spreadsheet.tables.get(name.toLowerCase());
    if (!found) return null;
    const items = found.headings.map((Name, index) => ({ Name, identity: () => ({ Id: index + 1 }) }));
    return {
      identity: () => ({ Id: name }),
      Name: name,
      ShowHeaders: true,
      ShowTotals: false,
      Columns: { items },
      GetRange: () => range(found.area),
    };
  }

  return {
    _GetObjectByReferenceId: (id) => kept.get(id),
    _RemoveReference: (id) => void kept.delete(id),
    get Protection() {
      return { Protected: protections.has("workbook") };
    },
    get Application() {
      const { system, own } = SEPARATORS[settings.separators];
      return {
        UseSystemSeparators: settings.separators !== "own",
        DecimalSeparator: own[0],
        ThousandsSeparator: own[1],
        CultureInfo: { NumberFormat: { NumberDecimalSeparator: system[0], NumberGroupSeparator: system[1] } },
      };
    },
    Names: namesOf(null),
    Tables: { GetItemOrNullObject: table, GetItem: table },
    Worksheets: {
      get items() {
        return book.getSheets().map(worksheet);
      },
      GetItem: (key) => worksheet(spreadsheet.sheetNamed(key)),
      GetItemOrNullObject: (key) => (spreadsheet.sheetNamed(key) ? worksheet(spreadsheet.sheetNamed(key)) : null),
      Add(name) {
        requireUnprotected("workbook");
        if (spreadsheet.sheetNamed(name)) throw new HostError("ItemAlreadyExists", "A sheet of that name exists.");
        const active = book.getActiveSheet();
        const sheet = book.create(name, 1200, 40);
        book.setActiveSheet(active);
        return worksheet(sheet);
      },
      _RegisterSelectionChangedEvent: ignore,
      _RegisterActivatedEvent: ignore,
      _RegisterDataChangedEvent: ignore,
      _RegisterCalculatedEvent: ignore,
      _RegisterFormatChangedEvent: ignore,
    },
    GetActiveCell: () => range(spreadsheet.activeCell()),
    GetSelectedRanges: () => ({ _KeepReference: ignore, AreaCount: spreadsheet.selectedAreas().length }),
    GetSelectedRange() {
      const areas = spreadsheet.selectedAreas();
      if (areas.length > 1)
        throw new HostError("InvalidSelection", "The current selection is invalid for this operation.");
      return range(areas[0]);
    },
  };
}
