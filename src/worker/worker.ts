import { perform, type WorkerMessage } from "./jobs.js";

function send(message: WorkerMessage): void {
  self.postMessage(message);
}

self.onmessage = async ({ data }: MessageEvent<string>): Promise<void> => {
  let told = -1;
  const onProgress = (share: number): void => {
    if (share - told >= 0.005) send({ type: "progress", share: (told = share) });
  };
  send({ type: "reply", reply: await perform(data, { onProgress }) });
};

send({ type: "ready" });
