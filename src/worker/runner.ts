import type { Call } from "../formulas/call.js";
import { AllocateError } from "../cells/errors.js";
import type { Interim } from "../insight/shapes.js";
import { BoundedCache } from "./cache.js";
import type { JobName, JobResult, Reply } from "./jobs.js";
import { type Request, writeRequest } from "./request.js";
import { spawnWorker, Thread, type Watcher } from "./thread.js";
import { inTurn } from "./turns.js";

const CACHE_CHARACTERS = 24_000_000;

export interface RunOptions<Result = unknown> {
  readonly signal?: AbortSignal;
  /** Called once solving has begun, with the share of the work limit that it has used. */
  readonly onProgress?: (share: number) => void;
  /** Called a few times a second during long work on a list. What it is given is never kept. */
  onInterim?(interim: Interim<Result>): void;
}

/** One solve, and the calls that wait for it. */
interface Job {
  readonly about: string;
  readonly reply: Promise<string>;
  readonly waiting: Set<RunOptions>;
  readonly stop: AbortController;
}

const keyOf = ({ question, about }: Request): string => question + about;

/** Runs jobs off the main thread, in order. Only identical calls share a solve. */
export class Runner {
  private readonly thread: Thread;
  private readonly replies: BoundedCache<string>;
  private readonly jobs = new Map<string, Job>();
  private last: Promise<unknown> = Promise.resolve();

  constructor(spawn: () => Worker = spawnWorker, cacheCharacters: number = CACHE_CHARACTERS) {
    this.thread = new Thread(spawn);
    this.replies = new BoundedCache(cacheCharacters);
  }

  /** Whether the latest job ran in a worker. */
  get hasWorker(): boolean {
    return this.thread.hasWorker;
  }

  async run<Name extends JobName>(
    name: Name,
    call: Call,
    options: RunOptions<JobResult<Name>> = {},
  ): Promise<JobResult<Name>> {
    const { key, text } = await inTurn(() => {
      options.signal?.throwIfAborted();
      const request = writeRequest(name, call);
      // Wrapped, so that the turn ends without waiting for the solve.
      return { key: keyOf(request), text: this.replies.get(keyOf(request)) ?? this.join(request, { ...options }) };
    });
    const reply = JSON.parse(await text) as Reply;
    if (reply.hadMishap) this.replies.delete(key);
    if (reply.error) throw new AllocateError(reply.error.code, reply.error.message, reply.error.details);
    return reply.value as JobResult<Name>;
  }

  /** Cancelling withdraws one call. The solve stops only when no call is left waiting for it. */
  private join(request: Request, caller: RunOptions): Promise<string> {
    const job = this.jobs.get(keyOf(request)) ?? this.enqueue(request);
    job.waiting.add(caller);
    return new Promise((resolve, reject) => {
      const withdraw = (): void => {
        reject(caller.signal!.reason);
        job.waiting.delete(caller);
        if (job.waiting.size > 0) return;
        this.forget(request, job);
        job.stop.abort();
      };
      caller.signal?.addEventListener("abort", withdraw);
      void job.reply.then(resolve, reject).then(() => caller.signal?.removeEventListener("abort", withdraw));
    });
  }

  private enqueue(request: Request): Job {
    const waiting = new Set<RunOptions>();
    const stop = new AbortController();
    const reply = this.last.then(async () => {
      try {
        stop.signal.throwIfAborted();
        const text = await this.thread.perform(request, stop.signal, this.watcherOf(job));
        this.replies.set(keyOf(request), text, keyOf(request).length + text.length);
        return text;
      } finally {
        this.forget(request, job);
      }
    });
    const job: Job = { about: request.about, reply, waiting, stop };
    this.jobs.set(keyOf(request), job);
    this.last = reply.catch(() => undefined);
    return job;
  }

  /** Whichever question about a list comes first has to solve it, and all the others about it are waiting for that too. */
  private watcherOf(job: Job): Watcher {
    let isSolving = false;
    const callers = (): RunOptions[] =>
      [...this.jobs.values()].flatMap((each) =>
        each === job || (isSolving && each.about === job.about) ? [...each.waiting] : [],
      );
    return {
      onProgress: (share) => callers().forEach((each) => each.onProgress?.(share)),
      onInterim(interim): void {
        isSolving = interim.soFar !== undefined;
        callers().forEach((each) => each.onInterim?.(interim));
      },
    };
  }

  private forget(request: Request, job: Job): void {
    if (this.jobs.get(keyOf(request)) === job) this.jobs.delete(keyOf(request));
  }
}
