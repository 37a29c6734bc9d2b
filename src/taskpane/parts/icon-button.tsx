import type { JSX } from "preact";

interface IconButtonProps {
  readonly label: string;
  readonly path: string;
  readonly onClick: () => void;
  readonly disabled?: boolean;
}

/** `aria-disabled`, because a button that becomes `disabled` under the keyboard drops the focus. */
export function IconButton({ label, path, onClick, disabled }: IconButtonProps): JSX.Element {
  return (
    <button class="icon" aria-label={label} title={label} aria-disabled={disabled} onClick={onClick}>
      <svg width="16" height="16" aria-hidden="true">
        <path d={path} />
      </svg>
    </button>
  );
}
