// A column in whole units, so that the solver's sums are exact, and the way back to the planner's figures.
import type { Sign } from "../cells/notation.js";
import { gcd } from "../solver/exact.js";
import type { Choice, Limit } from "../solver/limits/program.js";
import { commonDenominator, snapped } from "./denominator.js";
import { chooseScale, extentOf, fromUnits, type Scale, shift, type Spread, toFifteenDigits } from "./scale.js";
import { exactSum } from "./sums.js";
import { windowOf } from "./target.js";

/** For `Choose`, every option has 1. */
export interface Measure {
  readonly figures: Float64Array;
  readonly units: Float64Array;
  readonly scale: Scale;
  /** For figures such as thirds: how many units make 1. The scale then has no decimal places. */
  readonly denominator?: number;
  /** The most copies of each option, if that is not 1. */
  readonly most?: Float64Array;
}

const LARGEST_SUM = 2 ** 52;
/** In telling totals apart, no more copies of an option are reckoned with, since no plan takes the most of them all. */
const MOST_ROUNDED_COPIES = 64;

function sumOfSizes(values: Float64Array, most?: Float64Array): number {
  return values.reduce((sum, value, option) => sum + Math.abs(value) * Math.max(1, most?.[option] ?? 1), 0);
}

export function measureOf(figures: Float64Array, most?: Float64Array): Measure | Spread {
  const own = extentOf(figures, 1);
  const extent = most ? { ...own, sum: sumOfSizes(figures, most) } : own;
  const scale = chooseScale(figures, extent, true);
  const denominator = "small" in scale || scale.rounded ? commonDenominator(figures, extent.largest, extent.sum) : null;
  if (denominator) {
    const units = figures.map((value) => Math.round(value * denominator) + 0);
    return { figures, units, scale: { places: 0, rounded: false }, denominator, most };
  }
  if ("small" in scale) return scale;
  const units = scale.whole ? figures : figures.map((value) => Math.round(shift(value, scale.places)) + 0);
  return { figures, units, scale, most };
}

/** How many rounded figures a sum over these options can have. */
export function termsIn({ most }: Measure, options: readonly number[]): number {
  return most ? options.reduce((sum, option) => sum + Math.min(most[option], MOST_ROUNDED_COPIES), 0) : options.length;
}

/** For each group, the limit that holds its sum to a value. */
export function limitsAt(sign: Sign, measure: Measure, groups: readonly (readonly number[])[], value: number): Limit[] {
  const { units, scale, denominator, most } = measure;
  const target = denominator ? snapped(value * denominator) : value;
  const window = windowOf({ scale, offset: 0, step: 1, slack: 0 }, target, sign);
  // Before it is known how many copies there can be, a limit may be beyond any sum, and yet be what bounds them.
  const size = Math.abs(shift(target, scale.places));
  const [low, high] = [window.low, window.high].map((end) =>
    most && size > LARGEST_SUM && Number.isFinite(end) ? Math.sign(end) * size : end,
  );
  return groups.map((options) => {
    const slack = scale.rounded ? Math.ceil(copiesNear(measure, options, size) / 2) : 0;
    return { options, use: units, low: low - slack, high: high + slack };
  });
}

/** The most copies in a plan whose sum is near `size`. Each can be half a unit out. */
function copiesNear({ units, figures, most }: Measure, options: readonly number[], size: number): number {
  if (!most) return options.length;
  const counted = options.filter((option) => figures[option] !== 0);
  const all = counted.reduce((sum, option) => sum + most[option], 0);
  const smallest = counted.reduce((least, option) => Math.min(least, units[option]), Infinity);
  return smallest > 1 ? Math.min(all, Math.ceil(size / (smallest - 1))) : all;
}

/** A sum of a column's units, as the planner would write it. */
export function figureOf({ scale, denominator }: Measure, units: number): number {
  return denominator ? toFifteenDigits(units / denominator) : fromUnits(units, scale.places);
}

/** The sum of a column over those of `options` that are chosen. */
export function chosenSum(measure: Measure, options: readonly number[], choice: Choice): number {
  const { figures, units, scale } = measure;
  if (scale.rounded) {
    const chosen = options.filter((option) => choice[option]);
    return exactSum(Float64Array.from(chosen, (option) => figures[option] * choice[option]));
  }
  let sum = 0;
  for (const option of options) sum += units[option] * choice[option];
  return figureOf(measure, sum);
}

/** The sum of some columns, each times a factor. It is exact unless one of them is rounded, or the sum is too long. */
export function combined(terms: readonly (readonly [Measure, factor: number])[]): Measure {
  const { most } = terms[0][0];
  const figures = new Float64Array(terms[0][0].figures.length);
  for (const [own, factor] of terms) own.figures.forEach((value, option) => (figures[option] += factor * value));
  const exact = inCommonUnits(terms);
  if (exact) return { ...exact, figures, scale: { places: 0, rounded: false }, most };
  // The unit follows from the terms and not from their sum, which may be no more than their rounding.
  const size = terms.reduce((sum, [own, factor]) => sum + Math.abs(factor) * sumOfSizes(own.figures, most), 0);
  const places = (most ? 14 : 13) - Number(size.toExponential().split("e")[1]);
  const units = figures.map((value) => Math.round(shift(value, places)) + 0);
  return { figures, units, scale: { places, rounded: true }, most };
}

function inCommonUnits(terms: readonly (readonly [Measure, number])[]): Pick<Measure, "units" | "denominator"> | null {
  const perOne = ({ scale, denominator }: Measure): number =>
    scale.rounded ? NaN : (denominator ?? shift(1, scale.places));
  const fractions = terms.map(([own, factor]) => {
    const measured = measureOf(Float64Array.of(factor)) as Measure;
    return [measured.units?.[0], measured.units ? perOne(own) * perOne(measured) : NaN];
  });
  if (!fractions.flat().every(Number.isSafeInteger)) return null;
  const denominator = fractions.reduce((common, [, under]) => common * (under / gcd(common, under)), 1);
  const weights = fractions.map(([over, under]) => over * (denominator / under));
  const size = terms.reduce((sum, [own], t) => sum + Math.abs(weights[t]) * sumOfSizes(own.units, own.most), 0);
  if (denominator > LARGEST_SUM || size > LARGEST_SUM) return null;
  const units = new Float64Array(terms[0][0].units.length);
  terms.forEach(([own], t) => own.units.forEach((value, option) => (units[option] += weights[t] * value)));
  return { units, denominator };
}
