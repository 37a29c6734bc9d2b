// needs and after: if a row of one kind is chosen, so is a row of another, and for after it has ended first.
import { type Cell, isDash, isErrorText, Kind, kindOf, textOf } from "../../cells/cells.js";
import { quote } from "../../cells/errors.js";
import { badOption, byRow, cellOf, type List } from "../list.js";
import { matchKey, oneLine } from "../match.js";
import type { Labels } from "../pick/labels.js";
import { groupInWords, type Selector } from "../pick/select.js";
import { ruleInWords } from "../rules/phrases.js";
import type { Word } from "../rules/row.js";
import { isForEach, type NeedsRule } from "../rules/rule.js";

export const needs = need("needs", "need", "requires", "require");
export const after = need("after", "follows");

function need(word: NeedsRule["word"], ...others: string[]): Word {
  return {
    spellings: [word, ...others],
    read(row) {
      const { what, where } = row.scope();
      if (row.value.key !== "" && (where.length === 0 || isForEach(where[0])))
        return {
          kind: "needs",
          word,
          what,
          needed: row.value,
          heading: where[0]?.heading ?? null,
          where: where.slice(1),
        };
      throw row.error(
        row.word,
        (at) =>
          `The rule at ${at} must name what is needed and then the column that names both, as in "Depot", "${word}", "Road", "Project". Or give only two headings: of the names, and of what each row needs.`,
      );
    },
  };
}

/** If any of the first options is taken, so is one of the second. */
export interface Need {
  readonly needing: readonly number[];
  readonly needed: readonly number[];
  readonly text: string;
  /** Which of its rule's needs it is, if that has several. */
  readonly group?: string;
}

export function needsOf(
  list: List,
  rule: NeedsRule,
  groups: readonly (readonly number[])[],
  selector: Selector,
): Need[] {
  const { heading } = rule;
  const all = heading
    ? [rule.what, rule.needed].map((value) => selector.within(groups, { heading, values: [value] }))
    : null;
  const found = all
    ? all[0].flatMap((needing, g): Need | [] => {
        if (needing.length === 0) return [];
        const group = groupInWords(list, rule.where, needing[0]);
        return { needing, needed: all[1][g], text: ruleInWords(rule, group), group };
      })
    : namedInColumn(list, rule, selector.labelsOf(rule.what));
  return found.flatMap((each) => {
    if (!each.needed.includes(each.needing[0])) return each;
    // A row that needs its own kind meets its own need, but cannot end before it begins.
    if (rule.word === "needs") return [];
    const own = new Set(each.needing);
    return { ...each, needed: each.needed.filter((option) => !own.has(option)) };
  });
}

/** A need for each name in each row's cell. */
function namedInColumn(list: List, { what, word, needed }: NeedsRule, names: Labels): Need[] {
  const [own, column] = [what, needed].map(({ key }) => list.columns.get(key)!);
  const known = new Map<string, number[]>();
  const codesOf = (text: string): number[] =>
    known.get(text) ?? known.set(text, names.find({ text, key: matchKey(text) })).get(text)!;
  // A name can have a comma in it. But 1,10 is two names, and not another way to write 1.1.
  const namesIn = (text: string, separators: readonly string[]): string[] => {
    if (/^\d+( +\d+)+$/.test(text) && text.split(/ +/).every((part) => names.has(matchKey(part))))
      return text.split(/ +/);
    if (names.has(matchKey(text))) return [text];
    if (namesNone(text)) return [];
    const [separator, ...finer] = separators;
    return separator ? text.split(separator).flatMap((part) => namesIn(part.trim(), finer)) : [text];
  };
  return byRow(list, [...list.rows.keys()]).flatMap((needing) => {
    const text = textOf(cellOf(list, needing[0], column));
    const name = oneLine(cellOf(list, needing[0], own)) || `Row ${list.rows[needing[0]] + 1}`;
    return [...new Set(namesIn(text, ["\n", ";", ","]))].map((other): Need => {
      const codes = codesOf(other);
      if (codes.length > 0) {
        const group = `${name} ${word} ${oneLine(other)}`;
        return { needing, needed: codes.flatMap((code) => names.members[code]), text: group, group };
      }
      const near = names.nearestTo(matchKey(other));
      if (list.leftOut.some(({ row }) => matchKey(list.cells[row][own]) === matchKey(other))) {
        throw badOption(
          list,
          needing[0],
          column,
          (at) =>
            `${quote(other)}, which is needed at ${at}, is a row that is skipped or has no figures, so it cannot be chosen. If it is already done, clear its name there.`,
        );
      }
      throw badOption(list, needing[0], column, (at) =>
        isErrorText(other)
          ? `The cell at ${at} holds the error ${other}, and a rule reads what its row needs from it. Correct it.`
          : `No option has ${quote(other)}, at ${at}, under ${quote(what.text)}. ${near ? `The nearest is ${quote(near.text)}. ` : ""}Correct the name, or clear it if that row is not needed.`,
      );
    });
  });
}

export function namesNone(cell: Cell): boolean {
  const text = textOf(cell);
  return /^(|none|0)$/i.test(text) || isDash(text) || kindOf(text) === Kind.Missing;
}
