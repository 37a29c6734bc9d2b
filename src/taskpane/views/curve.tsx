import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Call } from "../../formulas/call.js";
import { type Answer, type Comparison, type Curve, type Listing, marksOn, pointsFound } from "../../insight/shapes.js";
import { useWriter } from "../context.js";
import { useJob } from "../jobs.js";
import { Choice } from "../parts/fields.js";
import { LineChart } from "../parts/line-chart.js";
import { ListingView } from "../parts/listing.js";
import { Await } from "../parts/notice.js";

const POINTS_LISTED = 21;

interface CurveProps {
  readonly call: Call;
  readonly answer?: Answer;
  /** Its plan is a second point. */
  readonly comparison?: Comparison;
  /** Leaves the figures out. */
  readonly isBrief?: boolean;
}

export function CurveView({ call, ...rest }: CurveProps): JSX.Element {
  const [detail, setDetail] = useState<number | undefined>(undefined);
  return (
    <Await loaded={useJob("curve", call, { detail })}>
      {(curve) =>
        curve ? (
          <Drawn curve={curve} onMove={setDetail} {...rest} />
        ) : (
          <p>A curve moves one limit, and these rules have none that can move. Add one, such as a budget.</p>
        )
      }
    </Await>
  );
}

interface DrawnProps extends Omit<CurveProps, "call"> {
  readonly curve: Curve;
  readonly onMove: (detail: number) => void;
}

function Drawn({ curve, onMove, answer, comparison, isBrief }: DrawnProps): JSX.Element {
  const writer = useWriter();
  const { across, up, notations, points, at, choices, detail = null } = curve;
  const found = pointsFound(curve, answer);
  const proven = points.filter(([, total]) => typeof total === "number");
  const current = found.find(([value]) => value === at);
  const title = `${up} against the ${choices.length > 0 ? "limit" : "target"}`;
  const listing = useMemo((): Listing => {
    const own = points.findIndex(([value]) => value === at);
    const first = Math.max(0, Math.min(points.length - POINTS_LISTED, own - (POINTS_LISTED >> 1)));
    const rows = (own < 0 ? points : points.slice(first, first + POINTS_LISTED)).map(([value, total]) => [
      value,
      total ?? "no plan",
    ]);
    return { heading: [choices.length > 0 ? "Limit" : across, up], rows, notations, marks: marksOn(own - first) };
  }, [curve]);
  return (
    <>
      <h2>{title}</h2>
      {choices.length > 1 && (
        <Choice
          label="Limit to move"
          options={choices.map((each) => [each.detail, writer.phrase(each.rule)])}
          value={detail}
          onChoose={onMove}
        />
      )}
      {found.length > 0 && (
        <LineChart
          label={title}
          xLabel={across}
          yLabel={up}
          notations={notations}
          points={found}
          marker={current && { point: current, label: "This plan" }}
          other={
            comparison && {
              point: [comparison.used[detail!], comparison.total],
              label: comparison.heading === "" ? "Ranking" : "Today's plan",
            }
          }
        />
      )}
      {found.length > proven.length && (
        <p class="quiet">
          At {writer.counted(found.length - proven.length, "point")} the total is that of the plan found, and is not
          proven best.
        </p>
      )}
      {!isBrief && <ListingView label={title} listing={listing} />}
    </>
  );
}
