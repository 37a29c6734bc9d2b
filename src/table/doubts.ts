import { quote } from "../cells/errors.js";
import { SAMPLE } from "./grid.js";
import type { Layout } from "./layout.js";
import { areIds, isConsecutive, isEvenlySpaced } from "./sequences.js";
import { badEnterprise, type Name, type Table } from "./table.js";
import { nearlyEqual, Sums } from "../cells/sums.js";
import { degreeOf } from "./vocabulary.js";

const LABEL_THEM = 'head the levels "Level 0", "Level 1" and so on';

/**
 * Levels that were taken from the order of the columns are only as good as the selection. This refuses figures that
 * look like something else. Saying where the levels start vouches for them.
 */
export function checkUnlabelled(table: Table, layout: Layout): void {
  if (table.reading.labelled || layout.from !== undefined) return;
  const { count, values, levels, names, reading } = table;
  const width = levels.length;
  const first = reading.levelFields[0] < 0 ? 1 : 0;
  const sampled = Math.min(count, SAMPLE);
  const column = (level: number): number[] => Array.from({ length: sampled }, (_, k) => values[k * width + level]);
  const row = (k: number): number[] => Array.from(values.subarray(k * width + first, (k + 1) * width));
  const isZeros = (cells: number[]): boolean => cells.includes(0) && cells.every((value) => !value);
  const vouch = `give layout "from ${first}"`;
  const fail = (enterprise: number, level: number, describe: (at: string) => string): never => {
    throw badEnterprise(table, enterprise, describe, level);
  };

  if (first === 1) {
    const lead = column(1);
    if (lead.every(Number.isNaN) && values.every((value, i) => i % width !== 1 || Number.isNaN(value))) {
      fail(0, 1, (at) => `The n/a cells from ${at} could be level 0 or level 1. Give layout "from 0" or "from 1".`);
    }
    const [heading = ""] = reading.headings ?? [];
    if (degreeOf(heading) === 0 || /(^|[^\d.,])0($|[^\d.,])/.test(heading)) {
      fail(
        0,
        1,
        (at) =>
          `The figures from ${at} are not zeros, so they would be level 1, but they are headed ${quote(heading)}. Give layout "from 0" or "from 1".`,
      );
    }
    const beforeZeros = width > 3 && count + width > 6 && isZeros(column(2));
    if (width > 2 && ((count > 3 && isConsecutive(lead)) || (beforeZeros && !names && areIds(lead)))) {
      fail(
        0,
        1,
        (at) =>
          `The numbers from ${at} could be IDs, levels or losses. Leave IDs out, or ${LABEL_THEM}. If they are losses, ${vouch}.`,
      );
    }
    if (beforeZeros && reading.headerLine >= 0) {
      fail(
        0,
        2,
        (at) =>
          `The zeros from ${at} look like level 0, but other figures come first. Leave those out, or ${LABEL_THEM}. If they are level 1, ${vouch}.`,
      );
    }
    if (
      !names &&
      layout.across === undefined &&
      reading.headerLine < 0 &&
      count > 2 &&
      width > 3 &&
      row(0).every((value) => value === 0)
    ) {
      fail(
        0,
        1,
        (at) =>
          `The zeros along the top from ${at} could be level 0 of enterprises that run across. If so, give layout "columns${isEvenlySpaced(lead) ? ", header" : ""}"; if not, "rows".`,
      );
    }
  }
  const groups = names && groupByName(names.slice(0, sampled), column(first));
  const repeats = groups && sampled > 3 && 3 * groups.length <= 2 * sampled;
  if (
    repeats &&
    (width - first === 1
      ? reading.skipped.some(({ what }) => what === "field")
      : width - first <= 3 && areLevels(groups))
  ) {
    fail(
      0,
      first,
      (at) =>
        `The names beside ${at} repeat as in a list. If it is one, head it Enterprise, Level and Loss, and number the levels; otherwise ${vouch}.`,
    );
  }
  if (count > 2 && width - first > 2 && endsInRowTotals(Array.from({ length: sampled }, (_, k) => row(k)))) {
    fail(
      0,
      width - 1,
      (at) =>
        `The numbers from ${at} are the sums of those before them. If they are totals, leave them out or head them "Total"; if they are a level, ${vouch}.`,
    );
  }
  if (!names && count > 3 && endsInColumnTotals(table)) {
    fail(
      count - 1,
      first,
      (at) =>
        `The numbers from ${at} are the sums of all the others. If they are totals, leave them out; if they are an enterprise, ${vouch}.`,
    );
  }
}

/** An enterprise with no name of its own is known by its number, and in a list belongs to the name above. */
function groupByName(names: readonly Name[], values: readonly number[]): number[][] {
  const groups = new Map<Name, number[]>();
  let name = names[0];
  names.forEach((own, k) => {
    if (own !== k + 1 || typeof name === "number") name = own;
    groups.set(name, [...(groups.get(name) ?? []), values[k]]);
  });
  return [...groups.values()];
}

function areLevels(groups: readonly number[][]): boolean {
  const distinct = groups.every((group) => new Set(group).size === group.length);
  return distinct && groups.some((group) => group.length > 1 && isEvenlySpaced(group));
}

function endsInRowTotals(rows: readonly number[][]): boolean {
  const summed = rows.every((row) =>
    nearlyEqual(
      row.slice(0, -1).reduce((sum, value) => sum + (value || 0), 0),
      row[row.length - 1],
    ),
  );
  // 0, 2, 4, 6 ends in its sum by being straight, and 0, 0, 5, 5 by having one term.
  const telling = rows.filter((row) => !isEvenlySpaced(row) && row.slice(0, -1).filter(Boolean).length > 1);
  return summed && telling.length > 2;
}

function endsInColumnTotals({ count, values, levels }: Table): boolean {
  const width = levels.length;
  let sum = 0;
  for (let k = 1; k < count; k++) sum += values[k * width - 1] || 0;
  if (!nearlyEqual(sum, values[count * width - 1])) return false;
  const sums = new Sums(values, width);
  for (let k = 0; k < count - 1; k++) sums.add(k);
  return sums.telling && sums.matches(count - 1);
}
