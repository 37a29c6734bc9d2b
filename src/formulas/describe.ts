import { quote } from "../cells/errors.js";
import type { Model } from "../model/table-model.js";
import { type Layout, layoutInWords } from "../table/layout.js";
import { labelOrPosition } from "../table/skip.js";
import type { Skipped } from "../table/table.js";
import { andMore, type Assumption, counted, lineInWords, MOST_LISTED, rounding } from "./assumption.js";
import { capital, levelsInWords } from "./figures.js";

const WHY: Record<Skipped["what"], string> = {
  title: "it stands above the table",
  total: "it sums up other rows",
  note: "it is a note, not an enterprise",
  heading: "it is part of the header",
  line: "the layout says so",
  field: "it holds no losses",
};

function axesOf({ table: { reading } }: Model): readonly ["row" | "column", "row" | "column"] {
  return reading.form === "columns" ? ["column", "row"] : ["row", "column"];
}

/** One line on how the table was read, so that a wrong reading is visible. */
export function describeReading(model: Model): string {
  const { table, amounts } = model;
  const { form, source, headerLine, nameField, labelled } = table.reading;
  const [line, field] = axesOf(model);
  const gaps = table.values.reduce((sum, value, i) => sum + Number(Number.isNaN(value + (amounts?.[i] ?? 0))), 0);
  const parts = [
    `${counted(table.count, "enterprise")} in ${form === "list" ? "a list" : form}${nameField < 0 ? "" : `, named in ${lineInWords(source, field, nameField)}`}`,
    `levels ${levelsInWords(table)} ${form === "list" ? "as listed" : labelled ? `from ${lineInWords(source, line, headerLine)}` : "in the order given"}`,
    amounts && "with amounts",
    gaps > 0 && `${counted(gaps, "level")} not available`,
  ];
  return `${parts.filter(Boolean).join("; ")}.`;
}

/** Each row and column that was left out, and where level 0 is, with the layout words that would say otherwise. */
export function assumptionsOf(model: Model): Assumption[] {
  const { table, layout, scale } = model;
  const { form, source, levelFields, headings, labelled, skipped } = table.reading;
  const [line, field] = axesOf(model);
  const overrule = (action: string, change: Layout): Assumption["overrule"] => ({
    action,
    layout: layoutInWords({ ...layout, ...change }),
  });

  // Saying where the levels start vouches for every column, so those that the figures left out must be named.
  const strangers = labelled
    ? []
    : skipped.flatMap(({ why, label = "", index }) => (why ? labelOrPosition(label, field, index) : []));
  const skip = [...(layout.skip ?? []), ...strangers];

  const leftOut = ({ what, index, label = "", why, asked }: Skipped): Assumption => {
    const axis = what === "field" ? field : line;
    const mayKeep = form !== "list" && (what === "field" ? why && !labelled : what === "total");
    const keep = [...(layout.keep ?? []), labelOrPosition(label, axis, index)];
    return {
      text: `Left out ${lineInWords(source, axis, index)}${label && ` (${quote(label.replace(/\s+/g, " "))})`}: ${asked ? WHY.line : (why ?? WHY[what])}.`,
      overrule: asked
        ? overrule("Skip nothing", { skip: [] })
        : mayKeep
          ? overrule(what === "field" ? "It is a level" : "It is an enterprise", { keep })
          : undefined,
    };
  };

  const zero = table.levels.indexOf(0);
  const first = levelFields.find((each) => each >= 0)!;
  const named = (index: number, heading?: string): string =>
    `${lineInWords(source, field, index)}${heading ? ` (${quote(heading)})` : ""}`;
  const level0: Assumption[] = [];
  if (levelFields[0] < 0) {
    const text = "Level 0, doing nothing, is not in the table, and is taken to cost nothing.";
    const other =
      form === "list" ? undefined : overrule(`${capital(named(first, headings?.[0]))} is level 0`, { from: 0, skip });
    level0.push({ text, overrule: other });
  } else if (zero >= 0 && form !== "list") {
    const text = `${capital(named(levelFields[zero], headings?.[zero]))} is level 0, doing nothing.`;
    level0.push({ text, overrule: overrule("It is not level 0", { from: 1, skip }) });
  }
  return [
    ...level0,
    ...skipped.slice(0, MOST_LISTED).map(leftOut),
    ...andMore(skipped.length),
    ...(scale.rounded ? [rounding(scale.places, "figures")] : []),
  ];
}
