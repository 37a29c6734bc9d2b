import { groupsOf } from "../support/lists.js";

/** The usual binary models, for the peers and for checking plans. A term is a variable's index and its coefficient. */

/** A variable for each enterprise and level. */
export function tableModel({ losses, amounts, target, rule, objective }) {
  const goal = { sign: objective, terms: [] };
  const sum = { sign: rule, value: target, terms: [] };
  const ones = losses.map((row, k) => {
    const terms = row.flatMap((loss, level) => {
      if (loss === null) return [];
      const j = goal.terms.length;
      goal.terms.push([j, loss]);
      sum.terms.push([j, amounts ? amounts[k][level] : level]);
      return [[j, 1]];
    });
    return { sign: "=", value: 1, terms };
  });
  return { count: goal.terms.length, goal, limits: [sum, ...ones] };
}

/** A variable for each row. It knows only the kinds of rule that the benchmark has, the goal first. */
export function listModel({ options, rules }) {
  const [header, ...rows] = options;
  const sums = rules.flatMap(([what, sign, value, ...where]) => {
    const pairs = where[0] ? [where[0], where[1] || null] : [];
    const figure = (r) => (what === "Choose" ? 1 : rows[r][header.indexOf(what)]);
    return groupsOf(options, pairs).map((group) => ({ sign, value, terms: group.map((r) => [r, figure(r)]) }));
  });
  return { count: rows.length, goal: sums[0], limits: sums.slice(1).filter(({ terms }) => terms.length > 0) };
}
