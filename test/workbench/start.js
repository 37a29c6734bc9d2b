import open from "open";
import { buildWorkbench } from "./build.js";
import { serveWorkbench } from "./server.js";

await buildWorkbench();
const { url } = await serveWorkbench({ port: Number(process.env.PORT ?? 3100) }).catch((error) => {
  if (error.code === "EADDRINUSE") return serveWorkbench();
  throw error;
});
console.log(`The workbench is at ${url} (Ctrl+C stops it).`);
if (!process.env.CI) await open(url).catch(() => console.log("Open that address in a browser."));
