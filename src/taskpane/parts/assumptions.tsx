import type { JSX } from "preact";
import type { Assumption } from "../../formulas/assumption.js";

interface AssumptionsProps {
  readonly reading: string;
  readonly assumptions: readonly Assumption[];
  /** Takes the layout words that overrule a point. Without it, the points are only shown. */
  readonly onOverrule?: (layout: string) => void;
}

/** How the range was read, and each thing that was taken for granted. */
export function Assumptions({ reading, assumptions, onOverrule }: AssumptionsProps): JSX.Element {
  return (
    <section aria-label="How it was read" class="assumptions">
      <p>Read as {reading}</p>
      {assumptions.length > 0 && (
        <ul>
          {assumptions.map(({ text, overrule }) => (
            <li key={text}>
              {text}{" "}
              {overrule && onOverrule && (
                <button class="link" onClick={() => onOverrule(overrule.layout)}>
                  {overrule.action}
                </button>
              )}
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
