import { describe, expect, test } from "vitest";
import { chooseSpill } from "../../src/formulas/choose/index.ts";
import { choose } from "../../src/formulas/index.ts";
import {
  everyPlan,
  EXAMPLE,
  groupsOf,
  HIGHS_TOTAL,
  hundredths,
  NEEDS_HIGHS,
  randomList,
  rejectionOf,
} from "../support/lists.js";
import { seeded, times } from "../support/random.js";

const isGoal = ([, word]) => word === "min" || word === "max";
const signOf = ({ rules }) => (rules[0][1] === "min" ? 1 : -1);

/** Seeded lists, a third of them with one limit, each with its plans by enumeration. */
function lists(count, withPlan) {
  return times(count, (seed) => {
    const list = randomList(
      seeded(seed),
      seed % 3 ? { size: 3 + (seed % 7) } : { size: 3 + (seed % 7), limits: 1, needs: false },
    );
    return { list, plans: everyPlan(list.options, list.rules), context: `seed ${seed}: ${JSON.stringify(list)}` };
  }).filter(({ plans }) => plans.length > 0 === withPlan);
}

describe.each([
  ["as it comes", undefined, 900],
  ["by our search alone", ["search"], 500],
  ["by HiGHS alone", ["highs"], 40],
])("%s", (_, provers, count) => {
  const solvable = lists(count, true);
  const ask = async (list, show, detail) => (await chooseSpill({ ...list, show, detail }, { provers })).spill;

  test("whatif is the best total with each row reversed, less the best", async () => {
    for (const { list, plans, context } of solvable) {
      const flags = (await ask(list, "flags")).slice(1).flat();
      const expected = flags.map((flag, r) => {
        const reversed = plans.find((plan) => plan.flags[r] !== flag);
        return reversed ? Math.abs(reversed.totals[0] - plans[0].totals[0]) / 100 : "";
      });
      expect((await ask(list, "whatif")).slice(1).flat(), context).toEqual(expected);
    }
  });

  test("plans are distinct, keep the rules, and are the best in order", async () => {
    for (const { list, plans, context } of solvable) {
      const spill = await ask(list, "plans", 7);
      const listed = spill[0].slice(2).map((_, i) => {
        const taken = spill.slice(1, -1).flatMap((row) => (row[2 + i] ? row[0] - 2 : []));
        return plans.find(({ flags }) => flags.every((flag, r) => flag === Number(taken.includes(r))));
      });
      expect(
        listed.map((plan) => plan?.totals),
        context,
      ).toEqual(plans.slice(0, 7).map(({ totals }) => totals));
      expect([new Set(listed).size, spill.at(-1).slice(2).map(hundredths)], context).toEqual([
        listed.length,
        listed.map(({ totals }) => totals[0] + 0),
      ]);
    }
  });

  test("curve is the best total at each value of the first limit", async () => {
    let seen = 0;
    for (const { list, context } of solvable) {
      const at = list.rules.findIndex((rule) => !isGoal(rule) && "ABC".includes(rule[0]) && rule.length === 3);
      if (at < 0) continue;
      const own = list.rules[at][2];
      const values = [own, 0, Math.round(own * 50) / 100, Math.round(own * 100 + 100) / 100, -1, 1e6];
      const totals = values.map(
        (value) => everyPlan(list.options, list.rules.with(at, list.rules[at].with(2, value)))[0]?.totals[0],
      );
      const figure = (value) => (value === undefined || Number.isNaN(value) ? "" : value / 100 + 0);
      expect((await ask(list, "curve", [values])).slice(1), context).toEqual(
        values.map((value, i) => [value + 0, figure(totals[i]), figure(totals[i] - totals[i - 1])]),
      );
      seen++;
    }
    expect(seen).toBeGreaterThan(count / 10);
  });

  test("steps is a tree in which every bound and every reason is true", async () => {
    const statuses = new Set();
    for (const { list, plans, context } of solvable) {
      const nodes = (await ask(list, "steps")).slice(1);
      const within = ([, parent, condition]) => {
        if (parent === "") return plans;
        const [, verb, row] = /^(Take|Leave) P(\d+)$/.exec(condition);
        return within(nodes[parent - 1]).filter(({ flags }) => flags[row] === Number(verb === "Take"));
      };
      for (const node of nodes) {
        const [id, , , bound, status] = node;
        const [best] = within(node);
        const beats = (a, b) => signOf(list) * (a - b) < 0;
        statuses.add(status);
        expect(
          nodes.filter(([, parent]) => parent === id),
          context,
        ).toHaveLength(status === "split" ? 2 : 0);
        if (status === "infeasible") expect(best, context).toBeUndefined();
        else if (best) expect(beats(best.totals[0], hundredths(bound)), context).toBe(false);
        if (status === "pruned") expect(beats(hundredths(bound), plans[0].totals[0]), context).toBe(false);
        if (status === "optimal")
          expect([hundredths(bound), best.totals[0] + 0], context).toEqual([
            plans[0].totals[0] + 0,
            plans[0].totals[0] + 0,
          ]);
      }
      expect(
        nodes.filter((node) => /optimal|holds the best/.test(node[4])),
        context,
      ).toHaveLength(1);
    }
    if (count > 100)
      expect([...statuses]).toEqual(expect.arrayContaining(["split", "pruned", "infeasible", "optimal"]));
  });
});

