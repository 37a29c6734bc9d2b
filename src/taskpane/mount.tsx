import { render } from "preact";
import { App } from "./app.js";
import "./styles/pane.css";
import "./styles/charts.css";
import "./styles/forms.css";
import "./styles/listings.css";
import "./styles/timeline.css";
import "./styles/tree.css";
import { followTheme } from "./theme.js";

export function mount(root: HTMLElement, hidden: boolean): void {
  followTheme();
  render(<App startsHidden={hidden} />, root);
}
