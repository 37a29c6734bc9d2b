import { chartsObject } from "./charts.js";
import { formulaCells, moveCells, shiftLines, within } from "./edits.js";
import { formatObject, pageLayout } from "./formats.js";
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

  /** office.js holds a range from one batch to the next by a reference. */
  const referable = (object) =>
    Object.assign(object, {
      _KeepReference: ignore,
      identity() {
        kept.set(String(nextReference), object);
        return { _ReferenceId: String(nextReference++) };
      },
    });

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
      // Excel has been reported to misplace the values instead.
      if (spreadsheet.rowsHidden(area) === null)
        throw new HostError("NotImplemented", "The workbench does not write across hidden rows.");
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
    return referable({
      area,
      Address: spreadsheet.address(area),
      RowIndex: row,
      ColumnIndex: column,
      RowCount: rows,
      ColumnCount: columns,
      get Top() {
        return row * sheet.getRowHeight(0) * POINTS_PER_PIXEL;
      },
      get Values() {
        return spreadsheet
          .read(area, "value")
          .map((cells) => cells.map((cell) => (spreadsheet.dataTypes.has(cell) ? "#VALUE!" : cell)));
      },
      get Text() {
        return spreadsheet.read(area, "value").map((cells) => cells.map(String));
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
      get RowHidden() {
        return spreadsheet.rowsHidden(area);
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
      GetSpecialCellsOrNullObject(type) {
        if (type !== "Formulas") throw new HostError("NotImplemented", `The workbench does not find ${type}.`);
        return rangeAreas(formulaCells(sheet).filter((cell) => within(area, cell)));
      },
      GetMergedAreasOrNullObject: () =>
        rangeAreas(
          sheet
            .getMergedRanges()
            .map((each) => spreadsheet.areaOf(sheet, each.getRange()))
            .filter((each) => within(area, each)),
        ),
      GetTables: () => ({
        items: [...spreadsheet.tables.values()]
          .filter((each) => within(each.area, { sheet, row, column }) || within(area, each.area))
          .map(({ name }) => table(name)),
        GetItem: table,
      }),
      ConditionalFormats: {
        Add() {
          const id = String(spreadsheet.shadings.length);
          const Custom = { Rule: { Formula: "" }, Format: { Fill: { Color: "" } } };
          return (spreadsheet.shadings[id] = { identity: () => ({ Id: id }), area, Custom });
        },
        GetItem: (id) => spreadsheet.shadings[id],
      },
      MoveTo: ({ area: to }) => moveCells(spreadsheet, area, to),
      GetEntireRow: () => range({ ...area, column: 0, columns: WHOLE_SHEET.columns }),
      Insert() {
        if (columns < WHOLE_SHEET.columns)
          throw new HostError("NotImplemented", "The workbench inserts whole rows only.");
        shiftLines(spreadsheet, area, "row", rows);
        return range(area);
      },
      Select: () => spreadsheet.select(area),
      SetDirty: () => spreadsheet.onDirty(spreadsheet.address(area)),
      Calculate: () => spreadsheet.api.getFormula().executeCalculation(),
    });
  }

  function rangeAreas(areas) {
    const Areas = { items: areas.map(range), GetItemAt: (index) => range(areas[index]) };
    return areas.length > 0 ? referable({ AreaCount: areas.length, Areas }) : null;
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
        return (spreadsheet.pages[name] ??= pageLayout());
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
        CultureInfo: {
          NumberFormat: { NumberDecimalSeparator: system[0], NumberGroupSeparator: system[1] },
          DatetimeFormat: { ShortDatePattern: system[0] === "," ? "dd.MM.yyyy" : "M/d/yyyy" },
        },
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
