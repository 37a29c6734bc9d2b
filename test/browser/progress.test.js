import { expect, test } from "vitest";
import { expectText, useWorkbench } from "../support/browser.js";
import { audit, button, card, cutsIn, pick, tab, table } from "../support/pane.js";
import { portfolio } from "../support/planner.js";

const open = useWorkbench();
const { options, rules } = portfolio(300, 10);
const FORMULA = `=ALLOCATE.CHOOSE(List!A1:M${options.length}, A1:E${rules.length})`;

test("a busy formula shows its best plan so far, and Good enough ends the wait", { tags: "slow" }, async () => {
  const sheets = { Plan: { A1: rules }, List: { A1: options } };
  const bench = await open({ width: 270, workbook: { sheets, select: "G1" } });
  const { pane, call, values } = bench;
  await call("set", "G1", [[FORMULA]]);
  await expectText(pane.getByRole("region", { name: "Best so far" }), /Gap [\d,]+ \([\d.]+%\)/);
  await table(pane, "The best plan so far").waitFor();
  expect([await values("G1"), await cutsIn(bench.paneFrame())]).toEqual([[["#BUSY!"]], []]);

  await button(pane, "Good enough").click();
  await expect.poll(async () => (await values("C1"))[0][0]).toMatch(/^within [\d.]+%$/);
  const [[words]] = await values("C1");
  expect(await audit(bench)).toEqual([]);
  expect((await values("G1:G400")).flat()).toContain(`Total (${words})`);
  expect((await call("counts")).cancelled).toBe(1);
  await expectText(pane.locator(".headline"), /Within [\d.]+%/);
  expect(await pane.locator("main").innerText()).not.toMatch(/Proven|so far/);

  // The form's own button changes the form, and the sheet's does not replace a formula.
  await tab(pane, "Rules");
  await pick(card(pane, 1), "How close to the best", "with proof");
  await button(pane, "Good enough").click();
  await expectText(card(pane, 1).locator(".choice > span").last(), /^within/);
  await call("set", "C1", [['="within "&"0%"']]);
  await tab(pane, "Plan");
  await table(pane, "The best plan so far").waitFor();
  await button(pane, "Good enough").click();
  await expectText(pane.getByRole("alert"), /C1 holds a formula.*must say "within [\d.]+%"/);
});
