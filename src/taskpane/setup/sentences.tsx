// Goals, limits, needs and blanks, each as a sentence of choices.
import type { JSX } from "preact";
import { columnsNamed, type Ratio, ratioInWords, ratioNamed, runNamed } from "../../form/columns.js";
import { COUNT, withinInWords } from "../../form/draft.js";
import type { Column } from "../../form/survey.js";
import type { SpillCell } from "../../formulas/spill.js";
import { Choice, type Option, SIGNS } from "../parts/fields.js";
import { Amount } from "./amount.js";
import { CapsGrid } from "./caps-grid.js";
import { ColumnPicker, RunPicker, ValuePicker } from "./pickers.js";
import type { RuleProps } from "./rule-props.js";

export const BLANK_MEANINGS: readonly Option<SpillCell>[] = [
  ["ignore", "counts as nothing"],
  ["skip", "leaves its row out"],
  ["above", "repeats the cell above"],
];
export const COUNTING: readonly Option<SpillCell>[] = [[COUNT, "Number of options"]];
const AIMS: readonly Option<string>[] = [
  ["max", "Most"],
  ["min", "Least"],
];
const USUAL_GAPS = [0.01, 0.1, 0.5, 1, 2, 5].map(withinInWords);
const ORDERS: readonly Option<string>[] = [
  ["needs", "needs"],
  ["after", "starts after the end of"],
];

const hasFigures = ({ isFigures }: Column): boolean => isFigures;
const isUnmade = ({ made }: Column): boolean => !made;

export function Goal({ list, draft: { what, word, value }, onEdit }: RuleProps): JSX.Element {
  const gaps = [...new Set([...USUAL_GAPS, String(value)])].filter(Boolean);
  return (
    <div class="sentence">
      <Choice bare label="Most or least" options={AIMS} value={word} onChoose={(now) => onEdit({ word: now })} />
      <ColumnPicker
        only={({ isFigures, counts }) => isFigures && !counts}
        label="Column to add up"
        list={list}
        value={what}
        extra={COUNTING}
        onChoose={(now) => onEdit({ what: now })}
      />
      <Choice
        bare
        label="How close to the best"
        options={[["", "with proof"], ...gaps.map((gap): Option<string> => [gap, gap])]}
        value={value}
        onChoose={(now) => onEdit({ value: now, formula: undefined })}
      />
    </div>
  );
}

export function Limit(props: RuleProps): JSX.Element {
  const { list, draft, onEdit } = props;
  const { kind, what, word, value } = draft;
  return (
    <>
      <div class="sentence">
        <Measure {...props} />
      </div>
      <div class="sentence">
        <Choice
          bare
          label="At most or at least"
          options={SIGNS}
          value={word}
          onChoose={(now) => onEdit({ word: now })}
        />
        {kind === "limit" && (
          <Amount
            {...props}
            label="Value of the limit"
            notation={columnsNamed(list.columns, what)[0]?.notation}
            words={value === "all" ? [["all", "all of them"]] : []}
            mayShare={!ratioNamed(list.columns, what)}
          />
        )}
      </div>
      {kind === "caps" && <CapsGrid {...props} noun="Limit" />}
    </>
  );
}

/** What a limit holds: a sum or a count, the sum of each of a run of columns, an average, or a ratio. */
function Measure({ list, draft: { what, where, caps }, onEdit }: RuleProps): JSX.Element {
  const ratio = ratioNamed(list.columns, what);
  if (ratio) {
    const [over, under] = ratio;
    const part = (label: string, value: SpillCell, make: (now: SpillCell) => Ratio): JSX.Element => (
      <ColumnPicker
        {...{ label, list, value }}
        only={hasFigures}
        extra={under === COUNT ? [] : COUNTING}
        onChoose={(now) => onEdit({ what: ratioInWords(make(now)) })}
      />
    );
    return (
      <>
        <span>{under === COUNT ? "The average of" : "The sum of"}</span>
        {part("Column to add up", over, (now) => [now, under])}
        {under !== COUNT && <span>for each unit of</span>}
        {under !== COUNT && part("Column to divide by", under, (now) => [over, now])}
      </>
    );
  }
  if (runNamed(list.columns, what)) {
    const setRun = (now: string): void => {
      const run = columnsNamed(list.columns, now);
      const isKept = (cap: { what: SpillCell | null }): boolean => columnsNamed(run, cap.what).length > 0;
      onEdit({ what: now, ...(caps && where.length === 0 && { caps: caps.filter(isKept) }) });
    };
    return (
      <>
        <span>The sum of each of the columns</span>
        <RunPicker columns={list.columns} value={what} onChoose={setRun} />
      </>
    );
  }
  return (
    <>
      {what !== COUNT && <span>The sum of</span>}
      <ColumnPicker
        only={hasFigures}
        label="Column to add up"
        list={list}
        value={what}
        extra={COUNTING}
        onChoose={(now) => onEdit({ what: now })}
      />
    </>
  );
}

export function Needs({ list, draft: { what, word, value, where }, onEdit }: RuleProps): JSX.Element {
  const setWhat = (now: SpillCell): void => onEdit({ what: now });
  const setValue = (now: SpillCell): void => onEdit({ value: now, formula: undefined });
  const verb =
    list.hasDelay || word === "after" ? (
      <Choice bare label="Needs or after" options={ORDERS} value={word} onChoose={(now) => onEdit({ word: now })} />
    ) : (
      <span>needs</span>
    );
  if (where.length === 0) {
    return (
      <div class="sentence">
        <span>Each</span>
        <ColumnPicker label="Column of the names" only={isUnmade} list={list} value={what} onChoose={setWhat} />
        {verb}
        <div class="sentence">
          <span>those named under</span>
          <ColumnPicker label="Column of what it needs" only={isUnmade} {...{ list, value }} onChoose={setValue} />
        </div>
      </div>
    );
  }
  const [{ heading }, ...others] = where;
  const setColumn = (now: SpillCell): void =>
    onEdit({ what: null, value: null, where: [{ heading: now, value: "" }, ...others] });
  return (
    <>
      <div class="sentence">
        <span>By</span>
        <ColumnPicker
          label="Column that names both"
          only={({ made }) => !made || made === "variant"}
          list={list}
          value={heading}
          onChoose={setColumn}
        />
      </div>
      <div class="sentence">
        <ValuePicker label="The option that needs another" {...{ list, heading }} value={what} onChoose={setWhat} />
      </div>
      <div class="sentence">
        {verb}
        <ValuePicker label="The option that it needs" {...{ list, heading, value }} onChoose={setValue} />
      </div>
    </>
  );
}

export function Blanks({ list, draft: { what, value }, onEdit }: RuleProps): JSX.Element {
  return (
    <div class="sentence">
      <span>A blank under</span>
      <ColumnPicker
        label="Column with blanks"
        only={isUnmade}
        list={list}
        value={what}
        extra={[["", "any column"]]}
        onChoose={(now) => onEdit({ what: now })}
      />
      <Choice
        bare
        label="What a blank means"
        options={BLANK_MEANINGS}
        value={value}
        onChoose={(now) => onEdit({ value: now, formula: undefined })}
      />
    </div>
  );
}
