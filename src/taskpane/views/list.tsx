import type { JSX } from "preact";
import type { ListSummary } from "../../formulas/choose/insight.js";
import { Grid } from "../parts/grid.js";

export function ListView({ summary: { plan, rules, prover } }: { readonly summary: ListSummary }): JSX.Element {
  return (
    <>
      {prover === "highs" && (
        <p class="quiet">The HiGHS solver closed the proof. The plan was checked exactly against every rule.</p>
      )}
      <h2>Plan</h2>
      <Grid label="Plan" heading={plan[0]} rows={plan.slice(1, -1)} footer={plan.at(-1)} />
      {rules.length > 1 && <h2>Rules</h2>}
      {rules.length > 1 && <Grid label="Rules" heading={rules[0]} rows={rules.slice(1)} />}
    </>
  );
}
