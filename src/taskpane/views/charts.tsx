import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Call } from "../../formulas/call.js";
import type { Spill, SpillCell } from "../../formulas/spill.js";
import type { Point } from "../../formulas/working/section.js";
import { formatNumber } from "../format.js";
import { useJob } from "../jobs.js";
import { Grid } from "../parts/grid.js";
import { LineChart } from "../parts/line-chart.js";
import { Await } from "../parts/notice.js";
import type { ViewProps } from "./plan.js";

export function ChartsView({ call, summary: { noun, target, total } }: ViewProps): JSX.Element {
  const whatIf = useJob("ALLOCATE.WHATIF", call);
  return (
    <>
      <CurveChart call={call} noun={noun} current={[target, total]} />
      <h2>What if a level is fixed?</h2>
      <p>
        How much worse the best total gets if an enterprise is held at a level. A marked 0 is part of a best plan; an
        empty cell is impossible.
      </p>
      <Await loaded={whatIf}>{({ spill }) => <HeatMap spill={spill} />}</Await>
    </>
  );
}

export function CurveChart({
  call,
  noun,
  current,
}: {
  readonly call: Call;
  readonly noun: string;
  readonly current?: Point;
}): JSX.Element {
  const title = `Total ${noun} against target`;
  return (
    <>
      <h2>{title}</h2>
      <Await loaded={useJob("chart", call)}>
        {(points) => (
          <LineChart
            label={title}
            xLabel="Target"
            yLabel={`Best total ${noun}`}
            points={points}
            marker={
              current && { point: current, label: `Target ${formatNumber(current[0])}: ${formatNumber(current[1])}` }
            }
          />
        )}
      </Await>
    </>
  );
}

function HeatMap({ spill }: { readonly spill: Spill }): JSX.Element {
  const { rows, marks, worst } = useMemo(() => {
    const body = spill.slice(1);
    return {
      rows: body,
      marks: body.flatMap((row, k) => row.flatMap((cell, j) => (j > 0 && cell === 0 ? [[k, j] as const] : []))),
      worst: body.reduce((most, row) => Math.max(most, ...row.slice(1).map(Number)), 0),
    };
  }, [spill]);
  const heat = (cell: SpillCell): number => (worst > 0 ? Number(cell) / worst : 0);
  return (
    <Grid
      label="What if"
      heading={spill[0].map((level, j) => (j === 0 ? level : `L${level}`))}
      rows={rows}
      marks={marks}
      heat={heat}
    />
  );
}
