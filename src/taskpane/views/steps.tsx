import type { JSX } from "preact";
import type { Working } from "../../insight/shapes.js";
import type { ViewProps } from "../context.js";
import { useJob } from "../jobs.js";
import { heightAt, LineChart } from "../parts/line-chart.js";
import { PanelView } from "../parts/listing.js";
import { Await } from "../parts/notice.js";
import { usePaged } from "../parts/paged.js";
import { useTreeWords } from "../tree/use-words.js";
import { METHODS } from "../../display/sentences.js";

export function StepsView({ call, answer }: ViewProps): JSX.Element {
  const [method, does] = METHODS[answer.method];
  return (
    <>
      <p>
        <b>{method}.</b> {does}
      </p>
      <Await loaded={useJob("working", call)}>
        {(working) =>
          working.panels.map((panel, i) =>
            panel === "tree" ? (
              <SearchSteps key={i} working={working} />
            ) : (
              <PanelView key={i} panel={panel}>
                {i === 0 ? <PoolChart working={working} /> : undefined}
              </PanelView>
            ),
          )
        }
      </Await>
    </>
  );
}

function PoolChart({ working: { pool, tree, notations } }: { readonly working: Working }): JSX.Element | null {
  if (!pool) return null;
  return (
    <LineChart
      label="The pool's curve and its estimate"
      xLabel="Sum of the pool's levels"
      yLabel={`Pooled ${tree!.noun}`}
      notations={[notations.amount, notations.total]}
      points={pool.curve}
      estimate={pool.envelope}
      marker={{ point: [pool.at, heightAt(pool.curve, pool.at)], label: "This plan" }}
    />
  );
}

function SearchSteps({ working }: { readonly working: Working }): JSX.Element {
  const words = useTreeWords(working);
  const { order, nodes, list, stoppedAt } = words.tree;
  const [count, more] = usePaged(order.length, 25);
  return (
    <section>
      <h2>The search, step by step</h2>
      {list && <p class="quiet">It is traced again with the plan known, so that it is short.</p>}
      <ol class="entries" aria-label="The search, step by step">
        {order.slice(0, count).map((id) => (
          <li key={id} class="entry">
            <div class="titled">
              <span>
                <b>
                  {words.step(id)}. {words.condition(id)}
                </b>
                {id > 0 && <span class="quiet"> (within&nbsp;{words.step(nodes[id].parent)})</span>}
              </span>
              {nodes[id].best && <span class="pill good">{stoppedAt ? "This plan" : "Best plan"}</span>}
            </div>
            <div class="quiet">{words.reason(id)}</div>
          </li>
        ))}
      </ol>
      {more}
    </section>
  );
}
