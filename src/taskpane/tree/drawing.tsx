import type { JSX } from "preact";
import type { NodeStatus } from "../../solver/trace.js";
import { ABOVE, BADGE, BELOW, FONT_SIZE, type PlacedNode } from "./layout.js";

/** Each status has a shape of its own as well as a colour. Styles are inline, so that a saved picture needs no CSS. */
const GLYPHS: Record<NodeStatus, { path: string; fill: string; stroke: string; dashes?: string }> = {
  split: { path: "M-8 0a8 8 0 1 0 16 0a8 8 0 1 0-16 0", fill: "accent-ground", stroke: "accent" },
  pruned: { path: "M-7-7H7V7H-7ZM-7 7 7-7", fill: "raised", stroke: "line" },
  infeasible: { path: "M-7-7 7 7M-7 7 7-7", fill: "ground", stroke: "bad" },
  optimal: { path: "M0-10 10 0 0 10-10 0Z", fill: "good", stroke: "good" },
  closed: { path: "M0-9 9 7H-9Z", fill: "warn-ground", stroke: "warn" },
  open: { path: "M-8 0a8 8 0 1 0 16 0a8 8 0 1 0-16 0", fill: "ground", stroke: "line", dashes: "3 3" },
};

const colour = (name: string): string => `var(--${name})`;

export function Glyph({ status, best = false }: { readonly status: NodeStatus; readonly best?: boolean }): JSX.Element {
  const { path, fill, stroke, dashes } = GLYPHS[status];
  const style = { fill: colour(best ? "good" : fill), stroke: colour(best ? "good" : stroke) };
  return <path d={path} stroke-width={2} stroke-linejoin="round" stroke-dasharray={dashes} style={style} />;
}

export function GlyphIcon(props: { readonly status: NodeStatus; readonly best?: boolean }): JSX.Element {
  return (
    <svg width="16" height="16" viewBox="-12 -12 24 24" aria-hidden="true">
      <Glyph {...props} />
    </svg>
  );
}

export function Edge({
  from,
  to,
  thick,
}: {
  readonly from: PlacedNode;
  readonly to: PlacedNode;
  readonly thick: boolean;
}): JSX.Element {
  const [top, bottom] = [from.y + BELOW, to.y - ABOVE];
  const middle = (top + bottom) / 2;
  return (
    <path
      d={`M${from.x} ${top}C${from.x} ${middle} ${to.x} ${middle} ${to.x} ${bottom}`}
      fill="none"
      stroke-width={thick ? 4 : 1.25}
      stroke-linecap="round"
      style={{ stroke: colour(thick ? "good" : "line") }}
    />
  );
}

interface NodeProps {
  readonly node: PlacedNode;
  readonly status: NodeStatus;
  readonly best: boolean;
}

/** A node about its own centre: the condition that leads to it, its shape, its bound, and its fold count. */
export function NodeFigure({ node, status, best }: NodeProps): JSX.Element {
  const text = (words: string, y: number, tone: string, weight: number): JSX.Element => (
    <text y={y} text-anchor="middle" font-size={FONT_SIZE} font-weight={weight} style={{ fill: colour(tone) }}>
      {words}
    </text>
  );
  return (
    <g aria-hidden="true">
      {node.condition.map((line, i) => line && text(line, 13 * i - 28, "quiet", 400))}
      <Glyph status={status} best={best} />
      {text(node.bound, 23, best ? "good" : "text", 600)}
      {node.badge && (
        <g class="badge">
          <rect
            x={-node.badge.length * 4 - 3}
            y={BELOW}
            width={node.badge.length * 8 + 6}
            height={BADGE - 2}
            rx={8}
            style={{ fill: colour("raised"), stroke: colour("line") }}
          />
          {text(node.badge, BELOW + 12, "text", 400)}
        </g>
      )}
    </g>
  );
}
