// The plan, as the pane lists it.
import type { ListAnswer } from "../../formulas/choose/answer.js";
import { columnsShown, linesOf, totalOf } from "../../formulas/choose/lines.js";
import { WHOLE } from "../../cells/notation.js";
import { headingOf } from "../../list/list.js";
import { oneLine } from "../../list/match.js";
import { columnNotation } from "../../list/rules/phrases.js";
import type { Listing } from "../shapes.js";
import { namesIn, namingIn } from "./options.js";
import { periodRuns } from "./periods.js";

export function planIn({ model, choice }: ListAnswer, columns: readonly number[] = columnsShown(model.list)): Listing {
  const { list } = model;
  const { chosen, added, figuresIn } = linesOf(model, choice);
  const periods = new Set(periodRuns(model).flat());
  const summed = columns.flatMap((column) => {
    // Most periods of a row are empty.
    const figures = figuresIn(column)?.map((figure) => (figure === 0 && periods.has(column) ? null : figure));
    return figures ? { column, figures } : [];
  });
  const names = [...namesIn(model, chosen), ...added.map(({ text }) => text)];
  return {
    options: { indexes: chosen, taken: true, copies: list.most && chosen.map((option) => choice[option]) },
    heading: [namingIn(model).heading, ...summed.map(({ column }) => oneLine(headingOf(list, column)))],
    rows: names.map((name, i) => [name, ...summed.map(({ figures }) => figures[i] ?? "")]),
    footer: ["Total", ...summed.map(({ figures }) => totalOf(figures))],
    notations: [null, ...summed.map(({ column }) => (list.figures.has(column) ? columnNotation(list, column) : WHOLE))],
  };
}
