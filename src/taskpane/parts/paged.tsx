import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useWriter } from "../context.js";

const MORE_AT_A_TIME = 200;

/** How many of `count` things to draw, and the button for more. The page scrolls as one, so long lists grow on demand. */
export function usePaged(count: number, first: number): [shown: number, more: JSX.Element | null] {
  const writer = useWriter();
  const [asked, setAsked] = useState(0);
  // A button that hides two or three things is not worth its room.
  const shown = Math.max(asked, count <= first + 3 ? count : first);
  const left = count - shown;
  if (left <= 0) return [count, null];
  return [
    shown,
    <button class="more" onClick={() => setAsked(shown + MORE_AT_A_TIME)}>
      {left <= MORE_AT_A_TIME
        ? `Show all ${writer.write(count)}`
        : `Show ${MORE_AT_A_TIME} more of ${writer.write(count)}`}
    </button>,
  ];
}
