// Writes the add-in to dist/addin, and the library and the command line to dist/lib.
import { execFileSync } from "node:child_process";
import { chmodSync, rmSync } from "node:fs";
import { promisify } from "node:util";
import webpack from "webpack";
import config from "../webpack.config.js";

rmSync("dist", { recursive: true, force: true });
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.lib.json"], { stdio: "inherit" });
chmodSync("dist/lib/cli/main.js", 0o755);

const stats = await promisify(webpack)(config);
if (stats.hasErrors() || stats.hasWarnings()) console.error(stats.toString("errors-warnings"));
process.exitCode = Number(stats.hasErrors());
