import type { JSX } from "preact";
import type { SoFar } from "../../insight/shapes.js";
import { useWriter, type ViewProps } from "../context.js";
import type { Subject } from "../follower.js";
import { useJob } from "../jobs.js";
import { ForcedList } from "../loop/forced.js";
import { TargetField } from "../loop/target.js";
import { Assumptions } from "../parts/assumptions.js";
import { ListingView } from "../parts/listing.js";
import { Await } from "../parts/notice.js";
import { METHODS, proofInWords, tiesInWords } from "../../display/sentences.js";
import { Changes } from "./alternatives.js";
import { Limits } from "./limits.js";
import { OverviewView } from "./overview.js";

interface PlanProps extends ViewProps {
  readonly subject: Subject;
  readonly onLayout?: (layout: string) => void;
}

const FIRST_ROWS = 6;
const TIES_SHOWN = 2;

/** Its rows come and go, so they have no buttons. */
export function PlanSoFar({ soFar: { plan } }: { readonly soFar: SoFar }): JSX.Element {
  const writer = useWriter();
  return (
    <>
      <h2>The best plan so far: {writer.counted(plan.options!.indexes.length, "option")}</h2>
      <ListingView label="The best plan so far" listing={{ ...plan, options: undefined }} first={FIRST_ROWS} />
    </>
  );
}

export function PlanView({ call, answer, subject, onLayout }: PlanProps): JSX.Element {
  const writer = useWriter();
  const isList = call.options !== undefined;
  const plan = useJob("plan", call);
  const overview = useJob("overview", isList ? call : null);
  const limits = useJob("limits", call);
  // Without a proof, each further question would run to the work limit too.
  const nearMisses = useJob("nearMisses", answer.gap ? null : call);
  const others = useJob("ties", answer.gap ? null : call);
  return (
    <>
      <p>
        {writer.phrase(answer.goal)}. {proofInWords(answer, writer)}
      </p>
      {answer.method === "highs" && !answer.gap && <p class="quiet">{METHODS.highs.join(": ")}</p>}
      {answer.target && <TargetField key={answer.target.value} subject={subject} target={answer.target} />}
      <ForcedList {...{ subject, call, answer }} />
      <h2>The plan{isList && plan.value && `: ${writer.counted(plan.value.options!.indexes.length, "option")}`}</h2>
      {isList && (
        <Await loaded={overview}>
          {(own) =>
            own && (
              <>
                <OverviewView overview={own} />
                <h2>Line by line</h2>
              </>
            )
          }
        </Await>
      )}
      <Await loaded={plan}>{(listing) => <ListingView label="Plan" listing={listing} first={FIRST_ROWS} />}</Await>
      <h2>Limits</h2>
      <Await loaded={limits}>{(uses) => <Limits uses={uses} answer={answer} areas={subject.areas} />}</Await>
      {!answer.gap && (
        <>
          <h2>Nearest misses</h2>
          <Await loaded={nearMisses}>
            {(panel) => (
              <>
                <p class="quiet">
                  {panel.rows.length > 0 ? panel.note : "No other option can be chosen under these rules."}
                </p>
                {panel.rows.length > 0 && <ListingView label={panel.title} listing={panel} />}
                {panel.cut && <p class="quiet">{panel.cut}</p>}
              </>
            )}
          </Await>
          <h2>Ties</h2>
          <Await loaded={others}>
            {(alternatives) => (
              <>
                <p>{tiesInWords(alternatives, answer, writer)}</p>
                {alternatives.plans.slice(0, TIES_SHOWN).map(
                  ({ ties, changes }, i) =>
                    ties && (
                      <div key={i} class="entry">
                        <b>Plan {i + 2} is as good</b>
                        <Changes changes={changes} />
                      </div>
                    ),
                )}
              </>
            )}
          </Await>
        </>
      )}
      <Assumptions {...answer} onLayout={onLayout} />
    </>
  );
}
