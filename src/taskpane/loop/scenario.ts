// Keep as scenario: the plan, its limits and its totals, as a column of values.
import { formatArea } from "../../cells/address.js";
import type { Notation } from "../../cells/notation.js";
import { addScenario } from "../../excel/write/scenarios.js";
import { show } from "../../excel/write/sheets.js";
import type { ScenarioLine } from "../../form/scenario.js";
import type { Call } from "../../formulas/call.js";
import type { SpillCell } from "../../formulas/spill.js";
import type { Pane } from "../context.js";
import type { Subject } from "../follower.js";
import { runner } from "../jobs.js";
import type { Work } from "../task.js";
import { shortfallInWords } from "../../display/sentences.js";
import { Writer } from "../../display/writer.js";
import { caveatOn } from "./cautions.js";

export function keepScenario(subject: Subject, call: Call, writer: Writer, { hold, tie }: Pane): Work {
  return async (signal, report) => {
    report({ label: "Keeping the scenario" });
    const answer = await runner.run("answer", call, { signal });
    const plan = await runner.run("plan", call, { signal });
    const limits = await runner.run("limits", call, { signal });
    const line = (
      part: ScenarioLine["part"],
      label: string,
      value: SpillCell,
      notation?: Notation | null,
    ): ScenarioLine => {
      const numberFormat = notation && typeof value === "number" ? writer.codeFor(value, notation) : undefined;
      return { part, label, value, numberFormat };
    };
    const caveat = caveatOn(subject, writer);
    const proof = answer.gap ? shortfallInWords(answer.gap, writer) : caveat ? "" : "Proven best";
    const sums = plan.footer!.flatMap((sum, c) =>
      typeof sum === "number" ? line("Totals", `Sum of ${writer.show(plan.heading[c])}`, sum, plan.notations[c]) : [],
    );
    const lines = [
      line("About", "Formula", formatArea(subject.cell)),
      line("About", "Proof", [caveat, proof].filter(Boolean).join(". ")),
      line("Totals", writer.phrase(answer.goal), answer.total, answer.notation),
      ...sums,
      ...[...limits]
        .sort((a, b) => a.order - b.order)
        .flatMap(({ rule, use }) => {
          // Without its figure, so that scenarios that differ in it share a row.
          const label = rule.map((part) => (typeof part === "string" ? part : "…")).join("");
          return use
            ? [
                line("Limits", label, use.limit, use.notation),
                line("Limits", `${label}: reached`, use.used, use.notation),
              ]
            : line("Limits", label, "yes");
        }),
      ...plan.rows.map(([name, level], r) =>
        line("Plan", String(name), plan.holds ? String(level) : (plan.options?.copies?.[r] ?? 1)),
      ),
    ];
    signal.throwIfAborted();
    const letGo = hold();
    const { cell, title } = await addScenario(lines).finally(letGo);
    tie([cell.sheet], subject.cell);
    await show(cell);
    return { tone: "good", text: `Kept as ${title}, on the sheet "${cell.sheet}".`, sheets: [cell.sheet] };
  };
}
