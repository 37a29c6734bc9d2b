import { once } from "node:events";
import { mkdtempSync, writeFileSync } from "node:fs";
import type { RequestListener } from "node:http";
import { createServer } from "node:https";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { parseNumber } from "office-addin-cli";
import { type CertificateOptions, certificateFor } from "./certificate.js";
import { EXIT, Failure, reasonOf } from "./failure.js";
import { BUILT, BUILT_URL, siteFiles, type SiteOptions } from "./site.js";

export interface ServeOptions extends CertificateOptions, SiteOptions {
  readonly port: string;
}

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".xml": "application/xml; charset=utf-8",
  ".wasm": "application/wasm",
  ".png": "image/png",
};

/** Serves the add-in on loopback. Its files are read into memory first, so no request can reach the disk. */
export async function serve(options: ServeOptions): Promise<void> {
  const port = portOf(options.port);
  const url = `https://localhost:${port}/`;
  const files = siteFiles(url, options);
  const certificate = await certificateFor(options);
  const listen = async (host: string): Promise<unknown> =>
    once(createServer(certificate, respondWith(files)).listen(port, host), "listening");
  await listen("127.0.0.1").catch((error: NodeJS.ErrnoException) => {
    throw new Failure(
      error.code === "EADDRINUSE"
        ? `Port ${port} is in use. Stop what uses it, or give --port.`
        : `The server cannot start: ${reasonOf(error)}.`,
    );
  });
  // "localhost" may mean IPv6, where the computer has it.
  await listen("::1").catch(() => undefined);

  const isAsBuilt = url === BUILT_URL && options.namespace === undefined;
  const manifest = join(isAsBuilt ? BUILT : mkdtempSync(join(tmpdir(), "allocate-")), "manifest.xml");
  if (!isAsBuilt) writeFileSync(manifest, files.get("manifest.xml")!);
  console.log(`Allocate is served at ${url} (Ctrl+C stops it). ${sideloadingSteps(manifest)}`);
}

export function sideloadingSteps(manifest: string): string {
  return `Sideload this manifest:

  ${manifest}

Excel on the web
  Home > Add-ins > More Settings > Upload My Add-in, then choose the manifest.
Windows
  Copy the manifest to a shared folder. In File > Options > Trust Center > Trust Center Settings >
  Trusted Add-in Catalogs, add the folder's network path and tick Show in Menu. Restart Excel, then choose
  Home > Add-ins > Advanced > Shared Folder > Allocate.
Mac
  Copy the manifest to ~/Library/Containers/com.microsoft.Excel/Data/Documents/wef (make the folder if needed).
  Restart Excel, then choose Home > Add-ins > Allocate.`;
}

function portOf(text: string): number {
  const port = /^\d+$/.test(text) ? parseNumber(text) : undefined;
  if (port && port <= 65_535) return port;
  throw new Failure(`The port "${text}" is not a number from 1 to 65535.`, EXIT.badCommand);
}

function respondWith(files: ReadonlyMap<string, Buffer>): RequestListener {
  return ({ url = "", method }, response) => {
    const path = url.slice(1).split("?")[0] || "help.html";
    const content = files.get(path);
    // Excel on the web fetches functions.json from its own origin.
    response.setHeader("Access-Control-Allow-Origin", "*").setHeader("Access-Control-Allow-Private-Network", "true");
    if (method === "OPTIONS") return void response.writeHead(204, { "Access-Control-Allow-Headers": "*" }).end();
    if (method !== "GET" && method !== "HEAD")
      return void response.writeHead(405, { Allow: "GET, HEAD, OPTIONS" }).end();
    if (!content) return void response.writeHead(404).end("Not found");
    const type = TYPES[extname(path)] ?? "text/plain; charset=utf-8";
    // Office drops ribbon icons that may not be cached.
    response
      .writeHead(200, { "Content-Type": type, "Cache-Control": type === "image/png" ? "max-age=3600" : "no-cache" })
      .end(content);
  };
}
