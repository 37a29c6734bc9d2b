import assert from "node:assert/strict";
import { choose, total } from "../../dist/lib/formulas/index.js";
import { readInstances } from "../support/instances.js";
import { HIGHS_TOTAL, NEEDS_HIGHS } from "../support/lists.js";
import { asList, portfolio } from "../support/planner.js";
import { FAMILIES, instance, named } from "./families.js";
import { megabytesOf, reference, time, timeAsync } from "./measure.js";
import { listModel } from "./models.js";
import { showPeer, timePeer } from "./peers.js";
import { geometricMean, judge, printTable, showRatio, showTime } from "./report.js";
import { settings } from "./settings.js";

const sumOf = (values) => values.reduce((a, b) => a + b, 0);

/** Times CHOOSE from cells to result, and checks its plan against every rule by its own sums. */
export async function timeChoose(list) {
  let plan;
  const ms = await timeAsync(async () => (plan = await choose(list.options, list.rules)));
  const chosen = new Set(plan.slice(1, -1).map(([row]) => row - 2));
  const used = ({ terms }) => sumOf(terms.map(([r, figure]) => (chosen.has(r) ? figure : 0)));
  const { goal, limits } = listModel(list);
  for (const limit of limits) {
    const over = used(limit) - limit.value;
    assert({ "<=": over <= 1e-6, ">=": over >= -1e-6, "=": over === 0 }[limit.sign], `${list.name} breaks a rule`);
  }
  if (list.total !== undefined && list.proven !== false) assert(Math.abs(used(goal) - list.total) < 1e-6, list.name);
  return { ms, total: used(goal), label: plan.at(-1)[0], proven: plan.at(-1)[0] === "Total" };
}

/** Our own copy of HiGHS is warmed up, as the peer's is. */
export async function warmUp() {
  for (let run = 0; run < 2; run++)
    assert.deepEqual(await choose(NEEDS_HIGHS.options, NEEDS_HIGHS.rules, "total"), [[HIGHS_TOTAL]]);
}

async function race(title, target, lists) {
  await warmUp();
  const results = [];
  for (const list of lists) {
    const ours = await timeChoose(list);
    const highs = await timePeer("HiGHS", listModel(list), ours.proven ? ours.total : undefined);
    assert(!highs.fault, `HiGHS on ${list.name}: ${highs.fault}`);
    results.push({ list, ours, highs });
  }
  const rows = results.map(({ list, ours, highs }) => [
    list.name,
    list.options.length - 1,
    showTime(ours.ms) + (ours.proven ? "" : ", not proven"),
    showPeer(highs, ours.ms),
  ]);
  printTable(title, ["List", "Options", "`choose`", "HiGHS"], rows);

  const meanOf = (some) => geometricMean(some.map(({ ours, highs }) => highs.ms / ours.ms));
  const finished = results.filter(({ highs }) => !highs.timedOut);
  const isPartial = finished.length < results.length;
  const apart = isPartial
    ? `; ${showRatio(meanOf(finished))} on the ${finished.length} of ${results.length} that HiGHS finishes`
    : "";
  const work = `\`choose\`, ${title.toLowerCase()}`;
  judge(
    work,
    `${target}× faster than HiGHS, geometric mean`,
    showRatio(meanOf(results), isPartial) + apart,
    meanOf(results) >= target,
  );
  const strain = ({ ours, highs }) => (ours.proven ? ours.ms / (2 * highs.ms + 1000) : Infinity);
  const { list, ours, highs } = finished.reduce((a, b) => (strain(b) > strain(a) ? b : a));
  judge(
    `${work}, the worst that HiGHS finishes`,
    "proven within twice HiGHS's time plus 1 s",
    `${list.name}: ${showTime(ours.ms)} against ${showTime(highs.ms)}`,
    strain({ ours, highs }) <= 1,
  );
}

export const LIST_SECTIONS = {
  async published() {
    if (!settings.instances) return;
    const lists = readInstances(`${settings.instances}/limits`);
    await race(
      "Published lists",
      40,
      lists.filter(({ proven, rules }) => proven !== false && rules.length > 2),
    );
  },

  portfolios: () =>
    race(
      "Portfolios",
      20,
      [30, 100, 300, 1000].flatMap((sites) => [2, 3, 5, 10].map((years) => portfolio(sites, years))),
    ),

  async long() {
    const [small, large] = [7500, 75_000].map((count) => instance(FAMILIES.random, count));
    const timeList = async (problem) => {
      const { options, rules } = JSON.parse(JSON.stringify(asList(problem)));
      assert.deepEqual(await choose(options, rules, "total"), [[reference(problem)]]);
      return timeAsync(() => choose(options, rules, "total"));
    };
    const [tenth, whole] = [await timeList(small), await timeList(large)];
    const cells = named(large.losses);
    const ratio = whole / time(() => total(cells, large.target));
    const [some, more] = [75_000, 300_000].map((count) => megabytesOf("choose", count));
    const work = "`choose`, one limit, 300,000 options";
    judge(
      work,
      "within 3× of `total` on them as a named table",
      `${showRatio(ratio)} (${showTime(whole)})`,
      ratio <= 3,
    );
    judge(
      work,
      "linear: within 15× of a tenth's time, and 4 times as many within 6× of the memory",
      `${showRatio(whole / tenth)}; ${showRatio(more / some)} of ${some} MB`,
      whole <= 15 * tenth && more <= 6 * some,
    );
  },
};
