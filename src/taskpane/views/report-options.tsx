import type { JSX } from "preact";
import { USUAL_TITLE, type Wishes } from "../../report/findings.js";

interface OptionsProps {
  readonly wishes: Wishes;
  readonly isList: boolean;
  readonly onChange: (wishes: Wishes) => void;
}

export function ReportOptions({ wishes, isList, onChange }: OptionsProps): JSX.Element {
  return (
    <details class="options">
      <summary>Report options</summary>
      <label>
        Title
        <input
          type="text"
          placeholder={USUAL_TITLE}
          value={wishes.title ?? ""}
          onInput={({ currentTarget }) => onChange({ ...wishes, title: currentTarget.value })}
        />
      </label>
      <label>
        <input
          type="checkbox"
          checked={wishes.working ?? !isList}
          onChange={({ currentTarget }) => onChange({ ...wishes, working: currentTarget.checked })}
        />
        Add the working: the tree and the steps
      </label>
    </details>
  );
}
