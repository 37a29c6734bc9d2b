import type { JSX } from "preact";
import type { SpillCell } from "../../formulas/spill.js";
import { formatBound } from "../format.js";
import { useJob } from "../jobs.js";
import { Grid } from "../parts/grid.js";
import { heightAt, LineChart } from "../parts/line-chart.js";
import { Await } from "../parts/notice.js";
import type { ViewProps } from "./plan.js";

export function StepsView({ call, summary: { noun, total } }: ViewProps): JSX.Element {
  const format = (cell: SpillCell): string => (typeof cell === "number" ? formatBound(cell, total) : cell);
  return (
    <Await loaded={useJob("working", call)}>
      {({ sections, pool }) =>
        sections.map(({ title, note, heading, rows, marks, cut }, i) => (
          <section key={title}>
            <h2>{title}</h2>
            <p>{note}</p>
            {pool && i === 0 && (
              <LineChart
                label="The pooled curve and its envelope"
                xLabel="Level of Pool H"
                yLabel={`Pooled ${noun}`}
                points={pool.curve}
                envelope={pool.envelope}
                marker={{ point: [pool.at, heightAt(pool.curve, pool.at)], label: "The plan" }}
              />
            )}
            {rows.length > 0 && <Grid label={title} heading={heading} rows={rows} marks={marks} format={format} />}
            {cut && <p class="quiet">{cut}</p>}
          </section>
        ))
      }
    </Await>
  );
}
