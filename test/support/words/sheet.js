// A list and its rules, read as plainly as possible: the options that exist, and those that a Where picks.

/** Rules that mean nothing, or more than one thing. */
export class Refusal extends Error {}

export const sumOf = (values) => values.reduce((a, b) => a + b, 0);
export const isBlank = (cell) => cell === "" || cell === null || cell === undefined;
export const numberIn = (cell) => (/%/.test(cell) ? parseFloat(cell) / 100 : Number(cell));

const COMPARISONS = {
  ">=": (cell, value) => typeof cell === "number" && cell >= Number(value),
  "<=": (cell, value) => typeof cell === "number" && cell <= Number(value),
  "<>": (cell, value) => String(cell) !== value,
  ">": (cell, value) => typeof cell === "number" && cell > Number(value),
  "<": (cell, value) => typeof cell === "number" && cell < Number(value),
};
const comparisonIn = (value) => /^(>=|<=|<>|>|<)(.+)$/.exec(value)?.slice(1);

/** Whether a cell is one of the values, or meets the comparisons: all of them, unless no number could. */
function matches(cell, values) {
  const comparisons = values.map(comparisonIn).filter(Boolean);
  if (comparisons.length === 0) return values.some((value) => String(value) === String(cell));
  const passes = (own) => comparisons.map(([sign, value]) => COMPARISONS[sign](own, value));
  const probes = comparisons.flatMap(([, value]) => [-0.001, 0, 0.001].map((step) => Number(value) + step));
  return probes.some((probe) => passes(probe).every(Boolean))
    ? passes(cell).every(Boolean)
    : passes(cell).some(Boolean);
}

function ruleOf([what, word, value, ...rest], index) {
  const where = new Map();
  for (let i = 0; !isBlank(rest[i]); i += 2) {
    const heading = String(rest[i]);
    where.set(heading, [...(where.get(heading) ?? []), ...(isBlank(rest[i + 1]) ? [] : [rest[i + 1]])]);
  }
  return { index, what: String(what ?? ""), word, value, where: [...where] };
}

/** The headings of a Where that mean "for each". */
export const eachIn = (where) => where.filter(([, values]) => values.length === 0).map(([heading]) => heading);
export const picks = (where, { cells }) =>
  where.every(([heading, values]) =>
    values.length === 0 ? !isBlank(cells[heading]) : matches(cells[heading] ?? "", values),
  );

/**
 * Each option has its `row` (from 1, as in a plan), its `variant` (a column of the grid or a delay, from 0), its `cells`
 * as they count, and the `most` copies that can be taken. `endless` stands in for "any".
 */
export function readSheet([header, ...body], ruleCells, endless) {
  const headings = header.map(String);
  const rules = ruleCells.map(ruleOf);
  const saying = (...words) => rules.filter(({ word }) => words.includes(word));
  const columnsIn = (text) => {
    const [from, to] = text.split(" to ").map((heading) => headings.indexOf(heading));
    return headings.includes(text) || to === undefined ? [text] : headings.slice(from, to + 1);
  };
  const rows = body
    .map((own, r) => ({
      row: r + 2,
      variant: 0,
      cells: { Row: r + 2, Choose: 1, ...Object.fromEntries(headings.map((heading, j) => [heading, own[j]])) },
    }))
    .filter((row) => !saying("skip").some(({ where }) => picks(where, row)));

  const [grids, delays] = [saying("across"), saying("delay")];
  const variantsOf = (row) => {
    if (grids.length > 0) return acrossGrid(row, grids, columnsIn);
    return delays.length > 0 ? delayed(row, delays, saying("discount"), columnsIn) : [row];
  };
  const options = rows.flatMap(variantsOf).map((option, index) => {
    const counts = saying("times")
      .filter(({ where }) => picks(where, option))
      .map(({ value }) => (value === "any" ? Infinity : (option.cells[value] ?? value)));
    const most = counts.length > 0 ? Math.min(...counts) : 1;
    return { ...option, index, most: most === Infinity ? endless : most, isEndless: most === Infinity };
  });
  const unpriced = rows.filter(({ row }) => !options.some((option) => option.row === row));

  /** The sets of options that a Where picks: one for each column of a range, and for each value of a "for each". */
  function groupsOf(where) {
    const ranged = where.find(([heading]) => columnsIn(heading)[0] !== heading);
    if (ranged) {
      return columnsIn(ranged[0]).flatMap((column) =>
        groupsOf(where.map((pair) => (pair === ranged ? [column, pair[1]] : pair))).map((group) => ({
          ...group,
          names: [column, ...group.names],
        })),
      );
    }
    const each = eachIn(where);
    const groups = new Map(each.length === 0 ? [["", { names: [], members: [], rows: [] }]] : []);
    for (const item of [...options, ...unpriced].filter((own) => picks(where, own))) {
      const names = each.map((heading) => item.cells[heading]);
      if (!groups.has(names.join())) groups.set(names.join(), { names, members: [], rows: [] });
      groups.get(names.join()).rows.push(item);
      if (!unpriced.includes(item)) groups.get(names.join()).members.push(item);
    }
    return [...groups.values()];
  }

  const variants = grids.length > 0 ? columnsIn(grids[0].value) : null;
  return { headings, rules, saying, columnsIn, rows, options, groupsOf, variants, hasDelays: delays.length > 0 };
}

function acrossGrid(row, grids, columnsIn) {
  return columnsIn(grids[0].value).flatMap((name, variant) => {
    const figures = grids.map(({ what, value }) => [what, row.cells[columnsIn(value)[variant]]]);
    if (figures.some(([, figure]) => typeof figure !== "number")) return [];
    return { ...row, variant, cells: { ...row.cells, ...Object.fromEntries(figures), [grids[0].where[0][0]]: name } };
  });
}

/** The row at each delay, with the first and last periods in which it then has a figure. */
function delayed(row, delays, discounts, columnsIn) {
  const latest = Math.min(...delays.map(({ value, where }) => (picks(where, row) ? (row.cells[value] ?? value) : 0)));
  const options = [];
  for (let delay = 0; delay <= latest; delay++) {
    const [cells, busy] = [{ ...row.cells, Delay: delay }, []];
    for (const columns of delays.map(({ what }) => columnsIn(what))) {
      const moved = [...new Array(delay).fill(0), ...columns.map((column) => Number(row.cells[column]))];
      if (moved.slice(columns.length).some(Boolean)) return options;
      columns.forEach((column, period) => (cells[column] = moved[period]));
      busy.push(...[...moved.keys()].filter((period) => moved[period] !== 0));
    }
    for (const { what, value } of discounts) cells[what] /= (1 + numberIn(value)) ** delay;
    options.push({ ...row, variant: delay, cells, first: Math.min(...busy), last: Math.max(...busy) });
  }
  return options;
}
