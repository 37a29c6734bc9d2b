// What-if under nested caps. A plan that holds an option is made of that option, a state of the rest of its nest, and a state
// of everything outside that nest. Both kinds of front come by halving, for all options at once.
import { STATE_LIMIT } from "../../effort.js";
import type { Work } from "../work.js";
import { countUpTo, type Front, pointAt } from "./front.js";
import { Fronts, WIDENING } from "./fronts.js";
import { leaveEachOut } from "./members.js";
import type { Nest, Nesting } from "./nesting.js";

export interface Questions {
  /** Is called before each round. */
  review(): void;
  /** The options of a group that are still to be worked out. */
  openIn(group: number): number[];
  /** Takes a total that no plan with the option beats, and the total of one that has it. True if that settles it. */
  learn(option: number, least: number, most: number): boolean;
}

/** What lies outside a nest. Its amount and the nest's must sum to at most 0. */
interface Outside {
  readonly front: Front;
  /** At this price no state has less than `least`, and the front has all that have less than the allowance more. */
  readonly price: number;
  readonly least: number;
}

/** A nest with one option held: a front of its other groups, and what the option adds to each state. */
interface Inside {
  readonly front: Front;
  readonly more: number;
  readonly dearer: number;
  /** At the price outside, it has every state that costs less than `edge`. */
  readonly price: number;
  readonly edge: number;
}

/** Few options need a wide allowance inside, and the fronts there soon stop growing. */
const INNER_WIDENING = 3;
/** Totals are whole numbers, so a better one is better by this. */
const NEARLY_ONE = 0.999;

export class Holder {
  private readonly fronts: Fronts;
  private allowance = 0;
  /** The most by which an option of this round was short of states outside. */
  private short = 0;
  /** What such options had inside, if that took a far wider allowance, to be tried again in the next round. */
  private readonly insides = new Map<number, Inside>();
  private kept = 0;

  constructor(
    private readonly nesting: Nesting,
    private readonly questions: Questions,
  ) {
    this.fronts = new Fronts(nesting, false);
  }

  run(): Work {
    return this.fronts.rounds(
      () => !this.isAsked(this.nesting.whole),
      (allowance) => this.round(allowance),
    );
  }

  private *round(allowance: number): Work<number> {
    const { whole } = this.nesting;
    this.questions.review();
    [this.allowance, this.short] = [allowance, allowance / 10];
    yield* this.enter(whole, { front: pointAt(-whole.cap, 0), price: 0, least: 0 });
    return Math.min(allowance + this.short, WIDENING * allowance);
  }

  private isAsked({ groups, nests }: Nest): boolean {
    return groups.some((g) => this.questions.openIn(g).length > 0) || nests.some((inner) => this.isAsked(inner));
  }

  private *enter(nest: Nest, outside: Outside): Work {
    if (nest.nests.length === 0) return yield* this.holdIn(nest, outside);
    const { cap } = nest;
    const opened = yield* this.fronts.open(nest, outside.price, this.allowance);
    const { price, members } = opened;
    const least = outside.least - (price - outside.price) * cap + opened.cost + price * opened.amount;
    // The nest has no use for more room than its cap.
    const from = Math.max(0, countUpTo(outside.front, -cap) - 1);
    const front = {
      amount: outside.front.amount.slice(from).map((own) => Math.max(own, -cap) + opened.amount),
      cost: outside.front.cost.slice(from).map((own) => own + opened.cost),
    };
    const asked = members.flatMap((member) => {
      const inner = nest.nests[member.index];
      if (!this.isAsked(inner)) return [];
      return { member, inner, least: inner.least - member.amount, most: inner.cap - member.amount };
    });
    const aim = { price, idle: price, cap: 0, edge: least + this.allowance, isLast: true };
    yield* leaveEachOut(this.fronts.adder, front, members, asked, aim, ({ member: { amount, cost }, inner }, others) =>
      this.enter(inner, {
        front: { amount: others.amount.map((own) => own - amount), cost: others.cost.map((own) => own - cost) },
        price,
        least: least - cost - price * amount,
      }),
    );
  }

  /** Widens a nest's own allowance until each option is settled, or is short only of states outside. */
  private *holdIn(nest: Nest, outside: Outside): Work {
    const { amount, problem } = this.nesting;
    const { cap, groups } = nest;
    const isShort = (j: number): boolean => {
      const inside = this.insides.get(j);
      return inside?.price !== outside.price || this.join(j, inside, cap, outside) > 0;
    };
    const open = groups.map((g) => this.questions.openIn(g).filter(isShort));
    for (let allowance = this.allowance; open.some(({ length }) => length > 0);) {
      const opened = yield* this.fronts.open(nest, outside.price, allowance);
      const { price, members } = opened;
      const asked = members.flatMap((member) => {
        const amounts = open[member.index].map((j) => amount[j] - member.amount).sort((a, b) => a - b);
        return amounts.length > 0 ? { member, least: amounts[0], most: amounts.at(-1)! } : [];
      });
      const aim = {
        price,
        idle: price - outside.price,
        cap,
        edge: opened.cost + price * opened.amount + allowance,
        isLast: false,
      };
      let short = allowance / 10;
      yield* leaveEachOut(
        this.fronts.adder,
        pointAt(opened.amount, opened.cost),
        members,
        asked,
        aim,
        ({ member }, front) => {
          open[member.index] = open[member.index].filter((j) => {
            const [more, dearer] = [amount[j] - member.amount, problem.cost[j] - member.cost];
            const inside = {
              front,
              more,
              dearer,
              price: outside.price,
              edge: aim.edge + dearer + price * more - aim.idle * cap,
            };
            const own = this.join(j, inside, cap, outside);
            if (own === 0 && allowance > 4 * this.allowance && (this.kept += front.cost.length) < STATE_LIMIT)
              this.insides.set(j, inside);
            short = Math.max(short, own);
            return own > 0;
          });
        },
      );
      allowance = Math.min(allowance + short, INNER_WIDENING * allowance);
    }
  }

  /** Pairs the states inside with those outside. Gives how far the former fall short, or -1 if the option is settled. */
  private join(option: number, { front, more, dearer, edge }: Inside, cap: number, outside: Outside): number {
    const { price, front: partners } = outside;
    const end = countUpTo(front, cap - more);
    let [total, priced] = [Infinity, Infinity];
    let partner = countUpTo(partners, -front.amount[0] - more) - 1;
    this.fronts.adder.steps += 200 + 2 * end + partner;
    for (let k = 0; k < end; k++) {
      const amount = front.amount[k] + more;
      const cost = front.cost[k] + dearer;
      if (cost + price * amount < priced) priced = cost + price * amount;
      while (partner >= 0 && partners.amount[partner] + amount > 0) partner--;
      if (partner >= 0 && cost + partners.cost[partner] < total) total = cost + partners.cost[partner];
    }
    // Below these, no plan can have been lost with a state inside, or with one outside.
    const [inner, outer] = [edge, priced + this.allowance].map((own) => own + outside.least - this.nesting.margin);
    if (this.questions.learn(option, Math.min(total, Math.ceil(Math.min(inner, outer))), total)) return -1;
    const enough = total - NEARLY_ONE;
    if (outer < enough) this.short = Math.max(this.short, enough - outer);
    return Math.max(0, Math.min(enough, outer) - inner);
  }
}
