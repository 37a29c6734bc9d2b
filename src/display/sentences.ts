import type { Alternatives, Answer, Gap, LimitUse } from "../insight/shapes.js";
import type { Writer } from "./writer.js";

/** Sentences that the pane and the report share. */

export const METHODS: Record<Answer["method"], readonly [name: string, does: string]> = {
  auto: ["Pricing", "It puts a price on the target, and then tries every change among the close calls."],
  core: ["Pricing", "It puts a price on the limit, and then tries every change among the close calls."],
  bnb: ["Branch and bound", "It divides the plans into branches, and drops each branch that cannot win."],
  search: ["Branch and bound", "It divides the plans into branches, and drops each branch that cannot win."],
  highs: [
    "The HiGHS solver",
    "It closed the proof on a copy of the problem in small whole numbers. The plan was then checked exactly against every rule.",
  ],
  dp: ["Dynamic programming", "It adds one enterprise at a time, and keeps the best total for each sum."],
  convex: [
    "Cheapest steps first",
    "Each step up costs more than the last, so the best steps of the whole table make the plan.",
  ],
  concave: ["Top or bottom", "Each step up costs less than the last, so at most one enterprise stops part of the way."],
  mixed: [
    "Pooling",
    "It treats the enterprises whose steps get cheaper as one, and divides the plans on that one alone.",
  ],
};

const SPARE_YET_BINDING = {
  cap: "Some is spare because options come whole: every better plan needs more than is left.",
  floor: "It is passed because options come whole: every better plan falls short of it.",
};

export const percentInWords = (percent: number, writer: Writer): string => `${writer.typed(percent)}%`;

const inGoal = ({ goal }: Gap): string => (goal ? ` in ${goal}` : "");

/** "1,200 (0.3%) in Cost". */
export function gapInWords(gap: Gap, writer: Writer): string {
  return `${writer.show(gap)}${gap.reached ? ` (${percentInWords(gap.reached.percent, writer)})` : ""}${inGoal(gap)}`;
}

/** What stands in place of "Proven best". */
export function shortfallInWords(gap: Gap, writer: Writer): string {
  return gap.within
    ? `Within ${percentInWords(gap.within, writer)}${inGoal(gap)}`
    : `Not proven: gap ${writer.show(gap)}${inGoal(gap)}`;
}

export function proofInWords({ gap }: Answer, writer: Writer): string {
  if (!gap) return "No plan that keeps the rules does better.";
  const better = `up to ${writer.show(gap)} better`;
  if (gap.goal)
    return `This total is proven. Among the plans that reach it, one may be ${better} in ${gap.goal}: ${gap.within ? "the search stopped at the gap that this goal accepts" : "the work limit came first"}.`;
  return gap.within
    ? `The search stopped at the gap that the goal accepts. Another plan may be ${better}, but no more.`
    : `The work limit came before the proof. The best plan may be ${better}.`;
}

/** Whether a limit binds, and anything else that there is to say of it. */
export function standingOf(
  { use, groups, without }: LimitUse,
  answer: Answer,
  writer: Writer,
): { tag: string; detail: string } {
  const isFull = use?.spare === 0;
  const tag =
    without !== undefined ? "Binds" : !use ? "Holds" : !isFull ? "" : use.sign === "<=" ? "Used up" : "Just met";
  const details = [
    groups &&
      `${writer.write(groups.full)} of ${writer.counted(groups.count, "group")} at the limit; the figures are the tightest one's.`,
    without !== undefined && `Without this rule the best total would be ${writer.show(without, answer.notation)}.`,
    without !== undefined && use && use.spare > 0 && SPARE_YET_BINDING[use.sign === "<=" ? "cap" : "floor"],
  ];
  return { tag, detail: details.filter(Boolean).join(" ") };
}

export function tiesInWords({ plans, complete }: Alternatives, answer: Answer, writer: Writer): string {
  const ties = plans.filter((plan) => plan.ties).length;
  const next = plans.at(ties);
  const isAll = next ? next.worse !== null : complete;
  if (ties > 0) return `${isAll ? "" : "At least "}${writer.write(ties + 1)} plans tie for best.`;
  if (!next) return "No other plan keeps the rules.";
  if (next.worse === null) return "A brief search did not settle whether another plan ties.";
  if (next.worse === 0) return "Another plan has the same total, but is worse in a later goal.";
  return `No other plan is as good. The next best is worse by ${writer.write(next.worse, answer.notation)}.`;
}
