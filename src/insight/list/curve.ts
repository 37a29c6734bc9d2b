import type { ListModel } from "../../model/list-model.js";
import { toFifteenDigits } from "../../model/scale.js";
import type { Session } from "../../solver/limits/session.js";
import { isOmitted, numberArgument } from "../../formulas/arguments.js";
import type { Call } from "../../formulas/call.js";
import { totalWithin } from "../../formulas/choose/figures.js";
import { curveLimit, isMovable, pointsAlong } from "../../formulas/choose/questions.js";
import { asWritten, isStructure } from "../../formulas/choose/written.js";
import { CHOOSE } from "../../list/rules/rule.js";
import type { Curve } from "../shapes.js";
import { ruleNotation, rulePhrase, scopeInWords } from "../../list/rules/phrases.js";

const STEPS = 20;
const MOST_CHOICES = 50;

/** The best total as one limit goes from half its value to one and a half times. Null if no limit can be moved. */
export async function listCurve(model: ListModel, call: Call, session: Session, up: string): Promise<Curve | null> {
  const { list, rules, goals } = model;
  const movable = rules
    .filter(isMovable)
    .filter(
      (each, i, all) => each.rule.value !== 0 && !isStructure(each) && each.rule.what.row !== all[i - 1]?.rule.what.row,
    );
  const asked = isOmitted(call.detail) ? curveLimit(model) : rules[numberArgument(call, "detail")];
  const moved = movable.find((each) => each === asked) ?? movable[0];
  if (!moved) return null;

  const rule = { ...asWritten(model, moved.rule), value: moved.rule.value };
  const notation = ruleNotation(list, rule);
  const steps = isOmitted(call.count) ? STEPS : numberArgument(call, "count");
  const spread = Array.from({ length: steps + 1 }, (_, i) =>
    2 * i === steps ? rule.value : toFifteenDigits(Number((rule.value * (0.5 + i / steps)).toFixed(notation.decimals))),
  );
  const values = [...new Set([...spread, rule.value])].sort((a, b) => a - b);
  const points = await pointsAlong(model, moved, values, session);
  return {
    across: `Limit on ${rule.what.key === CHOOSE ? "the number chosen" : rule.what.text}${scopeInWords(rule)}`,
    up,
    notations: [notation, ruleNotation(list, goals[0].rule)],
    points: values.map((value, i) => [value, totalWithin(points[i].goal, points[i])]),
    at: rule.value,
    choices: movable
      .filter((each, i) => i < MOST_CHOICES || each === moved)
      .map((each) => ({
        detail: rules.indexOf(each),
        rule: rulePhrase(asWritten(model, each.rule), ruleNotation(list, each.rule)),
      })),
    detail: rules.indexOf(moved),
  };
}
