import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { conditionInWords, relaxedPlan, type Tree } from "../../formulas/working/tree.js";
import { reasonFor } from "../../formulas/working/reasons.js";
import { formatBound, shorten } from "../format.js";
import { Grid } from "../parts/grid.js";
import { heightAt, LineChart } from "../parts/line-chart.js";
import { rangesAt } from "./words.js";

/** What a node stands for: why it was split or dropped, its ranges, its relaxed plan, and the envelope that it rests on. */
export function NodeDetail({ tree, id }: { readonly tree: Tree; readonly id: number }): JSX.Element {
  const node = tree.nodes[id];
  const { between } = node;
  const { rows, marks } = useMemo(() => {
    const ranges = rangesAt(tree, id);
    const plan = relaxedPlan(tree, node);
    // In a long table, the enterprises that the node is about come first.
    const leading = new Set(plan.length > 12 ? [...(between ? [between.enterprise] : []), ...ranges.keys()] : []);
    const order = [...leading, ...[...plan.keys()].filter((k) => !leading.has(k))];
    const level = (k: number): string | number =>
      node.bound === null ? "" : k !== between?.enterprise ? plan[k] : tree.byAmount ? "between" : between.at;
    return {
      rows: order.map((k) => [tree.names[k], ranges.get(k) ?? "any", level(k)]),
      marks: between ? [[order.indexOf(between.enterprise), 2] as const] : [],
    };
  }, [tree, id]);
  const name = between && tree.names[between.enterprise];

  return (
    <section aria-label="Chosen node">
      <h2>
        Node {id + 1}: {conditionInWords(tree, node)}
      </h2>
      <p aria-live="polite">{reasonFor(tree, id, (figure) => formatBound(figure, tree.total))}</p>
      {between && (
        <LineChart
          label={`The ${tree.noun} of ${name} against its envelope`}
          xLabel={`${tree.byAmount ? "Amount" : "Level"} of ${shorten([...name!], 22)}`}
          yLabel={`True ${tree.noun}`}
          points={tree.curves[between.enterprise]}
          envelope={between.envelope}
          marker={{ point: [between.at, heightAt(between.envelope, between.at)], label: "Relaxed plan" }}
        />
      )}
      <Grid
        label="Ranges and relaxed plan"
        heading={["Enterprise", tree.byAmount ? "Amount" : "Range", between ? "Relaxed level" : "Level"]}
        rows={rows}
        marks={marks}
      />
    </section>
  );
}
