// Sheets as an .xlsx file. Every text is written as a string, so none can be taken for a formula.
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import type { Cell, CellStyle, NamedRange, SheetChart, WriteSheet } from "hucre";
import { writeXlsx } from "hucre/xlsx";
import { columnLetters } from "../../cells/errors.js";
import { type Axis, type Chart, CHART_COLOURS, MARGINS, type Sheet, type Style } from "../../report/sheet.js";
import { FONT, FONT_SIZE } from "../../report/text-size.js";

const POINTS_PER_INCH = 72;
/** A column's width is counted in the digits of the default font. */
const POINTS_PER_DIGIT = 5.25;

const rgb = (colour: string): string => colour.slice(1);
const quoted = (name: string): string => `'${name.replaceAll("'", "''")}'`;

export async function workbookOf(sheets: readonly Sheet[], title: string): Promise<Uint8Array> {
  const bytes = await writeXlsx({
    sheets: sheets.map((sheet) => sheetOf(sheet, sheets)),
    properties: { title, creator: "Allocate" },
    defaultFont: { name: FONT, size: FONT_SIZE },
    namedRanges: sheets.flatMap(printRangesOf),
  });
  return withStraightLines(bytes);
}

/** The library's own options for these do not quote a sheet's name. */
function printRangesOf({ name: scope, print }: Sheet): NamedRange[] {
  if (!print) return [];
  const { rows, columns, repeated } = print;
  const named = (name: string, range: string): NamedRange => ({ name, scope, range: `${quoted(scope)}!${range}` });
  return [
    named("_xlnm.Print_Area", `$A$1:$${columnLetters(columns - 1)}$${rows}`),
    ...(repeated ? [named("_xlnm.Print_Titles", `$${repeated.row + 1}:$${repeated.row + repeated.rows}`)] : []),
  ];
}

/** A line is drawn as a curve, with totals that no plan has, unless it says otherwise. The library cannot say so. */
function withStraightLines(bytes: Uint8Array): Uint8Array {
  const parts = unzipSync(bytes);
  for (const path of Object.keys(parts).filter((own) => /^xl\/charts\/chart\d+\.xml$/.test(own)))
    parts[path] = strToU8(
      strFromU8(parts[path]).replaceAll("</c:yVal></c:ser>", '</c:yVal><c:smooth val="0"/></c:ser>'),
    );
  return zipSync(parts);
}

function sheetOf({ name, blocks, styles, chart, print }: Sheet, all: readonly Sheet[]): WriteSheet {
  const rows: (string | number | null)[][] = [];
  for (const block of blocks)
    block.rows.forEach(
      (own, r) => (rows[block.row + r] = [...new Array<null>(block.column).fill(null), ...own.map(storedAs)]),
    );
  const looks = new Map<string, Style>();
  const sheet = {
    columns: [] as { width: number }[],
    rowDefs: new Map<number, { height: number }>(),
    merges: [] as NonNullable<WriteSheet["merges"]>,
  };
  for (const style of styles) {
    const { row, column, width, height, merge } = style;
    if (width) sheet.columns[column] = { width: width / POINTS_PER_DIGIT };
    for (let r = row; r < row + style.rows; r++) {
      if (height) sheet.rowDefs.set(r, { height });
      if (merge) sheet.merges.push({ startRow: r, endRow: r, startCol: column, endCol: column + style.columns - 1 });
      for (let c = column; c < column + style.columns; c++)
        looks.set(`${r},${c}`, { ...looks.get(`${r},${c}`), ...style });
    }
  }
  const inches = (points: number): number => Number((points / POINTS_PER_INCH).toFixed(2));
  const [side, top, bottom, footer] = [MARGINS.side, MARGINS.top, MARGINS.bottom, MARGINS.footer].map(inches);
  return {
    ...{ name, ...sheet, rows: Array.from(rows, (own) => own ?? []) },
    cells: new Map(Array.from(looks, ([key, look]): [string, Partial<Cell>] => [key, { style: styleOf(look) }])),
    view: { showGridLines: false },
    charts: chart && [chartOf(chart, all[chart.points.sheet].name)],
    pageSetup: print && {
      ...{ fitToPage: true, fitToWidth: 1, fitToHeight: print.repeated ? 0 : 1 },
      orientation: print.landscape ? "landscape" : "portrait",
      margins: { left: side, right: side, top, bottom, footer, header: footer },
    },
    headerFooter: print && { oddFooter: `&L${print.footer[0]}&R${print.footer[1]}` },
  };
}

/** In a file, _x000D_ stands for a character, unless its first stroke is itself written so. */
function storedAs(cell: string | number): string | number | null {
  return typeof cell === "number" ? cell : cell.replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_") || null;
}

function styleOf({ font, size, bold, colour, fill, line, align, indent, wrap, numberFormat }: Style): CellStyle {
  return {
    font: { name: font, size, bold, color: colour ? { rgb: rgb(colour) } : undefined },
    fill: fill ? { type: "pattern", pattern: "solid", fgColor: { rgb: rgb(fill) } } : undefined,
    border: line ? { bottom: { style: "thin", color: { rgb: rgb(line) } } } : undefined,
    alignment: {
      horizontal: align && (align === "Left" ? "left" : "right"),
      vertical: "top",
      wrapText: wrap,
      indent: indent || undefined,
    },
    numFmt: numberFormat,
  };
}

function chartOf({ row, rows, columns, title, across, up, points, marker }: Chart, source: string): SheetChart {
  const at = (first: number, count: number): { categories: string; values: string } => {
    const [categories, values] = [0, 1].map((offset) => {
      const letters = columnLetters(points.column + offset);
      return `${quoted(source)}!$${letters}$${first + 1}:$${letters}$${first + count}`;
    });
    return { categories, values };
  };
  const axisOf = ({
    title: own,
    span: [min, max],
    step,
    numberFormat,
  }: Axis): NonNullable<NonNullable<SheetChart["axes"]>["y"]> => ({
    ...{
      title: own,
      axisTitleFontSize: 9,
      labelFontSize: 9,
      tickLblPos: "low",
      minorTickMark: "none",
      majorTickMark: "out",
      crosses: "min",
    },
    scale: { min, max, majorUnit: step },
    numberFormat: { formatCode: numberFormat },
  });
  const [line, mark] = [CHART_COLOURS.line, CHART_COLOURS.marker].map(rgb);
  return {
    ...{
      type: "scatter",
      title,
      titleFontSize: 12,
      titleBold: true,
      titleColor: line,
      altText: `${title}: ${up.title} against ${across.title}`,
    },
    ...{ legend: "bottom", legendFontSize: 9, varyColors: false, roundedCorners: false },
    anchor: { from: { row, col: 0 }, to: { row: row + rows, col: columns } },
    axes: { x: axisOf(across), y: { ...axisOf(up), axisTitleRotation: -90, gridlines: { major: true } } },
    series: [
      {
        name: up.title,
        ...at(points.row, points.rows),
        color: line,
        stroke: { width: 2 },
        marker: { symbol: "circle", size: 5, fill: line, line },
      },
      ...(marker
        ? [
            {
              name: marker.name,
              ...at(marker.row, 1),
              color: mark,
              marker: { symbol: "diamond" as const, size: 12, fill: mark, line: mark },
            },
          ]
        : []),
    ],
  };
}
