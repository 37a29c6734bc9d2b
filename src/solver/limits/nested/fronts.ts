// Each nest's front: the ways to choose within it that keep its caps, as far as they are within an allowance of the best.
import { STATE_LIMIT } from "../../effort.js";
import { Refusal } from "../../problem.js";
import type { Picks } from "../grouped.js";
import type { Work } from "../work.js";
import { Adder, countUpTo, type Front, pointAt } from "./front.js";
import { addUp, type Aim, bySlope, type Member, memberOf } from "./members.js";
import type { Nest, Nesting } from "./nesting.js";

/** A nest's members at some allowance, and the sum of their cheapest choices. */
export interface Opened {
  readonly nest: Nest;
  /** Its own price, or the one outside it if that is more. */
  readonly price: number;
  readonly members: readonly Member[];
  /** For a nest of nests, what each member was made from. */
  readonly inner: readonly Summed[];
  readonly amount: number;
  readonly cost: number;
}

export interface Summed {
  readonly opened: Opened;
  readonly front: Front;
  /** If plans are wanted: the front after each member. */
  readonly stages: readonly { readonly front: Front; readonly member: Member }[];
}

/** The most states that are kept for later, in all. */
const MOST_KEPT = 4 * STATE_LIMIT;
/** The first allowance admits about so many moves. */
const FIRST_MOVES = 4;
export const WIDENING = 2;
/** With more nests than these, the price is found again once the rounds have taken so many times as long as the first. */
const [FEW_NESTS, PATIENCE] = [12, 10];
const [MOST_TRIES, CLOSE_ENOUGH] = [20, 1e-4];

export class Fronts {
  readonly adder = new Adder();
  private readonly firstAllowance: number;
  /** Each group's options, as a front. */
  private readonly choices: Front[] = [];
  /** `gap` is how far its best state lies above its bound, and `reach` how far beyond that it has every state. */
  private readonly known = new Map<Nest, { summed: Summed; gap: number; reach: number }>();
  private kept = 0;

  constructor(
    readonly nesting: Nesting,
    private readonly keepsStages: boolean,
  ) {
    const { problem, amount, whole, margin } = nesting;
    const { start, cost } = problem;
    const reduced: number[] = [];
    const visit = ({ groups, nests, price: own }: Nest, outside: number): void => {
      const price = Math.max(own, outside);
      for (const g of groups) {
        const options = Array.from({ length: start[g + 1] - start[g] }, (_, i) => start[g] + i);
        let cheapest = Infinity;
        const kept = options
          .sort((a, b) => amount[a] - amount[b] || cost[a] - cost[b])
          .filter((j) => cost[j] < cheapest && (cheapest = cost[j]) < Infinity);
        this.choices[g] = {
          amount: new Float64Array(kept.map((j) => amount[j])),
          cost: new Float64Array(kept.map((j) => cost[j])),
        };
        const priced = kept.map((j) => cost[j] + price * amount[j]).sort((a, b) => a - b);
        if (priced[1] - priced[0] > 0.01) reduced.push(priced[1] - priced[0]);
      }
      for (const inner of nests) visit(inner, price);
    };
    this.choices.length = problem.groups;
    visit(whole, 0);
    this.firstAllowance =
      2 * margin + (new Float64Array(reduced).sort()[Math.min(FIRST_MOVES, reduced.length) - 1] ?? 0.5);
    this.adder.steps += 1000 * cost.length;
  }

  /**
   * Gives each round its allowance: the one that the last asked for. If the rounds grow long, it finds a better price for the
   * outermost cap and begins again.
   */
  *rounds(isDone: () => boolean, round: (allowance: number) => Work<number>): Work {
    let [allowance, spent, patience] = [this.firstAllowance, 0, 0];
    while (!isDone()) {
      const work = round(allowance);
      for (let next = work.next(); ; next = work.next()) {
        const steps = next.done ? this.adder.takeSteps() : next.value;
        spent += steps;
        yield steps;
        if (!next.done) continue;
        allowance = next.value;
        break;
      }
      patience ||= this.nesting.whole.nests.length > FEW_NESTS ? PATIENCE * spent : Infinity;
      if (spent < patience || isDone()) continue;
      yield* this.reprice();
      [allowance, patience] = [this.firstAllowance, Infinity];
    }
  }

  *open(nest: Nest, outside: number, allowance: number): Work<Opened> {
    const price = Math.max(nest.price, outside);
    const inner: Summed[] = [];
    for (const each of nest.nests) inner.push(yield* this.within(each, price, allowance));
    const choices = inner.length > 0 ? inner.map(({ front }) => front) : nest.groups.map((g) => this.choices[g]);
    const members = choices.map((own, index) => memberOf(index, own, price, allowance)).sort(bySlope);
    this.adder.steps += choices.reduce((steps, { cost }) => steps + 150 + 10 * cost.length, 0);
    const [amount, cost] = (["amount", "cost"] as const).map((key) => members.reduce((sum, own) => sum + own[key], 0));
    return { nest, price, members, inner, amount, cost };
  }

