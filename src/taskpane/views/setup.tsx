import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Area, formatArea } from "../../cells/address.js";
import { writeFormula, writeText } from "../../excel/formula-text.js";
import { formulaPrefix } from "../../excel/host.js";
import type { Progress } from "../../excel/ranges.js";
import { readArguments, type Recovered } from "../../excel/recover.js";
import { readSelectedArea } from "../../excel/selection.js";
import { insertBeside } from "../../excel/write.js";
import { type FormulaName, SIGNATURES } from "../../formulas/call.js";
import type { Preview } from "../../formulas/insight.js";
import { formatNumber } from "../format.js";
import { type Task, useJob, type Work } from "../jobs.js";
import { Assumptions } from "../parts/assumptions.js";
import { Choice, RangeField } from "../parts/fields.js";
import { Grid } from "../parts/grid.js";
import { Notice, ProgressBar } from "../parts/notice.js";
import { solveToSheet } from "../solve-to-sheet.js";
import { Diagnosis } from "./diagnosis.js";

/** Past this many enterprises, ALLOCATE's spill nears Excel's 5 MB. */
const MOST_FOR_A_FORMULA = 100_000;

const DEFAULTS = {
  formula: "ALLOCATE",
  target: "",
  method: "",
  rule: "",
  objective: "",
  across: "",
  header: "",
  from: "",
};

const CHOICES: readonly [keyof typeof DEFAULTS, string, Record<string, string>][] = [
  [
    "formula",
    "Formula",
    Object.fromEntries(
      Object.keys(SIGNATURES)
        .filter((name) => name !== "ALLOCATE.CHOOSE")
        .map((name) => [name, name]),
    ),
  ],
  [
    "method",
    "Method",
    { "": "auto (fastest)", bnb: "bnb (with a tree)", dp: "dp", convex: "convex", concave: "concave", mixed: "mixed" },
  ],
  [
    "rule",
    "The sum must be",
    { "": "(default)", "=": "exactly the target", ">=": "at least the target", "<=": "at most the target" },
  ],
  ["objective", "The table holds", { "": "losses", max: "gains" }],
  ["across", "Enterprises are in", { "": "(detect)", rows: "rows", columns: "columns" }],
  ["header", "Header", { "": "(detect)", header: "yes", "no header": "no" }],
  ["from", "First level given", { "": "(detect)", "from 0": "level 0", "from 1": "level 1" }],
];

interface Ranges {
  readonly losses?: Area;
  readonly amounts?: Area;
}

/** Choose a range, see how it is read, set the target and options, then insert a formula or solve to a sheet. */
export function Setup({ task }: { readonly task: Task }): JSX.Element {
  const [form, setForm] = useState(DEFAULTS);
  const [chosen, setChosen] = useState<Ranges & Partial<Recovered>>({});
  const { losses, amounts } = chosen;
  const layout = [form.across, form.header, form.from].filter(Boolean).join(", ");
  const words = { method: form.method, rule: form.rule, objective: form.objective, layout };
  const preview = useJob("preview", chosen.call ?? null, { layout, objective: form.objective });

  const read = (ranges: Ranges, progress: Progress): Promise<Recovered> =>
    readArguments(
      { losses: formatArea(ranges.losses!), amounts: ranges.amounts && formatArea(ranges.amounts) },
      ranges.losses!,
      progress,
    );
  const choose = (change: () => Promise<Ranges>): void =>
    task.start(async (signal, report) => {
      const ranges = { losses, amounts, ...(await change()) };
      const onProgress = (share: number): void => report({ label: "Reading the table", share });
      setChosen({ ...ranges, ...(await read(ranges, { signal, onProgress })) });
    });
  const target = (): number => {
    if (form.target === "") throw new Error("Enter a target first.");
    return Number(form.target);
  };

  const insert: Work = async () => {
    const name = form.formula as FormulaName;
    const texts = Object.fromEntries(Object.entries(words).map(([argument, word]) => [argument, writeText(word)]));
    const formula = writeFormula(name, formulaPrefix(), {
      ...texts,
      losses: formatArea(losses!, losses!.sheet),
      amounts: amounts && formatArea(amounts, losses!.sheet),
      target: name === "ALLOCATE.CURVE" || name === "ALLOCATE.LIST" ? "" : String(target()),
    });
    await insertBeside(losses!, formula);
  };
  // The table is read again, since it may have been edited after it was chosen.
  const solve = solveToSheet(async (progress) => ({
    target: target(),
    ...words,
    ...(await read(chosen, progress)).call,
  }));
  const large = (preview.value?.count ?? 0) > MOST_FOR_A_FORMULA;

  return (
    <div class="form">
      <RangeField
        label="Table"
        area={losses}
        hint="Select the table, or any cell in it."
        onUse={() => choose(async () => ({ losses: await readSelectedArea() }))}
      />
      {chosen.call && preview.pending && <ProgressBar label="Checking the table" />}
      {!preview.pending && preview.error && <Diagnosis error={preview.error} areas={chosen.areas!} task={task} />}
      {!preview.pending && preview.value && <Reading preview={preview.value} />}
      {losses && (
        <>
          <label>
            Target
            <input
              type="number"
              step="any"
              value={form.target}
              onInput={({ currentTarget }) => setForm({ ...form, target: currentTarget.value })}
            />
          </label>
          <details>
            <summary>Options</summary>
            <div class="form">
              <RangeField
                label="Amounts"
                area={amounts}
                hint="Optional: what each level counts toward the target."
                onUse={() => choose(async () => ({ amounts: await readSelectedArea() }))}
                onClear={() => choose(async () => ({ amounts: undefined }))}
              />
              {CHOICES.map(([key, label, options]) => (
                <Choice
                  key={key}
                  label={label}
                  options={options}
                  value={form[key]}
                  onChoose={(value) => setForm({ ...form, [key]: value })}
                />
              ))}
            </div>
          </details>
          {large && (
            <Notice tone="warn">
              This table's plan may be too large for a formula. Solve it to a new sheet instead.
            </Notice>
          )}
          <div class="bar">
            <button class={large ? undefined : "primary"} onClick={() => task.start(insert)}>
              Insert formula
            </button>
            <button class={large ? "primary" : undefined} onClick={() => task.start(solve)}>
              Solve to a new sheet
            </button>
          </div>
        </>
      )}
    </div>
  );
}

function Reading({ preview: { reading, assumptions, sample, reachable } }: { readonly preview: Preview }): JSX.Element {
  return (
    <div role="status">
      <Assumptions reading={reading} assumptions={assumptions} />
      <Grid label="The first enterprises, as read" heading={sample[0]} rows={sample.slice(1)} />
      <p class="quiet">
        Targets from {formatNumber(reachable[0])} to {formatNumber(reachable[1])} are in reach.
      </p>
    </div>
  );
}
