// The chart of the best total against the limit that matters most, and the figures that it is drawn from.
import type { Notation } from "../cells/notation.js";
import type { Writer } from "../display/writer.js";
import { marksOn, pointsFound } from "../insight/shapes.js";
import type { Findings } from "./findings.js";
import { heading, notes, type Part, type Section } from "./parts.js";
import type { Axis, Chart } from "./sheet.js";
import { plain } from "./table.js";

const HEIGHT = 285;
const TICKS = 5;

export interface Plot {
  /** For the first page. */
  readonly parts: readonly Part[];
  readonly drawn?: Pick<Chart, "title" | "across" | "up"> & {
    readonly room: Part;
    readonly figures: Section;
    readonly table: Part;
    /** The plan's place among the points, or -1. */
    readonly own: number;
  };
}

export function plotOf({ curve, answer }: Findings, writer: Writer): Plot {
  if (!curve || curve instanceof Error)
    return { parts: notes(`There is no chart. ${curve?.message ?? "These rules have no limit that can move."}`) };
  const { across, up, notations, at } = curve;
  const points = pointsFound(curve, answer);
  if (points.length < 2)
    return { parts: notes("There is no chart, since the limit has too few values to draw near this one.") };
  if (points.length === curve.points.length && points.every(([, total]) => total === answer.total))
    return {
      parts: notes("There is no chart, since the total is the same at each value of the limit that was tried."),
    };
  const unproven = curve.points.filter(([, total]) => total !== null && typeof total !== "number").length;
  const without = curve.points
    .filter(([, total]) => total === null)
    .map(([value]) => writer.write(value, notations[0]));
  const caveats = notes(
    unproven > 0 &&
      `At ${writer.counted(unproven, "point")} the total is that of the plan found, and is not proven best.`,
    without.length > 0 &&
      `No plan keeps the rules at ${without.length > 2 ? `${writer.write(without.length)} of the values tried, from ${without[0]} to ${without.at(-1)}` : without.join(" or ")}.`,
  );
  const own = points.findIndex(([value]) => value === at);
  const room = { room: HEIGHT };
  const rows = points.map((point, i) => [i === own ? "This plan" : "", ...point]);
  const table = {
    table: {
      heading: ["Point", across, up],
      rows,
      notations: [null, ...notations],
      marks: marksOn(own).map(([r, c]) => [r, c + 1] as const),
    },
  };
  const [x, y] = [across, up].map((title, c) =>
    axisOf(
      title,
      points.map((point) => point[c]),
      notations[c],
      writer,
    ),
  );
  return {
    parts: [room, ...caveats],
    drawn: {
      ...{ title: `The ${unproven > 0 ? "" : "best "}total as the limit moves`, across: x, up: y, room, table, own },
      figures: { sheet: "Report chart", parts: [heading("The chart's figures"), ...caveats, table] },
    },
  };
}

/** From a round value at or below the least to one at or above the most. */
function axisOf(title: string, values: readonly number[], notation: Notation, writer: Writer): Axis {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const range = most - least || Math.abs(most) || 1;
  const power = Number(`1e${Math.floor(Math.log10(range / TICKS))}`);
  const fine = power * [1, 2, 5, 10].find((factor) => factor * power * (TICKS + 1) >= range)!;
  const step = values.every(Number.isInteger) ? Math.max(1, fine) : fine;
  const round = (steps: number): number => Number((steps * step).toPrecision(12));
  const [first, last] = [Math.floor(least / step), Math.ceil(most / step)];
  return {
    ...{ title: plain(title), step },
    span: first === last ? [round(first - 1), round(last + 1)] : [round(first), round(last)],
    numberFormat: writer.codeFor(step, { ...notation, decimals: 0, rough: false }),
  };
}
