import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { SpillCell } from "../../formulas/spill.js";
import { formatCell } from "../format.js";
import { fitText } from "../measure.js";
import { CELL_FONT, CELL_PADDING, columnsInView, columnWidths, textColumns } from "./grid-columns.js";
import { useWidth } from "./use-width.js";

export interface GridProps {
  readonly label: string;
  readonly heading: readonly SpillCell[];
  readonly rows: readonly (readonly SpillCell[])[];
  readonly footer?: readonly SpillCell[];
  readonly marks?: readonly (readonly [number, number])[];
  readonly format?: (cell: SpillCell) => string;
  /** How hot a cell is, from 0 to 1. */
  readonly heat?: (cell: SpillCell) => number;
}

const ROW_HEIGHT = 26;
const VISIBLE_ROWS = 12;
const OVERSCAN = 6;
/** Browsers cap an element's height. Past this, a pixel of scrolling passes over more of the list. */
const TALLEST = 8_000_000;

/** A table that draws only the rows and columns in view. The heading and the first column stay put. */
export function Grid({ label, heading, rows, footer, marks = [], heat, format = formatCell }: GridProps): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const [scroll, setScroll] = useState({ top: 0, left: 0 });
  const room = useWidth(frame);
  const { isText, widths } = useMemo(() => {
    const sample = [...rows.slice(0, 100), ...rows.slice(-20)];
    const texts = textColumns(heading, sample);
    return {
      isText: texts,
      widths: columnWidths(
        [heading, footer ?? [], ...sample].map((row) => row.map(format)),
        texts,
        room,
      ),
    };
  }, [heading.length, rows, room]);
  const marked = useMemo(() => new Set(marks.map(String)), [marks]);
  const spacing = Math.min(ROW_HEIGHT, TALLEST / rows.length);

  useLayoutEffect(() => {
    // A long list whose marks are all out of sight opens at the first of them.
    const first = marks.reduce((least, [row]) => Math.min(least, row), Infinity);
    if (first >= VISIBLE_ROWS && first < Infinity) frame.current!.scrollTop = (first - VISIBLE_ROWS / 2) * spacing;
  }, [rows]);

  const topRow = Math.min(Math.floor(scroll.top / spacing), Math.max(0, rows.length - VISIBLE_ROWS));
  const first = Math.max(0, topRow - OVERSCAN);
  const shownRows = rows.slice(first, topRow + VISIBLE_ROWS + OVERSCAN);
  const above = Math.max(0, topRow * spacing - (topRow - first) * ROW_HEIGHT);
  const below = Math.max(0, rows.length * spacing - above - shownRows.length * ROW_HEIGHT);
  const { columns, before, after } = columnsInView(widths, scroll.left);

  const line = (cells: readonly SpillCell[], index: number, part: "head" | "body" | "foot"): JSX.Element => (
    <tr key={index} aria-rowindex={index + 2}>
      {columns.map((column) => {
        if (column < 0) return <td key={column} aria-hidden="true" />;
        const cell = cells[column] ?? "";
        const text = format(cell);
        const Tag = part === "head" || column === 0 ? "th" : "td";
        const isMarked = part === "body" && marked.has(`${index},${column}`);
        const shown = isText[column] ? fitText(text, widths[column] - CELL_PADDING + 1, CELL_FONT) : text;
        const warmth = heat && Tag === "td" ? heat(cell) : 0;
        return (
          <Tag
            key={column}
            scope={Tag === "td" ? undefined : part === "head" ? "col" : "row"}
            class={isText[column] ? "text" : undefined}
            title={text}
            aria-colindex={column + 1}
          >
            {warmth > 0 && <span class="heat" style={{ opacity: 0.12 + 0.43 * warmth }} />}
            {isMarked ? <mark>{shown}</mark> : <span>{shown}</span>}
          </Tag>
        );
      })}
    </tr>
  );

  return (
    <div
      ref={frame}
      class="grid"
      role="group"
      aria-label={label}
      tabIndex={0}
      style={{ maxHeight: `${(VISIBLE_ROWS + 2) * ROW_HEIGHT}px` }}
      onScroll={({ currentTarget }) => setScroll({ top: currentTarget.scrollTop, left: currentTarget.scrollLeft })}
    >
      <table
        aria-rowcount={rows.length + (footer ? 2 : 1)}
        aria-colcount={heading.length}
        style={{ width: `${widths.reduce((a, b) => a + b)}px` }}
      >
        <colgroup>
          {columns.map((column) => (
            <col key={column} style={{ width: `${widths[column] ?? (column === -1 ? before : after)}px` }} />
          ))}
        </colgroup>
        <thead>{line(heading, -1, "head")}</thead>
        <tbody>
          {above > 0 && <tr aria-hidden="true" style={{ height: `${above}px` }} />}
          {shownRows.map((cells, i) => line(cells, first + i, "body"))}
          {below > 0 && <tr aria-hidden="true" style={{ height: `${below}px` }} />}
        </tbody>
        {footer && <tfoot>{line(footer, rows.length, "foot")}</tfoot>}
      </table>
    </div>
  );
}
