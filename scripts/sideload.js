// Serves the add-in and opens it in desktop Excel with Microsoft's debugging tool, which is too large to keep installed.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { serve } from "../dist/lib/cli/serve.js";

const tool = (command) =>
  once(spawn(`npx --yes office-addin-debugging@7.0.0 ${command}`, { shell: true, stdio: "inherit" }), "exit");

if (!["win32", "darwin"].includes(process.platform)) {
  console.error(
    'Desktop Excel runs on Windows and macOS. Here, use "npm start", or "npx allocate serve" for Excel on the web.',
  );
  process.exit(1);
}

await serve({ port: "3000" });
const [status] = await tool("start manifest.xml desktop --app excel --no-debug --no-live-reload");
if (status !== 0) process.exit(status);
console.log("Press Ctrl+C to stop serving and to remove the add-in from Excel.");
await once(process, "SIGINT");
await tool("stop manifest.xml");
process.exit(0);
