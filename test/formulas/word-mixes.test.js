import { describe, expect, test } from "vitest";
import { choose } from "../../src/formulas/index.ts";
import { rejectionOf } from "../support/lists.js";
import { seeded, times } from "../support/random.js";
import { ENDLESS, randomWords } from "../support/words/generator.js";
import { bestTotal, meaningOf } from "../support/words/meaning.js";
import { conflict, examined, SHOWS } from "../support/words/shows.js";

const QUICK = 120;

async function agreesWithMeaning(seed, shows) {
  const made = randomWords(seed);
  let checking = "the refusal";
  try {
    if (made.isRefused) return expect((await rejectionOf(choose(made.options, made.rules))).code).toBe("#VALUE!");
    const list = examined(made, seeded(seed));
    for (const check of list.plans.length > 0 ? shows : [conflict, SHOWS.curve]) {
      checking = check.name;
      await check(list);
    }
  } catch (error) {
    error.message = `Seed ${seed}, ${checking}: ${error.message}\n${JSON.stringify(made)}`;
    throw error;
  }
}

describe("every spill agrees with the meaning of the words", () => {
  const shows = Object.values(SHOWS);

  test(`on ${QUICK} lists, two spills of each`, async () => {
    for (let seed = 0; seed < QUICK; seed++)
      await agreesWithMeaning(seed, [SHOWS.total, shows[1 + (seed % (shows.length - 1))]]);
  });

  for (const first of times(5, (i) => 200 * i)) {
    test(`on 200 lists from seed ${first}`, { tags: "slow" }, async () => {
      for (let seed = first; seed < first + 200; seed++) await agreesWithMeaning(seed, shows);
    });
  }
});

describe("the lists of the quick run", () => {
  const lists = times(QUICK, randomWords).filter(({ isRefused }) => !isRefused);
  const hasPlan = (list) => (list.hasPlan ??= bestTotal(meaningOf(list.options, list.rules, ENDLESS)) !== null);
  const saying = (pattern) => lists.filter(({ rules }) => pattern.test(rules.map((rule) => rule.join("|")).join("\n")));

  test.each([
    /\|times\|\d/,
    /\|times\|Stock/,
    /\|times\|any/,
    /\|across\|/,
    /\|delay\|/,
    /\|discount\|/,
    /\|after\|/,
    /Y\d\|carries over/,
    /Cost\|carries over/,
    /\|adds once\|/,
    /\|adds together\|/,
    / per /,
    /average /,
    /% of all/,
    /% of chosen/,
    /\|Cap\|/,
    /\|needs\|/,
    /Ash to Oak/,
    /Y1 to Y4\|[<>]=/,
    /Size\|[<>]/,
    /\|=\|/,
  ])("have %s both with a plan and with none", (pattern) => {
    expect([saying(pattern).some(hasPlan), saying(pattern).every(hasPlan)]).toEqual([true, false]);
  });

  test.each([
    /\|times\|Load/,
    /\|times\|.*\n.*\|times\|/,
    /\|across\|.*\n.*\|across\|/,
    /\|delay\|.*\n.*\|delay\|/,
    /\|delay\|.*\|Zone/,
    /\|after\|First/,
    /\|needs\|First/,
    /\|adds once\|-/,
    /\|adds once\|Fee/,
    /\|adds together\|-/,
    /\|adds together\|\d/,
    /Towns\|max/,
    /per Orders/,
    /\|Row\|/,
    /Delay\|/,
    /\|all\|/,
    /\|within /,
    /\|blanks\|/,
    /\|skip\|/,
    /\|keep\|/,
    /\|(min|max)\|[^]*\|(min|max)\|/,
  ])("have %s with a plan", (pattern) => expect(saying(pattern).some(hasPlan)).toBe(true));

  test("include some to be refused, and some with hundreds of copies", () => {
    expect(lists.length).toBeLessThan(QUICK);
    expect(lists.some(({ options, rules }) => meaningOf(options, rules).options[0].most > 200)).toBe(true);
  });
});
