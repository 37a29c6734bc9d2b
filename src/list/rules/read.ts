// Cells in, rules out. Apart from a title above them, whatever is not a rule is an error: none is ever passed over.
import { type Cell, isBlank, Kind, kindOf, type Range } from "../../cells/cells.js";
import { evidentMark } from "../../cells/decimal-mark.js";
import { badInput, notARow, quote, type Source } from "../../cells/errors.js";
import { matchKey, nearest, oneLine } from "../match.js";
import { checkRuleCount } from "../size.js";
import { across } from "../words/across.js";
import { addsOnce, addsTogether } from "../words/adds.js";
import { blanks, checkBlanksRules } from "../words/blanks.js";
import { carriesOver } from "../words/carries-over.js";
import { delay } from "../words/delay.js";
import { discount } from "../words/discount.js";
import { max, min } from "../words/goal.js";
import { atLeast, atMost, exactly } from "../words/limit.js";
import { after, needs } from "../words/needs.js";
import { keep, skip } from "../words/skip-keep.js";
import { times } from "../words/times.js";
import { checkCompany } from "./company.js";
import { RuleRow } from "./row.js";
import { CHOOSE, givenBy, labelsOf, type Rule } from "./rule.js";

/** A new word is a file in words/, and an entry here. */
const WORDS = [
  ...[min, max, atMost, atLeast, exactly, needs, blanks, skip, keep],
  ...[times, across, delay, discount, after, carriesOver, addsOnce, addsTogether],
];
const BY_KEY = new Map(WORDS.flatMap((word) => word.spellings.map((each) => [matchKey(each), word])));
const RULE_IN_ONE_CELL = /[<>=≤≥]|\b(needs|blanks|skip|keep|at (most|least))\b|^m(in|ax)(imi[sz]e)?\b|\bm(in|ax)\W*$/i;

export const isRuleWord = (cell: Cell): boolean => BY_KEY.has(matchKey(cell));

/** `isHeading` tells a heading of the list, which is no title but a rule that was not finished. */
export function readRules(cells: Range, source: Source, isHeading: (key: string) => boolean = () => false): Rule[] {
  const filled = cells.flatMap((row, r) => {
    if (row && !Array.isArray(row)) throw notARow(source, r);
    return row?.some((cell) => !isBlank(cell)) ? r : [];
  });
  checkRuleCount(filled.length);
  const isTitle = (r: number): boolean => {
    const [title, ...more] = cells[r].filter((cell) => !isBlank(cell));
    const [text, key] = [oneLine(title), matchKey(title)];
    return (
      more.length === 0 &&
      kindOf(title) === Kind.Text &&
      !RULE_IN_ONE_CELL.test(text) &&
      key !== CHOOSE &&
      !isHeading(key)
    );
  };
  const first = filled.findIndex((r) => !isTitle(r));
  const used = filled.slice(Math.max(0, first));
  const startOf = (r: number): number => cells[r].findIndex((cell) => !isBlank(cell));
  const left = used.reduce((least, r) => Math.min(least, startOf(r)), Infinity);
  const typed = (): string[] => cells.map((row) => row?.[left + 2]).filter((cell) => typeof cell === "string");
  let usual: [ReturnType<typeof evidentMark>] | undefined;
  const rules = used
    .filter((r) => matchKey(cells[r][left + 1]) !== "rule")
    .map((r) => ruleIn(new RuleRow(cells, source, r, left, () => (usual ??= [evidentMark(typed())])[0])));
  if (!rules.some(({ kind }) => kind === "goal")) {
    throw badInput(
      'The rules have no goal. Add a row with a heading of the list and then min or max, such as "Cost", "min".',
    );
  }
  checkBlanksRules(rules, source);
  checkCompany(rules, source);
  return rules;
}

function ruleIn(row: RuleRow): Rule {
  const rule = BY_KEY.get(row.word.key)?.read(row);
  if (!rule) throw row.error(row.word, (at) => unknownWord(row, at));
  const named = ["blanks", "across", "delay", "discount", "addition"].includes(rule.kind) ? [rule.what] : [];
  const counted = [...labelsOf(rule), ...givenBy(rule), ...named].find(({ key }) => key === CHOOSE);
  if (!counted) return rule;
  throw row.error(counted, (at) => `"Choose" at ${at} counts rows, and is no column. Put a heading of the list there.`);
}

function unknownWord({ word: { key, text } }: RuleRow, at: string): string {
  if (key === "<" || key === ">")
    return `The rule ${quote(text)} at ${at} leaves the limit itself out, which a sum cannot be held to. Use ${key}= and the last value that is allowed.`;
  const spellings = WORDS.flatMap((word) => word.spellings);
  const near = nearest(key, spellings);
  const fault = `The rule at ${at} is ${key ? `${quote(text)}, which is not known` : "blank"}.`;
  if (near && near.distance < 0.5) return `${fault} The nearest is ${quote(near.text)}. Correct the word.`;
  const usual = WORDS.map((word) => word.spellings[0]);
  return `${fault} Use ${usual.slice(0, -1).join(", ")} or ${usual.at(-1)}${key ? "" : ", or leave notes out of the rules"}.`;
}
