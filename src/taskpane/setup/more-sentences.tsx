// The rules that make more of a row than yes or no, and those that add to a sum, each as a sentence of choices.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { columnNamed, runNamed } from "../../form/columns.js";
import { ANY, COUNT } from "../../form/draft.js";
import { isSameValue } from "../../form/survey.js";
import type { SpillCell } from "../../formulas/spill.js";
import { Amount } from "./amount.js";
import { CapsGrid } from "./caps-grid.js";
import { pairsInSentence } from "./conditions.js";
import { ColumnPicker, RunPicker } from "./pickers.js";
import type { RuleProps } from "./rule-props.js";
import { COUNTING } from "./sentences.js";

export function Times(props: RuleProps): JSX.Element {
  return (
    <div class="sentence">
      <span>The most times that an option can be taken is</span>
      <Amount {...props} label="Most times" words={[[ANY, "whatever the limits allow"]]} />
    </div>
  );
}

export function Grid(props: RuleProps): JSX.Element {
  const { list, draft, onEdit } = props;
  return (
    <>
      <div class="sentence">
        <span>A row has an option in each of the columns</span>
        <RunPicker
          columns={list.own}
          value={draft.value}
          onChoose={(now) => onEdit({ value: now, formula: undefined })}
        />
      </div>
      <Name {...props} label="A name for those headings" name={draft.where[0].heading} />
      <Name {...props} label="A name for the figures under them" name={draft.what!} />
    </>
  );
}

export function Delay(props: RuleProps): JSX.Element {
  const { list, draft, onEdit } = props;
  return (
    <div class="sentence">
      <span>A late start moves a row's figures in</span>
      <RunPicker columns={list.own} value={draft.what} onChoose={(now) => onEdit({ what: now })} />
      <span>The most periods late is</span>
      <Amount {...props} label="Most periods late" />
    </div>
  );
}

export function Discount(props: RuleProps): JSX.Element {
  const { list, draft, onEdit } = props;
  return (
    <div class="sentence">
      <span>For each period late, discount</span>
      <ColumnPicker
        label="Column to discount"
        only={({ isFigures, counts, made }) => isFigures && !counts && !made}
        list={list}
        value={draft.what}
        onChoose={(now) => onEdit({ what: now })}
      />
      <span>by</span>
      <Amount {...props} isRate label="Discount" />
    </div>
  );
}

export function Carry({ list, draft, onEdit }: RuleProps): JSX.Element {
  const { what, where } = draft;
  const setWhat = (now: SpillCell): void => onEdit({ what: now });
  if (runNamed(list.columns, what)) {
    return (
      <div class="sentence">
        <span>What a cap leaves unspent goes on to the next of</span>
        <RunPicker columns={list.columns} value={what} onChoose={setWhat} />
      </div>
    );
  }
  const taken = pairsInSentence(list, draft);
  return (
    <div class="sentence">
      <span>What a cap on</span>
      <ColumnPicker
        label="Column that is capped"
        only={({ isFigures }) => isFigures}
        extra={COUNTING}
        list={list}
        value={what}
        onChoose={setWhat}
      />
      <span>leaves unspent goes on to the next</span>
      <ColumnPicker
        label="Column of the periods"
        only={({ made }) => made !== "new"}
        list={list}
        value={taken ? where[0].heading : null}
        onChoose={(now) => onEdit({ where: [{ heading: now, value: "" }, ...where.slice(taken)] })}
      />
    </div>
  );
}

export function Addition(props: RuleProps): JSX.Element {
  const { list, draft, onEdit } = props;
  const { kind, what, word, where } = draft;
  const column = columnNamed(list.columns, what);
  return (
    <>
      {column?.made === "new" && <Name {...props} label="A new figure, called" name={what!} />}
      <div class="sentence">
        <span>{column?.made === "new" ? "goes up by" : "Add to"}</span>
        {column?.made !== "new" && (
          <ColumnPicker
            label="Column to add to"
            only={({ isFigures, counts, made }) => isFigures && !counts && made !== "delay"}
            list={list}
            value={what}
            onChoose={(now) => onEdit({ what: now })}
          />
        )}
        {kind === "addition" && <Amount {...props} label="Amount that is added" notation={column?.notation} />}
      </div>
      <p class="quiet">
        {word === "adds together"
          ? "A saving is a negative amount."
          : kind === "caps" || where.length > 0
            ? "It is added once, if any such row is chosen."
            : "It is added once, if anything is chosen."}
      </p>
      {kind === "caps" && <CapsGrid {...props} noun="Charge" />}
    </>
  );
}

/** The name of a column that a rule makes. It changes only once it is typed in full, since a part of it may be taken. */
function Name({ list, onRename, label, name }: RuleProps & { label: string; name: SpillCell }): JSX.Element {
  const [typed, setTyped] = useState<string | null>(null);
  const text = typed?.trim() ?? "";
  const isTaken =
    !isSameValue(text, name) && (isSameValue(text, COUNT) || columnNamed([...list.own, ...list.columns], text));
  const isNumber = text !== "" && !Number.isNaN(Number(text));
  const fault = isTaken ? `${text} is taken.` : isNumber ? "A number cannot be a name." : null;
  const finish = (): void => {
    if (fault) return;
    if (text !== "") onRename(name, text);
    setTyped(null);
  };
  return (
    <div class="name">
      <span aria-hidden="true">{label}</span>
      <input
        aria-label={label}
        aria-invalid={Boolean(fault)}
        value={typed ?? name}
        onInput={({ currentTarget }) => setTyped(currentTarget.value)}
        onBlur={finish}
        onKeyDown={({ key }) => key === "Enter" && finish()}
      />
      {fault && (
        <p class="wrong" role="alert">
          {fault} It is still called {name}.
        </p>
      )}
    </div>
  );
}
