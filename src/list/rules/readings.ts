// What a rule's cell can mean if it is no heading: a run of columns, or one sum for each unit of another.
import { matchKey } from "../match.js";
import { CHOOSE, type Term } from "./rule.js";

export type Two = readonly [Term, Term];

function part(term: Term, text: string): Term {
  return { ...term, cell: text, text, key: matchKey(text) };
}

/** A heading can have the word in it too, so each place where it stands is tried. */
function splitsAt(term: Term, word: RegExp): Two[] {
  return Array.from(term.text.matchAll(word), ({ index, 0: { length } }) => [
    part(term, term.text.slice(0, index)),
    part(term, term.text.slice(index + length)),
  ]);
}

/** The first and last headings of "2027 to 2031". */
export function runsIn(term: Term): Two[] {
  return splitsAt(term, / to /gi);
}

/** The two sums of "Benefit per Cost" or "average Risk". */
export function ratiosIn(term: Term): Two[] {
  const averaged = /^(?:average|avg\.?|mean) (?:of )?(.+)/i.exec(term.text)?.[1];
  const mean: Two[] = averaged ? [[part(term, averaged), { ...part(term, "Choose"), key: CHOOSE }]] : [];
  return [...mean, ...splitsAt(term, / per /gi)];
}
