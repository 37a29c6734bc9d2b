/** What the add-in can learn about the Excel that it runs in. */

/** `hidden` is true when a formula, not the planner, started the add-in. */
export async function whenReady(): Promise<{ inExcel: boolean; hidden: boolean }> {
  // office.js reports the pane's first visibility here, though its typings do not say so.
  const { host, addin }: { host: Office.HostType; addin?: { visibilityMode?: string } } = await Office.onReady();
  return { inExcel: host === Office.HostType.Excel, hidden: addin?.visibilityMode === "Hidden" };
}

export function hasExcelApi(version: string): boolean {
  return Office.context.requirements.isSetSupported("ExcelApi", version);
}

/** Excel for Mac ignores downloads from a pane. */
export function canDownload(): boolean {
  return Office.context.platform !== Office.PlatformType.Mac;
}

/** The prefix of the formulas' names, such as `ACME.`, which `allocate export --namespace` writes into the page. */
export function formulaPrefix(): string {
  const namespace = document.querySelector<HTMLMetaElement>('meta[name="allocate-namespace"]')?.content;
  return namespace ? `${namespace}.` : "";
}

/** Null where Excel does not tell its theme. */
export function officeIsDark(): boolean | null {
  let theme: Office.OfficeTheme | undefined;
  try {
    theme = Office.context.officeTheme;
  } catch {
    return null;
  }
  const channels = /^#?(\w\w)(\w\w)(\w\w)$/.exec(theme?.bodyBackgroundColor ?? "")?.slice(1);
  if (!channels) return theme?.isDarkTheme ?? null;
  return channels.reduce((sum, channel) => sum + parseInt(channel, 16), 0) < 3 * 128;
}

export function onVisibilityChange(listener: (visible: boolean) => void): void {
  // Without this event the pane works as well; it only keeps following the selection while hidden.
  Promise.resolve()
    .then(() => Office.addin.onVisibilityModeChanged(({ visibilityMode }) => listener(visibilityMode === "Taskpane")))
    .catch(() => undefined);
}
