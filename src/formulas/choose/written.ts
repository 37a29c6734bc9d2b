// Rules as the planner thinks of them, which is not always as the model has them.
import { isCondition } from "../../list/rules/phrases.js";
import { CHOOSE, isForEach, type Rule, type Term } from "../../list/rules/rule.js";
import type { ListModel } from "../../model/list-model.js";
import type { RuleModel } from "../../model/rule-model.js";

/** For one of the rules that a run of columns has become: the rule on the whole run. */
export function asWritten<Kind extends Rule>({ written }: ListModel, rule: Kind): Kind {
  const own = written.filter(({ what }) => what.row === rule.what.row);
  const [first, last] = [own[0] as Kind, own.at(-1)!];
  const spanOf = (from: Term, to: Term): Term =>
    from.key === to.key ? from : { ...from, text: `each of ${from.text} to ${to.text}` };
  const where = first.where.map((pair, i) => ({ ...pair, heading: spanOf(pair.heading, last.where[i].heading) }));
  return { ...first, what: spanOf(first.what, last.what), where };
}

/** A must or a never. Where copies can be taken, asking for at least one of a single option is a must too. */
export function isForcing({ list }: ListModel, { rule, limits }: RuleModel): boolean {
  if (rule.kind !== "limit") return false;
  const asksForOne = rule.what.key === CHOOSE && rule.sign === ">=" && rule.value === 1 && !rule.where.some(isForEach);
  return isCondition(rule) || (asksForOne && list.most !== undefined && limits[0].options.length === 1);
}

/** One option for each site, or as many as each item needs: a rule that says what a plan is, and is no limit to trade against. */
export function isStructure({ rule }: RuleModel): boolean {
  const isCountForEach = rule.kind === "limit" && rule.what.key === CHOOSE && rule.where.some(isForEach);
  return isCountForEach && (rule.sign === "=" || (rule.sign === "<=" && rule.value === 1));
}
