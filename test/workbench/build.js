import { rmSync } from "node:fs";
import { build } from "esbuild";

/** Bundles the stand-in for Excel. Every browser test loads it, so it is kept small: Univer's dictionaries are split off. */
export function buildWorkbench() {
  rmSync("build/workbench", { recursive: true, force: true });
  return build({
    entryPoints: ["test/workbench/main.js"],
    outdir: "build/workbench",
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    define: { "process.env.NODE_ENV": '"production"' },
    logLevel: "error",
  });
}
