import { badInput } from "../cells/errors.js";
import type { Interim } from "../insight/shapes.js";
import type { WorkerMessage } from "./jobs.js";
import { paced } from "./pace.js";
import { messageOf, type Request } from "./request.js";
import { yieldToPage } from "./turns.js";

export interface Watcher {
  onProgress(share: number): void;
  onInterim(interim: Interim): void;
}

const START_LIMIT_MS = 10_000;
/** Far beyond any work limit. It catches a worker that died without a word. */
const REPLY_LIMIT_MS = 300_000;
/** A start that fails is tried again at the next request, but one that never answers would hold up every request. */
const RETRY_AFTER_MS = 60_000;
const ATTEMPTS = 2;

export function spawnWorker(): Worker {
  return new Worker(/* webpackChunkName: "worker" */ new URL("./worker.ts", import.meta.url));
}

/** Performs one request at a time in a worker, replacing a worker that is stopped or that fails. */
export class Thread {
  hasWorker = false;
  private worker: Promise<Worker | null> | null = null;
  private retryAt = 0;
  /** The ranges that the worker holds. */
  private holds: string | null = null;

  constructor(private readonly spawn: () => Worker) {}

  async perform(request: Request, signal: AbortSignal, watcher: Watcher): Promise<string> {
    for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
      const worker = await (this.worker ??= this.start());
      signal.throwIfAborted();
      this.hasWorker = worker !== null;
      if (!worker) {
        if (Date.now() >= this.retryAt) this.worker = null;
        return performHere(messageOf(request, null), signal, watcher);
      }
      const reply = await ask(worker, messageOf(request, this.holds), signal, watcher);
      this.holds = reply === null ? null : request.about;
      if (reply !== null) return reply;
      // A solve never pauses, so ending its worker is the only way to stop it.
      worker.terminate();
      this.worker = null;
      signal.throwIfAborted();
    }
    throw badInput("The solver stopped unexpectedly, perhaps for lack of memory. Recalculate, or use a smaller table.");
  }

  /** Null if no worker can start here. */
  private start(): Promise<Worker | null> {
    return new Promise<Worker | null>((resolve) => {
      const worker = this.spawn();
      const giveUp = (): void => {
        clearTimeout(timer);
        worker.terminate();
        resolve(null);
      };
      const timer = setTimeout(() => {
        this.retryAt = Date.now() + RETRY_AFTER_MS;
        giveUp();
      }, START_LIMIT_MS);
      worker.onerror = giveUp;
      worker.onmessage = (): void => {
        clearTimeout(timer);
        resolve(worker);
      };
    }).catch(() => null);
  }
}

/** The worker's reply, or null if it failed or the request was cancelled. */
function ask(worker: Worker, message: string, signal: AbortSignal, watcher: Watcher): Promise<string | null> {
  return new Promise((resolve) => {
    const finish = (reply: string | null): void => {
      clearTimeout(timer);
      signal.removeEventListener("abort", fail);
      resolve(reply);
    };
    const fail = (): void => finish(null);
    const timer = setTimeout(fail, REPLY_LIMIT_MS);
    signal.addEventListener("abort", fail);
    worker.onerror = worker.onmessageerror = fail;
    worker.onmessage = ({ data }: MessageEvent<WorkerMessage>): void => {
      if (data.type === "reply") finish(data.reply);
      if (data.type === "progress") watcher.onProgress(data.share);
      if (data.type === "interim") watcher.onInterim(data.interim);
    };
    worker.postMessage(message);
  });
}

async function performHere(message: string, signal: AbortSignal, watcher: Watcher): Promise<string> {
  const { perform } = await import(/* webpackChunkName: "solver" */ "./jobs.js");
  await yieldToPage();
  signal.throwIfAborted();
  // HiGHS cannot pause, and Excel restarts a page that does not answer for five seconds.
  const reply = await perform(message, {
    ...watcher,
    signal,
    onInterim: paced(watcher.onInterim),
    provers: ["core", "search"],
  });
  signal.throwIfAborted();
  return reply;
}
