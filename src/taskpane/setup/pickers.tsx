import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { columnsNamed, type Run, runInWords } from "../../form/columns.js";
import type { FormList } from "../../form/made.js";
import { type Column, isSameValue, valuesOf } from "../../form/survey.js";
import type { SpillCell } from "../../formulas/spill.js";
import { useWriter } from "../context.js";
import { Choice, type Option } from "../parts/fields.js";

interface PickerProps {
  readonly label: string;
  readonly list: FormList;
  readonly value: SpillCell | null;
  /** Choices that come before the list's own. */
  readonly extra?: readonly Option<SpillCell>[];
  readonly onChoose: (value: SpillCell) => void;
}

/** Past this many values, a search narrows them. */
const MOST_OFFERED = 200;

/** The options, with the one that a rule's cell means; a cell that means none of them is offered as it stands. */
function withOwn(
  options: readonly Option<SpillCell>[],
  value: SpillCell | null,
): { options: readonly Option<SpillCell>[]; value: SpillCell | null } {
  const own = value === null ? undefined : options.find(([each]) => isSameValue(each, value));
  return own || value === null
    ? { options, value: own?.[0] ?? null }
    : { options: [[value, String(value)], ...options], value };
}

export function ColumnPicker({
  label,
  list,
  value,
  extra = [],
  onChoose,
  only = () => true,
}: PickerProps & { readonly only?: (column: Column) => boolean }): JSX.Element {
  const own = list.columns.filter(only).map(({ heading, text }): Option<SpillCell> => [heading, text]);
  return (
    <Choice bare label={label} empty="Choose a column…" {...withOwn([...own, ...extra], value)} onChoose={onChoose} />
  );
}

export function ValuePicker({
  label,
  list,
  heading,
  value,
  extra = [],
  onChoose,
}: PickerProps & { readonly heading: SpillCell }): JSX.Element {
  const writer = useWriter();
  const [search, setSearch] = useState("");
  const [column, ...more] = columnsNamed(list.columns, heading);
  const values = useMemo(
    () =>
      (column ? valuesOf(list.cells, list.headerRow, column, ...more) : []).map((each) => ({
        ...each,
        text: writer.label(each.value, column!.notation) ?? each.text,
      })),
    [list, heading, writer],
  );
  const { offered, count } = useMemo(() => {
    const wanted = search.trim().toLowerCase();
    const found = values.filter(({ text }) => text.toLowerCase().includes(wanted));
    const first = found.slice(0, MOST_OFFERED);
    const chosen = values.find((each) => each.value === value);
    return { offered: chosen && !first.includes(chosen) ? [chosen, ...first] : first, count: found.length };
  }, [values, search, value]);
  const own = offered.map(({ value: each, text, rows }): Option<SpillCell> => [
    each,
    rows > 1 ? `${text} (${writer.write(rows)} rows)` : text,
  ]);
  return (
    <>
      {values.length > MOST_OFFERED && (
        <input
          type="search"
          aria-label={`Find among the values for ${label}`}
          placeholder={`Find among ${writer.write(values.length)}`}
          value={search}
          onInput={({ currentTarget }) => setSearch(currentTarget.value)}
        />
      )}
      <Choice
        bare
        label={label}
        empty={
          count > MOST_OFFERED
            ? `Choose from the first ${MOST_OFFERED}…`
            : count > 0
              ? "Choose a value…"
              : "None is found"
        }
        {...withOwn([...extra, ...own], value)}
        onChoose={onChoose}
      />
    </>
  );
}

interface RunProps {
  readonly columns: readonly Column[];
  readonly value: SpillCell | null;
  readonly onChoose: (run: string) => void;
}

/** The first and last of a run of columns. An end that passes the other takes it along. */
export function RunPicker({ columns, value, onChoose }: RunProps): JSX.Element {
  const own = columns.filter(({ made }) => !made);
  const run: Run = columnsNamed(own, value);
  const [first, last] = [own.indexOf(run[0]), own.indexOf(run.at(-1)!)];
  const options = own.map(({ text }, i): Option<number> => [i, text]);
  const choose = (from: number, to: number): void => onChoose(runInWords(own.slice(from, to + 1)));
  return (
    <div class="sentence both">
      <Choice
        bare
        label="First column"
        options={options.slice(0, -1)}
        value={first}
        empty={String(value)}
        onChoose={(now) => choose(now, Math.max(last, now + 1))}
      />
      <span>to</span>
      <Choice
        bare
        label="Last column"
        options={options.slice(1)}
        value={last}
        onChoose={(now) => choose(Math.max(0, Math.min(first, now - 1)), now)}
      />
    </div>
  );
}
