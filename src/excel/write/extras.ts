// The parts of a sheet that it can do without: a chart, a picture, and the setup for printing.
import { type Chart, CHART_COLOURS, MARGINS, type Print, type Sheet } from "../../report/sheet.js";
import { afterCellEdit } from "../batch.js";

export interface Picture {
  readonly row: number;
  /** In base64, with its size in points. */
  readonly png: string;
  readonly width: number;
  readonly height: number;
  readonly description: string;
}

type Extras = Pick<Sheet, "chart" | "print"> & { readonly picture?: Picture };

export type Extra = keyof Extras;

type Add = (context: Excel.RequestContext, sheet: Excel.Worksheet) => Promise<void>;

const MOST_PAGES = 32_767;

/** Adds to one of the sheets `names` what this Excel can, each part on its own, and returns the parts that it could not add. */
export async function addExtras(
  names: readonly string[],
  index: number,
  { chart, picture, print }: Extras,
): Promise<Extra[]> {
  const run = (add: Add): Promise<void> =>
    afterCellEdit((context) => add(context, context.workbook.worksheets.getItem(names[index])));
  const lacking: Extra[] = [];
  const attempt = async (extra: Extra, add: Add): Promise<void> => {
    try {
      return await run(add);
    } catch {
      // The sheet is of use without it, and the caller says what is missing.
    }
    lacking.push(extra);
  };
  if (chart) await attempt("chart", addChart(chart, names[chart.points.sheet]));
  if (chart && lacking.length > 0) {
    await run(async (context, sheet) => {
      sheet.getRangeByIndexes(chart.row, 0, 1, 1).values = [["This Excel could not add the chart."]];
      sheet.getRangeByIndexes(chart.row + 1, 0, chart.rows - 1, 1).rowHidden = true;
      await context.sync();
    });
  }
  if (picture) await attempt("picture", addPicture(picture));
  if (print) await attempt("print", setUpPage(print));
  return lacking;
}

function addChart({ row, rows, columns, title, across, up, points, marker }: Chart, source: string): Add {
  return async (context, sheet) => {
    const column = (offset: number, first: number = points.row, count: number = points.rows): Excel.Range =>
      context.workbook.worksheets.getItem(source).getRangeByIndexes(first, points.column + offset, count, 1);
    // Made from the totals alone, since Excel would have to guess whether a first column is a series.
    const chart = sheet.charts.add("XYScatterLines", column(1), "Columns");
    await context.sync();
    try {
      const line = chart.series.getItemAt(0);
      line.setXAxisValues(column(0));
      line.name = up.title;
      if (marker) {
        const mark = chart.series.add(marker.name);
        mark.setValues(column(1, marker.row, 1));
        mark.setXAxisValues(column(0, marker.row, 1));
        mark.markerStyle = "Diamond";
        mark.markerSize = 11;
        mark.markerBackgroundColor = CHART_COLOURS.marker;
      }
      chart.title.text = title;
      chart.legend.position = "Bottom";
      for (const [axis, own] of [
        [chart.axes.categoryAxis, across],
        [chart.axes.valueAxis, up],
      ] as const) {
        axis.title.text = own.title;
        axis.tickLabelPosition = "Low";
        axis.numberFormat = own.numberFormat;
        [axis.minimum, axis.maximum, axis.majorUnit] = [...own.span, own.step];
      }
      chart.setPosition(
        sheet.getRangeByIndexes(row, 0, 1, 1),
        sheet.getRangeByIndexes(row + rows - 1, columns - 1, 1, 1),
      );
      await context.sync();
    } catch (error) {
      chart.delete();
      await context.sync();
      throw error;
    }
  };
}

function addPicture({ row, png, width, height, description }: Picture): Add {
  return async (context, sheet) => {
    const anchor = sheet.getRangeByIndexes(row, 0, 1, 1);
    anchor.load("top");
    await context.sync();
    const shape = sheet.shapes.addImage(png);
    shape.left = 0;
    shape.top = anchor.top;
    shape.width = width;
    shape.height = height;
    shape.altTextDescription = description;
    await context.sync();
  };
}

function setUpPage({ landscape, repeated, rows, footer }: Print): Add {
  return async (context, sheet) => {
    const { pageLayout } = sheet;
    sheet.showGridlines = false;
    pageLayout.orientation = landscape ? "Landscape" : "Portrait";
    // No value is documented for "as tall as it takes". Fitting only ever shrinks, so more pages than are needed do as well.
    pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: repeated ? Math.min(MOST_PAGES, rows) : 1 };
    const { side, ...others } = MARGINS;
    pageLayout.setPrintMargins("Points", { left: side, right: side, ...others });
    if (repeated) pageLayout.setPrintTitleRows(`$${repeated.row + 1}:$${repeated.row + repeated.rows}`);
    const page = pageLayout.headersFooters.defaultForAllPages;
    [page.leftFooter, page.rightFooter] = footer;
    await context.sync();
  };
}
