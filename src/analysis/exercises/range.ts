import { formatCount } from "../../model/display.ts";
import { cellText, numberIn, parseAmount } from "../../model/number-text.ts";
import {
  abs,
  add,
  compare,
  divide,
  floor,
  isWhole,
  multiply,
  ONE,
  overCommonDenominator,
  type Rational,
  ratio,
  reduce,
  subtract,
  ZERO,
} from "../../model/rational.ts";

/** Evenly spaced numbers, as typed. */
export interface Range {
  readonly low: string;
  readonly high: string;
  readonly step: string;
}

const MOST_VALUES = 1000;

export const rangeOf = (low: Rational, high: Rational, step: Rational): Range => ({
  low: cellText(low),
  high: cellText(high),
  step: cellText(step),
});

const strides = ({ low, high, step }: Range): bigint =>
  floor(divide(subtract(numberIn(high), numberIn(low)), numberIn(step)));

export function rangeError(range: Range): string | undefined {
  const texts = [range.low, range.high, range.step];
  if (texts.some((text) => text.trim() === "")) return "Give both ends and a step.";
  const error = texts.map((text) => parseAmount(text).error).find(Boolean);
  if (error) return error;
  if (numberIn(range.step).n <= 0n) return "The step must be above 0.";
  if (strides(range) < 0n) return `It runs from ${range.low} down to ${range.high}. Put the lower end first.`;
  if (strides(range) >= MOST_VALUES)
    return `It has more values than the limit of ${formatCount(MOST_VALUES)}. Take a larger step.`;
  return undefined;
}

/** The range must have passed `rangeError`. */
export const valuesIn = (range: Range): Rational[] =>
  Array.from({ length: Number(strides(range)) + 1 }, (_, k) =>
    add(numberIn(range.low), multiply(ratio(k), numberIn(range.step))),
  );

export const larger = (a: Rational, b: Rational): Rational => (compare(a, b) < 0 ? b : a);
export const largestSize = (values: readonly Rational[]): Rational => values.map(abs).reduce(larger, ZERO);

/** …, 10, 5, 1, 0.5, 0.1, … */
const ROUND_STEPS = Array.from({ length: 19 }, (_, k) => [`5e${12 - k}`, `1e${12 - k}`].map(numberIn)).flat();

/** The largest round step that the values are multiples of, and that is small beside them. With `whole`, at least 1. */
export function grainOf(values: readonly Rational[], whole: boolean): Rational {
  const quarter = divide(largestSize(values), ratio(4));
  const round = ROUND_STEPS.find(
    (step) =>
      values.every((value) => isWhole(divide(value, step))) &&
      (compare(step, quarter) <= 0 || ((whole || quarter.n === 0n) && compare(step, ONE) === 0)),
  );
  return round ?? ratio(1, 2n * overCommonDenominator(values.map(reduce)).denominator);
}

export function wholeNumberError(text: string, [least, most]: readonly [number, number]): string | undefined {
  return /^\s*\d+\s*$/.test(text) && Number(text) >= least && Number(text) <= most
    ? undefined
    : `Give a whole number from ${least} to ${formatCount(most)}.`;
}
