import type { JSX } from "preact";
import type { ListSummary } from "../../formulas/choose/insight.js";
import { formatNumber } from "../format.js";
import { Entries, type Entry } from "../parts/entries.js";

export function ListView({ summary }: { readonly summary: ListSummary }): JSX.Element {
  const { headings, chosen, limits, prover } = summary;
  const plan = chosen.map(({ name, figures }): Entry => ({
    title: name,
    figures: figures.map((figure, j) => [headings[j], figure]),
  }));
  const rules = limits.map(({ text, used, limit, spare }): Entry => ({
    title: text,
    figures: [
      ["Used", used],
      ["Limit", limit],
      ["Spare", spare],
    ],
  }));
  return (
    <>
      {prover === "highs" && (
        <p class="quiet">The HiGHS solver closed the proof. The plan was checked exactly against every rule.</p>
      )}
      <h2>Plan: {formatNumber(plan.length)} chosen</h2>
      <Entries label="Plan" entries={plan} />
      {rules.length > 0 && <h2>Rules</h2>}
      {rules.length > 0 && <Entries label="Rules" entries={rules} />}
    </>
  );
}
