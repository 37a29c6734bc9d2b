import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const PACKAGE = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
const NOTICE_FILE = /^(licen[cs]e|copying|notice)/i;

/** The licence of each package that has code in a build, read from the package. One without a licence fails the build. */
export function notices({ modules, chunkGraph }) {
  const bundled = [...modules].filter((module) => chunkGraph.getNumberOfModuleChunks(module) > 0);
  const paths = bundled.flatMap((module) => module.modules ?? module).map((module) => module.nameForCondition() ?? "");
  // Webpack writes its own code for loading scripts into every bundle.
  const folders = new Set([...paths.flatMap((path) => PACKAGE.exec(path)?.[0] ?? []), "node_modules/webpack"]);
  const entries = [...folders].map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const files = readdirSync(folder).filter((file) => NOTICE_FILE.test(file));
    if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file to pass on.`);
    const texts = files.map((file) => readFileSync(join(folder, file), "utf8").trim());
    return [`${name} ${version} (${license})`, ...texts].join("\n\n");
  });
  const own = `Allocate\n\n${readFileSync("LICENSE", "utf8").trim()}\n\nThis site also holds code from the packages below.`;
  return `${[own, ...entries.sort()].join(`\n\n${"-".repeat(80)}\n`)}\n`;
}
