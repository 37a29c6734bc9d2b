// Programs with copies, as the solver takes them, and every plan of one by enumeration.
import { times } from "./random.js";

const [TAKEN, LEFT] = [1, 2];
const sumOf = (values) => values.reduce((a, b) => a + b, 0);

export function programOf({ costs, limits, most, settled = most.map(() => 0) }) {
  const goals = costs.map((cost) => ({ cost: Float64Array.from(cost), tolerance: 0 }));
  return { count: most.length, goals, limits, settled: Uint8Array.from(settled), most: Float64Array.from(most) };
}

/** The limits that make option `charge` 1 if any of `options` is taken, and otherwise 0. */
export function tiesOf(charge, options, most) {
  const tie = { use: most.map(() => 1), low: -Infinity, high: 0 };
  return [
    ...options.map((option) => ({ ...tie, options: [option], against: [charge], credit: most[option] })),
    { ...tie, options: [charge], against: options },
  ];
}

/** A few options and limits of every kind. Figures are near multiples of `unit`, and limits are all but met by some counts. */
export function randomProgram(random, { unit = 1, limits: rows = random(1, 4), charges = random(0, 2) } = {}) {
  const size = random(3, 5);
  const most = [...times(size, (j) => (j === 0 ? random(2, 20) : random(0, 5))), ...times(charges, () => 1)];
  const figure = (from) =>
    random(from, 12) * unit + (unit > 1 ? random(-3, 3) * random(0, 1) * random(1, unit / 8) : 0);
  const aim = most.map((own) => random(0, own));
  const limits = times(rows, () => {
    const from = random(0, 2) ? 0 : -6;
    const use = most.map(() => figure(from));
    const options = [...most.keys()].filter(() => random(0, 4));
    const value = sumOf(options.map((j) => use[j] * aim[j])) + random(-1, 1);
    const [low, high] = [
      [-Infinity, value],
      [value, Infinity],
      [value, value + random(0, 1) * random(0, 9) * unit],
    ][random(0, 4) % 3];
    return { options, use, low, high };
  });
  for (let charge = size; charge < most.length; charge++) {
    const options = times(size, (j) => j).filter(() => random(0, 1));
    limits.push(...tiesOf(charge, options, most));
    if (random(0, 1))
      limits.push({ options, use: most.map(() => figure(1)), low: -Infinity, high: random(10, 90) * unit });
  }
  const costs = times(random(1, 2), () => {
    const [sign, from] = [random(0, 1) ? 1 : -1, random(0, 2) ? 1 : -6];
    return most.map(() => sign * figure(from) + 0);
  });
  return programOf({ costs, limits, most, settled: most.map(() => [TAKEN, LEFT][random(0, 30)] ?? 0) });
}

export const totalsOf = ({ goals }, counts) =>
  goals.map(({ cost }) => sumOf([...cost].map((own, j) => own * counts[j])));

/** Best first. */
export function everyCount(program) {
  const { most, settled, limits } = program;
  const plans = [];
  const holds = (counts) =>
    limits.every(({ options, use, against = [], credit = 1, low, high }) => {
      let used = 0;
      for (const j of options) used += use[j] * counts[j];
      for (const j of against) used -= credit * counts[j];
      return used >= low && used <= high;
    });
  const extend = (counts, j) => {
    if (j === most.length)
      return holds(counts) && plans.push({ counts: [...counts], totals: totalsOf(program, counts) });
    for (counts[j] = Number(settled[j] === TAKEN); counts[j] <= (settled[j] === LEFT ? 0 : most[j]); counts[j]++)
      extend(counts, j + 1);
  };
  extend([], 0);
  return plans.sort((a, b) => a.totals.map((total, i) => total - b.totals[i]).find(Boolean) ?? 0);
}

/** Items to buy from shops, in cents, with a capacity and a shipping charge for each shop. Counts have far too much room. */
export function order(random, items, shops, { shipping = [50_000, 2_000_000], packs = [1] } = {}) {
  const offers = times(items * shops, (j) => j);
  const demand = times(items, () => random(500, 5000));
  const price = times(items, () => random(200, 9000));
  const pack = offers.map(() => packs[random(0, packs.length - 1)]);
  const most = [...offers.map(() => 1e6), ...times(shops, () => 1)];
  const ofShop = (shop) => offers.filter((j) => j % shops === shop);
  const limits = [
    ...demand.map((low, item) => ({
      options: offers.slice(item * shops, (item + 1) * shops),
      use: pack,
      low,
      high: Infinity,
    })),
    ...times(shops, (shop) => {
      const high = Math.round((sumOf(demand) * random(120, 300)) / 100 / shops);
      return { options: ofShop(shop), use: pack, low: -Infinity, high };
    }),
    ...times(shops, (shop) => tiesOf(offers.length + shop, ofShop(shop), most)).flat(),
  ];
  const cost = offers.map((j) => Math.round((pack[j] * price[Math.floor(j / shops)] * random(850, 1150)) / 1000));
  return programOf({ costs: [[...cost, ...times(shops, () => random(...shipping))]], limits, most });
}

/** The most gain within some budgets, each of a third of what all the copies would use. */
export function knapsack(random, size, { budgets = 1, copies = 1000, largest = 1000 } = {}) {
  const most = times(size, () => random(1, copies));
  const limits = times(budgets, () => {
    const use = times(size, () => random(1, largest));
    return {
      options: [...most.keys()],
      use,
      low: -Infinity,
      high: Math.floor(sumOf(use.map((own, j) => own * most[j])) / 3),
    };
  });
  const cost = most.map(
    (_, j) => -Math.round(sumOf(limits.map(({ use }) => use[j])) / budgets) - random(1, largest / 2),
  );
  return programOf({ costs: [cost], limits, most });
}

/** Patterns of three kinds of piece, to meet an order exactly with the least waste and at most `kinds` patterns. */
export function cutting(random, size, kinds) {
  const lengths = times(3, () => random(7, 19));
  const patterns = times(size, () => times(3, (i) => random(Number(i === random(0, 2)), 4)));
  const waste = patterns.map((pieces) => 79 - (sumOf(pieces.map((count, i) => count * lengths[i])) % 40));
  const wanted = times(3, () => random(10, 22));
  const [options, most] = [[...patterns.keys()], times(2 * size, (j) => (j < size ? 30 : 1))];
  const limits = [
    ...wanted.map((low, i) => ({ options, use: patterns.map((pieces) => pieces[i]), low, high: low })),
    { options: options.map((j) => size + j), use: most.map(() => 1), low: -Infinity, high: kinds },
    ...options.flatMap((j) => tiesOf(size + j, [j], most)),
  ];
  return { program: programOf({ costs: [most.map((_, j) => waste[j] ?? 0)], limits, most }), patterns, waste, wanted };
}
