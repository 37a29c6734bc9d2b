import { execFileSync } from "node:child_process";
import { buildWorkbench } from "../workbench/build.js";
import { ensureBrowser } from "./chromium.js";

/** The browser and command-line tests run on a fresh production build. */
export async function setup() {
  ensureBrowser();
  execFileSync(process.execPath, ["scripts/build.js"], { stdio: "inherit" });
  await buildWorkbench();
}
