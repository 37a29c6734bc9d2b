import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { isSameArea, originOf } from "../../cells/address.js";
import { asRange, isBlank, textOf } from "../../cells/cells.js";
import { clip } from "../../cells/errors.js";
import { readSeen, tableAround } from "../../excel/read/surroundings.js";
import { formulaPrefix } from "../../excel/host.js";
import { writeFormula, writeReference } from "../../excel/write/formula-text.js";
import { insertPlan } from "../../excel/write/rules.js";
import { type Draft, rulesIn } from "../../form/draft.js";
import { withMade } from "../../form/made.js";
import { rulesFor } from "../../form/seen.js";
import { shapeOf } from "../../form/shape/index.js";
import { columnsOf, guessHeader } from "../../form/survey.js";
import { WriterContext } from "../context.js";
import { useLoaded } from "../jobs.js";
import { Choice, type Option } from "../parts/fields.js";
import { Await } from "../parts/notice.js";
import { newRuleOf, planColumns } from "./looks.js";
import { RulesForm } from "./rules-form.js";
import { type FormProps, type Ranges, useRanges } from "./use-ranges.js";

const NO_GOAL: readonly Draft[] = [{ kind: "goal", what: null, word: "max", value: "", where: [] }];
const HEADER_CHOICES = 60;
/** The plan's formats go on below it, for a list that grows. */
const SPARE_ROWS = 200;

/** Sets up a list that has no formula yet. */
export function NewList(props: FormProps): JSX.Element {
  return (
    <Await loaded={useRanges({ options: props.area }, props.isShown)}>
      {(ranges) => (
        <WriterContext.Provider value={ranges.writer}>
          <Found {...props} ranges={ranges} />
        </WriterContext.Provider>
      )}
    </Await>
  );
}

function Found({ area, isShown, onTouch, onInserted, ranges }: FormProps & { readonly ranges: Ranges }): JSX.Element {
  const { writer } = ranges;
  const cells = asRange(ranges.call.options);
  const [edited, setDrafts] = useState<readonly Draft[] | null>(null);
  const [said, setSaid] = useState<number | null>(null);
  const headerRow = useMemo(() => said ?? guessHeader(cells), [cells, said]);
  const columns = useMemo(() => columnsOf(cells, headerRow), [cells, headerRow]);
  const list = useMemo(() => ({ cells, headerRow, columns }), [columns]);
  const shape = useMemo(() => shapeOf(list), [list]);
  const seen = useLoaded(() => readSeen(area), [ranges]);
  const first = useMemo(
    () => [...NO_GOAL, ...(seen.value ? rulesFor(list, area, seen.value) : [])],
    [list, seen.value],
  );
  const drafts = edited ?? first;
  // Whatever stands above the header stays out of the formula's range.
  const options = { ...area, row: area.row + headerRow, rows: area.rows - headerRow };
  const call = useMemo(
    () => ({ options: cells.slice(headerRow), origins: { options: originOf(options, area.sheet) } }),
    [cells, headerRow],
  );
  const headers = cells
    .slice(0, Math.min(cells.length - 1, Math.max(HEADER_CHOICES, headerRow + 5)))
    .flatMap((row, r): Option<number>[] => {
      const texts = row.filter((cell) => !isBlank(cell)).map(textOf);
      return texts.length > 0
        ? [[r, `Row ${area.row + r + 1}${r === headerRow ? "" : `: ${clip(texts.join(", "), 40)}`}`]]
        : [];
    });

  const insert = async (): Promise<void> => {
    const table = await tableAround(options);
    const reference = table && isSameArea(table.area, options) ? table.reference : writeReference(options, "");
    const [made, written] = [withMade(list, shape, drafts), drafts.flatMap(rulesIn)];
    const rules = written.map((draft) => newRuleOf(made, draft, writer));
    const formula = (own: string): string =>
      writeFormula("ALLOCATE.CHOOSE", formulaPrefix(), { options: reference, rules: own });
    const look = { rows: options.rows + SPARE_ROWS, columns: planColumns(made, written, writer) };
    onInserted(await insertPlan(rules, formula, look));
  };

  if (!seen.value) return <Await loaded={seen}>{() => null}</Await>;
  if (columns.length === 0 || options.rows < 2)
    return <p>A list needs a row of headings, with its options below. Select it, and press Use selection.</p>;
  return (
    <div class="form" onFocusIn={onTouch} onPointerDown={onTouch}>
      <Choice label="Headings in" options={headers} value={headerRow} onChoose={setSaid} />
      <p>
        {writer.counted(options.rows - 1, "row")} under {writer.counted(columns.length, "column")}:
      </p>
      <ul class="chips" aria-label="Columns">
        {columns.map(({ index, text }) => (
          <li key={index}>{text}</li>
        ))}
      </ul>
      <RulesForm
        isNew
        {...{ list, shape }}
        call={isShown ? call : null}
        areas={{ options }}
        drafts={drafts}
        onChange={(change) => {
          onTouch();
          setDrafts((now) => change(now ?? first));
        }}
        save={["Insert rules and formula", insert]}
      />
    </div>
  );
}
