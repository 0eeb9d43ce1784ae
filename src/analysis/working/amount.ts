import { formatDecimal } from "../../model/display.ts";
import { type Field, floats, rationals } from "../../model/field.ts";
import { fractionText, parseNumber } from "../../model/number-text.ts";
import { compare, type Rational, reduceIfShort, toNumber } from "../../model/rational.ts";

/** A number of the working: exact where the solver had it so, and else a float. */
export type Amount = Rational | number;

export const isExact = (amount: Amount): amount is Rational => typeof amount !== "number";
export const floatOf = (amount: Amount): number => (isExact(amount) ? toNumber(amount) : amount);

const either =
  <T>(exactly: (a: Rational, b: Rational) => T, roughly: (a: number, b: number) => T) =>
  (a: Amount, b: Amount): T =>
    isExact(a) && isExact(b) ? exactly(a, b) : roughly(floatOf(a), floatOf(b));

/** Exact for as long as both sides are. */
export const amounts: Field<Amount> = {
  zero: rationals.zero,
  one: rationals.one,
  of: (value) => value,
  toNumber: floatOf,
  add: either<Amount>(rationals.add, floats.add),
  subtract: either<Amount>(rationals.subtract, floats.subtract),
  multiply: either<Amount>(rationals.multiply, floats.multiply),
  divide: either<Amount>(rationals.divide, floats.divide),
  compare: either(rationals.compare, floats.compare),
  addMultiple(into, factor, vector, indices) {
    for (const j of indices) into[j] = amounts.add(into[j], amounts.multiply(factor, vector[j]));
  },
  same: either(rationals.same, floats.same),
};

export const signOf = (amount: Amount): number => amounts.compare(amount, amounts.zero);

/** Above and below the bar. Nobody would carry a longer fraction by hand. */
const FRACTION_DIGITS = 5;
export const PLACES = 4;

export interface Written {
  readonly text: string;
  readonly exact: boolean;
}

export const readBack = (text: string): Rational | undefined => parseNumber(text).value;

/** A short fraction, or else a decimal. With `asTyped`, a number that was given as a decimal stays one. */
export function written(amount: Amount, places = PLACES, asTyped = false): Written {
  if (!isExact(amount)) return { text: formatDecimal(amount, places), exact: false };
  const whole = formatDecimal(toNumber(amount), 2 * PLACES);
  const ends = compare(readBack(whole) ?? rationals.zero, amount) === 0;
  const short = reduceIfShort(amount, FRACTION_DIGITS);
  if (short && !(ends && asTyped && /^10*$/.test(String(amount.d))))
    return { text: fractionText(short).replace("-", "−"), exact: true };
  return ends
    ? { text: whole, exact: true }
    : { text: formatDecimal(toNumber(amount), places), exact: false };
}

/** For a sentence. */
export function amountText(amount: Amount, asTyped = false): string {
  const { text, exact } = written(amount, PLACES, asTyped);
  return exact ? text : `about ${text}`;
}

/** For a table. */
export function amountCell(amount: Amount): string {
  const { text, exact } = written(amount);
  return exact ? text : `≈ ${text}`;
}
