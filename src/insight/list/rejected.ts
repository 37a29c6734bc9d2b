// What the plan leaves out, and what it would cost to force each in.
import { grouped } from "../../cells/errors.js";
import type { ListAnswer } from "../../formulas/choose/answer.js";
import { columnsShown } from "../../formulas/choose/lines.js";
import { reversalsOf } from "../../formulas/choose/questions.js";
import { byRow, headingOf } from "../../list/list.js";
import { oneLine } from "../../list/match.js";
import { columnNotation, ruleNotation } from "../../list/rules/phrases.js";
import { summedBy } from "../../list/rules/rule.js";
import { toFifteenDigits } from "../../model/scale.js";
import type { Session } from "../../solver/limits/session.js";
import { MOST_REJECTED, type Panel } from "../shapes.js";
import { identityOf } from "./identity.js";
import { periodRuns } from "./periods.js";
import { byCost, type Cost, leastOf } from "./what-if.js";

const MOST_FIGURES = 3;

/** A row that is left out whole is one line, with the variant that costs least. Where no row is, each option is a line. */
export async function rejectedIn(answer: ListAnswer, session: Session): Promise<Panel> {
  const { model, choice, open } = answer;
  const { list, goals, rules } = model;
  const rows = byRow(
    list,
    [...list.rows.keys()].filter((option) => !list.variants?.absent.has(option)),
  );
  const whole = rows.filter((options) => options.every((option) => !choice[option]));
  const isByRow = whole.length > 0 || list.variants?.word !== "across";
  const sets = isByRow ? whole : rows.flat().flatMap((option) => (choice[option] ? [] : [[option]]));

  const isPriced = open?.goal !== 0 && sets.length > 0;
  const nearest = sets.length > MOST_REJECTED && !list.variants ? MOST_REJECTED : undefined;
  const costs = isPriced ? (await reversalsOf(answer, session, { nearest })).costs : [];
  const options = sets.map((own) => {
    const [best] = isPriced ? [...own].sort(byCost(costs)) : own;
    if (isPriced)
      costs[best] = leastAmong(
        own.map((option) => costs[option]),
        costs[best],
      );
    return best;
  });
  if (isPriced) options.sort(byCost(costs));

  const [periods, shownOrder] = [periodRuns(model).flat(), columnsShown(list)];
  const summed = [
    ...new Set(
      [goals[0], ...rules, ...goals].flatMap(({ rule }) => summedBy(rule)).map(({ key }) => list.columns.get(key)!),
    ),
  ]
    .filter((column) => !periods.includes(column) && (column >= 0 || list.made.get(column)!.from))
    .slice(0, MOST_FIGURES)
    .sort((a, b) => shownOrder.indexOf(a) - shownOrder.indexOf(b));
  const identity = identityOf(model);
  const shown = options.slice(0, MOST_REJECTED);
  const how = list.variants && isByRow ? ", in the way that costs least" : "";
  const never = shown.some((option) => costs[option] === null) ? ' With "no plan", the rules cannot all hold.' : "";
  return {
    title: "Not chosen",
    note: isPriced
      ? `If one of these had to be chosen${how}, the best total would be worse by this much. The nearest come first, and 0 means the same total.${never}`
      : "What each would cost is not worked out, since the plan is not proven.",
    labels: identity.heading.length,
    heading: [
      ...identity.heading,
      ...summed.map((column) => oneLine(headingOf(list, column))),
      ...(isPriced ? ["Worse by"] : []),
    ],
    rows: shown.map((option) => [
      ...identity.cellsOf(option),
      ...summed.map((column) => toFifteenDigits(list.figures.get(column)![option])),
      ...(isPriced ? [costs[option] ?? "no plan"] : []),
    ]),
    notations: [
      ...identity.notations,
      ...summed.map((column) => columnNotation(list, column)),
      ruleNotation(list, goals[0].rule),
    ],
    cut:
      options.length > shown.length
        ? `These are the ${isPriced ? "nearest" : "first"} ${MOST_REJECTED} of the ${grouped(options.length)} that are not chosen.`
        : undefined,
  };
}

/** The least of several costs is proven only if none that is open could be below `best`. */
function leastAmong(costs: readonly Cost[], best: Cost): Cost {
  const from = Math.min(...costs.map(leastOf));
  return from >= leastOf(best) ? best : { from, to: typeof best === "number" ? best : (best?.to ?? null) };
}
