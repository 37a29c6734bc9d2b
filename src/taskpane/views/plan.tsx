import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Call } from "../../formulas/call.js";
import type { Summary } from "../../formulas/insight.js";
import type { Result } from "../../formulas/spill.js";
import { grouped } from "../../cells/errors.js";
import { formatNumber } from "../format.js";
import { useJob } from "../jobs.js";
import { Assumptions } from "../parts/assumptions.js";
import { Grid } from "../parts/grid.js";
import { Await } from "../parts/notice.js";

export interface ViewProps {
  readonly call: Call;
  readonly summary: Summary;
}

/** The pane asks for as many tied plans as make this many cells. */
const TIE_CELLS = 1_000_000;
const RULE_WORDS = { "=": "exactly", ">=": "at least", "<=": "at most" };

export function goalInWords({ hasAmounts, rule, target }: Summary): string {
  return `The ${hasAmounts ? "amounts" : "levels"} must sum to ${RULE_WORDS[rule]} ${formatNumber(target)}.`;
}

export function PlanView({ call, summary }: ViewProps): JSX.Element {
  const { plan, gap, count } = summary;
  const rows = useMemo(() => plan.slice(1, -1), [plan]);
  const listsTies = gap === null && 4 * count <= TIE_CELLS;
  const ties = useJob("ALLOCATE.PLANS", listsTies ? call : null, {
    count: null,
    spillBytes: 4 * TIE_CELLS + 4 * count,
  });
  return (
    <>
      <p>{goalInWords(summary)}</p>
      <Grid label="Plan" heading={plan[0]} rows={rows} footer={plan.at(-1)} />
      <Assumptions {...summary} />
      {gap === null && <h2>Tied plans</h2>}
      {listsTies && <Await loaded={ties}>{(result) => <Ties {...result} />}</Await>}
      {gap === null && !listsTies && <p>The table is too large for the pane to list them.</p>}
    </>
  );
}

function Ties({ spill, cutShort: more }: Result): JSX.Element {
  const count = spill[0].length - 1;
  const rows = useMemo(
    () => spill.slice(1, -1).filter((row) => row.some((level, i) => i > 1 && level !== row[1])),
    [spill],
  );
  const marks = useMemo(
    () => rows.flatMap((row, k) => row.flatMap((level, i) => (i > 1 && level !== row[1] ? [[k, i] as const] : []))),
    [rows],
  );
  if (count === 1 && !more) return <p>No other plan is as good.</p>;
  return (
    <>
      <p>
        {more ? "More than " : ""}
        {grouped(count)} plans tie for best. They differ only in these enterprises.
      </p>
      <Grid
        label="Tied plans"
        heading={spill[0].map((text, i) => (i === 0 ? text : `Plan ${i}`))}
        rows={rows}
        marks={marks}
      />
    </>
  );
}
