// The button beside each row of a listing that forces its decision: an option in or out, or an enterprise to a level.
import { createContext, type JSX } from "preact";
import { useContext } from "preact/hooks";
import type { Call } from "../../formulas/call.js";
import type { Listing } from "../../insight/shapes.js";
import { usePane } from "../context.js";
import type { Subject } from "../follower.js";
import { force, holdAt } from "./actions.js";

interface RowButtonProps {
  readonly listing: Listing;
  readonly row: number;
}

/** The formula whose plan is being shown, and its question. A listing elsewhere has no buttons. */
export const SubjectContext = createContext<{ readonly subject: Subject; readonly call: Call } | null>(null);

interface ForceButtonProps {
  readonly option: number;
  readonly name: string;
  readonly isTaken: boolean;
  /** Whether it is about the option's row, whatever the variant. */
  readonly isWholeRow?: boolean;
}

export function ForceButton({ option, name, isTaken, isWholeRow }: ForceButtonProps): JSX.Element | null {
  const { task } = usePane();
  const shown = useContext(SubjectContext);
  if (!shown) return null;
  const [verb, call] = [isTaken ? "Leave out" : "Force in", isWholeRow ? { ...shown.call, detail: "row" } : shown.call];
  const onClick = (): void => task.queue(() => force(shown.subject, call, option, name, !isTaken));
  return <button class="act" aria-label={`${verb} ${name}`} data-caption={verb} onClick={onClick} />;
}

export function RowButton({ listing: { rows, options, holds }, row }: RowButtonProps): JSX.Element | null {
  const { task } = usePane();
  const shown = useContext(SubjectContext);
  if (!shown) return null;
  const [{ subject }, name] = [shown, String(rows[row][0])];
  if (options && row < options.indexes.length)
    return <ForceButton option={options.indexes[row]} name={name} isTaken={options.taken} />;
  if (!holds) return null;
  const onChange = ({ currentTarget: select }: { currentTarget: HTMLSelectElement }): void => {
    const [level] = holds.levels[select.selectedIndex - 1];
    select.selectedIndex = 0;
    task.start(() => holdAt(subject, holds.names[row], level));
  };
  return (
    <span class="act" data-caption="Hold at…">
      <select aria-label={`Hold ${name} at`} onChange={onChange}>
        <option disabled selected label="Hold at…" />
        {holds.levels.map(([level, caption]) => (
          <option key={level} label={caption} />
        ))}
      </select>
    </span>
  );
}
