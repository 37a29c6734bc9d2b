import { build } from "esbuild";

/** Bundles the stand-in for Excel. It is left unminified, which is many times quicker. */
export function buildWorkbench() {
  return build({
    entryPoints: ["test/workbench/main.js"],
    outdir: "build/workbench",
    bundle: true,
    format: "esm",
    define: { "process.env.NODE_ENV": '"production"' },
    logLevel: "error",
  });
}
