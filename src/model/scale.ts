/** Decimals as whole numbers of their last place, so that 0.1 + 0.2 is exactly 0.3. */
export interface Scale {
  /** A unit is 10 to the power of minus this. */
  readonly places: number;
  /** Whether some value had more digits than could be kept. */
  readonly rounded: boolean;
  /** Whether the values are their own units already. */
  readonly whole?: boolean;
}

/** No scale can hold both of these cells, given by index. */
export interface Spread {
  readonly small: number;
  readonly large: number;
}

/** Whole numbers up to the first survive scaling by a power of ten. Sums up to the second can also be subtracted. */
const LARGEST_VALUE = 2e15;
const LARGEST_SUM = 2 ** 52;
export const CENTS = 2;
const ROUNDING_ERROR = 2 ** -51;
const POWERS = Array.from({ length: 23 }, (_, places) => Number(`1e${places}`));

/** The least difference that counts between totals of rounded figures, in units: about the twelfth digit. */
const LEAST_TOLERANCE = 4096;

/** Sums of `terms` figures that differ by no more than this many units are equal, as far as the figures can tell. */
export function toleranceOf({ rounded }: Scale, terms: number): number {
  return rounded ? Math.max(LEAST_TOLERANCE, terms) : 0;
}

export function shift(value: number, places: number): number {
  if (places >= 0 && places < POWERS.length) return value * POWERS[places];
  const [digits, exponent] = value.toExponential().split("e");
  return Number(`${digits}e${Number(exponent) + places}`);
}

/** The nearest double to a whole number of units. */
export function fromUnits(units: number | bigint, places: number): number {
  const exact = typeof units === "number" || (units < 2 ** 53 && units > -(2 ** 53));
  return (exact && POWERS[places] ? Number(units) / POWERS[places] : Number(`${BigInt(units)}e${-places}`)) + 0;
}

/** Excel keeps 15 significant digits; whatever lies beyond them is noise. */
export function toFifteenDigits(value: number): number {
  return Number.isSafeInteger(value) ? value + 0 : Number(value.toPrecision(15));
}

export function isWhole(value: number): boolean {
  return Math.abs(value - Math.round(value)) <= Math.abs(value) * ROUNDING_ERROR;
}

/** The decimal places that a value needs when written with 15 significant digits. */
function placesOf(value: number): number {
  const [digits, exponent] = toFifteenDigits(Math.abs(value)).toExponential().split("e");
  return digits.replace(".", "").length - 1 - Number(exponent);
}

/** What one pass over rows of values tells. */
export interface Extent {
  readonly largest: number;
  /** The sum of each row's largest. */
  readonly sum: number;
  readonly whole: boolean;
  readonly hasGaps: boolean;
}

export function extentOf(values: Float64Array, width: number): Extent {
  let largest = 0;
  let sum = 0;
  let whole = true;
  let hasGaps = false;
  for (let i = 0, left = width, rowLargest = 0; i < values.length; i++) {
    const size = Math.abs(values[i]);
    if (size > rowLargest) rowLargest = size;
    if (size !== Math.floor(size)) {
      if (Number.isNaN(size)) hasGaps = true;
      else whole = false;
    }
    if (--left > 0) continue;
    sum += rowLargest;
    if (rowLargest > largest) largest = rowLargest;
    left = width;
    rowLargest = 0;
  }
  return { largest, sum, whole, hasGaps };
}

/**
 * The finest scale that the values use. Long computed values are rounded so that every plan's sum fits, but never one
 * that looks typed. `sumsMustFit` forbids keeping typed digits at the price of sums that pass 2^53.
 */
export function chooseScale(
  values: Float64Array,
  { largest, sum, whole }: Extent,
  sumsMustFit: boolean,
): Scale | Spread {
  if (largest === 0) return { places: 0, rounded: false };
  if (whole && sum <= LARGEST_VALUE) return { places: 0, rounded: false, whole };
  const placesWithin = (limit: number, size: number): number =>
    placesBelow(limit) - placesBelow(size) - Number(shift(size, placesBelow(limit) - placesBelow(size)) > limit);
  const forSums = Math.min(
    placesWithin(LARGEST_VALUE, largest),
    placesWithin(LARGEST_SUM, Math.min(sum, Number.MAX_VALUE)),
  );
  const finest = sumsMustFit ? forSums : placesWithin(LARGEST_VALUE, largest);
  const preferred = Math.max(forSums, Math.min(finest, CENTS));

  // Computed values fill all 15 digits, so values that leave one spare were meant as they are.
  const kept = Math.max(preferred, finest - 1);
  const needed = whole ? 0 : placesNeeded(values, kept);
  if (needed <= kept) return { places: needed, rounded: false, whole };
  const harm = assessRounding(values, preferred);
  if (harm.typed < 0 && !harm.widespread) return { places: preferred, rounded: harm.changed || needed === Infinity };
  if (!harm.widespread && harm.typedPlaces <= finest)
    return { places: harm.typedPlaces, rounded: placesNeeded(values, harm.typedPlaces) > harm.typedPlaces };
  return {
    small: harm.typed >= 0 ? harm.typed : harm.worst,
    large: values.findIndex((value) => Math.abs(value) === largest),
  };
}

/** The exponent of the leading digit. */
function placesBelow(size: number): number {
  return Number(size.toExponential().split("e")[1]);
}

/** Stops counting once past `enough`. A value that does not end, such as a third, needs Infinity. */
function placesNeeded(values: Float64Array, enough: number): number {
  let places = 0;
  for (let i = 0; i < values.length && places <= enough; i++) {
    const value = values[i];
    if (!value || isWhole(shift(value, places))) continue;
    const own = placesOf(value);
    if (own > 6 && own + placesBelow(Math.abs(value)) >= 13 && toFifteenDigits(value) !== value) return Infinity;
    places = Math.max(places, own);
  }
  return places;
}

interface Harm {
  changed: boolean;
  /** The typed value that needs most places, by index, or -1. */
  typed: number;
  typedPlaces: number;
  /** Whether many values would keep only a few digits; `worst` is one of them. */
  widespread: boolean;
  worst: number;
}

function assessRounding(values: Float64Array, places: number): Harm {
  const harm: Harm = { changed: false, typed: -1, typedPlaces: places, widespread: false, worst: -1 };
  // A value of this few digits was typed, not computed.
  const typedDigits = places < CENTS ? 12 : 7;
  const short = POWERS[typedDigits];
  let crushed = 0;
  for (let i = 0; i < values.length; i++) {
    if (!values[i]) continue;
    const units = Math.abs(shift(values[i], places));
    if (units >= 0.5 && isWhole(units)) continue;
    harm.changed = true;
    if (units >= short) continue;
    const own = placesOf(values[i]);
    if (own + placesBelow(Math.abs(values[i])) < typedDigits && own > harm.typedPlaces)
      [harm.typed, harm.typedPlaces] = [i, own];
    // Leftovers of subtraction, such as 5e-17, are meant to be 0.
    if (units < 1e3 && Math.abs(values[i]) > 1e-9) [crushed, harm.worst] = [crushed + 1, i];
  }
  harm.widespread = crushed > values.length / 20;
  return harm;
}