test("with no plan, the rules named conflict, none can be dropped, and the nearest value is the nearest that works", async () => {
  const seen = { fixes: 0, groups: 0 };
  for (const { list, context } of lists(1500, false)) {
    const { options, rules } = list;
    const { code, message, conflict } = await rejectionOf(choose(options, rules));
    // Every rule stays, as a goal if not as itself, so that the same rows are ruled out by n/a.
    const hasPlan = (kept) =>
      everyPlan(options, [...rules.filter(([, word]) => word !== "needs").map(([what]) => [what, "min"]), ...kept])
        .length > 0;
    const named = conflict.rules.map(({ place }) => rules[place.row]);
    expect([code, message.length < 255, conflict.minimal, hasPlan(named)], context).toEqual([
      "#N/A",
      true,
      true,
      false,
    ]);
    expect(
      named.filter((rule) => !hasPlan(named.filter((other) => other !== rule))),
      context,
    ).toEqual([]);

    // A rule that is cited for some of its groups conflicts in those alone.
    const narrowed = conflict.rules.map(({ text }, i) => {
      const groups = [...text.matchAll(/(?:for|,) (Site|Region) (Site \d|North|South)/g)];
      const each = named[i].indexOf(null, named[i][1] === "needs" ? 5 : 3) - 1;
      seen.groups += groups.length;
      return groups.length > 0 && named[i][1] !== "needs"
        ? groups.map(([, , value]) => named[i].with(each + 1, value))
        : [named[i]];
    });
    expect(hasPlan(narrowed.flat()), context).toBe(false);

    for (const rule of named.filter(([, word, value]) => word !== "needs" && value !== "all")) {
      const [what, , own, ...where] = rule;
      const others = everyPlan(
        options,
        rules.map((each) => (each === rule ? [what, "min"] : each)),
      );
      const column = options[0].indexOf(what);
      const sums = others.flatMap(({ flags }) =>
        groupsOf(options, where).map((group) =>
          group.reduce((sum, r) => sum + (flags[r] ? hundredths(options[r + 1][column] ?? 1) : 0), 0),
        ),
      );
      const distance = (sum) => Math.abs(sum - hundredths(own));
      const works = (sum) =>
        hasPlan(rules.filter((each) => !isGoal(each)).map((each) => (each === rule ? rule.with(2, sum / 100) : each)));
      const nearest = [...new Set(sums)].sort((a, b) => distance(a) - distance(b)).find(works);
      const fix = conflict.fixes.find(({ place }) => rules[place.row] === rule);
      expect(fix && [works(hundredths(fix.value)), distance(hundredths(fix.value))], context).toEqual(
        nearest === undefined ? undefined : [true, distance(nearest)],
      );
      if (fix) seen.fixes++;
    }
  }
  expect(Math.min(seen.fixes, seen.groups)).toBeGreaterThan(50);
});

test("a conflict of many rules keeps its message short and its fields whole", async () => {
  const names = times(40, (i) => `A project with a long name, number ${i}`);
  const rules = [["Cost", "min"], ["Cost", "<=", 39], ...names.map((name) => ["Choose", "=", 1, "Name", name])];
  const { message, conflict } = await rejectionOf(choose([["Name", "Cost"], ...names.map((name) => [name, 1])], rules));
  expect([conflict.rules.length, conflict.fixes[0].value]).toEqual([41, 40]);
  expect(message).toMatch(/^No plan.*and 37 more\. The nearest value that works is 40 for Cost \(rules row 2\)\.$/);
});

