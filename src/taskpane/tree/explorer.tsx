import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { canDownload } from "../../excel/host.js";
import type { Working } from "../../insight/shapes.js";
import type { Tree } from "../../formulas/working/tree.js";
import type { NodeStatus } from "../../solver/trace.js";
import { usePane } from "../context.js";
import { textWidth } from "../measure.js";
import { useWidth } from "../parts/use-width.js";
import { TreeCanvas } from "./canvas.js";
import { NodeDetail } from "./detail.js";
import { GlyphIcon } from "./drawing.js";
import { ancestorsOf, initialFolds } from "../../display/tree-family.js";
import { isDrawable } from "./layout.js";
import { TreeOutline } from "./outline.js";
import { copySvg, saveSvg } from "./picture.js";
import { Replay } from "./replay.js";
import { useTreeWords } from "./use-words.js";
import { aboutTheOutline, statusInWords } from "../../display/tree-words.js";

interface View {
  readonly tree: Tree;
  readonly isDrawn: boolean;
  readonly folded: ReadonlySet<number>;
  readonly chosen: number;
  /** How many of the search's decisions are shown. */
  readonly step: number;
}

export function TreeExplorer({ working }: { readonly working: Working }): JSX.Element {
  const { task } = usePane();
  const words = useTreeWords(working);
  const { tree, family } = words;
  const frame = useRef<HTMLDivElement>(null);
  const width = useWidth(frame);
  const isDrawn = useMemo(() => isDrawable(words, width, textWidth), [words, width]);
  const fresh = useMemo(
    (): View => ({ tree, isDrawn, folded: initialFolds(tree, family), chosen: 0, step: tree.order.length }),
    [tree, isDrawn],
  );
  const [changed, setView] = useState(fresh);
  const view = changed.tree === tree && changed.isDrawn === isDrawn ? changed : fresh;
  const { folded, chosen, step } = view;

  const decided = new Set(tree.order.slice(0, step));
  const statusOf = (id: number): NodeStatus => (decided.has(id) ? tree.nodes[id].status : "open");
  const without = (folds: ReadonlySet<number>, ids: readonly number[]): Set<number> =>
    new Set([...folds].filter((id) => !ids.includes(id)));
  const onStep = (to: number): void => {
    const id = tree.order[to - 1] ?? 0;
    setView({ ...view, step: to, chosen: id, folded: without(fresh.folded, [id, ...ancestorsOf(tree, id)]) });
  };
  const onToggle = (id: number): void => {
    if (statusOf(id) === "split")
      setView({ ...view, chosen: id, folded: folded.has(id) ? without(folded, [id]) : new Set([...folded, id]) });
  };
  const shared = {
    words,
    folded,
    statusOf,
    chosen,
    onToggle,
    onChoose: (id: number): void => setView({ ...view, chosen: id }),
  };
  const replay = <Replay step={step} steps={tree.order.length} onStep={onStep} />;

  return (
    <div ref={frame}>
      {isDrawn ? (
        <>
          <TreeCanvas {...shared} />
          {replay}
        </>
      ) : (
        <>
          <p class="quiet">{aboutTheOutline(tree)}</p>
          <div class="pinned">{replay}</div>
          <TreeOutline {...shared} />
        </>
      )}
      <ul class="legend" aria-label="Legend">
        {[...new Set([...words.legend(), ...(step < tree.order.length ? ["open" as const] : [])])].map((status) => (
          <li key={status}>
            <GlyphIcon status={status} />
            {statusInWords(status)}
          </li>
        ))}
      </ul>
      {isDrawn && <NodeDetail words={words} id={chosen} />}
      <div class="bar">
        {canDownload() ? (
          <button onClick={() => saveSvg(words, folded)}>Save as SVG</button>
        ) : (
          <button onClick={() => task.start(() => copySvg(words, folded))}>Copy SVG text</button>
        )}
        {folded.size > 0 && <button onClick={() => setView({ ...view, folded: new Set() })}>Unfold all</button>}
      </div>
    </div>
  );
}
