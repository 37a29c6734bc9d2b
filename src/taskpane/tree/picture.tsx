import { render } from "preact";
import { copyText } from "../clipboard.js";
import type { Outcome } from "../task.js";
import { textWidth } from "../measure.js";
import { FONT, withPrintColours } from "../theme.js";
import { Edge, Glyph, NodeFigure } from "./drawing.js";
import { FONT_SIZE, layOut } from "./layout.js";
import { statusInWords, type TreeWords } from "../../display/tree-words.js";

interface Size {
  readonly width: number;
  readonly height: number;
}

const LEGEND_HEIGHT = 36;
const LEGEND_GAP = 40;
const SHARPNESS = 2;

/** The tree with its legend, as a standalone SVG document in light colours. */
function drawSvg(words: TreeWords, folded: ReadonlySet<number>): Size & { markup: string } {
  const { tree, family } = words;
  const { nodes, box } = layOut(words, folded, textWidth);
  const placed = new Map(nodes.map((node) => [node.id, node]));
  const legend = words.legend();
  const legendAt = (count: number): number =>
    legend
      .slice(0, count)
      .reduce((x, status) => x + textWidth(statusInWords(status), FONT_SIZE) + LEGEND_GAP, LEGEND_GAP / 2);
  const width = Math.ceil(Math.max(box.width, legendAt(legend.length)));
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
        <g transform={`translate(${legendAt(i)} ${height - LEGEND_HEIGHT / 2})`}>
          <Glyph status={status} />
          <text x={15} y={4} font-size={FONT_SIZE} style={{ fill: "var(--text)" }}>
            {statusInWords(status)}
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

export function copySvg(words: TreeWords, folded: ReadonlySet<number>): Promise<Outcome> {
  return copyText(drawSvg(words, folded).markup, "Write report puts the tree on a sheet.");
}

export function saveSvg(words: TreeWords, folded: ReadonlySet<number>): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([drawSvg(words, folded).markup], { type: "image/svg+xml" }));
  link.download = "allocate-tree.svg";
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** A small tree as a PNG in base64, with the size to show it at, in pixels. */
export async function drawPng(words: TreeWords): Promise<Size & { png: string }> {
  const { markup, width, height } = drawSvg(words, new Set());
  const image = new Image();
  await new Promise((resolve, reject) => {
    image.onload = resolve;
    image.onerror = (): void => reject(new Error("The tree could not be drawn as a picture. Try again."));
    image.src = `data:image/svg+xml,${encodeURIComponent(markup)}`;
  });
  const canvas = document.createElement("canvas");
  canvas.width = width * SHARPNESS;
  canvas.height = height * SHARPNESS;
  canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return { png: canvas.toDataURL("image/png").split(",")[1], width, height };
}
