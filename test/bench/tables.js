import assert from "node:assert/strict";
import { allocate, curve, total, whatIf } from "../../dist/lib/formulas/index.js";
import { readInstances } from "../support/instances.js";
import { BARE } from "../support/tables.js";
import { burst } from "./burst.js";
import { AWKWARD, FAMILIES, instance, named, stronglyCorrelated, WIDE } from "./families.js";
import { fastest, megabytesOf, reference, time, timeTotal } from "./measure.js";
import { tableModel } from "./models.js";
import { PEERS, showPeer, timePeer } from "./peers.js";
import { plainDp } from "./plain-dp.js";
import { count, geometricMean, judge, printTable, showRatio, showTime } from "./report.js";
import { settings } from "./settings.js";

const HEADLINE_FAMILIES = ["random", "concave", "nearly alike"];

function judgeAgainstHighs(work, factor, ours, { ms, timedOut }) {
  judge(work, `${factor}× faster than HiGHS`, showRatio(ms / ours, timedOut), ms / ours >= factor);
}

export const TABLE_SECTIONS = {
  async families() {
    const rows = [];
    let closest = Infinity;
    for (const [name, steps] of Object.entries(FAMILIES)) {
      const stopped = new Set();
      for (const size of [50, 1000, 10_000, 100_000, 1_000_000]) {
        const problem = instance(steps, size);
        const expected = reference(problem);
        const ours = timeTotal(problem, expected);
        const results = {};
        for (const peer of PEERS.filter((each) => !stopped.has(each))) {
          results[peer] = await timePeer(peer, tableModel(problem), expected);
          if (results[peer].timedOut || results[peer].fault) stopped.add(peer);
          if (!results[peer].fault) closest = Math.min(closest, results[peer].ms / ours);
        }
        const bnb = size <= 100_000 && timeTotal(problem, expected, "bnb");
        const dp = size <= 10_000 ? showPeer({ ms: time(() => plainDp(problem.losses, problem.target)) }, ours) : "";
        rows.push([
          name,
          count(size),
          showTime(ours),
          bnb ? showTime(bnb) : "",
          ...PEERS.map((peer) => (results[peer] ? showPeer(results[peer], ours) : "")),
          dp,
        ]);
        if (size !== 10_000 || !HEADLINE_FAMILIES.includes(name)) continue;
        const highs = results.HiGHS ?? (await timePeer("HiGHS", tableModel(problem), expected));
        judgeAgainstHighs(`\`auto\`, 10,000 × 4, ${name}`, 300, ours, highs);
        judgeAgainstHighs(`\`bnb\`, 10,000 × 4, ${name}`, 10, bnb, highs);
      }
    }
    printTable("Four levels", ["Family", "Enterprises", "`auto`", "`bnb`", ...PEERS, "Plain DP"], rows);
    judge(
      "`auto`, every family and size",
      "faster than every peer solver",
      `${showRatio(closest)} at the closest`,
      closest > 1,
    );
  },

  large() {
    const [tenth, whole] = [100_000, 1_000_000].map((size) => instance(FAMILIES.random, size));
    // A full garbage collection takes several times as long as the copy, and falls in about half the runs of each.
    const [small, large] = [tenth, whole].map((problem) => timeTotal(problem, reference(problem), "auto", fastest));
    const { losses } = whole;
    const copy = time(() => {
      const values = new Float64Array(4 * losses.length);
      for (let k = 0, next = 0; k < losses.length; k++) for (let j = 0; j < 4; j++) values[next++] = losses[k][j];
    }, fastest);
    const megabytes = megabytesOf("total", 1_000_000);
    const work = "`total`, 1,000,000 × 4";
    judge(
      work,
      "within 10× of copying the cells",
      `${showRatio(large / copy)} (${showTime(large)} against ${showTime(copy)})`,
      large / copy <= 10,
    );
    judge(work, "within 15× of 100,000 rows", showRatio(large / small), large / small <= 15);
    judge(work, "under 300 MB beyond the input", `${megabytes} MB`, megabytes < 300);
  },

  named() {
    const problem = instance(FAMILIES.random, 300_000);
    const [cells, expected] = [named(problem.losses), reference(problem)];
    assert.deepEqual(total(cells, problem.target), [[expected]]);
    const [ours, bare] = [time(() => total(cells, problem.target)), timeTotal(problem, expected)];
    judge(
      "`total`, 300,000 × 4 with names and a header",
      "within 3× of bare numbers",
      `${showRatio(ours / bare)} (${showTime(ours)})`,
      ours <= 3 * bare,
    );
  },

  wide() {
    for (const [name, steps] of Object.entries(WIDE)) {
      const problem = instance(steps, 1000);
      const ours = timeTotal(problem, reference(problem));
      const ratio = time(() => plainDp(problem.losses, problem.target)) / ours;
      judge(
        `\`auto\`, 1,000 × 100, ${name}`,
        "20× faster than the plain DP",
        `${showRatio(ratio)} (${showTime(ours)})`,
        ratio >= 20,
      );
    }
  },

  questions() {
    for (const name of HEADLINE_FAMILIES) {
      const problem = instance(FAMILIES[name], 10_000);
      const { losses, target } = problem;
      const best = plainDp(losses, 30_000);
      const held = whatIf(losses, target);
      for (const k of [0, 4321]) {
        const others = plainDp(losses.toSpliced(k, 1), target);
        assert.deepEqual(
          held[k + 1].slice(1),
          losses[k].map((loss, j) => loss + others[target - j] - best[target]),
        );
      }
      const solves = time(() => whatIf(losses, target)) / timeTotal(problem, best[target]);
      judge(`\`whatIf\`, 10,000 × 4, ${name}`, "within 50× of one solve", showRatio(solves), solves <= 50);
      assert.deepEqual(
        curve(losses)
          .slice(1)
          .map((row) => row[1]),
        [...best],
      );
      const ratio = time(() => plainDp(losses, target)) / time(() => curve(losses));
      judge(`\`curve\`, 10,000 × 4, ${name}`, "no slower than one plain DP", `${showRatio(ratio)} faster`, ratio >= 1);
    }
  },

  async outside() {
    if (!settings.instances) return;
    const rows = [];
    const ratios = new Map();
    for (const problem of readInstances(`${settings.instances}/public`)) {
      const ours = timeTotal(problem, problem.total);
      const highs = await timePeer("HiGHS", tableModel(problem), problem.total);
      if (!highs.fault) ratios.set(problem.name, highs.ms / ours);
      rows.push([
        problem.name,
        `${count(problem.losses.length)} × ${problem.losses[0].length}`,
        showTime(ours),
        showPeer(highs, ours),
      ]);
    }
    printTable("Outside instances", ["Instance", "Size", "`auto`", "HiGHS"], rows);
    const mean = geometricMean([...ratios].filter(([name]) => name.startsWith("dkp-")).map(([, ratio]) => ratio));
    const least = Math.min(...ratios.values());
    if (mean)
      judge("`amounts`, the `dkp-*` instances", "50× faster than HiGHS, geometric mean", showRatio(mean), mean >= 50);
    judge(
      "All outside instances",
      "slower than HiGHS on none",
      `${showRatio(least)} faster at the closest`,
      least >= 1,
    );
  },

  async awkward() {
    const rows = Object.entries(AWKWARD).map(([name, steps]) => {
      const problem = instance(steps, 1_000_000);
      return [`1,000,000 × 4, ${name}`, showTime(timeTotal(problem, reference(problem))), ""];
    });
    for (const range of [1000, 100_000, 1e9]) {
      const problem = stronglyCorrelated(1000, range);
      const { losses, amounts, target } = problem;
      const name = `1,000 × 4, strongly correlated amounts up to ${count(range)}`;
      const start = performance.now();
      const [label, , sum, best] = allocate(losses, target, "auto", "<=", "max", amounts, BARE).at(-1);
      const once = performance.now() - start;
      assert(sum <= target);
      if (label !== "Total") rows.push([name, `${showTime(once)}, not proven`, ""]);
      else {
        const ours = time(() => total(losses, target, "auto", "<=", "max", amounts, BARE));
        rows.push([name, showTime(ours), showPeer(await timePeer("HiGHS", tableModel(problem), best), ours)]);
      }
    }
    printTable("Awkward input", ["Table", "`auto`", "HiGHS"], rows);
  },

  async burst() {
    const { ms, ownMs, longestBlock } = await burst();
    judge(
      "500 formulas on 1,000 × 4, in the workbench",
      "all settle; no block over 100 ms",
      `settled in ${showTime(ms)}, of which the add-in's ${showTime(ownMs)}; longest block ${showTime(longestBlock)}`,
      longestBlock <= 100,
    );
  },
};
