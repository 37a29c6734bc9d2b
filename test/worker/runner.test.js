import { describe, expect, test, vi } from "vitest";
import { allocateSpill } from "../../src/formulas/tables/allocate.ts";
import { BoundedCache } from "../../src/worker/cache.ts";
import { perform } from "../../src/worker/jobs.ts";
import { Runner } from "../../src/worker/runner.ts";
import { EXAMPLE, withGoal } from "../support/lists.js";
import { GENERAL } from "../support/tables.js";

/** Workers that answer only when the test says so. */
function workers({ starts = true } = {}) {
  const all = [];
  const spawn = () => {
    const worker = {
      requests: [],
      ended: false,
      postMessage: (request) => worker.requests.push(request),
      terminate: () => (worker.ended = true),
      answer: async () =>
        worker.onmessage({ data: { type: "reply", reply: await perform(worker.requests.at(-1), {}) } }),
    };
    all.push(worker);
    queueMicrotask(() => (starts ? worker.onmessage({ data: { type: "ready" } }) : worker.onerror()));
    return worker;
  };
  const asked = async (index, count = 1) => {
    await vi.waitFor(() => expect(all[index]?.requests).toHaveLength(count));
    return all[index];
  };
  return { all, spawn, asked };
}

const total = (runner, target, signal) =>
  runner.run("ALLOCATE.TOTAL", { losses: GENERAL, target }, { signal }).then(({ spill }) => spill);

