import type { JSX } from "preact";
import { type Area, formatArea } from "../../cells/address.js";

interface RangeFieldProps {
  readonly label: string;
  readonly area: Area | undefined;
  readonly hint: string;
  readonly onUse: () => void;
  readonly onClear?: () => void;
}

export function RangeField({ label, area, hint, onUse, onClear }: RangeFieldProps): JSX.Element {
  return (
    <div role="group" aria-label={label}>
      <p>
        {label}: {area ? <strong>{formatArea(area)}</strong> : <span class="quiet">{hint}</span>}
      </p>
      <div class="bar">
        <button class={area || onClear ? undefined : "primary"} onClick={onUse}>
          Use selection
        </button>
        {area && onClear && <button onClick={onClear}>Clear</button>}
      </div>
    </div>
  );
}

interface ChoiceProps {
  readonly label: string;
  /** Value to caption. */
  readonly options: Readonly<Record<string, string>>;
  readonly value: string;
  readonly onChoose: (value: string) => void;
}

export function Choice({ label, options, value, onChoose }: ChoiceProps): JSX.Element {
  return (
    <label>
      {label}
      <select value={value} onChange={({ currentTarget }) => onChoose(currentTarget.value)}>
        {Object.entries(options).map(([option, caption]) => (
          <option key={option} value={option}>
            {caption}
          </option>
        ))}
      </select>
    </label>
  );
}
