// A nest's groups, or its inner nests, as moves away from the choice that is cheapest at its price; and how they are added up.
import type { Work } from "../work.js";
import type { Adder, Cut, Front } from "./front.js";

/** How far some members can lower and raise the amount, and the least reduced cost for each unit of that. */
type Leeway = Pick<Cut, "down" | "fall" | "up" | "rise">;

export interface Member extends Leeway {
  /** Its place among its nest's groups or inner nests. */
  readonly index: number;
  /** The amount and the cost of its cheapest choice. */
  readonly amount: number;
  readonly cost: number;
  /** The changes to those that have a reduced cost under the allowance, and no change. */
  readonly moves: Front;
}

/** A member that is to be held, and the least and the most by which that can change its amount. */
export interface Asked {
  readonly member: Member;
  readonly least: number;
  readonly most: number;
}

/** What the sums are for. They must end within `cap`, and each unit that they leave of it costs `idle`. */
export interface Aim extends Pick<Cut, "price" | "edge" | "idle"> {
  readonly cap: number;
  /** Whether nothing but the cap depends on the amount. */
  readonly isLast: boolean;
}

export function memberOf(index: number, choices: Front, price: number, allowance: number): Member {
  const { amount, cost } = choices;
  const above = (k: number, other: number): number => cost[k] - cost[other] + price * (amount[k] - amount[other]);
  let base = 0;
  for (let k = 1; k < cost.length; k++) if (above(k, base) < 0) base = k;
  const [amounts, costs]: number[][] = [[], []];
  let [down, up] = [Infinity, Infinity];
  for (let k = 0; k < cost.length; k++) {
    const [reduced, change] = [Math.max(0, above(k, base)), amount[k] - amount[base]];
    if (reduced >= allowance && k !== base) continue;
    amounts.push(change);
    costs.push(cost[k] - cost[base]);
    if (change < 0) down = Math.min(down, reduced / -change);
    if (change > 0) up = Math.min(up, reduced / change);
  }
  const moves = { amount: new Float64Array(amounts), cost: new Float64Array(costs) };
  return { index, amount: amount[base], cost: cost[base], moves, down, up, fall: -amounts[0], rise: amounts.at(-1)! };
}

/** The members that change the amount most cheaply come first, so that those still to come cut the most. */
export function bySlope(a: Member, b: Member): number {
  return Math.min(a.down, a.up) - Math.min(b.down, b.up) || a.index - b.index;
}

/** Adds members to a front. The `asked` are still to come, all but one that will be held. */
export function* addUp(
  adder: Adder,
  front: Front,
  members: readonly Member[],
  asked: readonly Asked[],
  aim: Aim,
  onEach?: (front: Front, member: Member) => void,
): Work<Front> {
  let [least, most] = asked.length > 0 ? [Infinity, -Infinity] : [0, 0];
  let rest: Leeway = { down: Infinity, fall: 0, up: Infinity, rise: 0 };
  for (const each of asked) {
    [least, most] = [Math.min(least, each.least), Math.max(most, each.most)];
    if (asked.length > 1 && each.member.moves.cost.length > 1) rest = together(rest, each.member);
  }
  const moving = members.filter(({ moves }) => moves.cost.length > 1);
  const rests = moving.map(() => rest);
  for (let k = moving.length - 1; k > 0; k--) rests[k - 1] = together(rests[k], moving[k]);
  adder.steps += 20 * (members.length + asked.length);
  const { price, idle } = aim;
  const [high, low] = [aim.cap - least, aim.cap - most];
  for (const [k, member] of moving.entries()) {
    if (front.cost.length === 0) break;
    const { down, fall, up, rise } = rests[k];
    const free = aim.isLast ? low - rise : -Infinity;
    const cut = { price, edge: aim.edge, high, down, fall, low, up: Math.min(up, idle), rise, idle, free };
    front = yield* adder.sum(front, member.moves, cut);
    onEach?.(front, member);
  }
  return front;
}

/** Visits each asked member with the front of all the others. By halving, each is added about log n times. */
export function* leaveEachOut<Own extends Asked>(
  adder: Adder,
  front: Front,
  members: readonly Member[],
  asked: readonly Own[],
  aim: Aim,
  visit: (own: Own, others: Front) => Work | void,
): Work {
  function* halve(before: Front, added: readonly Member[], left: readonly Own[]): Work {
    const others = yield* addUp(adder, before, added, left, aim);
    if (left.length === 1) return yield* visit(left[0], others) ?? [];
    const [first, second] = [left.slice(0, left.length >> 1), left.slice(left.length >> 1)];
    yield* halve(
      others,
      second.map(({ member }) => member),
      first,
    );
    yield* halve(
      others,
      first.map(({ member }) => member),
      second,
    );
  }
  const isAsked = new Set(asked.map(({ member }) => member));
  if (asked.length > 0)
    yield* halve(
      front,
      members.filter((member) => !isAsked.has(member)),
      asked,
    );
}

function together(a: Leeway, b: Leeway): Leeway {
  return { down: Math.min(a.down, b.down), fall: a.fall + b.fall, up: Math.min(a.up, b.up), rise: a.rise + b.rise };
}
