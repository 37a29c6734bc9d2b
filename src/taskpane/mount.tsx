import { render } from "preact";
import { App } from "./app.js";
import "./pane.css";
import { followTheme } from "./theme.js";

export function mount(root: HTMLElement, hidden: boolean): void {
  followTheme();
  render(<App startsHidden={hidden} />, root);
}
