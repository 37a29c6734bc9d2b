// Which words need each other, and which cannot go together.
import { placeInWords, quote, type Source } from "../../cells/errors.js";
import { badTerm, ofKind, type Rule } from "./rule.js";

export function checkCompany(rules: readonly Rule[], source: Source): void {
  const [delay] = ofKind(rules, "delay");
  const clash = delay && rules.find(({ kind }) => kind === "across" || kind === "times");
  if (clash) {
    const other = placeInWords(source, clash.what.row, clash.what.column);
    throw badTerm(
      source,
      delay.what,
      (at) =>
        `The delay rule at ${at} does not go with the ${clash.kind} rule at ${other}. Remove one of them, and give each ${clash.kind === "times" ? "copy" : "column of the grid"} a row of its own.`,
    );
  }
  const timed = delay
    ? undefined
    : rules.find((rule) => rule.kind === "discount" || (rule.kind === "needs" && rule.word === "after"));
  if (timed) {
    throw badTerm(
      source,
      timed.what,
      (at) =>
        `The ${timed.kind === "needs" ? "after" : timed.kind} rule at ${at} goes with a delay rule, which says which columns are the periods. Add one, such as 2027 to 2031 | delay | 2, or 0 for no delay.`,
    );
  }
  const [first, ...further] = ofKind(rules, "across");
  const stray = further.find(({ name }) => name.key !== first.name.key);
  if (stray) {
    throw badTerm(
      source,
      stray.name,
      (at) =>
        `${quote(stray.name.text)} at ${at} starts a second grid, and a list can have only one. For a second figure of the same grid, write ${quote(first.name.text)} there.`,
    );
  }
}
