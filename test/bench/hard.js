import assert from "node:assert/strict";
import { allocate, total } from "../../dist/lib/formulas/index.js";
import { readInstances } from "../support/instances.js";
import { asList, pricedTonnes, PRICINGS, WRITINGS } from "../support/planner.js";
import { BARE } from "../support/tables.js";
import { FAMILIES, instance, named } from "./families.js";
import { timeChoose } from "./lists.js";
import { count, judge, printTable, showTime } from "./report.js";
import { settings } from "./settings.js";

/** One call of ALLOCATE, with its plan checked against the target. */
function solveOnce({ losses, amounts, target, rule, objective }) {
  const start = performance.now();
  const [label, , sum, best] = allocate(losses, target, "auto", rule, objective, amounts, BARE).at(-1);
  assert(rule === "<=" ? sum <= target : sum >= target * (1 - 1e-11));
  return { ms: performance.now() - start, total: best, proven: label === "Total" };
}

const show = ({ ms, proven }) => showTime(ms) + (proven ? "" : ", not proven");

function judgeRefusal(work, message, refused) {
  const start = performance.now();
  assert.throws(refused, message);
  const ms = performance.now() - start;
  judge(work, "refused within 1 s", showTime(ms), ms < 1000);
}

export const HARD_SECTIONS = {
  async tonnes() {
    const sizes = [40, 60, 100, 300, 1000];
    const rows = [];
    const all = [];
    for (const [priced, pricing] of Object.entries(PRICINGS)) {
      for (const [written, writing] of Object.entries(WRITINGS)) {
        const problems = sizes.map((size) => pricedTonnes(size, pricing, writing));
        const results = problems.map(solveOnce);
        const asChosen = await timeChoose(asList(problems[2]));
        assert(Math.abs(asChosen.total / results[2].total - 1) < 1e-10);
        all.push(...results, asChosen);
        rows.push([`${priced}, ${written}`, ...results.map(show)]);
      }
    }
    printTable("Priced tonnes", ["Prices and figures", ...sizes.map((size) => `${count(size)} plants`)], rows);
    const proven = all.filter((each) => each.proven).length;
    const slowest = showTime(Math.max(...all.map(({ ms }) => ms)));
    judge(
      "Priced tonnes, 40 to 1,000 plants",
      "proven",
      `${proven} of ${all.length}; the slowest in ${slowest}`,
      proven === all.length,
    );
  },

  async knapsacks() {
    if (!settings.instances) return;
    const rows = [];
    let met = true;
    for (const list of readInstances(`${settings.instances}/limits`).filter(({ rules }) => rules.length === 2)) {
      const [losses, amounts] = [1, 2].map((column) => list.options.slice(1).map((row) => [0, row[column]]));
      const results = [
        solveOnce({ losses, amounts, target: list.rules[1][2], rule: "<=", objective: "max" }),
        await timeChoose(list),
      ];
      const short = Math.max(...results.map((each) => 1 - each.total / list.total));
      met &&= list.proven === false ? short <= 1e-4 : short === 0 && results.every(({ proven }) => proven);
      rows.push([list.name, ...results.map(show), `${(100 * short).toFixed(6)}%`]);
    }
    printTable("Published knapsacks", ["Instance", "`allocate`", "`choose`", "Short of the best known"], rows);
    judge("Published knapsacks", "proven, or within 0.01% where marked", `${rows.length} run`, met);
  },

  refusals() {
    const cells = named(instance(FAMILIES.random, 2_000_001).losses);
    judgeRefusal("2,000,001 rows with names", /2,000,001 enterprises/, () => total(cells, 5));
    const { losses, amounts, target } = pricedTonnes(1000, PRICINGS["by level"], WRITINGS.typed);
    judgeRefusal('1,000 plants\' tonnes by `"dp"`', /too large/, () =>
      total(losses, target, "dp", ">=", "min", amounts, BARE),
    );
  },
};
