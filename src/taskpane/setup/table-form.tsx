import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Area, formatArea, isSameArea } from "../../cells/address.js";
import { tableAround } from "../../excel/read/surroundings.js";
import { insertBeside } from "../../excel/write/beside.js";
import { formulaPrefix } from "../../excel/host.js";
import { readSelectedArea } from "../../excel/read/selection.js";
import { writeFormula, writeReference, writeText } from "../../excel/write/formula-text.js";
import { defaultRule, type FormulaName, hasTarget, SIGNATURES } from "../../formulas/call.js";
import { usePane, WriterContext } from "../context.js";
import { useJob, useSettled } from "../jobs.js";
import { Assumptions } from "../parts/assumptions.js";
import { Choice, type Option, RangeField, SIGNS } from "../parts/fields.js";
import { Headline } from "../parts/headline.js";
import { ListingView } from "../parts/listing.js";
import { Await, Notice, Working } from "../parts/notice.js";
import { type Entered, NumberField } from "../parts/number-field.js";
import { solveToSheet } from "../solve-to-sheet.js";
import type { Work } from "../task.js";
import { Diagnosis } from "../views/diagnosis.js";
import { METHODS } from "../../display/sentences.js";
import { type FormProps, type Ranges, readAreas, useRanges } from "./use-ranges.js";

/** Past this many enterprises, ALLOCATE's spill nears Excel's 5 MB. */
const MOST_FOR_A_FORMULA = 100_000;

/** Words that are "" are left to the formula's defaults. */
interface Form {
  readonly formula: FormulaName;
  readonly amounts?: Area;
  readonly target: Entered;
  readonly words: Readonly<Record<"method" | "rule" | "objective" | "layout", string>>;
}

const EMPTY: Form = {
  formula: "ALLOCATE",
  target: { value: null },
  words: { method: "", rule: "", objective: "", layout: "" },
};
const FORMULAS = (Object.keys(SIGNATURES) as FormulaName[]).flatMap((name): Option<FormulaName>[] =>
  name === "ALLOCATE.CHOOSE" ? [] : [[name, name]],
);
const METHOD_OPTIONS: readonly Option<string>[] = [
  ["", "The fastest"],
  ...(["bnb", "dp", "convex", "concave", "mixed"] as const).map((method): Option<string> => [
    method,
    METHODS[method][0],
  ]),
];
const OBJECTIVES: readonly Option<string>[] = [
  ["", "Losses or costs: least is best"],
  ["max", "Gains: most is best"],
];

/** See how a table of levels is read, set its target, and then insert a formula or solve to a sheet. */
export function TableForm(props: FormProps): JSX.Element {
  const [form, setForm] = useState(EMPTY);
  const change = (changes: Partial<Form>): void => {
    props.onTouch();
    setForm((now) => ({ ...now, ...changes }));
  };
  return (
    <Await loaded={useRanges({ losses: props.area, amounts: form.amounts }, props.isShown)}>
      {(ranges) => (
        <WriterContext.Provider value={ranges.writer}>
          <Fields {...props} ranges={ranges} form={form} change={change} />
        </WriterContext.Provider>
      )}
    </Await>
  );
}

interface FieldsProps extends FormProps {
  readonly ranges: Ranges;
  readonly form: Form;
  readonly change: (changes: Partial<Form>) => void;
}