  /** Adds up a nest's members. `onEach` is shown the sum after each. */
  *sum(opened: Opened, aim: Aim, onEach?: (summed: Summed) => void): Work<Summed> {
    const stages: Summed["stages"][number][] = [];
    const start = pointAt(opened.amount, opened.cost);
    onEach?.({ opened, front: start, stages });
    const all = yield* addUp(this.adder, start, opened.members, [], aim, (front, member) => {
      if (this.keepsStages) {
        stages.push({ front, member });
        this.keep(front.cost.length);
      }
      onEach?.({ opened, front, stages });
    });
    const size = countUpTo(all, aim.cap);
    return { opened, stages, front: { amount: all.amount.subarray(0, size), cost: all.cost.subarray(0, size) } };
  }

  /** Writes into `picks` the options behind a state. */
  trace({ opened, stages }: Summed, amount: number, cost: number, picks: Picks): Picks {
    const { problem, amount: amounts } = this.nesting;
    const moved = new Map<Member, [number, number]>();
    for (let k = stages.length - 1; k >= 0; k--) {
      const { member } = stages[k];
      const before = stages[k - 1]?.front ?? pointAt(opened.amount, opened.cost);
      const move = member.moves.amount.findIndex((change, i) => {
        const at = countUpTo(before, amount - change) - 1;
        return before.amount[at] === amount - change && before.cost[at] === cost - member.moves.cost[i];
      });
      moved.set(member, [member.moves.amount[move], member.moves.cost[move]]);
      [amount, cost] = [amount - member.moves.amount[move], cost - member.moves.cost[move]];
    }
    for (const member of opened.members) {
      const [more, dearer] = moved.get(member) ?? [0, 0];
      const own = [member.amount + more, member.cost + dearer] as const;
      if (opened.inner.length > 0) this.trace(opened.inner[member.index], ...own, picks);
      else {
        const g = opened.nest.groups[member.index];
        for (let j = problem.start[g + 1] - 1; j >= problem.start[g]; j--)
          if (amounts[j] === own[0] && problem.cost[j] === own[1]) picks[g] = j;
      }
    }
    return picks;
  }

  private keep(states: number): void {
    if ((this.kept += states) > MOST_KEPT) throw new Refusal("work");
  }

  /** Many small nests cannot fill their caps as the first prices suppose. This one is found from what they really take. */
  private *reprice(): Work {
    const { whole, dearest } = this.nesting;
    let [low, high] = [0, dearest];
    for (
      let tries = 0, stride = 1 / 256;
      tries < MOST_TRIES && high - low > CLOSE_ENOUGH * high;
      tries++, stride *= 3
    ) {
      const { amount, price } = yield* this.open(whole, 0, this.firstAllowance);
      if (amount > whole.cap) low = price;
      else high = price;
      const middle = (low + high) / 2;
      whole.price =
        amount > whole.cap ? Math.min(middle, price * (1 + stride)) : Math.max(middle, price * (1 - stride));
      this.known.clear();
      this.kept = 0;
      yield this.adder.takeSteps();
    }
  }

  /** A front with every state whose cost, at the price `outside`, is less than `allowance` above the best. */
  private *within(nest: Nest, outside: number, allowance: number): Work<Summed> {
    const [{ cap }, price] = [nest, Math.max(nest.price, outside)];
    const { margin } = this.nesting;
    const idle = price - outside;
    const known = this.known.get(nest);
    if (known && known.reach >= allowance) return known.summed;
    for (let own = (known?.gap ?? 0) + allowance + 2 * margin; ;) {
      const opened = yield* this.open(nest, outside, own);
      const least = opened.cost + price * opened.amount;
      const summed = yield* this.sum(opened, { price, idle, cap, edge: least + own, isLast: false });
      const { amount, cost } = summed.front;
      const gap =
        cost.reduce((best, each, k) => Math.min(best, each + outside * amount[k]), Infinity) - least + idle * cap;
      const reach = own - gap - margin;
      if (reach >= allowance) {
        this.known.set(nest, { summed, gap, reach });
        this.keep(cost.length + (known ? -sizeOf(known.summed) : 0));
        return summed;
      }
      this.keep(cost.length - sizeOf(summed));
      own = Math.min(WIDENING * own, gap + allowance + 2 * margin);
    }
  }
}

function sizeOf({ front, stages }: Summed): number {
  return stages.reduce((size, stage) => size + stage.front.cost.length, front.cost.length);
}

/** Does some work with fronts, and gives it up if they grow too large to hold. */
export function* whileTheyFit(work: Work): Work {
  try {
    yield* work;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}
