import { scaleLinear } from "d3-scale";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Point } from "../../formulas/working/section.js";
import { formatNumber, formatTick } from "../format.js";
import { textWidth } from "../measure.js";
import { useWidth } from "./use-width.js";

interface LineChartProps {
  readonly label: string;
  readonly xLabel: string;
  readonly yLabel: string;
  readonly points: readonly Point[];
  readonly envelope?: readonly Point[];
  readonly marker?: { readonly point: Point; readonly label: string };
}

const HEIGHT = 170;
const MARGIN = { top: 10, right: 16, bottom: 36 };
const MOST_DOTS = 40;
const MOST_POINTS = 1000;

export function LineChart({ label, xLabel, yLabel, points, envelope, marker }: LineChartProps): JSX.Element {
  const frame = useRef<HTMLElement>(null);
  const width = useWidth(frame) || 240;
  const line = thinned([...points].sort((a, b) => a[0] - b[0]));
  const extent = (axis: 0 | 1): number[] =>
    [Math.min, Math.max].map((pick) => pick(...line.map((point) => point[axis])));
  const y = scaleLinear(extent(1), [HEIGHT - MARGIN.bottom, MARGIN.top]).nice(4);
  const yTicks = y.ticks(4);
  const left = 10 + Math.max(...yTicks.map((tick) => textWidth(formatTick(tick), 11)));
  const x = scaleLinear(extent(0), [left, width - MARGIN.right]);
  const wholeOnly = line.every(([at]) => Number.isInteger(at));
  const xTicks = x.ticks(Math.floor(width / 75)).filter((tick) => !wholeOnly || Number.isInteger(tick));
  const path = (through: readonly Point[]): string =>
    through.map(([a, b]) => `${x(a).toFixed(1)},${y(b).toFixed(1)}`).join(" ");

  return (
    <figure ref={frame} class="chart">
      <svg role="img" aria-label={label} width={width} height={HEIGHT}>
        {yTicks.map((tick) => (
          <g key={tick} transform={`translate(0 ${y(tick)})`}>
            <line class="gridline" x1={left} x2={width - MARGIN.right} />
            <text x={left - 6} dy="0.32em" text-anchor="end">
              {formatTick(tick)}
            </text>
          </g>
        ))}
        {xTicks.map((tick) => (
          <text key={tick} x={x(tick)} y={HEIGHT - MARGIN.bottom + 16} text-anchor="middle">
            {formatTick(tick)}
          </text>
        ))}
        <text x={(left + width - MARGIN.right) / 2} y={HEIGHT - 4} text-anchor="middle">
          {xLabel}
        </text>
        {envelope && <polyline class="envelope" points={path(thinned(envelope))} />}
        <polyline class="curve" points={path(line)} />
        {line.length <= MOST_DOTS &&
          line.map(([a, b], i) => (
            <circle key={i} class="dot" cx={x(a)} cy={y(b)} r={3}>
              <title>{`${formatNumber(a)}: ${formatNumber(b)}`}</title>
            </circle>
          ))}
        {marker && (
          <g class="marker" transform={`translate(${x(marker.point[0])} ${y(marker.point[1])})`}>
            <line y2={HEIGHT - MARGIN.bottom - y(marker.point[1])} />
            <path d="M0-6 6 0 0 6-6 0Z" />
          </g>
        )}
      </svg>
      <figcaption class="legend">
        <span>
          <svg width="18" height="12" aria-hidden="true">
            <path class="curve" d="M0 6h18" />
          </svg>
          {yLabel}
        </span>
        {envelope && (
          <span>
            <svg width="18" height="12" aria-hidden="true">
              <path class="envelope" d="M0 6h18" />
            </svg>
            Envelope
          </span>
        )}
        {marker && (
          <span>
            <svg class="marker" width="14" height="14" aria-hidden="true">
              <path d="M7 1 13 7 7 13 1 7Z" />
            </svg>
            {marker.label}
          </span>
        )}
      </figcaption>
    </figure>
  );
}

/** The height of a line at `at`. */
export function heightAt(line: readonly Point[], at: number): number {
  const next = line.findIndex(([x]) => x >= at);
  if (next <= 0) return line.at(next)![1];
  const [[x0, y0], [x1, y1]] = [line[next - 1], line[next]];
  return y0 + ((y1 - y0) * (at - x0)) / (x1 - x0);
}

function thinned(points: readonly Point[]): Point[] {
  const every = Math.ceil(points.length / MOST_POINTS);
  return points.filter((_, i) => i % every === 0 || i === points.length - 1);
}
