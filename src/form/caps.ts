// Rules that differ only in their number and in their group or period, held as one card with a box for each.
import { matchKey } from "../list/match.js";
import type { SpillCell } from "../formulas/spill.js";
import { columnNamed, type Run, runInWords } from "./columns.js";
import { ADDS_ONCE, type Draft } from "./draft.js";
import { isSameValue } from "./survey.js";

const FEWEST = 3;

/** The group or the column that one of a card's rules is for. */
export function boxOf({ what, where }: Draft): SpillCell {
  return where.length > 0 ? where[0].value! : what!;
}

export function withCaps(drafts: readonly Draft[], periods: readonly Run[]): Draft[] {
  const cardOf = ({ kind, what, word, value, where, formula }: Draft): Draft | undefined => {
    if ((kind !== "limit" && word !== ADDS_ONCE) || typeof value !== "number" || formula) return undefined;
    const card = { kind: "caps", word, value: "" } as const;
    if (where.length === 1 && where[0].value !== "")
      return { ...card, what, where: [{ heading: where[0].heading, value: "" }] };
    const run = kind === "limit" && where.length === 0 && periods.find((each) => columnNamed(each, what));
    return run ? { ...card, what: runInWords(run), where } : undefined;
  };
  const keys = drafts.map((draft) => JSON.stringify(cardOf(draft)));
  return drafts.flatMap((draft, i): Draft | [] => {
    const caps = keys[i] ? drafts.filter((_, j) => keys[j] === keys[i]) : [];
    if (caps.length < FEWEST || new Set(caps.map((cap) => matchKey(boxOf(cap)))).size < caps.length) return draft;
    return caps[0] === draft ? { ...cardOf(draft)!, caps } : [];
  });
}

/**
 * A card's rules with one box filled in, or emptied if `value` is undefined. They are in the order that the sheet will
 * have them, which matters to caps that carry over: its own rows first, and then the new ones in the order of `boxes`.
 */
export function capsWith(card: Draft, boxes: readonly SpillCell[], box: SpillCell, value?: number | null): Draft[] {
  const { word, where, caps = [] } = card;
  const old = caps.find((cap) => isSameValue(boxOf(cap), box));
  const own: Draft = {
    kind: word === ADDS_ONCE ? "addition" : "limit",
    what: where.length > 0 ? card.what : box,
    word,
    where: where.map(({ heading }) => ({ heading, value: box })),
    ...old,
    value: value ?? null,
  };
  const placeOf = (cap: Draft): number => boxes.findIndex((each) => isSameValue(each, boxOf(cap)));
  const rowOf = ({ from }: Draft): number => from?.row ?? Number.MAX_SAFE_INTEGER;
  return [...caps.filter((cap) => cap !== old), ...(value === undefined ? [] : [own])].sort(
    (a, b) => rowOf(a) - rowOf(b) || placeOf(a) - placeOf(b),
  );
}
