import { expect, test } from "vitest";
import { evenStarts } from "../../src/solver/problem.ts";
import { OPEN, Screen } from "../../src/solver/screen.ts";
import { seeded, times } from "../support/random.js";

const [COUNT, WIDTH] = [40, 4];
const sumOf = (values) => values.reduce((a, b) => a + b, 0);

test("a settled level is the one best level at both ends of the bracket, with gaps and with amounts in any order", () => {
  let settledRows = 0;
  for (let seed = 0; seed < 200; seed++) {
    const random = seeded(seed);
    const cells = (make) => Float64Array.from(times(COUNT * WIDTH, make));
    const loss = cells((cell) => (cell % WIDTH !== 1 && random(0, 4) === 0 ? Infinity : random(-5, 12)));
    const amount = seed % 2 ? cells(() => random(0, 4)) : null;
    const low = random(-4, 8) / 2;
    const bracket = [low, low + random(0, 3) / 2];
    const screen = new Screen({ count: COUNT, start: evenStarts(COUNT, WIDTH), loss, amount });

    const rows = times(COUNT, (k) =>
      times(WIDTH, (level) => ({ level, x: amount?.[k * WIDTH + level] ?? level, y: loss[k * WIDTH + level] })).filter(
        ({ y }) => y < Infinity,
      ),
    );
    const bestAt = (row, price) => row.filter((own) => row.every(({ x, y }) => own.y - price * own.x <= y - price * x));
    const [least, most] = [Math.min, Math.max].map((pick) => (row) => pick(...row.map(({ x }) => x)));
    const settled = rows.filter((row, k) => {
      const level = screen.settle(k, ...bracket);
      if (level === OPEN) return false;
      for (const price of bracket) expect(bestAt(row, price).map((own) => own.level)).toEqual([level]);
      return true;
    });
    settledRows += settled.length;
    expect(screen).toMatchObject({
      leastSum: sumOf(settled.map(least)),
      mostSum: sumOf(settled.map(most)),
      freeSum: sumOf(settled.map((row) => least(bestAt(row, 0)))),
      settledSum: sumOf(settled.map((row) => least(bestAt(row, low)))),
      span: Math.max(0, ...settled.map((row) => most(row) - least(row))),
    });
  }
  expect(settledRows).toBeGreaterThan(100 * COUNT);
});
