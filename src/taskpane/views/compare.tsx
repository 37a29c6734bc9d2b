// The best plan beside today's, or beside the one that ranking gives.
import type { JSX } from "preact";
import type { Comparison } from "../../insight/shapes.js";
import { useWriter, type ViewProps } from "../context.js";
import type { Loaded } from "../jobs.js";
import { Choice, type Option } from "../parts/fields.js";
import { Await } from "../parts/notice.js";
import { Changes } from "./alternatives.js";
import { CurveView } from "./curve.js";

interface CompareProps extends ViewProps {
  readonly comparison: Loaded<Comparison>;
  readonly onChoose: (heading: string) => void;
}

export function CompareView({ call, answer, comparison, onChoose }: CompareProps): JSX.Element {
  const writer = useWriter();
  const write = (value: number): string => writer.write(value, answer.notation);
  const byRanking = "Ranking by hand";
  return (
    <>
      {comparison.error && !comparison.pending && (
        <button onClick={() => onChoose("")}>Compare with ranking instead</button>
      )}
      <Await loaded={comparison}>
        {(compared) => {
          const { columns, heading, marking, total, gain, broken, add, drop } = compared;
          const other = heading === "" ? "ranking" : "today's plan";
          const share =
            total > 0 && gain > 0 ? ` (${writer.write((100 * gain) / total, { decimals: 1, rough: true })}%)` : "";
          const headings = [...new Set([...columns, heading || []].flat())];
          return (
            <>
              <Choice
                label="Compare with"
                empty="The formula's own range"
                options={[...headings.map((each): Option<string> => [each, `The column ${each}`]), ["", byRanking]]}
                value={heading}
                onChoose={onChoose}
              />
              {heading === "" && (
                <p class="quiet">
                  Ranking takes the rows in order of the goal for each unit of the first limit, while the caps hold.{" "}
                  {columns.length === 0 && `To compare with today's plan, ${marking}.`}
                </p>
              )}
              <p>
                <b>
                  {gain === 0
                    ? `The total is the same as that of ${other}.`
                    : `This plan is ${gain > 0 ? "better" : "worse"} than ${other} by ${write(Math.abs(gain))}${share}.`}
                </b>{" "}
                {gain !== 0 && `It has ${write(answer.total)} against ${write(total)}.`}
              </p>
              <Points title={`Rules that ${other} breaks`} points={broken.map((each) => writer.phrase(each))} />
              <Points title="Add" points={add} />
              <Points title="Drop" points={drop} />
              <CurveView call={call} answer={answer} comparison={compared} isBrief />
            </>
          );
        }}
      </Await>
    </>
  );
}

function Points({ title, points }: { readonly title: string; readonly points: readonly string[] }): JSX.Element {
  return (
    <section aria-label={title}>
      <h2>{title}</h2>
      {points.length > 0 ? <Changes changes={points} /> : <p class="quiet">None.</p>}
    </section>
  );
}
