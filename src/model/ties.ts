// The limits that tie each helper to its rows. A plan can gain by a helper that is wrongly taken, or wrongly left, or both,
// and only a tie that prevents a gain is needed to find the best one.
import type { Goal, Limit } from "../solver/limits/program.js";
import { implying, MOST_PAIRS } from "./needs.js";
import type { Setting } from "./rule-model.js";

export interface Ties {
  readonly needed: readonly Limit[];
  /** With these too, a plan's options settle its helpers, so that no plan can be listed twice. */
  readonly spare: readonly Limit[];
}

export function tiesOf(setting: Setting, goals: readonly Goal[], limits: readonly Limit[]): Ties {
  const { helpers, ones, list } = setting;
  const [needed, spare] = [[] as Limit[], [] as Limit[]];
  if (helpers.all.length === 0) return { needed, spare };
  const [gainsIfTaken, gainsIfLeft] = [new Set<number>(), new Set<number>()];
  const note = (option: number, burden: number): unknown =>
    burden && (burden > 0 ? gainsIfLeft : gainsIfTaken).add(option);
  for (const { cost } of goals) for (const { option } of helpers.all) note(option, cost[option]);
  for (const { options, use, low, high } of limits) {
    for (const option of options) {
      if (option < list.rows.length) continue;
      if (high < Infinity) note(option, use[option]);
      if (low > -Infinity) note(option, -use[option]);
    }
  }
  for (const { option, witnesses = [] } of helpers.all)
    if (gainsIfLeft.has(option)) for (const [witness] of witnesses) gainsIfLeft.add(witness);

  const members = helpers.all.reduce((sum, { sets }) => sum + sets[0].length, 0);
  for (const { option, sets, witnesses, cause } of helpers.all) {
    setting.admit(cause.rule, sets.length + 1, 3 * sets.flat().length);
    const onlyIf = sets.map((against): Limit => ({ options: [option], use: ones, against, low: -Infinity, high: 0 }));
    const whenever = witnesses
      ? [allTogether(witnesses, option, ones)]
      : implying(setting, sets[0], [option], gainsIfLeft.has(option) && 2 * members <= MOST_PAIRS);
    for (const limit of onlyIf) (gainsIfTaken.has(option) ? needed : spare).push(limit);
    for (const limit of whenever) (gainsIfLeft.has(option) ? needed : spare).push(limit);
  }
  return { needed, spare };
}

/** An option that witnesses two sets counts for both. */
function allTogether(witnesses: readonly (readonly number[])[], helper: number, ones: Float64Array): Limit {
  const options = [...new Set(witnesses.flat())];
  const isShared = options.length < witnesses.flat().length;
  const use = isShared ? ones.map((_, option) => witnesses.filter((own) => own.includes(option)).length) : ones;
  return { options, use, against: [helper], low: -Infinity, high: witnesses.length - 1 };
}
