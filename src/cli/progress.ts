// One line on a terminal that says how long work is going.
import { PLAIN_FORMATS } from "../cells/notation.js";
import { gapInWords } from "../display/sentences.js";
import { Writer } from "../display/writer.js";
import type { Controls } from "../formulas/call.js";
import type { ChooseWatchers } from "../formulas/choose/index.js";
import { standingIn } from "../insight/list/answer.js";

type Terminal = Pick<NodeJS.WriteStream, "isTTY" | "columns" | "write">;

const CLEAR_LINE = "\r\u001b[K";
const USUAL_COLUMNS = 80;
/** Work that is done sooner than this shows no line. */
const BETWEEN_MS = 200;

/** Shows the best total and its gap, the what-ifs that are done, and the work used. The line is cleared afterwards. */
export async function withProgress<Result>(
  work: (controls: Controls & ChooseWatchers) => Promise<Result>,
  label = "Solving",
  terminal: Terminal = process.stderr,
): Promise<Result> {
  if (!terminal.isTTY) return work({});
  const writer = new Writer(PLAIN_FORMATS);
  let [news, share, shown] = [(): string[] => [label], 0, ""];
  let due = performance.now() + BETWEEN_MS;
  const draw = (): void => {
    if (performance.now() < due) return;
    const parts = [...news(), `${Math.floor(100 * share)}% of the work limit`, "Ctrl+C stops it"];
    const line = fitted(parts, (terminal.columns || USUAL_COLUMNS) - 1);
    if (line !== shown) terminal.write(CLEAR_LINE + (shown = line));
    due = performance.now() + BETWEEN_MS;
  };
  try {
    return await work({
      onProgress(used): void {
        share = used;
        draw();
      },
      onStanding(answer): void {
        news = (): string[] => {
          const { total, notation, gap } = standingIn(answer());
          return [`Best so far ${writer.write(total, notation)}`, ...(gap ? [`gap ${gapInWords(gap, writer)}`] : [])];
        };
        draw();
      },
      onReversals(soFar): void {
        news = (): string[] => {
          const { settled } = soFar();
          return [
            `${writer.write(settled.filter(Boolean).length)} of ${writer.counted(settled.length, "what-if")} done`,
          ];
        };
        draw();
      },
    });
  } finally {
    if (shown) terminal.write(CLEAR_LINE);
  }
}

/** As many whole parts as fit, since a line that wraps cannot be cleared. A heading may hold anything. */
function fitted(parts: readonly string[], columns: number): string {
  const line = parts.join("; ").replace(/\p{Cc}/gu, " ");
  const width = line.length + (line.match(/[\u1100-\uffff]/g)?.length ?? 0);
  return width <= columns || parts.length === 0 ? line : fitted(parts.slice(0, -1), columns);
}
