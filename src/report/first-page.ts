// The page that stands alone: the decision, its proof, what it gains, and the limits that hold it back.
import { proofInWords, shortfallInWords, tiesInWords } from "../display/sentences.js";
import type { Writer } from "../display/writer.js";
import { type Binding, type Comparison, EASING, type Shown } from "../insight/shapes.js";
import type { Findings } from "./findings.js";
import { COLOURS, heading, notes, type Part, type Section } from "./parts.js";

export interface Cover {
  readonly title: string;
  readonly date: string;
  /** Where the answer comes from, in a sentence. */
  readonly source: string;
  /** Why the answer may not be about all of the data. */
  readonly caveat?: string | null;
}

const SHEET = "Allocate report";
const MOST_BINDING = 6;
const LONGEST_NAMES = 420;

export function firstPage(
  findings: Findings,
  { title, date, source, caveat }: Cover,
  chart: readonly Part[],
  writer: Writer,
): Section[] {
  const { answer, statement, comparison, ties, forced } = findings;
  const label = answer.label.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase());
  const total = writer.write(answer.total, answer.notation);
  const names = statement.names?.join("; ") ?? "";
  const { gap } = answer;
  const proven = caveat ? "Best for the cells that were read" : "Proven best";
  const standing = !gap ? proven : gap.within ? shortfallInWords(gap, writer) : "Not proven";
  const decision: Part[] = [
    heading("The decision"),
    {
      text: `${writer.phrase(statement.decision)}. That brings the ${label} to ${total}.`,
      look: { bold: true, size: 12 },
    },
    ...(names && names.length <= LONGEST_NAMES ? [{ text: `Chosen: ${names}.` }] : []),
    {
      text: `${writer.phrase(answer.goal)}. ${comparison instanceof Error ? `There is no comparison. ${comparison.message}` : gainInWords(comparison, findings, writer)}`,
    },
    {
      text: `${standing}. ${proofInWords(answer, writer)}`,
      look: { bold: true, colour: !gap ? COLOURS.good : gap.within ? COLOURS.title : COLOURS.bad },
    },
    ...(caveat ? [{ text: `${caveat}. See the pane before you rely on this.`, look: { colour: COLOURS.bad } }] : []),
    ...notes(
      [
        ties && !(ties instanceof Error) && tiesInWords(ties, answer, writer),
        forced.length > 0 &&
          `The rules force ${writer.counted(forced.length, "decision")}; a later page gives the price.`,
      ]
        .filter(Boolean)
        .join(" "),
    ),
  ];
  const cover = [
    { text: title, look: { bold: true, size: 18, colour: COLOURS.title } },
    ...notes(`${date}. ${source}`),
  ];
  return [cover, decision, limitsThatBind(findings, writer), chart].map((parts) => ({ sheet: SHEET, parts }));
}

function gainInWords(
  { heading: marked, total, gain, broken }: Comparison,
  { answer, isList }: Findings,
  writer: Writer,
): string {
  const write = (value: number): string => writer.write(value, answer.notation);
  const byHand = isList ? "ranking the options by value for money" : "taking the best next step each time";
  const other = marked === "" ? byHand : `today's plan${marked ? ` (${marked})` : ""}`;
  const share =
    total !== 0 && gain > 0 && Math.sign(total) === Math.sign(answer.total)
      ? ` (${writer.write((100 * gain) / Math.abs(total), { decimals: 1, rough: true })}%)`
      : "";
  const breaks =
    broken.length > 0 ? `breaks ${broken.length > 1 ? `${writer.write(broken.length)} limits` : "a limit"}` : "";
  if (gain > 0)
    return `This plan is better by ${write(gain)}${share} than ${other}, which gives ${write(total)}${breaks && ` and ${breaks}`}.`;
  const start = other.replace(/^./, (first) => first.toUpperCase());
  return `${start} gives ${gain === 0 ? "the same total" : write(total)}${breaks && `, but ${breaks}`}.`;
}

function limitsThatBind({ binding, answer }: Findings, writer: Writer): Part[] {
  if (binding instanceof Error)
    return [heading("The limits that bind"), ...notes(`They could not be worked out. ${binding.message}`)];
  if (binding.length === 0)
    return [heading("The limits that bind"), { text: "No one limit was found to hold the total back by itself." }];
  const isPriced = !answer.gap || Boolean(answer.gap.goal);
  const shown = binding.slice(0, MOST_BINDING);
  const table = {
    heading: ["Limit", "Spare", ...(isPriced ? ["Eased to", "Total then", "Better by"] : [])],
    rows: shown.map((each) => [nameOf(each, writer), each.spare ?? "", ...(isPriced ? easedOf(each) : [])]),
    notations: [null, null, null, answer.notation, answer.notation],
  };
  return [
    heading(isPriced ? "The limits that bind" : "The tightest limits"),
    ...notes(
      isPriced &&
        `What ${100 * EASING}% more room in each would buy, with the others as they are. Whole numbers move by whole steps.`,
    ),
    { table },
    ...notes(
      binding.length > shown.length &&
        isPriced &&
        `These ${MOST_BINDING} buy most, of the ${writer.write(binding.length)} that bind.`,
    ),
  ];
}

function nameOf({ rule, tightest }: Binding, writer: Writer): string {
  return writer.phrase(rule) + (tightest ? ` (tightest: ${tightest})` : "");
}

function easedOf({ eased }: Binding): Shown[] {
  return eased ? [eased.to, eased.total ?? "no plan", eased.gain ?? ""] : ["", "", ""];
}
