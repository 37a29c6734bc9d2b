/** Subtraction leaves noise in the last digits: 100.1 − 100 is 0.09999999999999432, and stands for 0.1. */

const MOST_PLACES = 12;
/** Up to this many digits, a figure is as it was meant. */
const TYPED_DIGITS = 10;
/** Up to this many, it may have been typed, so only its bits can show it to be noisy. */
const LONGEST_TYPED = 14;

/** The same array if no figure is noisy. */
export function withoutNoise(values: Float64Array): Float64Array {
  let clean = values;
  let largest: number | undefined;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (Math.floor(value) === value || Math.round(value * 1e6) / 1e6 === value || Number.isNaN(value)) continue;
    largest ??= values.reduce((most, each) => (Math.abs(each) > most ? Math.abs(each) : most), 0);
    const meant = meantBy(value, largest);
    if (meant === value) continue;
    if (clean === values) clean = values.slice();
    clean[i] = meant;
  }
  return clean;
}

/**
 * The short decimal that a figure stands for, or the figure itself. It must lie within a run of 0s or 9s from that
 * decimal: a long run, or a shorter one where its last bits are all 0, as those of a difference of large figures are.
 * A speck stands for 0 only beside `largest`, since a table may be in tiny units throughout.
 */
export function meantBy(value: number, largest: number = Math.abs(value)): number {
  for (let places = 0, unit = 1; places <= MOST_PLACES; places++, unit *= 10) {
    const whole = Math.round(value * unit);
    const distance = Math.abs(value * unit - whole);
    if (Math.abs(whole) > 1e13) break;
    if (distance > 1e-4 || (whole === 0 && places > 0)) continue;
    const digits = value.toExponential().replace(/e.*|\D/g, "").length;
    const isDifference = Math.abs(value - whole / unit) <= 4 * lastBitOf(value);
    if (digits <= TYPED_DIGITS) break;
    if (whole === 0 && !(isDifference ? distance < 1e-6 : distance < 1e-8 && distance < 1e-11 * largest)) continue;
    if (isDifference || (distance <= 1e-8 && digits > LONGEST_TYPED)) return whole / unit + 0;
  }
  return value;
}

/** The largest power of two that divides a figure that is not whole. */
function lastBitOf(value: number): number {
  let bit = 1;
  while (value % bit !== 0) bit /= 2;
  return bit;
}
