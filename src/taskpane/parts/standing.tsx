// Where a solve stands: its answer or, until there is one, the best plan so far; and the way to accept a gap.
import type { JSX } from "preact";
import { gapInWords } from "../../display/sentences.js";
import { withinInWords } from "../../form/draft.js";
import type { Answer, Gap } from "../../insight/shapes.js";
import { useWriter } from "../context.js";
import type { Loaded } from "../jobs.js";
import { Headline, TotalFigure } from "./headline.js";

export type Reached = NonNullable<Gap["reached"]>;

interface StandingProps {
  readonly solved: Loaded<Answer>;
  /** Whether the inputs have changed, although the new solve has not begun. */
  readonly isBehind?: boolean;
  readonly caveat?: string | null;
  /** Left out where the pane cannot write the rules. */
  readonly onEnough?: (reached: Reached) => void;
}

export function Standing({ solved, isBehind = false, caveat, onEnough }: StandingProps): JSX.Element | null {
  const { soFar, value: answer, pending, stopped } = solved;
  if (soFar) {
    // Its figures change several times a second, so only the constant words are read out unasked.
    return (
      <section aria-label="Best so far" aria-busy={isBehind}>
        <p class="headline">
          <TotalFigure {...soFar} />{" "}
          <span class="pill warn" role="status">
            {stopped ? "Best when cancelled" : "Best so far"}
          </span>
        </p>
        <GoodEnough gap={soFar.gap} isStale={isBehind} onEnough={onEnough} />
      </section>
    );
  }
  if (!answer) return null;
  const isStale = pending || isBehind;
  return (
    <>
      <Headline answer={answer} pending={isStale} caveat={caveat} />
      {answer.gap?.reached && !answer.gap.within && (
        <div aria-busy={isStale}>
          <GoodEnough gap={answer.gap} {...{ isStale, onEnough }} />
        </div>
      )}
    </>
  );
}

interface GoodEnoughProps extends Pick<StandingProps, "onEnough"> {
  readonly gap: Gap | null;
  readonly isStale: boolean;
}

function GoodEnough({ gap, isStale, onEnough }: GoodEnoughProps): JSX.Element {
  const writer = useWriter();
  const reached = gap?.within ? undefined : gap?.reached;
  const words = reached && withinInWords(reached.percent);
  return (
    <>
      <div class="enough">
        <span class="count">{gap ? `Gap ${gapInWords(gap, writer)}` : "The gap is not yet known"}</span>
        {onEnough && (
          <button
            aria-disabled={!reached || isStale}
            title={words && `Puts "${words}" beside the goal, so that the search stops there`}
            onClick={() => reached && !isStale && onEnough(reached)}
          >
            Good enough
          </button>
        )}
      </div>
      {!onEnough && words && (
        <p class="quiet">If that is good enough, give "{words}" as the third cell of the goal's rule.</p>
      )}
    </>
  );
}