test("the default curve has 21 values around the limit, and needs no plan at the limit itself", async () => {
  const spill = await choose(EXAMPLE.options, EXAMPLE.rules.with(1, ["Tonnes", ">=", 300]), "curve");
  expect([spill.length, spill[1], spill[11], spill[21][0]]).toEqual([22, [150, 510, ""], [300, "", ""], 450]);
});

test("a node that HiGHS closed says so", async () => {
  const statuses = (await choose(NEEDS_HIGHS.options, NEEDS_HIGHS.rules, "steps")).map((row) => row[4]);
  expect(statuses).toContain("closed by HiGHS");
});

describe("long work", () => {
  const random = seeded(3);
  const rows = times(40, (i) => [`P${i}`, ...times(3, () => random(100, 999))]);
  const list = {
    options: [["Name", "Gain", "A", "B"], ...rows.map(([name, gain, a, b]) => [name, gain + 3 * (a + b), a, b])],
    rules: [
      ["Gain", "max"],
      ["A", "<=", 9000],
      ["B", "<=", 9000],
    ],
  };

  test.each([
    ["whatif", (spill) => spill.slice(1).flat()],
    ["plans", (spill) => spill.at(-1).slice(2)],
    ["curve", (spill) => spill.slice(1).flatMap((row) => row.slice(1))],
  ])("what %s could not prove is text whose bounds hold the true figure", async (show, figuresOf) => {
    const truth = figuresOf(await choose(list.options, list.rules, show));
    let texts = 0;
    for (const steps of [3e5, 1e6, 4e6, 2e7]) {
      const { spill, unproven } = await chooseSpill({ ...list, show }, { steps });
      const figures = figuresOf(spill);
      figures.forEach((figure, i) => {
        if (typeof figure === "number" || figure === "") return void expect(figure).toBe(truth[i]);
        const [, least, from, to, most] =
          /^(?:at least (\S+)|(\S+) to (\S+)|at most (\S+)|unknown|\S+) \(.*not proven\)$/.exec(figure);
        expect(
          [truth[i] >= Number(least ?? from ?? -Infinity), truth[i] <= Number(to ?? most ?? Infinity)],
          figure,
        ).toEqual([true, true]);
        texts++;
      });
      expect(unproven).toBe(figures.some((figure) => typeof figure === "string" && figure !== ""));
    }
    expect(texts).toBeGreaterThan(0);
  });

  test("it reports its progress, and stops when it is told to", async () => {
    const shares = [];
    const cancel = new AbortController();
    const onProgress = (share) => shares.push(share) === 3 && setTimeout(() => cancel.abort());
    const stopped = choose(NEEDS_HIGHS.options, NEEDS_HIGHS.rules, "whatif", null, {
      signal: cancel.signal,
      onProgress,
    });
    expect((await rejectionOf(stopped)).name).toBe("AbortError");
    expect([shares.length, shares[0] > 0, shares[2] > shares[0], shares[2] < 1]).toEqual([3, true, true, true]);
    expect(await choose(NEEDS_HIGHS.options, NEEDS_HIGHS.rules, "total")).toEqual([[HIGHS_TOTAL]]);
  });
});

test("what-if on whole figures is exact when a forced row's figure has to be rounded", async () => {
  for (let seed = 1; seed <= 6; seed++) {
    const random = seeded(seed);
    const rows = times(36, (k) => [`P${k}`, random(1, 20), random(1, 50), random(1, 50)]);
    const options = [["Name", "Worth", "A", "B"], ...rows, ["Odd", Math.SQRT2, 1, 1]];
    const rules = [
      ["Worth", "max"],
      ["A", "<=", 300],
      ["B", "<=", 300],
      ["Choose", "=", 1, "Name", "Odd"],
    ];
    const [costs, flags, [[best]]] = await Promise.all(
      ["whatif", "flags", "total"].map((show) => choose(options, rules, show)),
    );
    for (const [r, [name]] of rows.entries()) {
      const [[total]] = await choose(options, [...rules, ["Choose", "=", 1 - flags[r + 1][0], "Name", name]], "total");
      expect(costs[r + 1][0], `seed ${seed}, ${name}`).toBeCloseTo(best - total, 6);
    }
  }
});
