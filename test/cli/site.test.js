import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { request } from "node:https";
import { createServer } from "node:net";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { sideload } from "../../scripts/sideloading.js";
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

  test("raises the manifest's version whenever it replaces a different manifest, and only then", () => {
    const versionAfter = (...args) => {
      const { stdout } = run(["export", "versions", "--url", ...args]);
      const [, version] = /<Version>(.*)<\/Version>/.exec(read("versions/manifest.xml"));
      expect(stdout).toContain(`version ${version},`);
      return version;
    };
    const [a, b] = ["https://a.example.com", "https://b.example.com"];
    expect([[a], [a], [b], [b], [b, "--namespace", "ACME"], [a]].map((args) => versionAfter(...args)).join(" ")).toBe(
      "1.1.0.0 1.1.0.0 1.1.0.1 1.1.0.1 1.1.0.2 1.1.0.3",
    );
    for (const [former, next] of [
      ["1.0.0.0", "1.1.0.0"],
      ["2.7", "2.7.0.1"],
      ["1.1.9.99999", "1.1.10.0"],
    ]) {
      write(
        "versions/manifest.xml",
        read("versions/manifest.xml")
          .replace(/<Version>.*</, `<Version>${former}<`)
          .replace("en-US", "en-GB"),
      );
      expect(versionAfter(a)).toBe(next);
    }
  });

  test("can leave the custom enums out, and nothing else", () => {
    const [whole, without] = [[], ["--no-enums"]].map((flag) => {
      run(["export", "enums", "--url", "https://example.com", ...flag]);
      return JSON.parse(read("enums/functions.json"));
    });
    expect(JSON.stringify(without)).not.toMatch(/"enums"|customEnumId/);
    expect(without.functions[0].parameters[2]).toMatchObject({ name: "method", type: "string" });
    expect(whole).toMatchObject({ ...without, enums: expect.any(Array) });
  });

  test("writes the licence of each bundled library", () => {
    run(["export", "licensed", "--url", "https://example.com"]);
    const entries = read("licensed/notices.txt")
      .split(/^-{80}\n/m)
      .slice(1);
    const sources = ["taskpane", "solver"].flatMap((layer) =>
      readdirSync(`src/${layer}`, { recursive: true })
        .filter((path) => /\.tsx?$/.test(path))
        .map((path) => readFileSync(`src/${layer}/${path}`, "utf8")),
    );
    const imported = sources.join().match(/(?<= from ")(@[\w-]+\/)?\w[\w-]*/g);
    expect(entries.map((entry) => entry.split(" ")[0])).toEqual(
      expect.arrayContaining([...imported, "highs", "d3-interpolate"]),
    );
    expect(entries.filter((entry) => !/copyright/i.test(entry))).toEqual([]);
    expect(entries.find((entry) => entry.startsWith("highs "))).toMatch(/Copyright .* HiGHS/);
  });

  test("the page may load only its own files and office.js, and may connect to nothing", () => {
    const policy = /Content-Security-Policy"\s+content="([^"]+)"/.exec(
      readFileSync("dist/addin/taskpane.html", "utf8"),
    )[1];
    expect(readFileSync("dist/addin/taskpane.html", "utf8").match(/(?<=src=")https:[^"]+/g)).toEqual([
      "https://officeapis.public.onecdn.static.microsoft/1/office.js",
    ]);
    expect(policy).toMatch(/^default-src 'none'; script-src[^;]*officeapis[^;]*appsforoffice/);
    expect(policy).not.toMatch(/connect-src|unsafe-eval|\*|script-src[^;]*unsafe/);
    expect([...new Set(policy.match(/https:[^\s;]+/g))]).toEqual([
      "https://officeapis.public.onecdn.static.microsoft",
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
    const args = ["serve", "--port", String(port), "--cert", cert, "--key", key, "--no-enums"];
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
      (await once(request({ host: "127.0.0.1", port, path, ca: readFileSync(ca), agent: false }).end(), "response"))[0];
    const metadata = await get("/functions.json?v=1");
    expect(await json(metadata)).not.toHaveProperty("enums");
    expect(metadata.headers).toMatchObject({
      "content-type": expect.stringContaining("application/json"),
      "access-control-allow-origin": "*",
    });
    for (const path of ["/../../package.json", "/..%2flib/cli/main.js", "/assets/"])
      expect((await get(path)).resume().statusCode).toBe(404);
  });
});

describe("opening desktop Excel", () => {
  async function attempt(failing, stopped = new Promise(() => {})) {
    const [commands, printed] = [[], []];
    const tool = async (command) => commands.push(command.split(" ")[0]) && !failing.includes(commands.at(-1));
    return [await sideload(tool, stopped, (text) => printed.push(text)), commands.join(), printed.join("\n")];
  }

  test("takes the add-in out again when the user stops", async () => {
    expect(await attempt([], Promise.resolve())).toEqual([
      0,
      "start,stop",
      expect.stringMatching(/^Press Ctrl\+C.*Excel\.$/),
    ]);
  });

  test("cleans up after a tool that fails, and gives the steps by hand", async () => {
    expect(await attempt(["start"])).toEqual([
      1,
      "start,stop",
      expect.stringMatching(/^Excel could not.*allocate serve.*Windows.*Mac/s),
    ]);
    expect((await attempt(["start", "stop"]))[2]).toMatch(/may still be registered.*stop manifest\.xml.*Windows/s);
  });
});
