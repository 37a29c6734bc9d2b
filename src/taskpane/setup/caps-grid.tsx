// Amounts that differ by group or by period, as one small grid: a box for each value of a column, or each of a run.
import { Fragment, type JSX } from "preact";
import { useMemo } from "preact/hooks";
import { boxOf, capsWith } from "../../form/caps.js";
import { columnNamed, columnsNamed } from "../../form/columns.js";
import type { Draft } from "../../form/draft.js";
import { isSameValue, valuesOf } from "../../form/survey.js";
import type { SpillCell } from "../../formulas/spill.js";
import { useWriter } from "../context.js";
import { NumberInput } from "../parts/number-input.js";
import { ColumnPicker } from "./pickers.js";
import type { RuleProps } from "./rule-props.js";

const MOST_GROUPS = 60;

export function CapsGrid({ list, draft, onEdit, noun }: RuleProps & { readonly noun: string }): JSX.Element {
  const writer = useWriter();
  const { what, where, caps = [] } = draft;
  const heading = where.length > 0 ? where[0].heading : null;
  const [column, summed] = [columnNamed(list.columns, heading), columnsNamed(list.columns, what)];
  const values = useMemo(() => (column ? valuesOf(list.cells, list.headerRow, column) : []), [list.cells, column]);
  const found = heading === null ? summed.map((each) => each.heading) : values.map(({ value }) => value);
  const capOf = (box: SpillCell): Draft | undefined => caps.find((cap) => isSameValue(boxOf(cap), box));
  // A cap on a group that no row has now must stay in view.
  const others = caps.map(boxOf).filter((own) => !found.some((box) => isSameValue(box, own)));
  const boxes = [...found, ...others].filter((box, i) => i < MOST_GROUPS || capOf(box));
  return (
    <>
      {heading !== null && (
        <div class="sentence">
          <span>for each</span>
          <ColumnPicker
            label="Column of the groups"
            only={({ made }) => made !== "new"}
            list={list}
            value={heading}
            onChoose={(now) => onEdit({ where: [{ heading: now, value: "" }], caps: [] })}
          />
        </div>
      )}
      <div class="caps">
        {boxes.map((box) => {
          const name = (column && writer.label(box, column.notation)) ?? String(box);
          return (
            <Fragment key={`${heading} ${box}`}>
              <span aria-hidden="true">{name}</span>
              <NumberInput
                isBrief
                label={`${noun} for ${name}`}
                value={(capOf(box)?.value as number | undefined) ?? null}
                notation={summed[0]?.notation}
                onEnter={(value, isEmpty) => onEdit({ caps: capsWith(draft, boxes, box, isEmpty ? undefined : value) })}
              />
            </Fragment>
          );
        })}
      </div>
      {found.length > MOST_GROUPS && <p class="quiet">These are the first {MOST_GROUPS}. Add a rule for any other.</p>}
    </>
  );
}
