import { quote, type Source } from "../../cells/errors.js";
import { Labels } from "./labels.js";
import { cellOf, type List, type Pickable } from "../list.js";
import { oneLine } from "../match.js";
import { badTerm, isForEach, type Rule, type Term, type Where } from "../rules/rule.js";

/** Finds the options that a rule's Where picks. */
export class Selector {
  private readonly labels = new Map<string, Labels>();
  private everyOption: number[] | undefined;

  /** Unless `areOptions`, the list's rows may be notes and titles too. */
  constructor(
    private readonly list: Pickable,
    private readonly rulesSource: Source,
    private readonly areOptions: boolean = true,
  ) {}

  /** The options that match, in a group for each value of the "for each" headings. Without those there is one group. */
  groups(where: readonly Where[]): readonly (readonly number[])[] {
    const [first, ...further] = where.filter(isForEach).map(({ heading }) => this.labelsOf(heading));
    const filters = where.filter((each) => !isForEach(each));
    if (first && filters.length === 0) return further.reduce(divide, first.members);
    const matching = this.matching(filters);
    return first ? [first, ...further].reduce(divide, [matching]) : [matching];
  }

  /**
   * Whether a rule caps a value that no row has, beside a like cap for every value that rows do have. Such a cap, as for a
   * category in which nothing was proposed, cannot be a slip for one that is missing.
   */
  isSpareCap(rule: Rule, rules: readonly Rule[]): boolean {
    const cappedBy = (each: Rule): Term | null => {
      const isCap = each.kind === "limit" && each.sign === "<=" && each.where.length === 1;
      const isAlike =
        isCap && each.what.key === rule.what.key && each.where[0].heading.key === rule.where[0]?.heading.key;
      return isAlike && each.where[0].values.length === 1 ? each.where[0].values[0] : null;
    };
    const value = cappedBy(rule);
    const labels = value && this.labelsOf(rule.where[0].heading);
    if (!labels || labels.members.length < 2 || labels.knows(value)) return false;
    return (
      new Set(rules.flatMap((each) => cappedBy(each) ?? []).flatMap((each) => labels.find(each))).size ===
      labels.members.length
    );
  }

  /** For each group, its options that pass a filter. */
  within(groups: readonly (readonly number[])[], filter: Where): (readonly number[])[] {
    if (groups[0] === this.everyOption) return [this.matching([filter])];
    const test = this.test(filter.heading, this.codesOf(filter));
    return groups.map((options) => options.filter(test));
  }

  private test(heading: Term, codes: readonly number[]): (option: number) => boolean {
    const [{ code }, wanted] = [this.labelsOf(heading), new Set(codes)];
    return (option) => wanted.has(code[option]);
  }

  private matching(filters: readonly Where[]): number[] {
    if (filters.length === 0) return (this.everyOption ??= upTo(this.list.rows.length));
    const codes = filters.map((filter) => this.codesOf(filter));
    const [fewest] = filters
      .map(({ heading }, i) =>
        codes[i].includes(-1) ? this.matching([]) : codes[i].flatMap((code) => this.labelsOf(heading).members[code]),
      )
      .sort((a, b) => a.length - b.length);
    const tests = filters.map(({ heading }, i) => this.test(heading, codes[i]));
    return fewest.filter((option) => tests.every((test) => test(option))).sort((a, b) => a - b);
  }

  private codesOf({ heading, values, run }: Where): number[] {
    const labels = this.labelsOf(heading);
    const isElsewhere = (value: Term): boolean =>
      run !== undefined && !labels.knows(value) && run.some((other) => this.labelsOf(other).knows(value));
    const codes = labels.require(
      values.filter((value) => !isElsewhere(value)),
      this.rulesSource,
    );
    if (run) labels.checkSameMark(values, codes);
    return codes;
  }

  /** Of the columns that have been used so far: values that are spelt in more than one way, and those of <> that no row has. */
  remarks(): { spellings: string[][]; unmet: string[] } {
    const all = [...this.labels.values()];
    return {
      spellings: all.flatMap(({ spellings }) => spellings),
      unmet: [...new Set(all.flatMap(({ unmet }) => [...unmet]))],
    };
  }

  labelsOf(heading: Term): Labels {
    const { key, text } = heading;
    const column = this.list.columns.get(key);
    if (column === undefined) {
      throw badTerm(
        this.rulesSource,
        heading,
        (at) =>
          `${quote(text)} at ${at} is made by another rule, so it cannot pick rows for this one. Use a heading of the list, or rule options out with Choose | = | 0.`,
      );
    }
    if (!this.labels.has(key)) this.labels.set(key, new Labels(this.list, column, this.areOptions));
    return this.labels.get(key)!;
  }
}

function upTo(count: number): number[] {
  const options = new Array<number>(count);
  for (let option = 0; option < count; option++) options[option] = option;
  return options;
}

function divide(groups: readonly (readonly number[])[], { code }: Labels): number[][] {
  return groups.flatMap((options) => {
    const parts = new Map<number, number[]>();
    for (const option of options) {
      if (code[option] >= 0 && !parts.get(code[option])?.push(option)) parts.set(code[option], [option]);
    }
    return [...parts.values()];
  });
}

/** The group that an option is in, as in "Region North". Undefined if the rule has no "for each". */
export function groupInWords(list: List, where: readonly Where[], option: number): string | undefined {
  const parts = where
    .filter(isForEach)
    .map(({ heading }) => `${heading.text} ${oneLine(cellOf(list, option, list.columns.get(heading.key)!))}`);
  return parts.join(" and ") || undefined;
}
