// A rule's value: a number, a share, a word such as "any", or a column that has one for each row.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Notation } from "../../cells/notation.js";
import { columnNamed } from "../../form/columns.js";
import type { Draft } from "../../form/draft.js";
import { agreeingColumn, type Column } from "../../form/survey.js";
import { shareIn } from "../../form/values.js";
import type { SpillCell } from "../../formulas/spill.js";
import { useWriter } from "../context.js";
import { Choice, type Option } from "../parts/fields.js";
import { NumberField } from "../parts/number-field.js";
import type { RuleProps } from "./rule-props.js";

interface AmountProps extends RuleProps {
  readonly label: string;
  readonly notation?: Notation;
  /** The words that the value may be. */
  readonly words?: readonly Option<string>[];
  readonly mayShare?: boolean;
  /** Whether the number is a percentage. */
  readonly isRate?: boolean;
}

const NUMBER = "";
const SHARES: readonly Option<string>[] = [
  ["% of all", "a share of all the options"],
  ["% of chosen", "a share of all that is chosen"],
];

export function Amount({
  list,
  draft,
  onEdit,
  label,
  notation,
  words = [],
  mayShare,
  isRate,
}: AmountProps): JSX.Element {
  const { kind, value, where, cell, formula } = draft;
  // The kind of a value that is still to be typed.
  const [begun, setBegun] = useState<SpillCell>(NUMBER);
  const column = typeof value === "string" ? columnNamed(list.columns, value) : undefined;
  const { percent: share = null, of } = (!column && shareIn(value)) || {};
  const form = value === null ? begun : typeof value === "number" ? NUMBER : of ? `% of ${of}` : value;
  const isShare = SHARES.some(([each]) => each === form);
  const set = (changes: Partial<Draft>): void => onEdit({ cell: undefined, formula: undefined, ...changes });
  const setShare = (own: SpillCell, now: number | null): void => {
    setBegun(own);
    set({ value: now === null ? null : `${now}${own}` });
  };
  const choose = (now: SpillCell): void => {
    if (SHARES.some(([each]) => each === now)) return setShare(now, share);
    setBegun(NUMBER);
    // One limit has one value, so a column of them calls for groups.
    const given = kind === "limit" && where.length === 0 && columnNamed(list.columns, now);
    const group = given && given.distinct > 1 && agreeingColumn(list, given);
    set({ value: now === NUMBER ? null : now, ...(group && { where: [{ heading: group.heading, value: "" }] }) });
  };
  // A heading that is a number, as a year is, would be read as that number.
  const mayGive = ({ isFigures, counts, made, heading, text }: Column): boolean =>
    isFigures && !counts && (!made || made === "figure") && heading !== draft.what && Number.isNaN(Number(text));
  const options: Option<SpillCell>[] = [
    [NUMBER, isRate ? "a rate" : "a number"],
    ...words,
    ...(mayShare ? SHARES : []),
    ...list.columns.filter(mayGive).map(({ heading, text }): Option<SpillCell> => [heading, `its own ${text}`]),
  ];
  const chosen = column?.heading ?? form;
  if (!options.some(([each]) => each === chosen)) options.push([chosen, String(chosen)]);
  return (
    <>
      <Choice bare label="Kind of value" options={options} value={chosen} onChoose={choose} />
      {isShare && (
        <PercentInput label={label} value={share} unit={String(form)} onEnter={(now) => setShare(form, now)} />
      )}
      {form !== NUMBER ? (
        formula && (
          <p class="quiet">From {formula.slice(1).replaceAll("$", "")}. A change here replaces that formula.</p>
        )
      ) : isRate && !formula ? (
        <PercentInput
          label={label}
          value={typeof value === "number" ? Number((100 * value).toPrecision(15)) : null}
          unit="%"
          onEnter={(now) => set({ value: now === null ? null : Number((now / 100).toPrecision(15)) })}
        />
      ) : (
        <NumberField {...{ label, cell, formula, notation }} value={value as number | null} onEnter={set} />
      )}
    </>
  );
}

interface PercentProps {
  readonly label: string;
  /** 30 for 30%. */
  readonly value: number | null;
  readonly unit: string;
  readonly onEnter: (value: number | null) => void;
}

function PercentInput({ label, value, unit, onEnter }: PercentProps): JSX.Element {
  const writer = useWriter();
  const [entered, setEntered] = useState("");
  const parse = (text: string): number | null => {
    const number = writer.parse(text.replace(/%\s*$/, ""));
    return number !== null && number >= 0 ? number : null;
  };
  const text = parse(entered) === value ? entered : value === null ? "" : writer.typed(value);
  const isWrong = text.trim() !== "" && value === null;
  return (
    <div class="number">
      <input
        inputMode="decimal"
        aria-label={`${label}, in percent`}
        aria-invalid={isWrong}
        placeholder="Number"
        value={text}
        onInput={({ currentTarget: { value: now } }) => {
          setEntered(now);
          onEnter(parse(now));
        }}
      />
      <span>{unit}</span>
      {isWrong && <p class="wrong">Enter a percentage, such as {writer.typed(7.5)}.</p>}
    </div>
  );
}
