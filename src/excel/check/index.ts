import { type Check, CHECKS, type Verdict } from "./checks.js";
import { CheckSheet } from "./sheet.js";

export type Finding = Verdict & Pick<Check, "title" | "remedy">;

export interface Checkup {
  readonly findings: readonly Finding[];
  /** The findings with Excel's version and platform, to be passed on. It holds nothing of the workbook. */
  readonly text: string;
  readonly sheet: string;
  removeSheet(): Promise<void>;
}

/** Tries what the add-in relies on, on a new sheet. If it is cancelled, the sheet is removed. */
export async function checkExcel(
  signal: AbortSignal,
  onCheck: (title: string, share: number) => void,
): Promise<Checkup> {
  const sheet = await CheckSheet.add(signal);
  const findings: Finding[] = [];
  try {
    for (const { title, remedy, run } of CHECKS) {
      onCheck(title, findings.length / CHECKS.length);
      const isBlocked = findings.length > 0 && findings[0].status !== "pass";
      findings.push({ title, remedy, ...(isBlocked ? BLOCKED : await run(sheet).catch(verdictOn)) });
      signal.throwIfAborted();
    }
  } catch (error) {
    await sheet.remove().catch(() => {
      throw new Error(`The check stopped, and its sheet "${sheet.name}" could not be removed. Delete it yourself.`);
    });
    throw error;
  } finally {
    sheet.stopObserving();
  }
  return { findings, text: textOf(findings), sheet: sheet.name, removeSheet: () => sheet.remove() };
}

const BLOCKED = {
  status: "not available",
  detail: "It needs the formula's name.",
  remedy: "Mend that first.",
} as const;

const INTERRUPTIONS = ["InvalidOperationInCellEditMode", "InvalidSelection", "InactiveWorkbook"];

/** Only the code is kept, since Excel's message could quote the workbook. */
function verdictOn(error: unknown): Verdict {
  const code = error instanceof OfficeExtension.Error ? error.code : "an unknown error";
  if (INTERRUPTIONS.includes(code))
    return {
      status: "not available",
      detail: "A cell was being edited, or another workbook had the focus. Check again.",
    };
  return { status: code === "ApiNotFound" ? "not available" : "fail", detail: `Excel answered with ${code}.` };
}

function textOf(findings: readonly Finding[]): string {
  const { version, platform } = Office.context.diagnostics;
  const lines = findings.map(({ title, status, detail = "" }) => `${title}: ${status}. ${detail}`.trim());
  return [`Allocate's check of Excel ${version} on ${platform}`, ...lines].join("\n");
}
