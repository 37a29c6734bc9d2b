const SLICE_MS = 10;

let queue: Promise<unknown> = Promise.resolve();
let sliceStart = 0;

/** Lets the page handle its events. A message is used because timers are throttled while the pane is hidden. */
export function yieldToPage(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Runs `work` after earlier work, pausing between slices, so that a burst of calls never holds the thread. */
export function inTurn<Result>(work: () => Result): Promise<Result> {
  const turn = queue.then(async () => {
    if (performance.now() - sliceStart > SLICE_MS) {
      await yieldToPage();
      sliceStart = performance.now();
    }
    return work();
  });
  queue = turn.catch(() => undefined);
  return turn;
}
