import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { formatNumber } from "../format.js";

export interface Entry {
  readonly title: string;
  readonly figures: readonly (readonly [label: string, value: number])[];
}

const AT_A_TIME = 20;

/** Named things with their figures. Names wrap and figures stay whole, at any width. */
export function Entries({
  label,
  entries,
}: {
  readonly label: string;
  readonly entries: readonly Entry[];
}): JSX.Element {
  const [shown, setShown] = useState(AT_A_TIME);
  return (
    <>
      <ul class="entries" aria-label={label}>
        {entries.slice(0, shown).map(({ title, figures }, i) => (
          <li key={i}>
            {title}
            <span class="figures">
              {figures.map(([name, value], j) => (
                <span key={j}>
                  {name} <b>{formatNumber(value)}</b>
                </span>
              ))}
            </span>
          </li>
        ))}
      </ul>
      {entries.length > shown && (
        <button onClick={() => setShown(5 * shown)}>Show more ({formatNumber(entries.length - shown)} left)</button>
      )}
    </>
  );
}
