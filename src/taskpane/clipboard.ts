import type { Outcome } from "./task.js";

export async function copyText(text: string, remedy: string): Promise<Outcome> {
  try {
    await navigator.clipboard.writeText(text);
    return { tone: "good", text: "Copied." };
  } catch {
    return { tone: "warn", text: `This Excel does not let the pane copy. ${remedy}` };
  }
}
