import type { JSX } from "preact";
import type { Task } from "../jobs.js";
import { insertSample, SAMPLES } from "../samples.js";
import { Setup } from "./setup.js";

export function Start({ task, onBack }: { readonly task: Task; readonly onBack?: () => void }): JSX.Element {
  return (
    <>
      <header>
        <h1>Find the best plan</h1>
      </header>
      {onBack ? (
        <button onClick={onBack}>Back to the formula</button>
      ) : (
        <p>Select a cell with an ALLOCATE formula to see its plan and the proof, or start here.</p>
      )}
      <h2>Use your own table</h2>
      <Setup task={task} />
      <h2>Try a sample</h2>
      <p class="quiet">Each opens on a new sheet.</p>
      <ul class="samples">
        {SAMPLES.map((sample) => (
          <li key={sample.name}>
            <button onClick={() => task.start(insertSample(sample))}>
              <strong>{sample.name}</strong> <span class="quiet">{sample.about}</span>
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}
