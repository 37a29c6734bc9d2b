import { seeded, times } from "./random.js";

/** Invented data of the size that planners have: dozens of rows, long names, and costs in millions. */

const PLACES = [
  "Northern Harbour",
  "Upper Valley",
  "Lakeside",
  "Old Town",
  "Eastern Estuary",
  "Black Moor",
  "Riverside",
  "Southern Plain",
];
const WORKS = [
  "Metallurgical Combine",
  "Petrochemical Refinery",
  "Cement and Lime Works",
  "Pulp and Paper Mill",
  "Thermal Power Station",
];
const PROJECTS = [
  "flood defence renewal",
  "primary school extension",
  "sewage treatment upgrade",
  "cycle bridge and approaches",
  "district heating mains",
];

export const plantName = (k) => `${PLACES[k % 8]} ${WORKS[k % 5]} No. ${1 + Math.floor(k / 8)}`;

/** What each of 40 plants loses at four levels, and the tonnes that it then cuts. */
export function plants(seed = 3) {
  const random = seeded(seed);
  const heading = ["Plant", "Do nothing", "Basic filters", "Full retrofit", "Closed cycle"];
  const rising = (least, most, unit) => {
    let sum = 0;
    return [0, ...times(3, () => (sum += random(least, most)) / unit)];
  };
  return {
    losses: [heading, ...times(40, (k) => [plantName(k), ...rising(20_000_000, 190_000_000, 100)])],
    tonnes: [heading, ...times(40, (k) => [plantName(k), ...rising(400, 4000, 1)])],
  };
}

export function projects(count, seed = 5) {
  const random = seeded(seed);
  const rows = times(count, (k) => {
    const cost = random(300, 9000) * 1000 + random(0, 99) * 10;
    const name = `${PLACES[k % 8]} ${PROJECTS[k % 5]}, phase ${1 + Math.floor(k / 40)}`;
    return [
      name,
      PLACES[random(0, 3)],
      cost,
      Math.round(cost * (1 + random(0, 60_000) / 100_000)) + random(0, 99) / 100,
      random(1, 12),
    ];
  });
  return [["Project", "District", "Capital cost", "Benefit over ten years", "Staff"], ...rows];
}

const CUTS = [0, 0.1, 0.2, 0.3];
const PRICES = [40, 55, 80];
const toCents = (value) => Math.round(value * 100) / 100;

/** The price of a tonne, for a plant and a level. */
export const PRICINGS = {
  "by level": (_, level) => PRICES[level - 1] ?? 0,
  "by plant": (plant) => PRICES[plant % 3],
};

/** Tonnes and costs, from a baseline with all its digits. */
export const WRITINGS = {
  typed: (tonnes, price) => [toCents(tonnes), toCents(toCents(tonnes) * price)],
  computed: (tonnes, price) => [tonnes, tonnes * price],
  "typed apart": (tonnes, price) => [toCents(tonnes), toCents(tonnes * price)],
  "costs typed": (tonnes, price) => [tonnes, toCents(tonnes * price)],
};

/** Plants that can cut 10, 20 or 30% of their baseline. So many options share a price that a bound rules few out. */
export function pricedTonnes(count, pricing, writing, seed = count) {
  const random = seeded(seed);
  const cells = times(count, (k) => {
    const baseline = random(450, 39_999) + random(0, 1e9) / (1e9 + 7);
    return CUTS.map((cut, level) => writing(baseline * cut, pricing(k, level)));
  });
  const [amounts, losses] = [0, 1].map((part) => cells.map((row) => row.map((cell) => cell[part])));
  return { losses, amounts, target: 2800 * count, rule: ">=", objective: "min" };
}

/** The same question about a table with amounts, as a list and its rules. */
export function asList({ losses, amounts, target, rule, objective }) {
  const rows = losses.flatMap((row, k) =>
    row.map((loss, j) => [`Plant ${k + 1}`, `Level ${j}`, loss, amounts?.[k][j] ?? j]),
  );
  const rules = [
    ["Loss", objective],
    ["Amount", rule, target],
    ["Choose", "=", 1, "Plant", null],
  ];
  return { options: [["Plant", "Option", "Loss", "Amount"], ...rows], rules };
}

const sumOf = (values) => values.reduce((a, b) => a + b, 0);

