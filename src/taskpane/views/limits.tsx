import type { JSX } from "preact";
import type { Recovered } from "../../excel/read/recover.js";
import type { Answer, LimitUse } from "../../insight/shapes.js";
import { useWriter } from "../context.js";
import { CellLink } from "../parts/cell-link.js";
import { usePaged } from "../parts/paged.js";
import { standingOf } from "../../display/sentences.js";

interface LimitsProps {
  readonly uses: readonly LimitUse[];
  readonly answer: Answer;
  readonly areas: Recovered["areas"];
}

/** Each limit as used against allowed. */
export function Limits({ uses, answer, areas }: LimitsProps): JSX.Element {
  const writer = useWriter();
  const [count, more] = usePaged(uses.length, 8);
  if (uses.length === 0) return <p>There are none.</p>;
  return (
    <>
      <ul class="entries" aria-label="Limits">
        {uses.slice(0, count).map((limit, i) => {
          const { rule, place, use, without } = limit;
          const { tag, detail } = standingOf(limit, answer, writer);
          return (
            <li key={i} class="entry">
              <div class="titled">
                <span>
                  {writer.phrase(rule)} {place && <CellLink place={place} areas={areas} />}
                </span>
                {tag && <span class={without === undefined ? "pill" : "pill warn"}>{tag}</span>}
              </div>
              {use && (
                <>
                  {use.sign === "<=" && use.limit > 0 && (
                    <div class="meter" aria-hidden="true">
                      <div style={{ width: `${Math.max(0, (100 * use.used) / use.limit)}%` }} />
                    </div>
                  )}
                  <div class="figures">
                    <span>
                      {use.sign === "<=" ? "Used" : "Reached"}{" "}
                      <b class="figure">{writer.write(use.used, use.notation)}</b>
                    </span>
                    {use.spare > 0 && (
                      <span>
                        {use.sign === "<=" ? "Spare" : "Over by"}{" "}
                        <b class="figure">{writer.write(use.spare, use.notation)}</b>
                      </span>
                    )}
                  </div>
                </>
              )}
              {detail && <div class="quiet">{detail}</div>}
            </li>
          );
        })}
      </ul>
      {more}
    </>
  );
}
