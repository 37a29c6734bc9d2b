// Small lists whose rules mix the words. Each limit is set near what one random plan uses, so that it binds.
import { seeded, times } from "../random.js";
import { isClose, meaningOf } from "./meaning.js";
import { Refusal, sumOf } from "./sheet.js";

const NAMES = ["Road", "Depot", "School", "Clinic", "Pool", "Weir"];
const [ZONES, SHOPS, TOWNS] = [
  ["North", "South"],
  ["Acme", "Bolt", "Corp"],
  ["Ash", "Elm", "Oak"],
];
/** Every name by which a planner knows a row, a group or a variant of these lists. */
export const PLANNERS_NAMES = [...NAMES, ...ZONES, ...SHOPS, ...TOWNS];

/** How many rows each kind of list has, so that there are a few thousand plans at most. */
const KINDS = {
  plain: [4, 6],
  "few copies": [3, 5],
  "many copies": [3, 3],
  "any under a cap": [3, 4],
  "any over a floor": [3, 4],
  grid: [2, 3],
  "grid with copies": [2, 3],
  "grid with any": [2, 2],
  delays: [3, 5],
};

/** More copies than any list with "any" has a use for. */
export const ENDLESS = 24;

function tools(seed) {
  const random = seeded(seed);
  // The first numbers of neighbouring seeds are alike.
  times(3, () => random(0, 1));
  const pick = (items) => items[random(0, items.length - 1)];
  const shuffled = (items) =>
    items
      .map((item) => [random(0, 1e6), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  return { random, pick, shuffled, oneIn: (n) => random(1, n) === 1 };
}

/** The rows, each as its cells by heading. */
function rowsFor({ random, pick, oneIn }, kind) {
  const size = random(...KINDS[kind]);
  const isAny = kind.includes("any");
  const divisor = pick([1, 1, 10]);
  const figure = () => (isAny ? random(5, 14) : random(oneIn(8) ? -9 : 1, pick([6, 30]) * divisor) / divisor);
  const zones = ZONES.map((Zone) => ({ Zone, Cap: random(10, 50), Fee: random(-3, 9) }));
  const shops = SHOPS.slice(0, kind === "grid" || (size === 2 && !isAny) ? 3 : 2);
  const many = pick([[random(200, 1200), 1, 1], [random(9, 40), random(9, 40), 1], times(3, () => random(5, 13))]);
  const unpriced = oneIn(10) ? size - 1 : -1;
  return times(size, (r) => {
    const others = NAMES.slice(0, size).filter((name) => name !== NAMES[r]);
    const row = {
      Name: NAMES[r],
      ...zones[r < 2 ? r : random(0, 1)],
      Size: random(1, 9) * 10,
      First: pick(["", "", "", "none", "-", pick(others), pick(others), others.slice(0, 2).join(pick([", ", ";"]))]),
      Stock: kind === "many copies" ? many[r] : random(oneIn(6) ? 0 : 1, kind === "grid with copies" ? 2 : 3),
      Risk: random(1, 5),
      Gain: figure(),
      Year: 2027 + (r % 3),
      ...Object.fromEntries(TOWNS.map((town, t) => [town, t % size === r || oneIn(3) ? "x" : ""])),
    };
    if (r > 1 && oneIn(4)) row.Cap = "";
    if (kind.startsWith("grid")) {
      const isGap = (s) => r === unpriced || (r > 0 && s !== r % shops.length && oneIn(4));
      shops.forEach((shop, s) => (row[shop] = isGap(s) ? pick(["", "-", "n/a"]) : figure()));
      for (const shop of shops) row[`${shop} load`] = typeof row[shop] === "number" ? random(0, 2) : "";
      return row;
    }
    const [start, length] = [random(0, 1), oneIn(10) ? 0 : random(1, 2)];
    const idle = kind === "delays" ? pick([0, 0, ""]) : 0;
    row.Cost = figure();
    for (const prefix of ["Y", "Crew "])
      for (let y = 0; y < 4; y++) row[prefix + (y + 1)] = y >= start && y < start + length ? random(1, 20) : idle;
    return row;
  });
}

/** Whether a row could be taken for the total of its neighbours. */
function hasLookalike(rows) {
  const runs = rows.flatMap((_, from) => times(rows.length - from - 2, (more) => rows.slice(from, from + 3 + more)));
  return runs.some((run) =>
    ["Cost", "Gain"].some((heading) => {
      const figures = run.map((row) => row[heading]);
      return [figures[0], figures.at(-1)].some((figure) => isClose(2 * figure, sumOf(figures)));
    }),
  );
}

/** The rules that say what the options are. */
function shapeRules({ random, pick, oneIn }, kind, rows) {
  const rules = [];
  if (kind.startsWith("grid")) {
    const last = SHOPS.findLast((shop) => shop in rows[0]);
    rules.push(["Cost", "across", `Acme to ${last}`, "Shop"]);
    if (oneIn(2)) rules.push(["Load", "across", `Acme load to ${last} load`, "Shop"]);
    if (kind === "grid with copies")
      rules.push(["Choose", "times", rules[1] && oneIn(2) ? "Load" : pick([2, "Stock"])]);
    if (kind === "grid with any")
      rules.push([
        "Choose",
        "times",
        "any",
        ...pick([
          ["Name", "Road"],
          ["Shop", "Acme"],
        ]),
      ]);
  } else if (kind === "delays") {
    rules.push(["Y1 to Y4", "delay", pick([1, 2, 3, "Stock"])]);
    if (oneIn(4)) rules.push(["Crew 1 to Crew 4", "delay", pick([1, 2, "Stock"])]);
    else if (rows[0].Size > 70) rules[0].push("Zone", "North");
    if (oneIn(2)) rules.push(["Gain", "discount", pick(["8%", "25%", 0.1])]);
  } else if (kind.startsWith("any")) {
    rules.push(["Choose", "times", "any", "Name", "Road", ...(oneIn(4) ? [] : ["Name", "Depot"])]);
  } else if (kind !== "plain") {
    rules.push([
      "Choose",
      "times",
      kind === "few copies" ? pick([2, 3, "Stock"]) : "Stock",
      ...(oneIn(4) ? ["Zone", "North"] : []),
    ]);
    if (oneIn(4)) rules.push(["Choose", "times", random(0, 3), "Name", pick(rows).Name]);
  }
  return rules;
}

/** Makers of one or more rules. A limit's Value of null is still to be set. */
function menu({ random, pick, shuffled, oneIn }, kind, rows, shape) {
  const [isGrid, hasDelays] = [kind.startsWith("grid"), kind === "delays"];
  const shops = SHOPS.filter((shop) => shop in rows[0]);
  const name = () => pick(rows).Name;
  const names = (count) =>
    shuffled(rows)
      .slice(0, count)
      .map(({ Name }) => Name);
  const pairs = (heading, values) => values.flatMap((value) => [heading, value]);
  const figures = ["Cost", "Cost", "Gain", "Risk", ...(shape.some(([what]) => what === "Load") ? ["Load"] : [])];
  const figure = () => pick(hasDelays && oneIn(4) ? ["Y2", "Delay"] : figures);
  const sign = () => pick(kind === "any over a floor" ? ["<=", ">="] : ["<=", "<=", "<=", ">=", ">=", "="]);
  const comparison = () =>
    pick([
      ["Size", `${pick([">=", "<=", ">", "<", "<>"])}${pick(rows).Size}`],
      ["Size", ">=30", "Size", "<80"],
      ["Size", "<30", "Size", ">60"],
      [pick(TOWNS), "<>x"],
    ]);
  const where = () =>
    pick([
      ...[[], [], [], ["Zone"], ["Zone"], ["Zone", pick(ZONES)], pairs("Name", names(2)), ["Row", random(2, 3)]],
      ...[comparison(), comparison(), ["Ash to Oak", "x"]],
      ...(isGrid ? [["Shop"], ["Shop"], ["Name"], ["Shop", pick(shops)], ["Cost", ">=8"]] : []),
      ...(hasDelays
        ? [
            ["Delay", random(0, 1)],
            ["Delay", ">0"],
            ["Y2", ">0"],
          ]
        : []),
    ]);
  const group = () =>
    pick([["Zone"], ["Zone", pick(ZONES)], ["Name"], ...(isGrid ? [["Shop"], ["Shop", pick(shops)]] : [])]);
  const amount = () => pick([random(1, 9), random(1, 9), -random(1, 6), 2.5]);
  const dependency = (word) => {
    const [one, other] = names(2);
    return pick([
      ["Name", word, "First"],
      [one, word, other, "Name"],
      ["North", word, "South", "Zone"],
    ]);
  };
  const share = (whole) => [pick([figure(), "Choose"]), pick(["<=", ">="]), `${random(2, 7) * 10}% of ${whole}`];
  const linear = [
    () => [[figure(), sign(), null, ...where()]],
    () => [["Choose", sign(), null, ...where()]],
    () => [["Choose", ">=", 1, "Ash to Oak", "x"]],
    () => [[pick(["Cost", "Gain"]), pick(["<=", "<=", ">="]), "Cap", "Zone"]],
    () => [
      ["Cost", "<=", "Cap", "Name"],
      ["Cap", "blanks", "ignore"],
    ],
    () => [dependency("needs")],
    () => [[pick(["Cost", "Gain"]), "adds once", amount(), ...pick([group(), group(), comparison()])]],
    () => [[pick(["Cost", "Gain"]), "adds once", "Fee", "Zone"]],
    () => [[pick(["Cost", "Gain"]), "adds together", amount(), ...pairs("Name", names(pick([2, 2, 3])))]],
    () => [
      [figure(), "adds together", amount(), ...(isGrid ? pairs("Shop", shops.slice(0, 2)) : pairs("Zone", ZONES))],
    ],
    () => [
      ["Used", "adds once", 1, ...pick([group(), ["Ash to Oak", "x"]])],
      ["Used", sign(), null],
    ],
  ];
  if (kind === "any over a floor") return linear;

  const [period, periods] = isGrid ? ["Shop", shops] : ["Year", [...new Set(rows.map(({ Year }) => Year))]];
  const scope = pick([[], [], ["Zone"], ["Zone", "North"]]);
  const crossed = ["Zone", "", isGrid ? "Shop" : hasDelays ? "Delay" : "Year"];
  const yearly = [
    () => [["Y1 to Y3", "<=", pick(["Cap", "60% of all", "70% of chosen"]), "Zone"]],
    () => [
      [pick(["Y1", "Y2"]), "adds once", amount(), ...group()],
      ["Y1 to Y4", "<=", random(8, 30)],
      ["Y1 to Y4", "carries over", ""],
    ],
    () => [["Y1 to Y4", pick(["<=", "<=", ">="]), null, ...pick([[], ["Zone"]])]],
    () => [
      ["Y1 to Y4", "<=", random(4, 25), ...scope],
      ["Y1 to Y4", "carries over", "", ...scope],
    ],
    () => [
      ...shuffled(["Y1", "Y2", "Y3"]).map((year) => [year, "<=", random(2, 25)]),
      ["Y1 to Y3", "carries over", ""],
    ],
  ];
  return [
    ...linear,
    () => [[...share("all"), ...pick([[], ["Zone"], ["Zone", pick(ZONES)]])]],
    () => [[...share("chosen"), ...group()]],
    () => [["Choose", "=", pick(["all", 0]), ...pick([["Name", name()], ["Name", name()], group(), comparison()])]],
    () => [[figure(), sign(), null, ...crossed]],
    () => [[figure(), "adds once", amount(), ...pick([crossed, where(), where()])]],
    () => [["North", hasDelays ? "after" : "needs", "South", "Zone", "", isGrid ? "Shop" : "Year"]],
    () => [[`average ${figure()}`, sign(), null, ...where()]],
    () => [["Gain per Cost", pick(["<=", ">="]), null, ...where()]],
    () => {
      const each = group();
      return [
        ["Orders", "adds once", 1, ...each],
        [`${pick(["Choose", "Cost"])} per Orders`, ">=", null, ...each],
      ];
    },
    () => [
      ["Cost", "<=", random(5, 30), period],
      ["Cost", "carries over", "", period],
    ],
    () => [
      ...shuffled(periods).map((own) => ["Cost", "<=", random(3, 30), period, own]),
      ["Cost", "carries over", "", period],
    ],
    () => [
      ["Cost", "<=", random(5, 30), period, "", "Zone", "North"],
      ["Cost", "carries over", "", period, "", "Zone", "North"],
    ],
    ...(isGrid ? times(4, () => () => [["Choose", pick(["=", "<="]), pick([1, 1, "Stock"]), "Name"]]) : yearly),
    ...(hasDelays ? [...yearly, ...times(5, () => () => [dependency("after")])] : []),
  ];
}

function goalRules({ pick, oneIn }, kind) {
  if (kind === "any over a floor") return [["Cost", "min", ""], ...(oneIn(3) ? [["Risk", "min", ""]] : [])];
  const first = pick([
    ...times(4, () => [["Gain", "max", ""]]),
    ...times(2, () => [["Cost", "min", ""]]),
    [["Gain", "max", "within 5%"]],
    [["Gain", "max", "", "Zone", "North"]],
    [["Choose", "max", ""]],
    [
      ["Towns", pick(["max", "max", "min"]), ""],
      ["Towns", "adds once", 1, "Ash to Oak", "x"],
    ],
  ]);
  const second = [pick(["Risk", "Cost", "Choose", kind === "delays" ? "Delay" : "Risk"]), pick(["min", "max"]), ""];
  return oneIn(3) && second[0] !== first[0][0] ? [...first, second] : first;
}

/** Sets each open Value so that the plan just keeps the rule, or now and then just breaks it. */
function settled({ random, pick }, options, rules, plan) {
  const open = rules.map((rule) => rule.map((cell) => cell ?? 0));
  const { limits } = meaningOf(options, open, ENDLESS);
  return rules.map((rule, index) => {
    if (rule[2] !== null) return rule;
    const own = limits.filter((limit) => limit.rule.index === index);
    const used = own.map((limit) => Number(limit.used(plan)));
    const slack = pick([0, 0, 0, random(0, 4), -1]) / (own[0]?.isRatio ? 4 : 1);
    const value = { "<=": Math.max(...used) + slack, ">=": Math.min(...used) - slack, "=": used[0] }[rule[1]];
    const rounded = Math.round(value * 10) / 10;
    // A fraction of 1 on a column of larger figures is taken for a misplaced percentage.
    return rule.with(2, (Math.abs(rounded) < 1 ? Math.round(rounded) : rounded) || 0);
  });
}

/** A plan for these options, which need not keep the rules. */
export function randomPlan(random, { options, hasDelays }) {
  const taken = new Set();
  return options.map(({ row, most, isEndless }) => {
    if (random(0, 4) < 2 || most === 0 || (hasDelays && taken.has(row))) return 0;
    taken.add(row);
    return random(1, isEndless ? 3 : most);
  });
}

/** A Where that picks nothing is taken for a typing error, which is not what these lists are for. */
function picksSomething(options, rules) {
  const { rules: read, groupsOf } = meaningOf(options, rules, ENDLESS);
  return read
    .filter(({ word }) => word !== "skip")
    .map(({ where }) => groupsOf(where))
    .every((groups) => groups.length > 0 && groups.every(({ rows }) => rows.length > 0));
}

/** A list and its rules. If `isRefused`, the last of the rules has no one meaning beside the others. */
export function randomWords(seed) {
  const kit = tools(seed);
  const { random, pick, oneIn } = kit;
  const kind = pick([...Object.keys(KINDS), "plain", "grid", "delays", "delays"]);
  const rows = rowsFor(kit, kind);
  const options = [Object.keys(rows[0]), ...rows.map(Object.values)];
  const shape = shapeRules(kit, kind, rows);
  let rules = [...goalRules(kit, kind), ...shape];
  if (oneIn(8)) {
    options.splice(
      random(3, options.length),
      0,
      options[0].map((_, j) => (j === 0 ? "Old" : "?")),
    );
    rules.push(["Choose", "skip", "", "Name", "Old"]);
  }
  if (oneIn(8) || hasLookalike(rows)) rules.push(["Choose", "keep", ""]);
  const plan = randomPlan(random, meaningOf(options, rules, ENDLESS));
  if (kind === "any over a floor") rules.push(["Gain", ">=", random(10, 60)]);
  else if (kind.includes("any")) rules.push(["Cost", "<=", random(12, 50)]);
  else if (!oneIn(4))
    rules = settled(
      kit,
      options,
      [...rules, rules[0][1] === "min" ? ["Gain", ">=", null] : ["Cost", "<=", null]],
      plan,
    );

  const makers = menu(kit, kind, rows, shape);
  for (let left = random(1, 4); left > 0; left--) {
    const more = pick(makers)();
    const repeats = (rule) =>
      more.some(
        ([what, word]) => word === rule[1] && (word === "carries over" || (word === "blanks" && what === rule[0])),
      );
    if (rules.some(repeats)) continue;
    try {
      const longer = settled(kit, options, [...rules, ...more], plan);
      if (picksSomething(options, longer)) rules = longer;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (oneIn(5))
        return {
          kind,
          options,
          rules: [...rules, ...more].map((rule) => rule.map((cell) => cell ?? 1)),
          isRefused: true,
        };
    }
  }
  return { kind, options, rules, isRefused: false };
}
