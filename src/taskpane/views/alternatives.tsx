import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useWriter, type ViewProps } from "../context.js";
import { useJob } from "../jobs.js";
import { Await } from "../parts/notice.js";
import { usePaged } from "../parts/paged.js";

const FEW_PLANS = 5;
const MOST_PLANS = 80;

export function AlternativesView({ call, answer }: ViewProps): JSX.Element {
  const writer = useWriter();
  const [count, setCount] = useState(FEW_PLANS);
  const title = answer.gap ? "Other plans" : "The next best plans";
  return (
    <>
      <h2>{title}</h2>
      <p class="quiet">In order, each by how it differs from {answer.gap ? "this plan" : "the best"}.</p>
      <Await loaded={useJob("alternatives", call, { count })}>
        {({ plans, complete }) => (
          <>
            <ul class="entries" aria-label={title}>
              {plans.map(({ total, worse, ties, changes }, i) => (
                <li key={i} class="entry">
                  <div class="titled">
                    <b>Plan {i + 2}</b>
                    {ties && <span class="pill good">Ties</span>}
                    {worse === null && <span class="pill warn">Place not proven</span>}
                  </div>
                  <div class="figures">
                    <span>
                      Total <b class="figure">{writer.show(total, answer.notation)}</b>
                    </span>
                    {worse !== null && worse > 0 && (
                      <span>
                        Worse by <b class="figure">{writer.write(worse, answer.notation)}</b>
                      </span>
                    )}
                  </div>
                  <Changes changes={changes} />
                </li>
              ))}
            </ul>
            {complete && <p>No {plans.length > 0 ? "further" : "other"} plan keeps the rules.</p>}
            {plans.length === count && count < MOST_PLANS && (
              <button class="more" onClick={() => setCount(2 * count)}>
                Find more
              </button>
            )}
          </>
        )}
      </Await>
    </>
  );
}

export function Changes({ changes }: { readonly changes: readonly string[] }): JSX.Element {
  const [count, more] = usePaged(changes.length, 6);
  return (
    <>
      <ul class="points">
        {changes.slice(0, count).map((change, i) => (
          <li key={i}>{change}</li>
        ))}
      </ul>
      {more}
    </>
  );
}
