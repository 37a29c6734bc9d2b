import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const ON_PATH = ["google-chrome", "google-chrome-stable", "microsoft-edge", "chromium", "chromium-browser"];
const ON_WINDOWS = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];
const ON_MAC = ["Google Chrome", "Microsoft Edge", "Chromium"];

function findBrowser() {
  const { BROWSER_PATH, PATH = "", PROGRAMFILES, LOCALAPPDATA, "PROGRAMFILES(X86)": programFiles86 } = process.env;
  const within = (folders, names) =>
    folders.filter(Boolean).flatMap((folder) => names.map((name) => join(folder, name)));
  return [
    BROWSER_PATH,
    ...within(PATH.split(delimiter), ON_PATH),
    ...within([PROGRAMFILES, programFiles86, LOCALAPPDATA], ON_WINDOWS),
    ...ON_MAC.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    chromium.executablePath(),
  ].find((path) => path && existsSync(path));
}

/** The path of Chrome, Edge or Chromium. If there is none, installs Chromium: from apt as root, else from Playwright. */
export function ensureBrowser() {
  const run = (command, ...args) =>
    spawnSync(command, args, { stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } });
  if (!findBrowser() && process.getuid?.() === 0 && existsSync("/etc/debian_version")) {
    run("apt-get", "update", "-qq");
    run("apt-get", "install", "-y", "-qq", "--no-install-recommends", "chromium", "fonts-liberation");
  }
  if (!findBrowser()) run(process.execPath, "node_modules/playwright-core/cli.js", "install", "chromium");
  const path = findBrowser();
  if (!path)
    throw new Error(
      "No browser was found or could be installed. Install Chrome, Edge or Chromium, or set BROWSER_PATH.",
    );
  return path;
}

/** Its pages share a temporary profile, so that the workbench's large script is compiled once. */
export function launchBrowser() {
  return chromium.launchPersistentContext("", { executablePath: ensureBrowser(), args: ["--disable-quic"] });
}
