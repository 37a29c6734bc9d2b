import type { JSX } from "preact";
import { usePane } from "../context.js";
import { insertSample, type Sample } from "../samples/insert.js";
import { LIST_SAMPLES } from "../samples/lists.js";
import { ORDER } from "../samples/order.js";
import { PROGRAMME } from "../samples/programme.js";
import { TABLE_SAMPLES } from "../samples/tables.js";
import { Setup } from "../setup/setup.js";
import type { SetupProps } from "../setup/use-ranges.js";
import { Check } from "./check.js";
import { Formulas } from "./formulas.js";

export function Start({ onBack, ...setup }: SetupProps & { readonly onBack?: () => void }): JSX.Element {
  const { task } = usePane();
  const offer = (title: string, samples: readonly Sample[]): JSX.Element => (
    <>
      <h2>{title}</h2>
      <ul class="samples">
        {samples.map((sample) => (
          <li key={sample.name}>
            <button onClick={() => task.start(() => insertSample(sample).then(setup.onInserted))}>
              <strong>{sample.name}</strong> <span class="quiet">{sample.about}</span>
            </button>
          </li>
        ))}
      </ul>
    </>
  );
  return (
    <>
      <header>
        <h1>Find the best plan</h1>
      </header>
      {onBack && <button onClick={onBack}>Back to the formula</button>}
      <p>
        Allocate picks the best set of options that your budgets and rules allow, proves that none is better, and shows
        why.
      </p>
      <Formulas isShown={setup.isShown} onGo={onBack} />
      <Setup {...setup} />
      {offer("Try a sample list, on a new sheet", [...LIST_SAMPLES, PROGRAMME, ORDER])}
      {offer("Or a table of levels", TABLE_SAMPLES)}
      <h2>Does it all work here?</h2>
      <Check />
    </>
  );
}
