// Step 3: rows that have a summary's word but not the exact sums, or that follow the total. They may be stale or footers.
import { mentionsSummary } from "../cells/words.js";
import type { Findings } from "./findings.js";
import { isSparse, type LabelledRows, labelsOf } from "./labels.js";
import { endsAsTotal, isAverage, isDegree, mayBeName } from "./vocabulary.js";

type Test = (own: number, column: number[]) => boolean;

const UNLIKE = "does not hold the sums of the others";
const FOOTER = "comes last, as a footer does";
const [LONGEST_BLOCK, MOST_COMBINED] = [1000, 12];

const sumOf = (column: number[]): number => column.reduce((a, b) => a + b, 0);
const isRounded: Test = (own, all) => Math.abs(own - sumOf(all)) <= Math.min(all.length / 2, Math.abs(own) / 200);
const isMean: Test = (own, all) => Math.abs(own - sumOf(all) / all.length) <= Math.abs(own) / 20;
const isMost: Test = (own, all) => all.includes(own) && all.every((each) => each <= own);
const isLeast: Test = (own, all) => all.includes(own) && all.every((each) => each >= own);

export function judgeWords(found: Findings): void {
  const { rows, words, known } = found;
  const [first] = words.keys();
  if (first === undefined) return;
  const all = found.ordinary();
  for (let index = first; index < rows.count; index++) {
    if ((index < found.closing && !words.has(index)) || found.leftOut.has(index) || known.isKept(index)) continue;
    const verdict = verdictOn(found, index, all);
    if (verdict === true) found.leaveOut(index, (words.get(index)?.kind ?? "footer") === "footer" ? "note" : "total");
    else if (verdict)
      (found.doubt ??= { indexes: [], label: words.get(index)?.label, finding: verdict }).indexes.push(index);
  }
}

/** Whether the row is left out, or else why it is in doubt. */
function verdictOn(found: Findings, index: number, all: Int32Array): boolean | string {
  const { rows, known, aside } = found;
  const { kind = "mention", text = "", label = 0 } = found.words.get(index) ?? {};
  const [isLast, isEmpty] = [index >= all.at(-1)!, isUnfinished(rows, index, all[0] ?? index)];
  if (index > found.closing) return isEmpty || kind !== "mention" || "comes after the total";
  const from = Math.max(0, index - LONGEST_BLOCK);
  const block = found.ordinary(from + aside.subarray(from, index).lastIndexOf(1) + 1, index);
  const scopes = [block, isLast || index === 0 ? all.filter((row) => row !== index) : block];
  const holds = (test: Test, terms: Int32Array): boolean =>
    figuresOf(rows, index).every((own, j) => Number.isNaN(own) || test(own, columnOf(rows, terms, j)));
  const agrees = (test: Test): boolean => scopes.some((terms) => terms.length > 1 && holds(test, terms));
  const closes = (): boolean => (found.closing = index) >= 0;
  const isBare = isEmpty || isSparse(rows, index);
  // In a table, an enterprise may lack its higher levels.
  const isStub = isEmpty && (known.isList || figuresOf(rows, index).filter(Number.isFinite).length < 2);
  const mayBeOption = block.some((row) => labelsOf(rows, row).some((cell) => isDegree(String(cell))));
  const outweighs = (times: number): boolean =>
    agrees((own, others) => others.every((each) => Math.abs(own) >= times * Math.abs(each)));
  switch (kind) {
    case "part":
      return "may be part of another row";
    case "mention":
      if (isAverage(text)) return agrees(isMean) || (isLast && UNLIKE);
      if (agrees(isRounded) || (isLast && isStub && mayBeName(text))) return true;
      if (mayBeOption || !(endsAsTotal(text) || (mayBeName(text) && isLast && (known.isList || isBare) && !isEmpty)))
        return false;
      return outweighs(endsAsTotal(text) ? 1 : 1.2) && UNLIKE;
    case "total": {
      // A total that is out of date still stands at an end, and outweighs every row or sums some. After "Partial" it may be an option.
      const isStale = outweighs(isLast ? 1 : 2) && mentionsSummary(text);
      const isOld = isLast ? isStale || sumsSome(rows, index, all) : index === 0 && isStale;
      return isBare || agrees(isRounded) || (isOld && !mayBeOption) || UNLIKE;
    }
    case "statistic":
      if (isEmpty || agrees((own, { length }) => own === length) || (isLast && found.leftOut.has(index - 1)))
        return true;
      // Minimum and Maximum are also names of packages.
      if (/^m(in|ax)/i.test(text))
        return (isLast || isBare) && (agrees(isMost) || agrees(isLeast) || (known.followsEmptyRow(index) && FOOTER));
      if (isBare || !agrees(isMean)) return isBare || UNLIKE;
      return index === 0 || isLast || (block.length > 2 && (found.leftOut.size > 0 || closes())) || UNLIKE;
    case "footer":
      if (known.followsEmptyRow(index) && index > 1 && (isLast || isEmpty)) return closes();
      if (!isLast || isStub) return isLast;
      if (isBare && new Set(Array.from(all, (row) => rows.label(row, label))).size < all.length) return true;
      return (known.isList || !/^target/i.test(text)) && FOOTER;
  }
}

function figuresOf({ width, values }: LabelledRows, index: number): number[] {
  return Array.from(values.subarray(index * width, (index + 1) * width));
}

function columnOf({ width, values }: LabelledRows, terms: Int32Array, j: number): number[] {
  return Array.from(terms, (term) => values[term * width + j] || 0);
}

/** Whether a row has only zeros, or a gap where the row `other` has a figure. */
function isUnfinished(rows: LabelledRows, index: number, other: number): boolean {
  const [own, theirs] = [index, other].map((row) => [...figuresOf(rows, row), ...labelsOf(rows, row)]);
  const hasGap = own.some((cell, j) => !Number.isFinite(cell) && Number.isFinite(theirs[j]));
  return hasGap || (rows.width > 0 && !figuresOf(rows, index).some(Boolean));
}

/** Whether a row is the sum of some others, such as those that are ticked. Of many rows, some always add up to it. */
function sumsSome(rows: LabelledRows, index: number, all: Int32Array): boolean {
  let left = [figuresOf(rows, index)];
  for (const row of Array.from(all.subarray(0, MOST_COMBINED), (each) => figuresOf(rows, each)))
    left = left.flatMap((rest) => [rest, rest.map((own, j) => own - (row[j] || 0))]);
  return all.length > MOST_COMBINED || left.some((rest) => rest.every((own) => Math.abs(own) < 1e-6));
}
