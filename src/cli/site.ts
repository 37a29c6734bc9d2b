import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { EXIT, Failure, reasonOf } from "./failure.js";
import { succeeding, versionOf } from "./manifest-version.js";

export const BUILT = fileURLToPath(new URL("../../addin/", import.meta.url));

/** Where the built manifest and metadata expect the site to be. */
export const BUILT_URL = "https://localhost:3000/";

const NAMESPACE = /^[a-z][a-z\d_]*(\.[a-z][a-z\d_]*)*$/i;
const LONGEST_NAMESPACE = 32;
const CHUNK = /^[a-z]+\.[\da-f]{8}\.(js|css|wasm)(\.LICENSE\.txt)?$/;

export interface SiteOptions {
  readonly namespace?: string;
  /** False leaves out the lists of words that Excel offers for an argument. */
  readonly enums?: boolean;
}

/** The add-in's files by their paths, set up for a base URL that ends in a slash. */
export function siteFiles(url: string, { namespace, enums = true }: SiteOptions): Map<string, Buffer> {
  const files = new Map(listFiles(BUILT).map((path) => [path, readFileSync(join(BUILT, path))]));
  const edit = (path: string, from: string, to: string): unknown =>
    files.set(path, Buffer.from(String(files.get(path)).split(from).join(to)));
  edit("manifest.xml", BUILT_URL, url.replaceAll("&", "&amp;"));
  edit("functions.json", BUILT_URL, url);
  if (!enums) {
    const withoutEnums = (key: string, value: unknown): unknown =>
      key === "enums" || key === "customEnumId" ? undefined : value;
    files.set(
      "functions.json",
      Buffer.from(JSON.stringify(JSON.parse(String(files.get("functions.json"))), withoutEnums, 2)),
    );
  }
  if (namespace === undefined) return files;

  if (!NAMESPACE.test(namespace) || namespace.length > LONGEST_NAMESPACE) {
    throw new Failure(
      `The namespace "${namespace}" will not do. Use up to ${LONGEST_NAMESPACE} letters, digits, dots and underscores, starting with a letter.`,
      EXIT.badCommand,
    );
  }
  const name = namespace.toUpperCase();
  edit("manifest.xml", "</Metadata>", '</Metadata>\n            <Namespace resid="Namespace"/>');
  edit(
    "manifest.xml",
    "<bt:ShortStrings>",
    `<bt:ShortStrings>\n        <bt:String id="Namespace" DefaultValue="${name}"/>`,
  );
  edit("taskpane.html", 'name="allocate-namespace" content=""', `name="allocate-namespace" content="${name}"`);
  return files;
}

export function exportSite(folder: string, options: SiteOptions & { readonly url: string }): void {
  const url = baseUrl(options.url);
  const files = siteFiles(url, options);
  const manifest = join(folder, "manifest.xml");
  try {
    requireOurs(folder, files);
    if (existsSync(manifest))
      files.set(
        "manifest.xml",
        Buffer.from(succeeding(readFileSync(manifest, "utf8"), String(files.get("manifest.xml")))),
      );
    for (const [path, content] of files) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), content);
    }
  } catch (error) {
    throw error instanceof Failure ? error : new Failure(`${folder} cannot be written: ${reasonOf(error)}.`);
  }
  console.log(`Wrote ${files.size} files to ${folder}.
1. Publish them at ${url}
2. Have the host send functions.json as application/json, with "Access-Control-Allow-Origin: *".
3. Deploy ${manifest}, version ${versionOf(String(files.get("manifest.xml")))}, in the Microsoft 365 admin centre, or sideload it.`);
}

function baseUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : null;
  if (url?.protocol !== "https:")
    throw new Failure(`Excel loads add-ins only over HTTPS, and "${text}" is not an https:// URL.`, EXIT.badCommand);
  if (url.username || url.password || url.search || url.hash) {
    throw new Failure("The URL must be that of a folder, with no user name, query or fragment.", EXIT.badCommand);
  }
  return url.origin + url.pathname.replace(/\/*$/, "/");
}

/** An earlier export may be replaced. Its old chunks stay, since a page that Excel has cached still asks for them. */
function requireOurs(folder: string, files: ReadonlyMap<string, Buffer>): void {
  const present = existsSync(folder) ? listFiles(folder) : [];
  const idOf = (manifest: Buffer | undefined): string | undefined => /<Id>(.*?)<\/Id>/.exec(String(manifest))?.[1];
  const isExport =
    present.includes("manifest.xml") &&
    idOf(readFileSync(join(folder, "manifest.xml"))) === idOf(files.get("manifest.xml"));
  const foreign = present.find((path) => !isExport || !(files.has(path) || CHUNK.test(path)));
  if (foreign) throw new Failure(`${folder} holds other files, such as ${foreign}. Export to an empty or new folder.`);
}

/** The paths below a folder. Of its subfolders only `assets` is opened; any other is listed as it is. */
function listFiles(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.isSymbolicLink()) return `${entry.name} (a link)`;
    return entry.isDirectory() && entry.name === "assets"
      ? listFiles(join(folder, "assets")).map((name) => `assets/${name}`)
      : entry.name;
  });
}
