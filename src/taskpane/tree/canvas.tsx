import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Tree } from "../../formulas/working/tree.js";
import { textWidth } from "../measure.js";
import { IconButton } from "../parts/icon-button.js";
import { useWidth } from "../parts/use-width.js";
import { Camera } from "./camera.js";
import { Edge, NodeFigure } from "./drawing.js";
import { ancestorsOf } from "../../display/tree-family.js";
import { moveByKey } from "./keys.js";
import { ABOVE, BELOW, layOut, type PlacedNode } from "./layout.js";
import type { TreeProps } from "./outline.js";

const ZOOM_STEP = 1.4;

/** A small tree, drawn whole. */
export function TreeCanvas({ words, folded, statusOf, chosen, onChoose, onToggle }: TreeProps): JSX.Element {
  const { tree, family } = words;
  const layout = useMemo(() => layOut(words, folded, textWidth), [words, folded]);
  const { box } = useMemo(() => layOut(words, new Set(), textWidth), [words]);
  const shown = layout.nodes.filter(({ id }) => id === 0 || statusOf(tree.nodes[id].parent) !== "open");
  const thick = new Set(
    tree.nodes.flatMap(({ best }, id) => (best && statusOf(id) !== "open" ? [id, ...ancestorsOf(tree, id)] : [])),
  );
  const frame = useRef<HTMLDivElement>(null);
  const svg = useRef<SVGSVGElement>(null);
  const scene = useRef<SVGGElement>(null);
  const camera = useRef<Camera | null>(null);
  const width = useWidth(frame);
  const placed = new Map(shown.map((node) => [node.id, node]));
  const last = useRef<{ tree: Tree; width: number; node: PlacedNode } | null>(null);

  useLayoutEffect(() => {
    const view = (camera.current ??= new Camera(svg.current!, scene.current!));
    const node = placed.get(chosen)!;
    const before = last.current;
    last.current = { tree, width, node };
    if (before?.tree !== tree || before.width !== width) return view.fit(layout);
    if (before.node.id === chosen) view.hold(before.node, node);
    view.reveal(node);
    if (svg.current!.contains(document.activeElement))
      svg.current!.querySelector<SVGElement>('[aria-selected="true"]')?.focus({ preventScroll: true });
  }, [tree, layout, chosen, width]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const { key } = event;
    const to = moveByKey(key, shown, chosen);
    if (key === "Enter" || key === " " || (key === "ArrowDown" && placed.get(chosen)!.badge)) onToggle(chosen);
    else if (key === "+" || key === "=" || key === "-") camera.current!.zoomBy(key === "-" ? 1 / ZOOM_STEP : ZOOM_STEP);
    else if (to !== undefined) onChoose(to);
    else return;
    event.preventDefault();
  };

  return (
    <div ref={frame} class="canvas">
      <svg
        ref={svg}
        role="tree"
        aria-label="Branching tree"
        aria-orientation="horizontal"
        width="100%"
        height={Math.ceil(box.height * Math.min(1, width / box.width))}
        onKeyDown={onKeyDown}
      >
        <g ref={scene} role="none">
          <g aria-hidden="true">
            {shown.map(
              (node) =>
                node.id > 0 && (
                  <Edge
                    key={node.id}
                    from={placed.get(tree.nodes[node.id].parent)!}
                    to={node}
                    thick={thick.has(node.id)}
                  />
                ),
            )}
          </g>
          {shown.map((node) => {
            const { id, x, y, depth, badge } = node;
            const status = statusOf(id);
            const siblings = family.children[tree.nodes[id].parent] ?? [id];
            return (
              <g
                key={id}
                role="treeitem"
                aria-level={depth + 1}
                aria-setsize={siblings.length}
                aria-posinset={siblings.indexOf(id) + 1}
                aria-expanded={status === "split" ? !badge : undefined}
                aria-selected={id === chosen}
                tabindex={id === chosen ? 0 : -1}
                transform={`translate(${x} ${y})`}
                onClick={({ target }) => ((target as Element).closest(".badge") ? onToggle(id) : onChoose(id))}
                onDblClick={({ target }) => (target as Element).closest(".badge") ?? onToggle(id)}
              >
                <title>{words.label(id, status)}</title>
                <rect
                  class="halo"
                  x={-node.width / 2}
                  y={-ABOVE + 1}
                  width={node.width}
                  height={ABOVE + BELOW - 2}
                  rx={4}
                />
                <NodeFigure
                  node={status === "split" ? node : { ...node, badge: "" }}
                  status={status}
                  best={status !== "open" && tree.nodes[id].best}
                />
              </g>
            );
          })}
        </g>
      </svg>
      <div class="bar">
        <IconButton label="Zoom in" path="M3 8h10M8 3v10" onClick={() => camera.current!.zoomBy(ZOOM_STEP)} />
        <IconButton label="Zoom out" path="M3 8h10" onClick={() => camera.current!.zoomBy(1 / ZOOM_STEP)} />
        <IconButton
          label="Fit"
          path="M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4"
          onClick={() => camera.current!.fit(layout)}
        />
        <span class="quiet">Drag to pan. Double-click to fold.</span>
      </div>
    </div>
  );
}