describe("the runner", () => {
  test("gives identical calls one solve, at the time and later", async () => {
    const { spawn, asked, all } = workers();
    const runner = new Runner(spawn);
    const calls = [total(runner, 6), total(runner, 6)];
    (await asked(0)).answer();
    expect([...(await Promise.all(calls)), await total(runner, 6)]).toEqual([[[15]], [[15]], [[15]]]);
    expect(all[0].requests).toHaveLength(1);
  });

  test("tells all who wait on a list of its best plan so far, and keeps none of that", async () => {
    const { spawn, asked } = workers();
    const runner = new Runner(spawn);
    const told = [];
    const run = (name, call, who) => runner.run(name, call, { onInterim: (interim) => told.push([who, interim]) });
    const calls = [run("plan", EXAMPLE, "first"), run("answer", EXAMPLE, "same list")];
    void run("answer", withGoal(EXAMPLE, "within 1%"), "other rules");
    const worker = await asked(0);
    for (const interim of [{ soFar: 1 }, { part: 2 }]) worker.onmessage({ data: { type: "interim", interim } });
    await worker.answer();
    (await asked(0, 2)).answer();
    const [, answer] = await Promise.all(calls);
    expect([answer.gap, await run("answer", EXAMPLE, "later")]).toEqual([null, answer]);
    expect(told).toEqual([
      ["first", { soFar: 1 }],
      ["same list", { soFar: 1 }],
      ["first", { part: 2 }],
    ]);
  });

  test("sends a table once for many questions, and again when it changes or the worker does", async () => {
    const { spawn, asked } = workers();
    const runner = new Runner(spawn);
    const ask = async (losses, target, ...turn) => {
      const call = runner.run("ALLOCATE.TOTAL", { losses, target });
      const worker = await asked(...turn);
      worker.answer();
      return [(await call).spill[0][0], worker.requests.at(-1).includes("losses")];
    };
    const doubled = GENERAL.map((row) => row.map((cell) => (typeof cell === "number" ? 2 * cell : cell)));
    expect(await ask(GENERAL, 6, 0, 1)).toEqual([15, true]);
    expect(await ask(structuredClone(GENERAL), 5, 0, 2)).toEqual([11, false]);
    expect(await ask(doubled, 5, 0, 3)).toEqual([22, true]);
    const afterCrash = ask(doubled, 6, 1, 1);
    (await asked(0, 4)).onerror();
    expect(await afterCrash).toEqual([30, true]);
  });

  test("reads a table again for a target that changes how it reads", async () => {
    const runner = new Runner(workers({ starts: false }).spawn);
    const losses = [
      ["Plant", "$100k", "$200k"],
      ["Alder", 5, 9],
      ["Birch", 4, 11],
    ];
    const call = { losses, memory: new Map() };
    for (const target of [300, 300_000, 400, 400_000]) {
      const alone = (await runner.run("ALLOCATE", { losses, target })).spill;
      expect([alone.at(-1)[1], allocateSpill({ ...call, target }).spill]).toEqual([target, alone]);
    }
  });

  test("passes on an error with its code and place", async () => {
    const { spawn, asked } = workers();
    const call = new Runner(spawn).run("ALLOCATE", {
      losses: [
        [0, 1],
        [0, "x"],
        [0, 3],
      ],
      target: 1,
    });
    (await asked(0)).answer();
    await expect(call).rejects.toMatchObject({ code: "#VALUE!", place: { argument: "losses", row: 1, column: 1 } });
  });

  test("stops a cancelled solve by ending its worker, and goes on with a new one", async () => {
    const { spawn, asked } = workers();
    const runner = new Runner(spawn);
    const cancel = new AbortController();
    const [first, second] = [total(runner, 6, cancel.signal), total(runner, 5)];
    const worker = await asked(0);
    cancel.abort();
    await expect(first).rejects.toMatchObject({ name: "AbortError" });
    (await asked(1)).answer();
    expect([worker.ended, await second]).toEqual([true, [[11]]]);
  });

  test("never starts a call that was cancelled while it waited", async () => {
    const { spawn, asked } = workers();
    const runner = new Runner(spawn);
    const cancel = new AbortController();
    const [first, second, third] = [total(runner, 6), total(runner, 5, cancel.signal), total(runner, 1)];
    const worker = await asked(0);
    cancel.abort();
    await expect(second).rejects.toThrow();
    worker.answer();
    (await asked(0, 2)).answer();
    expect([await first, await third]).toEqual([[[15]], [[1]]]);
  });

  test("does not let a late cancel hit the identical call that replaced it", async () => {
    const { spawn, asked } = workers();
    const runner = new Runner(spawn);
    const cancel = new AbortController();
    const old = total(runner, 6, cancel.signal);
    const replacement = total(runner, 6);
    const worker = await asked(0);
    await new Promise((resolve) => setTimeout(resolve, 20));
    cancel.abort();
    await expect(old).rejects.toThrow();
    worker.answer();
    expect([await replacement, worker.ended]).toEqual([[[15]], false]);
  });

  test("solves afresh when the identical call comes just after the cancel", async () => {
    const { spawn, asked } = workers();
    const runner = new Runner(spawn);
    const cancel = new AbortController();
    const old = total(runner, 6, cancel.signal);
    await asked(0);
    cancel.abort();
    const replacement = total(runner, 6);
    await expect(old).rejects.toThrow();
    (await asked(1)).answer();
    expect(await replacement).toEqual([[15]]);
  });

  test("replaces a crashed worker, and gives up on a call that crashes two", async () => {
    const { spawn, asked } = workers();
    const runner = new Runner(spawn);
    const survivor = total(runner, 6);
    (await asked(0)).onerror();
    (await asked(1)).answer();
    expect(await survivor).toEqual([[15]]);

    const doomed = total(runner, 5);
    (await asked(1, 2)).onerror();
    (await asked(2)).onerror();
    await expect(doomed).rejects.toMatchObject({
      code: "#VALUE!",
      message: expect.stringContaining("stopped unexpectedly"),
    });
    const again = total(runner, 5);
    (await asked(3)).answer();
    expect(await again).toEqual([[11]]);
  });

  test("tries again to start a worker at the next call", async () => {
    const [failing, working] = [workers({ starts: false }), workers()];
    const runner = new Runner(vi.fn(working.spawn).mockImplementationOnce(failing.spawn));
    expect([await total(runner, 6), runner.hasWorker]).toEqual([[[15]], false]);
    const next = total(runner, 5);
    (await working.asked(0)).answer();
    expect([await next, runner.hasWorker]).toEqual([[[11]], true]);
  });

  test("solves on its own thread if no worker can start", async () => {
    expect(await total(new Runner(workers({ starts: false }).spawn), 6)).toEqual([[15]]);
    expect(await total(new Runner(() => new globalThis.NoSuchWorker()), 6)).toEqual([[15]]);
  });
});

test("the cache drops what was used longest ago, and never exceeds its capacity", () => {
  const cache = new BoundedCache(10);
  cache.set("a", 1, 4);
  cache.set("b", 2, 4);
  cache.get("a");
  cache.set("c", 3, 4);
  cache.set("huge", 4, 11);
  expect(["a", "b", "c", "huge"].map((key) => cache.get(key))).toEqual([1, undefined, 3, undefined]);
});
