import { expect, test } from "vitest";
import { listModelOf } from "../../../src/formulas/choose/answer.ts";
import { keepsEveryRule, totalBy } from "../../../src/solver/limits/program.ts";
import { reversals } from "../../../src/solver/limits/questions/what-if.ts";
import { Session } from "../../../src/solver/limits/session.ts";
import { solveProgram } from "../../../src/solver/limits/solve.ts";
import { order } from "../../support/copies.js";
import { NEEDS_HIGHS } from "../../support/lists.js";
import { portfolio } from "../../support/planner.js";
import { seeded } from "../../support/random.js";

const programOf = (list) => listModelOf(list).program;

test.each([
  ["our own search", programOf(portfolio(100, 5)), ["search"]],
  ["HiGHS", programOf(NEEDS_HIGHS), ["highs"]],
  ["the search with copies", order(seeded(1), 12, 4, { packs: [1, 6, 12, 50] }), ["search"]],
])("%s tells true standings, and stops again at a gap that it has reached", async (_, program, provers) => {
  const [goal] = program.goals;
  const told = [];
  const session = new Session({ provers });
  const best = await solveProgram(program, session, { onStanding: (standing) => told.push(standing) });
  const optimum = totalBy(goal, best.choice);
  expect(best).toEqual(await solveProgram(program, new Session({ provers })));
  for (const { choice, floor } of told)
    expect([floor <= optimum, !choice || keepsEveryRule(program, choice)]).toEqual([true, true]);

  const first = told.slice(told.length >> 1).find(({ choice, floor }) => choice && floor < totalBy(goal, choice));
  const within = (1.001 * (totalBy(goal, first.choice) - first.floor)) / Math.abs(totalBy(goal, first.choice));
  const shorter = new Session({ provers });
  const { status, isEnough, choice, floor } = await solveProgram({ ...program, goals: [{ ...goal, within }] }, shorter);
  expect([status, isEnough, floor <= optimum, shorter.spent < session.spent]).toEqual(["unproven", true, true, true]);
  expect(totalBy(goal, choice) - floor).toBeLessThanOrEqual(within * Math.abs(totalBy(goal, choice)));
});

test("what-if tells bounds that only narrow, and hold the final figures", async () => {
  const program = programOf(portfolio(60, 3, [4, 4]));
  const { choice } = await solveProgram(program, new Session());
  const told = [];
  const onBounds = (bounds) => told.push(bounds);
  told.push(await reversals(program, choice, totalBy(program.goals[0], choice), new Session(), { onBounds }));
  expect([told.length > 1, told.at(-1).every(({ least, most }) => least === most)]).toEqual([true, true]);
  for (let k = 1; k < told.length; k++)
    expect(told[k].filter(({ least, most }, j) => least < told[k - 1][j].least || most > told[k - 1][j].most)).toEqual(
      [],
    );
});
