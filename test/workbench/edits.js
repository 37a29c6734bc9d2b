// What a planner does to a workbook beyond typing. Univer does most of it, and mends the formulas' references as Excel would.
import { isRange, tokenize } from "@borgar/fx";

const ABSOLUTE = /[A-Z]+|\d+/g;

export const within = (outer, { sheet, row, column, rows = 1, columns = 1 }) =>
  sheet.getSheetId() === outer.sheet.getSheetId() &&
  row >= outer.row &&
  column >= outer.column &&
  row + rows <= outer.row + outer.rows &&
  column + columns <= outer.column + outer.columns;

/** Inserts `count` rows or columns at the area's first, or deletes as many if it is negative. */
export function shiftLines(spreadsheet, area, axis, count) {
  const [{ sheet }, at, size] = [area, area[axis], `${axis}s`];
  const lines = axis === "row" ? "Rows" : "Columns";
  sheet[count > 0 ? `insert${lines}Before` : `delete${lines}`](at, Math.abs(count));
  for (const { name, area: own } of [...spreadsheet.tables.values()]) {
    if (own.sheet.getSheetId() !== sheet.getSheetId() || at >= own[axis] + own[size]) continue;
    const changed = at <= own[axis] ? axis : size;
    spreadsheet.addTable(name, { ...own, [changed]: own[changed] + count });
  }
  spreadsheet.recalculate();
}

/** Excel's tables take in a row that is typed just below them. */
export function growTables(spreadsheet, typed) {
  for (const { name, area } of [...spreadsheet.tables.values()]) {
    const grown = { ...area, rows: area.rows + typed.rows };
    if (typed.row === area.row + area.rows && within(grown, typed)) spreadsheet.addTable(name, grown);
  }
}

export function sortRows(spreadsheet, area, column) {
  const rows = spreadsheet.read(area, "formula");
  spreadsheet.write(
    area,
    rows.sort((a, b) => (a[column] < b[column] ? 1 : -1)),
  );
}

export function formulaCells(sheet) {
  const found = [];
  sheet
    .getSheet()
    .getCellMatrix()
    .forValue((row, column, cell) => void (cell?.f && found.push({ sheet, row, column, rows: 1, columns: 1 })));
  return found;
}

/** Cut and paste, to any sheet. Each reference that lies within the cells follows them. */
export function moveCells(spreadsheet, from, to) {
  const moved = (area) => ({
    ...area,
    sheet: to.sheet,
    row: area.row + to.row - from.row,
    column: area.column + to.column - from.column,
  });
  const mended = (formula, cell) =>
    tokenize(formula)
      .map((token) => {
        if (!isRange(token)) return token.value;
        const own = { ...spreadsheet.area(token.value), ...(token.value.includes("!") ? {} : { sheet: cell.sheet }) };
        if (!within(from, own) && !within(from, cell)) return token.value;
        const address = spreadsheet.address(within(from, own) ? moved(own) : own);
        return token.value.includes("$")
          ? address.replace(/[^!]+$/, (cells) => cells.replace(ABSOLUTE, "$$$&"))
          : address;
      })
      .join("");
  for (const cell of spreadsheet.book.getSheets().flatMap(formulaCells)) {
    const [[formula]] = spreadsheet.read(cell, "formula");
    if (mended(formula, cell) !== formula) spreadsheet.write(cell, [[mended(formula, cell)]]);
  }
  const cells = spreadsheet.read(from, "formula");
  spreadsheet.write(
    from,
    cells.map((row) => row.map(() => null)),
  );
  spreadsheet.write(moved(from), cells);
}

/** For each cell of an area, whether a conditional format of the form `=SUM($H2:$J2)>0` or `=SUM(H2)>0` shades it. */
export function shadedCells(spreadsheet, { sheet, row, rows, column, columns }) {
  const isShaded = (cell) =>
    spreadsheet.shadings.some(({ area, Custom: { Rule, Format } }) => {
      const [, reference] = /^=SUM\((\$[A-Z]+\d+:\$[A-Z]+\d+|[A-Z]+\d+)\)>0$/.exec(Rule.Formula);
      const first = spreadsheet.area(reference.replaceAll("$", ""));
      const across = reference.startsWith("$") ? 0 : cell.column - area.column;
      const flags = { ...first, sheet, row: first.row + cell.row - area.row, column: first.column + across };
      return Boolean(
        within(area, cell) &&
        Format.Fill.Color &&
        spreadsheet.read(flags, "value")[0].some((flag) => typeof flag === "number" && flag > 0),
      );
    });
  return Array.from({ length: rows }, (_, r) =>
    Array.from({ length: columns }, (_, c) => isShaded({ sheet, row: row + r, column: column + c })),
  );
}
