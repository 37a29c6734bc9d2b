// Serves the add-in and opens it in desktop Excel with Microsoft's debugging tool, which is too large to keep installed.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { serve } from "../dist/lib/cli/serve.js";
import { sideload } from "./sideloading.js";

const tool = (command) =>
  once(spawn(`npx --yes office-addin-debugging@7.0.0 ${command}`, { shell: true, stdio: "inherit" }), "exit").then(
    ([status]) => status === 0,
    () => false,
  );

if (!["win32", "darwin"].includes(process.platform)) {
  console.error(
    'Desktop Excel runs on Windows and macOS. Here, use "npm start", or "npx allocate serve" for Excel on the web.',
  );
  process.exit(1);
}

await serve({ port: "3000" });
// Listening from the start keeps an early Ctrl+C from skipping the clean-up.
const stopped = new Promise((resolve) => ["SIGINT", "SIGTERM", "SIGHUP"].forEach((name) => process.on(name, resolve)));
process.exit(await sideload(tool, stopped));