function Fields({
  area,
  isShown,
  onInserted,
  onTouch,
  ranges: { call, areas, writer },
  form,
  change,
}: FieldsProps): JSX.Element {
  const { task } = usePane();
  const { formula, amounts, target, words } = form;
  const say = (word: keyof Form["words"]) => (value: string) => change({ words: { ...words, [word]: value } });
  const preview = useJob("preview", call, { layout: words.layout, objective: words.objective });
  const read = preview.value;
  const large = (read?.count ?? 0) > MOST_FOR_A_FORMULA / 2;
  const question = useSettled({ ...words, target: target.value });
  const answer = useJob(
    "answer",
    isShown && read && !large && question.value.target !== null ? call : null,
    question.value,
  );
  const error = preview.error ?? answer.error;

  const requireTarget = (): number => {
    if (target.value === null) throw new Error("Enter a target first.");
    return target.value;
  };
  const insert: Work = async () => {
    const referenceTo = async (own: Area): Promise<string> => {
      const table = await tableAround(own);
      return table && isSameArea(table.area, own) ? table.reference : formatArea(own, area.sheet);
    };
    const text = writeFormula(formula, formulaPrefix(), {
      ...Object.fromEntries(Object.entries(words).map(([argument, word]) => [argument, writeText(word)])),
      losses: await referenceTo(area),
      amounts: amounts && (await referenceTo(amounts)),
      target: !hasTarget(formula)
        ? ""
        : target.cell
          ? writeReference(target.cell, area.sheet)
          : String(requireTarget()),
    });
    const figures =
      read && formula === "ALLOCATE" ? [...(read.hasAmounts ? [read.amountNotation] : []), read.totalNotation] : [];
    const columns = figures.map((notation) => ({ numberFormat: writer.codeFor(0, notation), width: 90 }));
    const spill = {
      rows: (read?.count ?? 0) + 2,
      columns: columns.length > 0 ? [{ width: 200 }, { width: 70 }, ...columns] : [{}],
    };
    onInserted(await insertBeside(area, text, spill));
  };
  // The table is read again, since a large one is not followed.
  const solve = solveToSheet(
    async (progress) => ({ target: requireTarget(), ...words, ...(await readAreas(areas, progress)).call }),
    writer,
  );
  const tooLarge = (read?.count ?? 0) > MOST_FOR_A_FORMULA;

  return (
    <div class="form" onFocusIn={onTouch} onPointerDown={onTouch}>
      <Choice label="The table holds" options={OBJECTIVES} value={words.objective} onChoose={say("objective")} />
      <RangeField
        label="Amounts"
        area={amounts}
        hint="optional. Select a second table of what each level counts toward the target, such as tonnes."
        onUse={() => task.start(async () => change({ amounts: await readSelectedArea() }))}
        onClear={() => change({ amounts: undefined })}
      />
      <Choice
        label={`The ${read?.hasAmounts ? "amounts" : "levels"} must sum to`}
        options={SIGNS}
        value={words.rule || defaultRule(read?.hasAmounts ?? false, words.objective === "max")}
        onChoose={say("rule")}
      />
      <NumberField
        label="Target"
        {...target}
        notation={read?.amountNotation}
        onEnter={(entered) => change({ target: entered })}
      />
      {read && <p class="quiet">{writer.phrase(read.reachable)}</p>}
      <Working loaded={preview} label="Checking the table" />
      {read && <Working loaded={answer} label="Solving" />}
      {error && <Diagnosis error={error} areas={areas} onLayout={say("layout")} />}
      {!error && answer.value && <Headline answer={answer.value} pending={answer.pending || question.isBehind} />}
      {tooLarge && (
        <Notice tone="warn">This table's plan may be too large for a formula. Solve it to a new sheet instead.</Notice>
      )}
      <div class="bar">
        <button class={tooLarge ? undefined : "primary"} onClick={() => task.start(insert)}>
          Insert formula
        </button>
        <button class={tooLarge ? "primary" : undefined} onClick={() => task.start(solve)}>
          Solve to a new sheet
        </button>
      </div>
      {read && <Assumptions {...read} onLayout={say("layout")} />}
      {words.layout && (
        <p>
          You have said: <b>{words.layout}</b>.{" "}
          <button class="link" onClick={() => say("layout")("")}>
            Take that back
          </button>
        </p>
      )}
      {read && <ListingView label="The first enterprises, as read" listing={read.sample} />}
      <details>
        <summary>Formula and method</summary>
        <div class="form">
          <Choice label="Formula" options={FORMULAS} value={formula} onChoose={(name) => change({ formula: name })} />
          <Choice label="Method" options={METHOD_OPTIONS} value={words.method} onChoose={say("method")} />
        </div>
      </details>
    </div>
  );
}
