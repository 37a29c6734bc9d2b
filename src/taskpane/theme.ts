import { type Theme, webDarkTheme, webLightTheme } from "@fluentui/tokens";
import { officeIsDark, onVisibilityChange } from "../excel/host.js";

/** The pane's colours: the Fluent token for each, and the system colour that stands in for it in high contrast. */
const COLOURS = {
  ground: ["colorNeutralBackground1", "Canvas"],
  raised: ["colorNeutralBackground3", "Canvas"],
  text: ["colorNeutralForeground1", "CanvasText"],
  quiet: ["colorNeutralForeground3", "CanvasText"],
  rule: ["colorNeutralStroke2", "CanvasText"],
  line: ["colorNeutralStrokeAccessible", "CanvasText"],
  accent: ["colorBrandForeground1", "LinkText"],
  "accent-ground": ["colorBrandBackground2", "Canvas"],
  button: ["colorBrandBackground", "ButtonFace"],
  "on-button": ["colorNeutralForegroundOnBrand", "ButtonText"],
  good: ["colorStatusSuccessForeground1", "Highlight"],
  "good-ground": ["colorStatusSuccessBackground1", "Canvas"],
  bad: ["colorStatusDangerForeground1", "CanvasText"],
  "bad-ground": ["colorStatusDangerBackground1", "Canvas"],
  warn: ["colorStatusWarningForeground1", "CanvasText"],
  "warn-ground": ["colorStatusWarningBackground1", "Canvas"],
  heat: ["colorPaletteDarkOrangeBackground3", "Canvas"],
  focus: ["colorStrokeFocus2", "Highlight"],
} as const satisfies Record<string, readonly [keyof Theme, string]>;

export const FONT: string = webLightTheme.fontFamilyBase;

/** Excel has no event for a change of theme, so it is read again whenever the pane is shown or focused. */
export function followTheme(): void {
  const systemDark = matchMedia("(prefers-color-scheme: dark)");
  const highContrast = matchMedia("(forced-colors: active)");
  const apply = (): void => {
    const dark = officeIsDark() ?? systemDark.matches;
    const theme = dark ? webDarkTheme : webLightTheme;
    const { style } = document.documentElement;
    style.colorScheme = dark ? "dark" : "light";
    style.setProperty("--font", FONT);
    style.setProperty("--radius", theme.borderRadiusMedium);
    for (const [name, [token, system]] of Object.entries(COLOURS)) {
      style.setProperty(`--${name}`, highContrast.matches ? system : theme[token]);
    }
  };
  apply();
  for (const query of [systemDark, highContrast]) query.addEventListener("change", apply);
  addEventListener("focus", apply);
  onVisibilityChange(apply);
}

/** Replaces the pane's colour variables with light colours, for a picture that leaves the pane. */
export function withPrintColours(markup: string): string {
  // Only within tags: the text between them is the planner's.
  return markup.replace(/ style="[^"<>]*"(?=[^<]*>)/g, (style) =>
    style.replace(/var\(--([a-z-]+)\)/g, (_, name: keyof typeof COLOURS) => webLightTheme[COLOURS[name][0]]),
  );
}
