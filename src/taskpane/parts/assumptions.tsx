import type { JSX } from "preact";
import type { Assumption } from "../../formulas/assumption.js";

interface AssumptionsProps {
  readonly reading: string;
  readonly assumptions: readonly Assumption[];
}

/** How the range was read, and each thing that was taken for granted. */
export function Assumptions({ reading, assumptions }: AssumptionsProps): JSX.Element {
  return (
    <section aria-label="How it was read" class="assumptions">
      <p>Read as {reading}</p>
      {assumptions.length > 0 && (
        <ul>
          {assumptions.map(({ text }) => (
            <li key={text}>{text}</li>
          ))}
        </ul>
      )}
    </section>
  );
}
