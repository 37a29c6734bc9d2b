/** Independent answers for the tests. Nothing here shares code with the solver. Null marks a level that is not available. */

const MEETS = {
  "=": (sum, target) => sum === target,
  ">=": (sum, target) => sum >= target,
  "<=": (sum, target) => sum <= target,
};

export const meets = (rule, sum, target) => MEETS[rule](sum, target);

/** Every plan, with its sum and total. */
export function enumerate(losses, amounts) {
  let plans = [{ levels: [], sum: 0, total: 0 }];
  losses.forEach((row, k) => {
    plans = plans.flatMap(({ levels, sum, total }) =>
      row.flatMap((loss, j) =>
        loss === null
          ? []
          : [{ levels: [...levels, j], sum: sum + (amounts ? amounts[k][j] : j), total: total + loss }],
      ),
    );
  });
  return plans;
}

/** The plans that meet the target, best first. */
export function feasiblePlans({ losses, amounts, target, rule, objective }) {
  const sign = objective === "max" ? -1 : 1;
  return enumerate(losses, amounts)
    .filter(({ sum }) => meets(rule, sum, target))
    .sort((a, b) => sign * (a.total - b.total));
}

/** The `count` least totals for each sum, by a plain DP, for tables too large to enumerate. */
export function leastTotals(losses, amounts, count = 1) {
  let table = new Map([[0, [0]]]);
  losses.forEach((row, k) => {
    const next = new Map();
    for (const [sum, totals] of table) {
      row.forEach((loss, j) => {
        if (loss === null) return;
        const key = sum + (amounts ? amounts[k][j] : j);
        const merged = [...(next.get(key) ?? []), ...totals.map((total) => total + loss)];
        next.set(key, merged.sort((a, b) => a - b).slice(0, count));
      });
    }
    table = next;
  });
  return table;
}

export function leastMeeting(table, rule, target, count = 1) {
  const totals = [...table].flatMap(([sum, list]) => (meets(rule, sum, target) ? list : []));
  return totals.sort((a, b) => a - b).slice(0, count);
}
