import { perform, type WorkerMessage } from "./jobs.js";

function send(message: WorkerMessage): void {
  self.postMessage(message);
}

self.onmessage = ({ data }: MessageEvent<string>): void => {
  send({ type: "reply", reply: perform(data, () => send({ type: "solving" })) });
};

send({ type: "ready" });
