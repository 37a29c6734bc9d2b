// Where a report goes. An existing file is kept unless that is overruled, and no half file is ever left.
import { randomUUID } from "node:crypto";
import {
  accessSync,
  constants,
  copyFileSync,
  fstatSync,
  linkSync,
  lstatSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { EXIT, Failure, reasonOf } from "./failure.js";

export interface ReportOptions {
  readonly report?: string;
  readonly force?: boolean;
  readonly title?: string;
  readonly working?: boolean;
}

/** Refuses, before any solving, what is bound to fail. `inputs` are the files that are read. */
export function checkReport(
  { report: file, force, title, working }: ReportOptions,
  inputs: readonly (string | undefined)[],
): void {
  if (file === undefined) {
    if ((force ?? title ?? working) === undefined) return;
    throw new Failure(
      "--title, --working and --force are for a report. Add --report FILE, or leave them out.",
      EXIT.badCommand,
    );
  }
  if (!/\.xlsx$/i.test(file))
    throw new Failure(`A report is a workbook, and ${file} does not end in .xlsx. Name it so.`, EXIT.badCommand);
  const own = attempt(file, () => {
    accessSync(join(dirname(file), "."), constants.W_OK);
    return lstatSync(file, { throwIfNoEntry: false }) && (statSync(file, { throwIfNoEntry: false }) ?? lstatSync(file));
  });
  if (!own) return;
  if (own.isDirectory()) throw new Failure(`${file} is a folder. Give the report another name.`);
  const isInput = inputs.some((input) => {
    try {
      const other = input === "-" ? fstatSync(process.stdin.fd) : statSync(input ?? "");
      return other.dev === own.dev && other.ino === own.ino;
    } catch {
      // Its reader says what is wrong with it.
      return false;
    }
  });
  if (isInput)
    throw new Failure(`${file} holds the data, which a report never replaces. Give the report another name.`);
  if (!force) throw exists(file);
}

/** The file appears in one step, once it is whole. */
export function saveReport(file: string, bytes: Uint8Array, force: boolean): void {
  const draft = join(dirname(file), `.allocate-${randomUUID()}.tmp`);
  try {
    attempt(file, () => {
      writeFileSync(draft, bytes, { flag: "wx", mode: statSync(file, { throwIfNoEntry: false })?.mode });
      if (force) renameSync(draft, file);
      else placeIfFree(draft, file);
    });
  } finally {
    rmSync(draft, { force: true });
  }
}

/** A link fails if the name has been taken meanwhile. Where the disk has no links, so does a copy, which is removed if it fails. */
function placeIfFree(draft: string, file: string): void {
  try {
    linkSync(draft, file);
  } catch {
    copyFileSync(draft, file, constants.COPYFILE_EXCL);
  }
}

function attempt<Result>(file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "EEXIST") throw exists(file);
    throw new Failure(
      `The report cannot be written to ${file}: ${code === "ENOENT" ? "its folder does not exist" : reasonOf(error)}. Put that right, or name another file.`,
    );
  }
}

function exists(file: string): Failure {
  return new Failure(
    `${file} already exists, and is kept. Add --force to replace it, or give the report another name.`,
  );
}
