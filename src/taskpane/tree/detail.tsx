import type { JSX } from "preact";
import { heightAt, LineChart } from "../parts/line-chart.js";
import type { TreeWords } from "../../display/tree-words.js";

/** Why a node was divided or dropped, and for a table the estimate that its bound rests on. */
export function NodeDetail({ words, id }: { readonly words: TreeWords; readonly id: number }): JSX.Element {
  const { tree, notations } = words;
  const between = tree.list ? null : tree.nodes[id].between;
  const name = between && tree.names[between.enterprise];
  return (
    <section aria-label="Chosen branch">
      <h2>{words.condition(id)}</h2>
      <p aria-live="polite">{words.reason(id)}</p>
      {between && (
        <LineChart
          label={`The ${tree.noun} of ${name} against its estimate`}
          xLabel={`${tree.byAmount ? "Amount" : "Level"} of ${name}`}
          yLabel={`True ${tree.noun}`}
          notations={[notations.amount, notations.total]}
          points={tree.curves[between.enterprise]}
          estimate={between.envelope}
          marker={{ point: [between.at, heightAt(between.envelope, between.at)], label: "The blend" }}
        />
      )}
    </section>
  );
}
