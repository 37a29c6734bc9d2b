import { render } from "preact";
import { STATUS_WORDS, type Tree } from "../../formulas/working/tree.js";
import { textWidth } from "../measure.js";
import { FONT, withPrintColours } from "../theme.js";
import { Edge, Glyph, NodeFigure } from "./drawing.js";
import { familyOf, FONT_SIZE, initialFolds, layOut } from "./layout.js";
import { legendOf } from "./words.js";

interface Size {
  readonly width: number;
  readonly height: number;
}

const LEGEND_HEIGHT = 36;
const LEGEND_STEP = 96;
const SHARPNESS = 2;
/** Keeps the canvas within what browsers allow, and the PNG within what Excel takes in one request. */
const LONGEST_SIDE = 8000;
const MOST_PIXELS = 6_000_000;

/** The tree with its legend, as a standalone SVG document in light colours. */
function drawSvg(tree: Tree, folded: ReadonlySet<number>): Size & { markup: string } {
  const family = familyOf(tree);
  const { nodes, box } = layOut(tree, family, folded, textWidth);
  const placed = new Map(nodes.map((node) => [node.id, node]));
  const legend = legendOf(tree);
  const width = Math.ceil(Math.max(box.width, (legend.length + 0.5) * LEGEND_STEP));
  const height = Math.ceil(box.height + LEGEND_HEIGHT);
  const holder = document.createElement("div");
  render(
    <svg width={width} height={height} viewBox={`0 0 ${width} ${height}`} font-family={FONT}>
      <title>Branching tree</title>
      <rect width={width} height={height} style={{ fill: "var(--ground)" }} />
      <g transform={`translate(${(width - box.width) / 2 - box.x} ${-box.y})`}>
        {nodes.map(
          (node) =>
            node.id > 0 && (
              <Edge from={placed.get(tree.nodes[node.id].parent)!} to={node} thick={family.leading.has(node.id)} />
            ),
        )}
        {nodes.map((node) => (
          <g transform={`translate(${node.x} ${node.y})`}>
            <NodeFigure node={node} status={tree.nodes[node.id].status} best={tree.nodes[node.id].best} />
          </g>
        ))}
      </g>
      {legend.map((status, i) => (
        <g transform={`translate(${20 + i * LEGEND_STEP} ${height - LEGEND_HEIGHT / 2})`}>
          <Glyph status={status} />
          <text x={15} y={4} font-size={FONT_SIZE} style={{ fill: "var(--text)" }}>
            {STATUS_WORDS[status]}
          </text>
        </g>
      ))}
    </svg>,
    holder,
  );
  // XML has no way to write control characters or half a surrogate pair.
  const markup = new XMLSerializer().serializeToString(holder.firstChild!).replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");
  return { markup: withPrintColours(markup), width, height };
}

export function copySvg(tree: Tree, folded: ReadonlySet<number>): Promise<void> {
  return navigator.clipboard.writeText(drawSvg(tree, folded).markup);
}

export function saveSvg(tree: Tree, folded: ReadonlySet<number>): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([drawSvg(tree, folded).markup], { type: "image/svg+xml" }));
  link.download = "allocate-tree.svg";
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** The tree as a PNG in base64, with the size to show it at, in pixels. */
export async function drawPng(tree: Tree): Promise<Size & { png: string }> {
  const { markup, width, height } = drawSvg(tree, initialFolds(tree));
  const image = new Image();
  await new Promise((resolve, reject) => {
    image.onload = resolve;
    image.onerror = (): void => reject(new Error("The tree could not be drawn as a picture. Try again."));
    image.src = `data:image/svg+xml,${encodeURIComponent(markup)}`;
  });
  const scale = Math.min(SHARPNESS, LONGEST_SIDE / Math.max(width, height), Math.sqrt(MOST_PIXELS / width / height));
  const canvas = document.createElement("canvas");
  canvas.width = Math.ceil(width * scale);
  canvas.height = Math.ceil(height * scale);
  canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
  const shown = Math.min(1, scale);
  return { png: canvas.toDataURL("image/png").split(",")[1], width: width * shown, height: height * shown };
}
