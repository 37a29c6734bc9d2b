import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { canDownload } from "../../excel/host.js";
import { STATUS_WORDS, type Tree } from "../../formulas/working/tree.js";
import type { NodeStatus } from "../../solver/trace.js";
import { textWidth } from "../measure.js";
import { TreeCanvas } from "./canvas.js";
import { NodeDetail } from "./detail.js";
import { Glyph } from "./drawing.js";
import { ancestorsOf, familyOf, initialFolds, layOut } from "./layout.js";
import { copySvg, saveSvg } from "./picture.js";
import { Replay } from "./replay.js";
import { legendOf } from "./words.js";

interface View {
  readonly tree: Tree;
  readonly folded: ReadonlySet<number>;
  readonly chosen: number;
  /** How many of the search's decisions are shown. */
  readonly step: number;
}

export function TreeExplorer({ tree }: { readonly tree: Tree }): JSX.Element {
  const fresh = useMemo((): View => ({ tree, folded: initialFolds(tree), chosen: 0, step: tree.order.length }), [tree]);
  const [changed, setView] = useState(fresh);
  const view = changed.tree === tree ? changed : fresh;
  const { folded, chosen, step } = view;
  const family = useMemo(() => familyOf(tree), [tree]);
  const layout = useMemo(() => layOut(tree, family, folded, textWidth), [tree, folded]);

  const decided = new Set(tree.order.slice(0, step));
  const statusOf = (id: number): NodeStatus => (decided.has(id) ? tree.nodes[id].status : "open");
  const shown = layout.nodes.filter(({ id }) => id === 0 || decided.has(tree.nodes[id].parent));
  const thick =
    step === tree.order.length
      ? family.leading
      : new Set([...decided].filter((id) => tree.nodes[id].best).flatMap((id) => [id, ...ancestorsOf(tree, id)]));

  const without = (ids: readonly number[]): ReadonlySet<number> =>
    ids.some((id) => folded.has(id)) ? new Set([...folded].filter((id) => !ids.includes(id))) : folded;
  const onStep = (to: number): void => {
    const id = tree.order[to - 1] ?? 0;
    setView({ tree, step: to, chosen: id, folded: without([id, ...ancestorsOf(tree, id)]) });
  };
  const onToggle = (id: number): void => {
    if (statusOf(id) === "split")
      setView({ ...view, chosen: id, folded: folded.has(id) ? without([id]) : new Set([...folded, id]) });
  };

  return (
    <>
      <TreeCanvas
        {...{ tree, family, layout, shown, statusOf, thick, chosen, onToggle }}
        onChoose={(id) => setView({ ...view, chosen: id })}
      />
      <Replay step={step} steps={tree.order.length} onStep={onStep} />
      <ul class="legend" aria-label="Legend">
        {[...new Set([...legendOf(tree), ...(step < tree.order.length ? ["open" as const] : [])])].map((status) => (
          <li key={status}>
            <svg width="16" height="16" viewBox="-12 -12 24 24" aria-hidden="true">
              <Glyph status={status} />
            </svg>
            {STATUS_WORDS[status]}
          </li>
        ))}
      </ul>
      {tree.byAmount && <p class="quiet">The conditions are on each enterprise's amount, not its level.</p>}
      <NodeDetail tree={tree} id={chosen} />
      <div class="bar">
        {canDownload() ? (
          <button onClick={() => saveSvg(tree, folded)}>Save as SVG</button>
        ) : (
          <button onClick={() => void copySvg(tree, folded)}>Copy SVG text</button>
        )}
        {folded.size > 0 && <button onClick={() => setView({ ...view, folded: new Set() })}>Unfold all</button>}
      </div>
    </>
  );
}
