export const EXIT = { done: 0, badInput: 1, badCommand: 2, noPlan: 3, notProven: 4 } as const;

/** Something that the user can put right. It is printed without a stack. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly exitCode: number = EXIT.badInput,
  ) {
    super(message);
  }
}

const REASONS: Record<string, string> = {
  ENOENT: "it does not exist",
  EISDIR: "it is a folder",
  ENOTDIR: "it is not a folder",
  EACCES: "permission is denied",
  ENOSPC: "the disk is full",
  EFBIG: "it is larger than a file may be",
  EBUSY: "another program has it open",
};

export function reasonOf(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}
