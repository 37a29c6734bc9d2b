// Additions as options of the solver's own. A helper is taken when its rows are, and has the added amounts as its figures.
import { placeInWords, quote, type Source } from "../cells/errors.js";
import type { List } from "../list/list.js";
import { badTerm, type GoalRule, type LimitRule, type Term } from "../list/rules/rule.js";
import type { Addition } from "../list/words/adds.js";
import type { Choice } from "../solver/limits/program.js";
import { withoutNoise } from "./noise.js";
import { exactSum } from "./sums.js";

type Groups = readonly (readonly number[])[];

export interface Helper {
  /** Its place among the program's options. */
  readonly option: number;
  /** It is taken if each of these has a chosen option. */
  readonly sets: Groups;
  /** With several sets: for each, options of which one copy at most is taken, and one is if any of the set is. */
  readonly witnesses?: Groups;
  /** The first addition that needs it. */
  readonly cause: Addition;
}

export class Helpers {
  readonly all: Helper[] = [];
  /** Each addition, with its helper's option. Additions that the same rows set off share one. */
  readonly additions: readonly (Addition & { readonly option: number })[];
  private readonly bySets = new Map<string, number>();

  constructor(
    private readonly list: List,
    additions: readonly Addition[],
    private readonly rulesSource: Source,
  ) {
    this.additions = additions.map((each) => ({ ...each, option: this.optionFor(each.sets, each) }));
  }

  /** A column's figures, for the list's options and then for the helpers. */
  figuresIn(column: number): Float64Array {
    const own = this.list.figures.get(column)!;
    if (this.all.length === 0) return own;
    const figures = new Float64Array(own.length + this.all.length);
    figures.set(own);
    for (const { option, amount } of this.additions.filter((each) => each.column === column))
      figures[option] = figures[option] ? exactSum(Float64Array.of(figures[option], amount)) : amount;
    return withoutNoise(figures);
  }

  /** A rule's groups, each with the helpers that add to the columns that it sums. */
  within(groups: Groups, rule: GoalRule | LimitRule, summed: readonly Term[]): Groups {
    const columns = summed.map(({ key }) => this.list.columns.get(key));
    const additions = this.additions.filter(({ column }) => columns.includes(column));
    if (additions.length === 0) return groups;
    const groupOf = new Map(groups.flatMap((options, g) => options.map((option) => [option, g])));
    const added = groups.map(() => new Set<number>());
    for (const addition of additions) {
      const [g, other] = new Set(addition.sets.flat().map((option) => groupOf.get(option) ?? -1));
      if (other !== undefined) throw this.astride(addition, rule);
      added[g]?.add(addition.option);
    }
    return groups.map((options, g) => [...options, ...added[g]]);
  }

  /** The same plan, with just those helpers that its options set off. */
  completed(choice: Choice): Choice {
    const count = this.list.rows.length;
    if (this.all.length === 0) return choice;
    const whole = new Float64Array(count + this.all.length);
    whole.set(choice.subarray(0, count));
    for (const { option, sets } of this.all)
      whole[option] = Number(sets.every((set) => set.some((own) => choice[own])));
    return whole;
  }

  private optionFor(given: Groups, cause: Addition): number {
    const sets = [...new Map(given.map((set) => [set.join(), set])).values()];
    const key = sets.join("|");
    if (!this.bySets.has(key)) {
      const witnesses = sets.length > 1 ? sets.map((set) => this.witnessOf(set, cause)) : undefined;
      const option = this.list.rows.length + this.all.length;
      this.all.push({ option, sets, witnesses, cause });
      this.bySets.set(key, option);
    }
    return this.bySets.get(key)!;
  }

  private witnessOf(set: readonly number[], cause: Addition): readonly number[] {
    const { rows, variants, most } = this.list;
    const isOneRow = variants?.word === "delay" ? rows[set[0]] === rows[set.at(-1)!] : set.length === 1;
    return isOneRow && (most?.[set[0]] ?? 1) === 1 ? set : [this.optionFor([set], cause)];
  }

  private astride({ rule: { what, word } }: Addition, other: GoalRule | LimitRule): Error {
    const place = placeInWords(this.rulesSource, other.what.row, other.what.column);
    return badTerm(
      this.rulesSource,
      what,
      (at) =>
        `The rows of "${word}" at ${at} are partly inside the ${other.kind} on ${quote(other.what.text)} at ${place}, so the amount belongs to no one sum. Give both the same Where, or put it in a new figure.`,
    );
  }
}
