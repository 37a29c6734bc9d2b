/** Defined names as desktop Excel gives them: the formula in the user's language, and the value as it is. */

const TEXT_OR_CHARACTER = /"[^"]*"|./g;
/** Where the decimal mark is a comma, as in Russian: a semicolon between an array's columns, and a colon between its rows. */
const LOCAL = { ".": ",", ",": ";", ";": ":" };
const AS_JSON = { "{": "[[", ";": "],[", "}": "]]" };
const TYPES = { number: "Double", string: "String", object: "Array" };

const translated = (formula, marks) => formula.replace(TEXT_OR_CHARACTER, (token) => marks[token] ?? token);

function constantIn(formula) {
  try {
    return JSON.parse(translated(formula, AS_JSON));
  } catch {
    return undefined;
  }
}

/** `rangeAt` gives the range object for an address. Other formulas are not worked out. */
export function namedItem(formula, { separators }, rangeAt) {
  if (formula === undefined) return null;
  const isRange = /^[^(]+![$A-Z\d:]+$/.test(formula);
  const value = isRange ? formula : constantIn(formula);
  return {
    Formula: `=${isRange || separators === "point" ? formula : translated(formula, LOCAL)}`,
    Type: isRange ? "Range" : (TYPES[typeof value] ?? "Error"),
    Value: Array.isArray(value) ? value[0][0] : value,
    ArrayValues: { Values: value },
    GetRangeOrNullObject: () => (isRange ? rangeAt(formula) : null),
  };
}
