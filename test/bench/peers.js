import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { median } from "./measure.js";
import { showRatio, showTime } from "./report.js";
import { settings } from "./settings.js";

export const PEERS = ["HiGHS", "GLPK", "YALPS"];

/**
 * Times a peer in a thread that is ended at the limit. Gives `{ ms, total }`, or `timedOut` if that is the limit, or
 * `{ fault }` if the peer crashed or its answer was not `expected`, if that is known.
 */
export async function timePeer(peer, model, expected) {
  const limitMs = 1000 * Number(settings.limit);
  const worker = new Worker(new URL("./peer-worker.js", import.meta.url), {
    workerData: { peer, model },
    stdout: true,
    stderr: true,
  });
  const taken = [];
  let found;
  try {
    await once(worker, "message");
    while (taken.length < 9 && taken.reduce((a, b) => a + b, 0) < 2000) {
      worker.postMessage("solve");
      const [{ ms, total }] = await once(worker, "message", { signal: AbortSignal.timeout(limitMs) });
      if (
        expected !== undefined &&
        total !== expected &&
        !(total !== null && Math.abs(total - expected) < 1e-4 + 1e-11 * Math.abs(expected))
      )
        return { fault: total === null ? "no answer" : "wrong answer" };
      taken.push(ms);
      found = total;
    }
    // The first of several runs is a warm-up.
    return { ms: median(taken.slice(Number(taken.length > 1))), total: found };
  } catch (error) {
    return error.name === "AbortError" ? { ms: limitMs, timedOut: true } : { fault: "crashed" };
  } finally {
    await worker.terminate();
  }
}

export function showPeer({ ms, timedOut, fault }, ours) {
  return fault ?? `${timedOut ? "> " : ""}${showTime(ms)} (${showRatio(ms / ours, timedOut)})`;
}
