const CLEAR_LINE = "\r\u001b[K";

/** On a terminal, shows how much of the work limit `work` has used, on a line that is cleared afterwards. */
export async function withProgress<Result>(
  work: (onProgress?: (share: number) => void) => Promise<Result>,
): Promise<Result> {
  if (!process.stderr.isTTY) return work();
  let shown = 0;
  try {
    return await work((share) => {
      const percent = Math.floor(100 * share);
      if (percent > shown)
        process.stderr.write(`${CLEAR_LINE}Solving: ${(shown = percent)}% of the work limit used. Ctrl+C stops it.`);
    });
  } finally {
    if (shown > 0) process.stderr.write(CLEAR_LINE);
  }
}
