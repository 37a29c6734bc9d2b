import type { Interim } from "../insight/shapes.js";
import { perform, type WorkerMessage } from "./jobs.js";
import { paced } from "./pace.js";

function send(message: WorkerMessage): void {
  self.postMessage(message);
}

self.onmessage = async ({ data }: MessageEvent<string>): Promise<void> => {
  let told = -1;
  const onProgress = (share: number): void => {
    if (share - told >= 0.005) send({ type: "progress", share: (told = share) });
  };
  const onInterim = paced((interim: Interim) => send({ type: "interim", interim }));
  send({ type: "reply", reply: await perform(data, { onProgress, onInterim }) });
};

send({ type: "ready" });
