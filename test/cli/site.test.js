import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { request } from "node:https";
import { createServer } from "node:net";
import { join } from "node:path";
import { generateCertificates } from "office-addin-dev-certs";
import { describe, expect, onTestFinished, test } from "vitest";
import { COMMAND, useScratch } from "../support/command.js";

const { folder, write, run } = useScratch();
const read = (path) => readFileSync(join(folder, path), "utf8");

describe("export", () => {
  test("writes a site whose every address is under the URL, and can write it again", () => {
    for (const url of ["https://old.example.com", "https://example.com/r&d/allocate"])
      expect(run(["export", "site", "--url", url]).status).toBe(0);
    expect(read("site/manifest.xml")).toContain('"https://example.com/r&amp;d/allocate/taskpane.html"');
    expect(JSON.parse(read("site/functions.json")).functions[0].helpUrl).toBe(
      "https://example.com/r&d/allocate/help.html#allocate",
    );
    expect(read("site/manifest.xml") + read("site/functions.json")).not.toMatch(/localhost|old\.example/);
  });

  test("the page may load only its own files and office.js, and may connect to nothing", () => {
    const policy = /Content-Security-Policy"\s+content="([^"]+)"/.exec(
      readFileSync("dist/addin/taskpane.html", "utf8"),
    )[1];
    expect(policy).toMatch(/^default-src 'none'/);
    expect(policy).not.toMatch(/connect-src|unsafe-eval|\*|script-src[^;]*unsafe/);
    expect([...new Set(policy.match(/https:[^\s;]+/g))]).toEqual([
      "https://appsforoffice.microsoft.com",
      "https://ajax.aspnetcdn.com",
    ]);
  });

  test.each([
    [["--url", "http://example.com"], /HTTPS/],
    [["--url", "example.com"], /HTTPS/],
    [["--url", "https://example.com/?a=1"], /query/],
    [["--url", "https://example.com", "--namespace", "1 <b>"], /namespace/],
  ])("refuses %j", (args, message) => {
    expect(run(["export", "refused", ...args])).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
    expect(existsSync(join(folder, "refused"))).toBe(false);
  });

  test.each(["notes.txt", "manifest.xml"])("refuses a folder that holds someone's %s, and leaves it alone", (name) => {
    mkdirSync(join(folder, `has-${name}`));
    write(`has-${name}/${name}`, "mine");
    expect(run(["export", `has-${name}`, "--url", "https://example.com"])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("holds other files"),
    });
    expect(read(`has-${name}/${name}`)).toBe("mine");
  });
});

describe("serve", () => {
  test("changes no trust store without consent", () => {
    const result = run(["serve"], { env: { ...process.env, HOME: folder, USERPROFILE: folder }, timeout: 60_000 });
    expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(/trust store was not changed.*--yes/) });
    expect(existsSync(join(folder, ".office-addin-dev-certs"))).toBe(false);
  });

  test("serves the add-in, and nothing else, over HTTPS on loopback", async () => {
    const [ca, cert, key] = ["ca.crt", "localhost.crt", "localhost.key"].map((name) => join(folder, name));
    await generateCertificates(ca, cert, key);
    const probe = createServer().listen(0, "127.0.0.1");
    await once(probe, "listening");
    const { port } = probe.address();
    const args = ["serve", "--port", String(port), "--cert", cert, "--key", key];
    expect(run(args).stderr).toMatch(/is in use/);
    await once(probe.close(), "close");

    const server = spawn(process.execPath, [COMMAND, ...args], { env: { ...process.env, TMPDIR: folder } });
    onTestFinished(() => server.kill());
    const steps = String(await once(server.stdout, "data"));
    expect(steps).toMatch(/Excel on the web.*Windows.*Mac/s);
    expect(readFileSync(/^ {2}(.*manifest\.xml)$/m.exec(steps)[1], "utf8")).toContain(
      `https://localhost:${port}/taskpane.html`,
    );

    const get = async (path) =>
      (
        await once(request({ host: "127.0.0.1", port, path, ca: readFileSync(ca), agent: false }).end(), "response")
      )[0].resume();
    expect((await get("/functions.json?v=1")).headers).toMatchObject({
      "content-type": expect.stringContaining("application/json"),
      "access-control-allow-origin": "*",
    });
    for (const path of ["/../../package.json", "/..%2flib/cli/main.js", "/assets/"])
      expect((await get(path)).statusCode).toBe(404);
  });
});
