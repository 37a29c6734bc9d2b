// Installs the dependencies if any is missing or has the wrong version. It uses nothing but Node itself.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const read = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {});
const { dependencies, devDependencies } = read("package.json");
const wanted = Object.entries({ ...dependencies, ...devDependencies });

if (wanted.some(([name, version]) => read(`node_modules/${name}/package.json`).version !== version)) {
  console.log("Installing the dependencies…");
  // Under `npm pack --dry-run` or `npm install --global`, npm passes those settings down to its scripts.
  execSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund --no-dry-run --no-global", { stdio: "inherit" });
}
