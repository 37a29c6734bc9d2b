import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll } from "vitest";

export const COMMAND = resolve("dist/lib/cli/main.js");

export const SEMICOLON_CSV =
  "Enterprise;Level 0;Level 1;Level 2;Level 3\r\nNorth;0;1,5;6;8\r\nSouth;0;5;6;8\r\nEast;0;2;8;9\r\nWest;0;5;6;9\r\n";

/** A folder that lasts for one test file, with the means to write files in it and to run the command there. */
export function useScratch() {
  const folder = mkdtempSync(join(tmpdir(), "allocate-test-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return {
    folder,
    write(name, content) {
      writeFileSync(join(folder, name), content);
      return name;
    },
    run: (args, options) =>
      spawnSync(process.execPath, [COMMAND, ...args], { cwd: folder, encoding: "utf8", ...options }),
  };
}

export const asCsv = (rows, delimiter = ",") => rows.map((row) => `${row.join(delimiter)}\n`).join("");
