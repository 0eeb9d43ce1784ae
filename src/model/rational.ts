import Fraction from "fraction.js";

/**
 * An exact number with d > 0, as plain data so that it can cross to the worker.
 * Arithmetic leaves it unreduced: on long numbers one gcd costs as much as hundreds of products.
 */
export interface Rational {
  readonly n: bigint;
  readonly d: bigint;
}

export function ratio(n: bigint | number, d: bigint | number = 1n): Rational {
  return d < 0 ? { n: -BigInt(n), d: -BigInt(d) } : { n: BigInt(n), d: BigInt(d) };
}

export const ZERO: Rational = ratio(0);
export const ONE: Rational = ratio(1);

export function add(a: Rational, b: Rational): Rational {
  if (a.n === 0n) return b;
  if (b.n === 0n) return a;
  if (a.d === b.d) return { n: a.n + b.n, d: a.d };
  const [fine, coarse] = a.d > b.d ? [a, b] : [b, a];
  if (fine.d % coarse.d === 0n) return { n: fine.n + coarse.n * (fine.d / coarse.d), d: fine.d };
  return { n: a.n * b.d + b.n * a.d, d: a.d * b.d };
}

export const negate = (a: Rational): Rational => ({ n: -a.n, d: a.d });
export const abs = (a: Rational): Rational => (a.n < 0n ? negate(a) : a);
export const subtract = (a: Rational, b: Rational): Rational => add(a, negate(b));
export const multiply = (a: Rational, b: Rational): Rational => ({ n: a.n * b.n, d: a.d * b.d });
export const sum = (terms: readonly Rational[]): Rational => terms.reduce(add, ZERO);

export function divide(a: Rational, b: Rational): Rational {
  if (b.n === 0n) throw new RangeError("Division by zero");
  return a.d === b.d ? ratio(a.n, b.n) : ratio(a.n * b.d, a.d * b.n);
}

export const isWhole = ({ n, d }: Rational): boolean => d === 1n || n % d === 0n;
export const floor = ({ n, d }: Rational): bigint => (n < 0n ? n - d + 1n : n) / d;

export function compare(a: Rational, b: Rational): number {
  const difference = a.n * b.d - b.n * a.d;
  return difference > 0n ? 1 : difference < 0n ? -1 : 0;
}

export function reduce(a: Rational): Rational {
  const lowest = new Fraction(a.n, a.d);
  return { n: lowest.s * lowest.n, d: lowest.d };
}

/** Lowest terms if both parts then have at most `digits` digits. Gives up early, so it is cheap on any input. */
export function reduceIfShort(a: Rational, digits: number): Rational | null {
  const bound = 10n ** BigInt(digits);
  let [top, bottom] = [abs(a).n, a.d];
  let [n, d, previousN, previousD] = [1n, 0n, 0n, 1n];
  while (bottom !== 0n) {
    const whole = top / bottom;
    [n, d, previousN, previousD] = [whole * n + previousN, whole * d + previousD, n, d];
    if (n >= bound || d >= bound) return null;
    [top, bottom] = [bottom, top - whole * bottom];
  }
  return { n: a.n < 0n ? -n : n, d };
}

export function overCommonDenominator(values: readonly Rational[]): {
  numerators: bigint[];
  denominator: bigint;
} {
  let denominator = 1n;
  for (const { n, d } of values) {
    if (n !== 0n && d !== denominator && denominator % d !== 0n) {
      denominator *= reduce({ n: denominator, d }).d;
    }
  }
  return { numerators: values.map(({ n, d }) => n * (denominator / d)), denominator };
}

/** The length in bits, rounded up to a multiple of four. */
export const bitLength = (value: bigint): number => value.toString(16).length * 4;

const EXACT_IN_FLOAT = 2n ** 53n;

/** The nearest float, even when n and d are themselves too long for one. */
export function toNumber(a: Rational): number {
  const top = abs(a).n;
  if (top === 0n) return 0;
  if (top <= EXACT_IN_FLOAT && a.d <= EXACT_IN_FLOAT) return Number(a.n) / Number(a.d);
  const shift = 72 + bitLength(a.d) - bitLength(top);
  const quotient = shift >= 0 ? (top << BigInt(shift)) / a.d : top / (a.d << BigInt(-shift));
  // Two factors, because 2^-shift alone can underflow when the product does not.
  const half = Math.trunc(shift / 2);
  return (a.n < 0n ? -1 : 1) * Number(quotient) * 2 ** -half * 2 ** (half - shift);
}
