// A rule's Where: the rows that it picks, and the groups for which it holds.
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { columnNamed, columnsNamed, runInWords, runNamed } from "../../form/columns.js";
import type { Draft, Pair } from "../../form/draft.js";
import { type FormList, unmadeIn } from "../../form/made.js";
import { type Column, groupingColumn, isSameValue, valuesOf } from "../../form/survey.js";
import { comparedIn, comparisonInWords } from "../../form/values.js";
import type { SpillCell } from "../../formulas/spill.js";
import { useWriter } from "../context.js";
import type { Option } from "../parts/fields.js";
import { NumberInput } from "../parts/number-input.js";
import { ColumnPicker, RunPicker, ValuePicker } from "./pickers.js";
import type { RuleProps } from "./rule-props.js";

const NOT = "<>";
const COMPARISONS: readonly Option<string>[] = [
  [NOT, "anything but"],
  [">=", "at least"],
  ["<=", "at most"],
  [">", "above"],
  ["<", "below"],
];
const FOR_GROUPS: readonly Draft["kind"][] = ["limit", "needs", "addition", "carry"];
/** These hold for every row, unless a condition picks some. */
const FOR_SOME: readonly Draft["kind"][] = ["times", "delay", "discount"];
const NEEDS_ONE: readonly Draft["kind"][] = ["must", "never", "skip"];

/** How many of a rule's first pairs its sentence shows, because they name a column and pick no rows. */
export function pairsInSentence({ columns }: FormList, { kind, what, where }: Draft): number {
  if (kind === "carry") return Number(!runNamed(columns, what) && where[0]?.value === "");
  return Number(kind === "needs" || kind === "caps" || kind === "across");
}

export function Conditions({ list, draft, onEdit }: RuleProps): JSX.Element {
  const { kind, word, where } = draft;
  const pairs = where.map((pair, i) => ({ pair, i })).slice(pairsInSentence(list, draft));
  const [mayGroup, isTogether] = [FOR_GROUPS.includes(kind), word === "adds together"];
  const mayBegin = FOR_SOME.includes(kind) || (mayGroup && kind !== "needs");
  const add = (): void => {
    const { heading } = isTogether ? where.at(-1)! : groupingColumn(unmadeIn(list));
    onEdit({ where: [...where, { heading, value: mayGroup && !isTogether ? "" : null }] });
  };
  const leadOf = (i: number): string => (!isTogether ? "where" : i === 0 ? "if a chosen row's" : "and a chosen row's");
  return (
    <>
      {pairs.map(({ pair, i }) => (
        <Condition
          key={i}
          {...{ list, kind, pair }}
          lead={pair.value === "" ? "for each" : leadOf(i)}
          onChange={(now) => onEdit({ where: where.map((each, j) => (j === i ? now : each)) })}
        />
      ))}
      {(mayBegin || pairs.length > 0) && (
        <div class="titled">
          <button class="link" onClick={add}>
            {pairs.length > 0
              ? "Add a condition"
              : mayGroup
                ? "For each group, or for some rows"
                : "For some rows only"}
          </button>
          {pairs.length > (isTogether ? 2 : Number(NEEDS_ONE.includes(kind))) && (
            <button class="link" onClick={() => onEdit({ where: where.slice(0, -1) })}>
              Drop the last
            </button>
          )}
        </div>
      )}
    </>
  );
}

interface ConditionProps {
  readonly list: FormList;
  readonly kind: Draft["kind"];
  readonly pair: Pair;
  readonly lead: string;
  readonly onChange: (pair: Pair) => void;
}

function Condition({ list, kind, pair: { heading, value }, lead, onChange }: ConditionProps): JSX.Element {
  const writer = useWriter();
  const columns = columnsNamed(list.columns, heading);
  const column: Column | undefined = columns[0];
  // A value that some row really has wins over a comparison.
  const compared = useMemo(() => {
    const found = comparedIn(value);
    if (!found) return null;
    const values = valuesOf(list.cells, list.headerRow, ...columns);
    return values.some((each) => isSameValue(each.value, value)) ? null : found;
  }, [list, heading, value]);
  const [begun, setBegun] = useState<string | null>(null);
  const sign = value === null ? begun : (compared?.sign ?? null);
  const operand = compared?.operand ?? null;
  const comparisons = column?.isFigures ? COMPARISONS : COMPARISONS.filter(([each]) => each === NOT || each === sign);
  const compare = (own: string, to: SpillCell | null): void => {
    setBegun(own);
    onChange({ heading, value: to === null ? null : comparisonInWords(own, to) });
  };
  const choose = (now: SpillCell): void => {
    if (!comparisons.some(([each]) => each === now)) return onChange({ heading, value: now });
    compare(String(now), now === NOT || typeof operand === "number" ? operand : null);
  };

  const { marks } = list.shape;
  const mayGroup = FOR_GROUPS.includes(kind);
  const marked = marks && (kind === "limit" || kind === "addition") ? runInWords(marks.run) : null;
  const setColumn = (now: SpillCell): void => {
    setBegun(null);
    onChange({ heading: now, value: now === marked ? marks!.mark : value === "" ? "" : null });
  };
  // Rows are settled and delayed before any column is made.
  const mayPick = ({ made }: Column): boolean => !made || (made !== "new" && !["skip", "keep", "delay"].includes(kind));
  const isRun = !columnNamed(list.columns, heading) && columns.length > 0;
  const isDate = column && !/^0*1?$|%/.test(writer.label(1, column.notation) ?? "");
  return (
    <div class="sentence">
      <span>{isRun ? "for each of the columns" : lead}</span>
      {isRun ? (
        <RunPicker columns={list.columns} value={heading} onChoose={(now) => onChange({ heading: now, value })} />
      ) : (
        <ColumnPicker
          label="Column that picks the rows"
          list={list}
          only={mayPick}
          extra={marked ? [[marked, `each of ${marked}`]] : []}
          value={heading}
          onChoose={setColumn}
        />
      )}
      <div class="sentence">
        {value !== "" && <span>{isRun ? "where it is" : "is"}</span>}
        <ValuePicker
          label="Value that picks the rows"
          {...{ list, heading }}
          value={sign ?? value}
          extra={[...(mayGroup ? [["", "Every value, each on its own"] as const] : []), ...comparisons]}
          onChoose={choose}
        />
      </div>
      {sign && (
        <div class="sentence number">
          {sign === NOT || isDate ? (
            <ValuePicker
              label="Value to compare with"
              {...{ list, heading }}
              value={operand}
              extra={sign === NOT ? [["", "a blank"]] : []}
              onChoose={(now) => compare(sign, now)}
            />
          ) : (
            <NumberInput
              label="Number to compare with"
              value={typeof operand === "number" ? operand : null}
              notation={column?.notation}
              onEnter={(now) => compare(sign, now)}
            />
          )}
        </div>
      )}
    </div>
  );
}
