// What is shown while a list is being solved.
import { expect, test, vi } from "vitest";
import { withProgress } from "../../src/cli/progress.ts";
import { chooseSpill } from "../../src/formulas/choose/index.ts";
import { listInsight } from "../../src/insight/list/index.ts";
import { portfolio } from "../support/planner.js";

const HARD = portfolio(100, 10);
const SLOW_WHAT_IF = portfolio(30, 4, [4, 4]);

async function watched(name, call, controls) {
  const interims = [];
  const result = await listInsight[name](call, { ...controls, onInterim: (interim) => interims.push(interim()) });
  return { interims, result };
}

test("each plan so far adds up, its gap covers the last, and watching changes nothing", async () => {
  const controls = { provers: ["search"], steps: 1e8 };
  const { interims, result } = await watched("answer", HARD, controls);
  expect(interims.length).toBeGreaterThan(1);
  for (const { total, gap, plan } of interims.map(({ soFar }) => soFar)) {
    expect(plan.rows.reduce((sum, row) => sum + row[1], 0)).toBe(total);
    expect([total <= result.total, total + gap.value >= result.total]).toEqual([true, true]);
    expect(gap.reached.percent).toBeGreaterThanOrEqual((100 * gap.value) / total);
  }
  expect(result).toEqual(await listInsight.answer(HARD, controls));
});

test("a what-if that is shown as settled is final, and any other has bounds that hold", async () => {
  const { interims, result } = await watched("whatIf", SLOW_WHAT_IF, { provers: ["search"] });
  const final = new Map(result.flatMap(({ rows }) => rows));
  const seen = new Set();
  for (const { rows, unsettled } of interims.flatMap(({ part }) => part ?? [])) {
    rows.forEach(([name, cost], r) => {
      seen.add(unsettled.includes(r));
      if (!unsettled.includes(r)) return expect(cost).toEqual(final.get(name));
      expect(cost.from <= final.get(name) && final.get(name) <= (cost.to ?? Infinity)).toBe(true);
    });
  }
  expect([seen.size, result.map(({ unsettled }) => unsettled)]).toEqual([2, [undefined, undefined]]);
});

test("a terminal is shown the total, the gap and the what-ifs within its width, and a pipe nothing", async () => {
  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => (now += 1000));
  const linesOn = async (terminal, call, steps) => {
    const lines = [];
    const work = (controls) => chooseSpill(call, { ...controls, provers: ["search"], steps });
    await withProgress(work, "Solving", { ...terminal, write: (text) => lines.push(text.replace("\r\u001b[K", "")) });
    return lines;
  };
  const narrow = await linesOn({ isTTY: true, columns: 50 }, HARD, 6e7);
  expect(narrow.slice(-2)).toEqual([expect.stringMatching(/^Best so far [\d,]+; gap [\d,]+ \([\d.]+%\)$/), ""]);
  expect(Math.max(...narrow.map(({ length }) => length))).toBeLessThan(50);
  expect((await linesOn({ isTTY: true, columns: 80 }, { ...SLOW_WHAT_IF, show: "whatif" }, 1e8)).at(-2)).toMatch(
    /^\d+ of 120 what-ifs done; \d+% of the work limit; Ctrl\+C stops it$/,
  );
  expect(await linesOn({ isTTY: false }, HARD, 6e7)).toEqual([]);
  clock.mockRestore();
});
