import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import sirv from "sirv";

const CDN_SCRIPT = '<script src="https://officeapis.public.onecdn.static.microsoft/1/office.js"></script>';
const LOCAL_SCRIPTS = '<script src="/attach.js"></script><script src="/office-js/office.js"></script>';

/**
 * Serves the workbench on loopback, with the add-in in `site` at the path that its manifest gives. The add-in's page is
 * changed in one way: office.js comes from node_modules, after a script that attaches it to the workbench.
 */
export async function serveWorkbench({ site = "dist/addin", port = 0 } = {}) {
  const manifest = readFileSync(join(site, "manifest.xml"), "utf8");
  const page = new URL(/<SourceLocation DefaultValue="([^"]+)"/.exec(manifest)[1]).pathname;
  const folders = [
    ["/office-js/", "node_modules/@microsoft/office-js/dist"],
    ["/bundle/", "build/workbench"],
    [page.slice(0, page.lastIndexOf("/") + 1), site],
    ["/", "test/workbench/static"],
  ].map(([prefix, folder]) => [prefix, sirv(folder, folder === site ? { dev: true } : { maxAge: 60 })]);

  const server = createServer((request, response) => {
    const { url } = request;
    const send = (type, body) => response.writeHead(200, { "Content-Type": `${type}; charset=utf-8` }).end(body);
    if (url === "/manifest.xml") return send("text/xml", manifest);
    if (url.split("?")[0] === page)
      return send("text/html", readFileSync(join(site, "taskpane.html"), "utf8").replace(CDN_SCRIPT, LOCAL_SCRIPTS));
    const matching = folders.filter(([prefix]) => url.startsWith(prefix));
    const tryNext = () => {
      if (matching.length === 0) return response.writeHead(404).end("Not found");
      const [prefix, serve] = matching.shift();
      serve({ url: url.slice(prefix.length - 1), headers: request.headers }, response, tryNext);
    };
    tryNext();
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}