/** Sites with one to four options each, whose value follows their cost loosely, under a budget for each year. */
export function portfolio(sites, years, widths = [1, 4]) {
  const random = seeded(1000 * sites + years);
  const groups = times(sites, (site) =>
    times(random(...widths), (option) => {
      const size = random(50, 1000) * (1 + option / 2);
      const costs = times(years, () => Math.round((size * random(0, 200)) / 100) * 100);
      return [`Site ${site + 1}`, `Option ${option + 1}`, Math.round((sumOf(costs) * random(80, 160)) / 100), ...costs];
    }),
  );
  const most = (year) => sumOf(groups.map((rows) => Math.max(...rows.map((row) => row[3 + year]))));
  return {
    name: `${sites} sites, ${years} budgets`,
    options: [["Site", "Option", "Value", ...times(years, (year) => `Year ${year + 1}`)], ...groups.flat()],
    rules: [
      ["Value", "max"],
      ["Choose", "<=", 1, "Site", null],
      ...times(years, (year) => [`Year ${year + 1}`, "<=", Math.round(0.3 * most(year))]),
    ],
  };
}

/** Projects that each spend for up to three years, under a yearly cap of which they would need twice as much. */
export function programme(count, years, seed = 7) {
  const random = seeded(seed);
  const rows = projects(count, seed)
    .slice(1)
    .map(([name]) => {
      const [start, length] = [random(0, years >> 1), random(1, 3)];
      const costs = times(years, (year) => (year >= start && year < start + length ? random(300, 4000) * 1000 : null));
      return [name, Math.round((sumOf(costs) * random(110, 190)) / 100), ...costs];
    });
  const cap = Math.round(sumOf(rows.flatMap((row) => row.slice(2))) / years / 2e5) * 1e5;
  const run = `2027 to ${2026 + years}`;
  return {
    options: [["Project", "NPV", ...times(years, (year) => 2027 + year)], ...rows],
    rules: [
      ["NPV", "max"],
      [run, "<=", cap],
      [run, "delay", 2],
      ["NPV", "discount", 0.06],
      [run, "carries over"],
    ],
  };
}

const GOODS = ["Copier paper A4, box", "Toner cartridge, black", "Safety gloves, pair", "Network cable, 50 m"];
const SUPPLIERS = ["Harbour Supplies", "Valley Wholesale", "Lakeside Trading", "Old Town Stores"];

/** Items to buy from four suppliers, each of which charges once for delivery and takes only so many pieces. */
export function order(count, seed = 11) {
  const random = seeded(seed);
  const rows = times(count, (k) => {
    const price = random(300, 9000);
    const prices = SUPPLIERS.map((_, s) =>
      s > 0 && random(0, 5) === 0 ? null : (price + random(0, price >> 2)) / 100,
    );
    return [`${GOODS[k % 4]}, type ${1 + (k >> 2)}`, random(1, 400), ...prices];
  });
  return {
    options: [["Item", "Need", ...SUPPLIERS], ...rows],
    rules: [
      ["Price", "min"],
      ["Price", "across", `${SUPPLIERS[0]} to ${SUPPLIERS[3]}`, "Supplier"],
      ["Choose", "times", "any"],
      ["Choose", "=", "Need", "Item"],
      ["Choose", "<=", 80 * count, "Supplier"],
      ["Price", "adds once", 250, "Supplier"],
    ],
  };
}

/** Projects whose votes follow their cost to within `spread` percent, under a budget and a cap for each ward. */
export function wards(count, wardCount = 8, spread = 20, seed = count) {
  const random = seeded(seed);
  const rows = times(count, (k) => {
    const cost = random(5000, 400_000);
    const votes = Math.round((cost / 100) * (1 + random(-10 * spread, 10 * spread) / 1000));
    return [`Project ${k + 1}`, `Ward ${random(1, wardCount)}`, cost, votes];
  });
  const budget = Math.round(0.3 * sumOf(rows.map((row) => row[2])));
  const rules = [
    ["Votes", "max"],
    ["Cost", "<=", budget],
    ["Cost", "<=", Math.round((1.05 * budget) / wardCount), "Ward"],
  ];
  return {
    name: `${count} projects, ${wardCount} wards`,
    options: [["Project", "Ward", "Cost", "Votes"], ...rows],
    rules,
  };
}
