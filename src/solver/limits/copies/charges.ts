// A cap on options that all set off the same charge has room only as far as the charge is paid. Saying so allows the same
// plans, and stops the relaxed plan from filling a shop for a part of its charge.
import type { Counted, Sum } from "./counted.js";

/** For each option that cannot be taken without some yes/no options, those. Options count from 0, as in a part. */
export function chargesOf({ most, rows }: Counted): Map<number, number[]> {
  const charges = new Map<number, number[]>();
  for (const { options, use, high } of rows) {
    const giving = high === 0 ? options.filter((_, e) => use[e] < 0) : [];
    if (giving.length !== 1 || most[giving[0]] !== 1) continue;
    for (const j of options) if (j !== giving[0]) (charges.get(j) ?? charges.set(j, []).get(j)!).push(giving[0]);
  }
  return charges;
}

export function withChargesInCaps(problem: Counted): Sum[] {
  const charges = chargesOf(problem);
  return problem.rows.map((row) => {
    const { options, use, low, high } = row;
    if (charges.size === 0 || low > -Infinity || use.some((own) => own < 0)) return row;
    const charge = charges.get(options[0])?.find((own) => options.every((j) => charges.get(j)?.includes(own)));
    return charge === undefined ? row : { options: [...options, charge], use: [...use, -high], low, high: 0 };
  });
}
