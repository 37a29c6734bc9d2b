import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { IconButton } from "../parts/icon-button.js";

const STEP_MS = 900;
const FAST_STEP_MS = 120;
const MANY_STEPS = 40;

interface ReplayProps {
  /** How many of the search's decisions have been made. */
  readonly step: number;
  readonly steps: number;
  readonly onStep: (step: number) => void;
}

export function Replay({ step, steps, onStep }: ReplayProps): JSX.Element {
  const [playing, setPlaying] = useState(false);
  useEffect(() => {
    if (step >= steps) setPlaying(false);
    const timer =
      playing && step < steps
        ? setTimeout(() => onStep(step + 1), steps > MANY_STEPS ? FAST_STEP_MS : STEP_MS)
        : undefined;
    return () => clearTimeout(timer);
  }, [playing, step, steps]);
  const goTo = (to: number): void => {
    setPlaying(false);
    onStep(Math.max(0, Math.min(steps, to)));
  };
  const togglePlay = (): void => {
    if (!playing && step === steps) onStep(0);
    setPlaying(!playing);
  };
  return (
    <div class="bar" role="group" aria-label="Replay the search">
      <IconButton label="Step back" path="M4 3v10M13 3 6 8l7 5Z" onClick={() => goTo(step - 1)} disabled={step === 0} />
      <IconButton
        label={playing ? "Pause" : "Play"}
        path={playing ? "M5 3v10M11 3v10" : "M4 2.5 13 8l-9 5.5Z"}
        onClick={togglePlay}
      />
      <IconButton
        label="Step forward"
        path="M12 3v10M3 3l7 5-7 5Z"
        onClick={() => goTo(step + 1)}
        disabled={step === steps}
      />
      <input
        type="range"
        aria-label="Step"
        min={0}
        max={steps}
        value={step}
        onInput={({ currentTarget }) => goTo(currentTarget.valueAsNumber)}
      />
      <span class="quiet count">{`${step} of ${steps}`}</span>
    </div>
  );
}
