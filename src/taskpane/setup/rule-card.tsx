import type { JSX } from "preact";
import { COUNT, type Draft, type Pair } from "../../form/draft.js";
import { groupingColumn, type Surveyed } from "../../form/survey.js";
import type { SpillCell } from "../../formulas/spill.js";
import { Choice, type Option, SIGNS } from "../parts/fields.js";
import { IconButton } from "../parts/icon-button.js";
import { NumberField } from "../parts/number-field.js";
import { CapsGrid } from "./caps-grid.js";
import { columnNamed, ColumnPicker, ValuePicker } from "./pickers.js";

interface CardProps {
  readonly number: number;
  readonly list: Surveyed;
  readonly draft: Draft;
  readonly onEdit: (changes: Partial<Draft>) => void;
  /** The first goal cannot be removed. */
  readonly onRemove?: () => void;
}

export const BLANK_MEANINGS: readonly Option<SpillCell>[] = [
  ["ignore", "counts as nothing"],
  ["skip", "leaves its row out"],
  ["above", "repeats the cell above"],
];
const AIMS: readonly Option<string>[] = [
  ["max", "Most"],
  ["min", "Least"],
];
const COUNTING: readonly Option<SpillCell>[] = [[COUNT, "Number of options"]];
const TITLES: Record<Draft["kind"], string> = {
  goal: "Tie-break",
  limit: "Limit",
  must: "Must choose",
  never: "Never choose",
  needs: "Needs",
  blanks: "Blanks",
  skip: "Not options",
  keep: "Always options",
  times: "How many times",
  across: "Grid",
  delay: "Late starts",
  discount: "Discount",
  carry: "Carry-over",
  addition: "Added amount",
  caps: "Caps by group",
};
const CROSS = "M4 4l8 8M12 4l-8 8";

/** One rule, as a sentence of choices. */
export function RuleCard(props: CardProps): JSX.Element {
  const { number, list, draft, onEdit, onRemove } = props;
  const { kind, where } = draft;
  const title = `${number}. ${onRemove ? TITLES[kind] : "Goal"}`;
  // The first pair of needs, and the only one of caps, names its column.
  const pairs = where.map((pair, i) => ({ pair, i })).slice(Number(kind === "needs" || kind === "caps"));
  const mayGroup = kind === "limit" || kind === "needs";
  const addPair = (): void =>
    onEdit({ where: [...where, { heading: groupingColumn(list.columns).heading, value: mayGroup ? "" : null }] });
  const editPair = (index: number, pair: Pair): void =>
    onEdit({ where: where.map((each, i) => (i === index ? pair : each)) });
  return (
    <div role="group" aria-label={title} class="card">
      <div class="titled">
        <b>{title}</b>
        {onRemove && <IconButton label={`Remove rule ${number}`} path={CROSS} onClick={onRemove} />}
      </div>
      <Sentence {...props} />
      {pairs.map(({ pair: { heading, value }, i }) => (
        <div key={i} class="sentence">
          <span>{value === "" ? "for each" : "where"}</span>
          <ColumnPicker
            label="Column that picks the rows"
            list={list}
            value={heading}
            onChoose={(now) => editPair(i, { heading: now, value: value === "" ? "" : null })}
          />
          <div class="sentence">
            {value !== "" && <span>is</span>}
            <ValuePicker
              label="Value that picks the rows"
              {...{ list, heading, value }}
              extra={mayGroup ? [["", "Every value, each on its own"]] : []}
              onChoose={(now) => editPair(i, { heading, value: now })}
            />
          </div>
        </div>
      ))}
      {(kind === "limit" || pairs.length > 0) && (
        <div class="titled">
          <button class="link" onClick={addPair}>
            {pairs.length > 0 ? "Add a condition" : "For each group, or for some rows"}
          </button>
          {pairs.length > Number(kind === "must" || kind === "never" || kind === "skip") && (
            <button class="link" onClick={() => onEdit({ where: where.slice(0, -1) })}>
              Drop the last
            </button>
          )}
        </div>
      )}
    </div>
  );
}

function Sentence({ list, draft, onEdit }: CardProps): JSX.Element | null {
  const { kind, what, word, value, where, cell, formula } = draft;
  const setWhat = (now: SpillCell): void => onEdit({ what: now });
  const setValue = (now: SpillCell): void => onEdit({ value: now, formula: undefined });
  const summed = (
    <ColumnPicker
      only={(column) => column.isFigures && (kind !== "goal" || !column.counts)}
      label="Column to add up"
      list={list}
      value={what}
      extra={COUNTING}
      onChoose={setWhat}
    />
  );
  switch (kind) {
    case "goal":
      return (
        <div class="sentence">
          <Choice bare label="Most or least" options={AIMS} value={word} onChoose={(now) => onEdit({ word: now })} />
          {summed}
        </div>
      );
    case "limit":
    case "caps":
      return (
        <>
          <div class="sentence">
            {what !== COUNT && <span>The sum of</span>}
            {summed}
            <Choice
              bare
              label="At most or at least"
              options={SIGNS}
              value={word}
              onChoose={(now) => onEdit({ word: now })}
            />
          </div>
          {kind === "caps" ? (
            <CapsGrid {...{ list, draft, onEdit }} />
          ) : value === "all" ? (
            <p>all of them</p>
          ) : (
            <NumberField
              label="Value of the limit"
              {...{ cell, formula }}
              value={value as number | null}
              notation={columnNamed(list, what)?.notation}
              onEnter={(entered) => onEdit({ cell: undefined, formula: undefined, ...entered })}
            />
          )}
        </>
      );
    case "needs": {
      const [{ heading }, ...others] = where;
      const setColumn = (now: SpillCell): void =>
        onEdit({ what: null, value: null, where: [{ heading: now, value: "" }, ...others] });
      return (
        <>
          <div class="sentence">
            <span>By</span>
            <ColumnPicker label="Column that names both" list={list} value={heading} onChoose={setColumn} />
          </div>
          <div class="sentence">
            <ValuePicker label="The option that needs another" {...{ list, heading }} value={what} onChoose={setWhat} />
          </div>
          <div class="sentence">
            <span>needs</span>
            <ValuePicker label="The option that it needs" {...{ list, heading, value }} onChoose={setValue} />
          </div>
        </>
      );
    }
    case "blanks":
      return (
        <div class="sentence">
          <span>A blank under</span>
          <ColumnPicker
            label="Column with blanks"
            list={list}
            value={what}
            extra={[["", "any column"]]}
            onChoose={setWhat}
          />
          <Choice bare label="What a blank means" options={BLANK_MEANINGS} value={value} onChoose={setValue} />
        </div>
      );
    default:
      return null;
  }
}
