// Limits on one figure, all from the same side, whose sets of groups lie within one another or apart: a budget with caps for
// wards, say. Each is then a cap on the sum of one amount.
import type { Grouped } from "../grouped.js";

/** A cap on some groups, or on some other nests, but never on both. */
export interface Nest {
  /** The least and the most that its amounts can come to. */
  readonly least: number;
  readonly cap: number;
  readonly groups: readonly number[];
  readonly nests: readonly Nest[];
  /** About the least price for a unit of amount at which it keeps its cap. Any price would do for a proof. */
  price: number;
}

export interface Nesting {
  readonly problem: Grouped;
  readonly amount: Float64Array;
  readonly whole: Nest;
  readonly dearest: number;
  /** What rounding can have moved a priced sum by, at prices up to `dearest`. */
  readonly margin: number;
}

const DEEPEST = 6;
const HALVINGS = 60;

/** Null if the limits are of any other shape. The problem has been narrowed, so each of its options is in some plan. */
export function nestingOf(problem: Grouped): Nesting | null {
  const found = findChains(problem);
  if (!found) return null;
  const { amount, caps, within, direct } = found;
  const { groups, start, cost } = problem;
  const spanOf = (g: number, values: Float64Array, pick: (a: number, b: number) => number): number =>
    values.subarray(start[g], start[g + 1]).reduce((a, b) => pick(a, b));
  const nestOf = (cap: number, own: readonly number[], inner: readonly Nest[]): Nest => {
    if (own.length > 0 && inner.length > 0) return nestOf(cap, [], [...inner, nestOf(Infinity, own, [])]);
    const sumOf = (side: "least" | "cap", pick: typeof Math.min): number =>
      own.reduce(
        (sum, g) => sum + spanOf(g, amount, pick),
        inner.reduce((sum, nest) => sum + nest[side], 0),
      );
    const most = Math.min(cap, sumOf("cap", Math.max));
    return { cap: most, groups: own, nests: inner, least: sumOf("least", Math.min), price: 0 };
  };
  const build = (i: number): Nest => nestOf(caps[i] ?? Infinity, direct[i], within[i].map(build));
  // Groups outside every limit have no amounts, so they can as well lie within the outermost.
  const top = within[caps.length].length === 1 ? within[caps.length][0] : caps.length;
  if (top < caps.length) direct[top] = direct[top].concat(direct[caps.length]);
  const whole = build(top);

  let [costs, amounts] = [0, 0];
  const larger = (a: number, b: number): number => Math.max(Math.abs(a), Math.abs(b));
  for (let g = 0; g < groups; g++) {
    costs += Math.abs(spanOf(g, cost, larger));
    amounts += Math.abs(spanOf(g, amount, larger));
  }
  if (Math.max(costs, amounts) > 2 ** 50) return null;
  const dearest = 2 * setPrices({ problem, amount }, whole, costs + 1);
  return { problem, amount, whole, dearest, margin: (costs + dearest * amounts) * 2 ** -48 * (caps.length + 16) };
}

/** For each limit, and last for the whole: the limits and the groups that lie directly within it. */
interface Chains {
  readonly amount: Float64Array;
  readonly caps: Float64Array;
  readonly within: number[][];
  readonly direct: number[][];
}

function findChains({ groups, start, first, limit, use, low, high }: Grouped): Chains | null {
  const { length } = low;
  const sign = low.map((own, i) => (own === -Infinity ? 1 : high[i] === Infinity ? -1 : 0));
  if (sign.includes(0)) return null;
  const sizes = new Int32Array(length);
  const chains: number[][] = [];
  for (let g = 0; g < groups; g++) {
    const chain = [...new Set(limit.subarray(first[start[g]], first[start[g + 1]]))];
    if (chain.length > DEEPEST) return null;
    for (const i of chain) sizes[i]++;
    chains.push(chain);
  }

  const [within, direct] = [0, 1].map(() => Array.from({ length: length + 1 }, (): number[] => []));
  const outer = new Int32Array(length).fill(-1);
  // Each limit has been divided by its own uses' common divisor, so one within another has a whole multiple of that.
  const unit = new Float64Array(length);
  const amount = new Float64Array(start[groups]);
  for (const [g, chain] of chains.entries()) {
    let last = length;
    for (const i of chain.sort((a, b) => sizes[b] - sizes[a] || a - b)) {
      if (outer[i] < 0) within[(outer[i] = last)].push(i);
      if (outer[i] !== last) return null;
      last = i;
    }
    direct[last].push(g);
    for (let j = start[g]; j < start[g + 1]; j++) {
      if (first[j + 1] === first[j]) continue;
      if (first[j + 1] - first[j] !== chain.length) return null;
      for (let e = first[j]; e < first[j + 1]; e++) if (limit[e] === chain[0]) amount[j] = sign[chain[0]] * use[e];
      for (let e = first[j]; e < first[j + 1]; e++) {
        const own = (unit[limit[e]] ||= (sign[limit[e]] * amount[j]) / use[e]);
        if (!(own >= 1 && Number.isInteger(own)) || sign[limit[e]] * use[e] * own !== amount[j]) return null;
      }
    }
  }
  if (unit.includes(0)) return null;
  return { amount, caps: unit.map((own, i) => own * (sign[i] > 0 ? high[i] : -low[i])), within, direct };
}

type Figures = Pick<Nesting, "problem" | "amount">;

/** Gives the dearest. */
function setPrices(figures: Figures, nest: Nest, top: number): number {
  let [low, high] = [0, top];
  if (amountAt(figures, nest, low) <= nest.cap) high = low;
  for (let i = 0; i < HALVINGS && high - low > 1e-9 * high; i++) {
    const middle = low === 0 ? high / 1024 : high > 4 * low ? Math.sqrt(low * high) : (low + high) / 2;
    if (amountAt(figures, nest, middle) <= nest.cap) high = middle;
    else low = middle;
  }
  nest.price = high;
  return nest.nests.reduce((dearest, inner) => Math.max(dearest, setPrices(figures, inner, top)), high);
}

function amountAt(figures: Figures, { groups, nests }: Nest, price: number): number {
  let sum = 0;
  for (const g of groups) sum += figures.amount[cheapestAt(figures, g, price)];
  for (const inner of nests) sum += Math.min(inner.cap, amountAt(figures, inner, price));
  return sum;
}

function cheapestAt({ problem: { start, cost }, amount }: Figures, group: number, price: number): number {
  let best = start[group];
  for (let j = best + 1; j < start[group + 1]; j++)
    if (cost[j] - cost[best] < price * (amount[best] - amount[j])) best = j;
  return best;
}
