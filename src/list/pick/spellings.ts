// Values that differ as text and still mean the same: a name without its accents, Y for Yes, 7% for 0.07.
import { type Cell, textOf } from "../../cells/cells.js";
import { loneNumber } from "../../cells/number-text.js";
import type { KeyIndex } from "./key-index.js";

const SYNONYMS = ["yes y true", "no n false", "ja j", "nein n", "oui o", "non n", "sí s", "sim s", "да д", "нет н"].map(
  (group) => group.split(" "),
);
const SPELT_OUT: Record<string, string> = { ä: "ae", ö: "oe", ü: "ue", å: "aa", ø: "oe" };
const PLAIN: Record<string, string> = { ø: "o", ł: "l", đ: "d", æ: "ae", œ: "oe", ё: "е", "’": "'" };
/** Nearly every key fails this one test, and so is spared `plainForms`. */
const MAY_HAVE_FORMS = /[^ -~]|\.$/;

/** How a key is written on a keyboard that lacks its letters, or without a stray full stop. */
function plainForms(key: string): string[] {
  const strip = (text: string): string =>
    text
      .replace(/[øłđæœё’]/g, (letter) => PLAIN[letter])
      .normalize("NFD")
      .replace(/([a-zα-ω])\p{M}+/gu, "$1")
      .normalize();
  if (/\p{L}{2}\.$/u.test(key)) return [key.slice(0, -1)];
  const forms = /^[ -~]*$/.test(key) ? [] : [key, key.replace(/[äöüåø]/g, (letter) => SPELT_OUT[letter])].map(strip);
  return [...new Set(forms)].filter((form) => form !== key);
}

/** The sets of keys that are one value. A plain form that could stand for two accented keys is neither. */
export function sameValues(index: KeyIndex): string[][] {
  const has = (key: string): boolean => index.find(key) >= 0;
  const accented = new Map<string, string[]>();
  for (const key of index.keys) {
    if (!MAY_HAVE_FORMS.test(key)) continue;
    for (const form of plainForms(key)) accented.set(form, [...(accented.get(form) ?? []), key]);
  }
  return [
    ...[...accented].flatMap(([form, [key, ...more]]) => (has(form) && more.length === 0 ? [[key, form]] : [])),
    ...SYNONYMS.map((group) => group.filter(has)).filter(({ length }) => length > 1),
  ];
}

/** Whether a rule's value, which no row has as it is written, stands for this key. */
export function standsFor(wanted: string, key: string): boolean {
  const areSynonyms = SYNONYMS.slice(0, 2).some((group) => group.includes(wanted) && group.includes(key));
  return areSynonyms || plainForms(key).includes(wanted) || plainForms(wanted).includes(key);
}

/** The indexes of the values that are the same number. 2.5 is "2.50" among prices, but 1.1 is not "1.10" among codes. */
export function sameNumbers(wanted: string, values: readonly Cell[]): number[] {
  const number = loneNumber(wanted);
  const decimalsOf = (text: string): number => /^\d+\.(\d+)$/.exec(text)?.[1].length ?? 0;
  const texts = number === null ? [] : values.map(textOf);
  const used = new Set(texts.map(decimalsOf).filter(Boolean));
  return texts.flatMap((text, i) => {
    const [own, asked] = [decimalsOf(text), decimalsOf(wanted)];
    const mayBeCodes = own > 0 && asked > 0 && (own > asked ? used.size > 1 : !used.has(asked));
    return loneNumber(text) === number && !mayBeCodes ? i : [];
  });
}

export const saysYes = (key: string): boolean => /^(yes|true|ja|oui|sí|sim|да)$/.test(key);
export const isTick = (key: string): boolean => /^([x1*+✓✔☑✅]\ufe0f?)$/u.test(key);

/** N beside S is a region, and 1 beside 2 a phase. */
export function areMarks(keys: readonly string[], heading: string): boolean {
  if (keys.includes("2") || (keys.includes("n") && keys.some((key) => /^[sew]$/.test(key)))) return false;
  return keys.some((key) => key === heading || isTick(key) || SYNONYMS.some((group) => group.includes(key)));
}
