// The pages after the first: the plan, what it leaves out, what was forced, the rules, and how the data was read.
import { standingOf } from "../display/sentences.js";
import type { Writer } from "../display/writer.js";
import { LIMITS_TRIED, type Panel, type Shown } from "../insight/shapes.js";
import type { Findings } from "./findings.js";
import { heading, notes, type Section, sectionsOf } from "./parts.js";

const MOST_LIMITS = 1000;

export function details(findings: Findings, writer: Writer): Section[] {
  const { answer, statement, rejected, forced } = findings;
  const priced: Panel = {
    title: "Forced decisions",
    note: "How much better the best total would be if each alone were released.",
    heading: ["Decision", "Price"],
    rows: forced.map(({ text, cost }) => [text, cost ?? "not known"]),
    notations: [null, answer.notation],
  };
  const reading = [`Read as ${answer.reading}`, ...answer.assumptions.map(({ text }) => text)];
  return [
    ...sectionsOf("Report plan", { title: "The plan", note: "", ...statement.plan }),
    ...statement.periods.flatMap((panel) => sectionsOf("Report periods", panel)),
    ...(rejected instanceof Error
      ? [
          {
            sheet: "Report not chosen",
            parts: [heading("Not chosen"), ...notes(`This could not be worked out. ${rejected.message}`)],
          },
        ]
      : sectionsOf("Report not chosen", rejected)),
    ...(forced.length > 0 ? sectionsOf("Report forced", priced) : []),
    ...sectionsOf("Report rules", rulesOf(findings, writer)),
    { sheet: "Report data", parts: [heading("How the data was read"), ...reading.map((text) => ({ text }))] },
  ];
}

/** In the order of the planner's own rules. */
function rulesOf({ answer, statement, limits }: Findings, writer: Writer): Panel {
  const shown = limits.slice(0, MOST_LIMITS).sort((a, b) => a.order - b.order);
  const bare = (text: string): Shown[] => [text, "", "", ""];
  const rows = shown.map((limit): Shown[] => {
    const { rule, use, groups } = limit;
    const { tag } = standingOf(limit, answer, writer);
    const tightest = groups && use?.sign !== "=" ? ` (the tightest of ${writer.counted(groups.count, "group")})` : "";
    const text = writer.phrase(rule) + tightest;
    if (!use || (groups && use.sign === "=")) return [text, "", "", "Holds"];
    return [text, ...[use.used, use.spare].map((value) => ({ value, notation: use.notation })), tag];
  });
  return {
    title: "The rules",
    note: limits.some(({ without }) => without !== undefined)
      ? `A limit binds if a better plan would exist without it.${limits.length > LIMITS_TRIED ? " Only the tightest were tried for this column." : ""}`
      : "",
    heading: ["Rule", "Reached", "Spare", "Standing"],
    rows: [bare(writer.phrase(answer.goal)), ...rows, ...statement.terms.map((term) => bare(writer.phrase(term)))],
    notations: [],
    cut:
      limits.length > MOST_LIMITS
        ? `${writer.counted(limits.length - MOST_LIMITS, "more limit")} with more to spare are not listed.`
        : undefined,
  };
}
