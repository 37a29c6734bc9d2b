import type { JSX } from "preact";
import { shortfallInWords } from "../../display/sentences.js";
import type { Answer, Total } from "../../insight/shapes.js";
import { useWriter } from "../context.js";

interface HeadlineProps {
  readonly answer: Answer;
  readonly pending: boolean;
  /** Why the total does not answer the planner's whole question. It stands in place of the proof. */
  readonly caveat?: string | null;
}

/** The total, and whether it is proven. */
export function Headline({ answer, pending, caveat }: HeadlineProps): JSX.Element {
  const writer = useWriter();
  const { gap } = answer;
  return (
    <p class="headline" role="status" aria-busy={pending}>
      <TotalFigure {...answer} /> {caveat && <span class="pill warn">{caveat}</span>}
      {gap && <span class={gap.within ? "pill" : "pill warn"}>{shortfallInWords(gap, writer)}</span>}
      {!gap && !caveat && <span class="pill good">Proven best</span>}
    </p>
  );
}

export function TotalFigure({ label, total, notation }: Total): JSX.Element {
  const figure = useWriter().write(total, notation);
  return (
    <span>
      {label} <strong class={figure.length > 18 ? "figure long" : "figure"}>{figure}</strong>
    </span>
  );
}
