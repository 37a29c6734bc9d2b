import { HostError } from "./host-error.js";

/** A sheet's ChartCollection. Charts are recorded in `spreadsheet.charts`, with their ranges as addresses, and not drawn. */
export function chartsObject(spreadsheet, sheet, requireFeature) {
  const addressOf = ({ area }) => spreadsheet.address(area);
  const marker = { MarkerStyle: "Automatic", MarkerSize: 5, MarkerBackgroundColor: "" };
  const newSeries = (Name, values) => ({ Name, values, across: null, ...marker });
  const newAxis = () => ({
    Title: { Text: "" },
    Minimum: "",
    Maximum: "",
    MajorUnit: "",
    NumberFormat: "",
    TickLabelPosition: "",
  });
  const withMethods = (record, methods) =>
    Object.defineProperties(
      record,
      Object.fromEntries(Object.entries(methods).map(([name, value]) => [name, { value, configurable: true }])),
    );

  const series = (record) =>
    withMethods(record, {
      SetValues: (range) => void (record.values = addressOf(range)),
      SetXAxisValues: (range) => void (record.across = addressOf(range)),
    });

  function chart(index) {
    const record = spreadsheet.charts[index];
    return withMethods(record, {
      identity: () => ({ Id: String(index) }),
      Series: {
        GetItemAt: (at) => series(record.series[at]),
        Add(name) {
          requireFeature("series");
          return series(record.series[record.series.push(newSeries(name, null)) - 1]);
        },
      },
      SetPosition: (from, to) => void (record.position = [addressOf(from), addressOf(to)]),
      Delete: () => void spreadsheet.charts.splice(index, 1),
    });
  }

  return {
    Add(type, source, seriesBy) {
      requireFeature("charts");
      if (seriesBy !== "Columns" || source.area.columns > 1)
        throw new HostError("NotImplemented", "The workbench charts one column.");
      const record = {
        sheet: sheet.getSheetName(),
        type,
        series: [newSeries("Series1", addressOf(source))],
        Title: { Text: "" },
        Legend: { Position: "Right" },
        Axes: { CategoryAxis: newAxis(), ValueAxis: newAxis() },
      };
      return chart(spreadsheet.charts.push(record) - 1);
    },
    GetItem: (id) => chart(Number(id)),
    _GetItem: (id) => chart(Number(id)),
  };
}
