// What a planner waits for after the plan, or in place of a proof.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { readCells } from "../../dist/lib/cli/file.js";
import { choose } from "../../dist/lib/formulas/index.js";
import { portfolio, wards } from "../support/planner.js";
import { timeChoose, warmUp } from "./lists.js";
import { timeAsync } from "./measure.js";
import { listModel } from "./models.js";
import { timePeer } from "./peers.js";
import { judge, showRatio, showTime } from "./report.js";
import { settings } from "./settings.js";

/** Times "whatif", and checks each of its figures against a solve that forces that row. */
async function timeWhatIf(list) {
  const { options, rules } = list;
  const one = await timeChoose(list);
  let costs;
  const ms = await timeAsync(async () => (costs = await choose(options, rules, "whatif")));
  const flags = await choose(options, rules, "flags");
  const numbered = options.map((row, r) => [r === 0 ? "Forced row" : r, ...row]);
  for (let row = 1; row < options.length; row++) {
    const reversed = ["Choose", "=", 1 - flags[row][0], "Forced row", row];
    const cost = await choose(numbered, [...rules, reversed], "total").then(
      ([[total]]) => one.total - total,
      (error) => (error.reason === "no-plan" ? "" : error),
    );
    assert.equal(costs[row][0], cost, `${list.name}, row ${row}`);
  }
  return { one, ms };
}

async function againstOneSolve(list, target, share) {
  const { one, ms } = await timeWhatIf(list);
  const highs = await timePeer("HiGHS", listModel(list), one.total);
  assert(!highs.fault, `HiGHS on ${list.name}: ${highs.fault}`);
  judge(
    `\`"whatif"\`, ${list.name}`,
    `all proven, in ${target}`,
    `${showTime(ms)} against ${highs.timedOut ? "> " : ""}${showTime(highs.ms)}; the plan takes ${showTime(one.ms)}`,
    ms <= share * highs.ms,
  );
}

async function streets() {
  const folder = `${settings.instances}/real`;
  const question = JSON.parse(readFileSync(`${folder}/questions.json`, "utf8")).find(
    ({ file }) => file === "streets.csv",
  );
  const { cells } = await readCells(`${folder}/streets.csv`, { holds: "list" });
  return { ...question, name: "the streets", options: cells };
}

export const QUESTION_SECTIONS = {
  async whatif() {
    await warmUp();
    if (settings.instances) await againstOneSolve(await streets(), "a third of HiGHS's time for one plan", 1 / 3);
    await againstOneSolve(wards(500), "HiGHS's time for one plan", 1);
    const { one, ms } = await timeWhatIf(portfolio(100, 3, [4, 4]));
    judge(
      '`"whatif"`, 100 sites × 4 options, 3 budgets',
      "within 30× of one solve",
      `${showRatio(ms / one.ms)} (${showTime(ms)} against ${showTime(one.ms)})`,
      ms <= 30 * one.ms,
    );
  },

  async within() {
    const list = portfolio(1000, 10, [4, 4]);
    const gap = 0.001;
    const ours = await timeChoose({ ...list, rules: list.rules.with(0, ["Value", "max", `within ${100 * gap}%`]) });
    const highs = await timePeer("HiGHS", { ...listModel(list), gap });
    assert.equal(ours.label, "Total (within 0.1%)");
    // Each claims that no plan is much better than its own, and so neither is the other's.
    assert(highs.timedOut || Math.abs(highs.total - ours.total) <= gap * Math.min(highs.total, ours.total));
    judge(
      "`within 0.1%`, 1,000 sites × 4 options, 10 budgets",
      "5× faster than HiGHS with the same gap",
      `${showRatio(highs.ms / ours.ms, highs.timedOut)} (${showTime(ours.ms)} against ${showTime(highs.ms)})`,
      highs.ms >= 5 * ours.ms,
    );
  },
};
