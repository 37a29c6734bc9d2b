import { resolve } from "node:path";
import { sideloadingSteps } from "../dist/lib/cli/serve.js";

/**
 * Opens Excel with the add-in, and takes it out again however that ends. `tool` runs a command of the debugging tool and
 * resolves to whether it worked; `stopped` resolves when the user has had enough. Gives the exit code.
 */
export async function sideload(tool, stopped, print = console.log) {
  // The tool registers the add-in before it opens Excel, so a failure can leave it registered.
  const started = await tool("start manifest.xml desktop --app excel --no-debug --no-live-reload");
  if (started) {
    print("Press Ctrl+C to stop serving and to remove the add-in from Excel.");
    await stopped;
  }
  const removed = await tool("stop manifest.xml");
  if (!removed)
    print('The add-in may still be registered. To remove it, run "npx office-addin-debugging stop manifest.xml".');
  if (!started) {
    const steps = sideloadingSteps(resolve("manifest.xml"));
    print(`Excel could not be opened with the add-in. To load it by hand, run "npx allocate serve". ${steps}`);
  }
  return Number(!started || !removed);
}
