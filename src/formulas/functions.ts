import { formatDecimal } from "../model/display.ts";
import { LIMITS } from "../model/limits.ts";
import {
  abs,
  bitLength,
  compare,
  divide,
  floor,
  isWhole,
  multiply,
  negate,
  ONE,
  type Rational,
  ratio,
  reduce,
  subtract,
  toNumber,
  ZERO,
} from "../model/rational.ts";
import { FormulaError } from "./error.ts";
import { tooManyDigits, type Work } from "./work.ts";

const shown = (value: Rational): string => formatDecimal(toNumber(value));

export function quotient(a: Rational, b: Rational): Rational {
  if (b.n === 0n) throw new FormulaError("It divides by zero.");
  return divide(a, b);
}

function wholeOf(value: Rational, what: string): bigint {
  if (!isWhole(value)) throw new FormulaError(`${what} must be a whole number, and is ${shown(value)}.`);
  return value.n / value.d;
}

const SIGNIFICANT = 12;

/** `float` × 10^`tens`, to twelve significant digits. */
function rounded(float: number, work: Work, tens = 0): Rational {
  work.rounded = true;
  work.spend(10);
  const [digits, exponent] = float.toExponential(SIGNIFICANT - 1).split("e");
  const power = Number(exponent) + tens - (SIGNIFICANT - 1);
  const [n, scale] = [BigInt(digits.replace(".", "")), 10n ** BigInt(Math.abs(power))];
  return power < 0 ? { n, d: scale } : { n: n * scale, d: 1n };
}

const fitsFloat = (float: number): boolean => Math.abs(float) > 1e-300 && Math.abs(float) < 1e300;

function exponential(x: number, work: Work): Rational {
  if (fitsFloat(Math.exp(x))) return rounded(Math.exp(x), work);
  const tens = Math.floor(x / Math.LN10);
  if (!(Math.abs(tens) < LIMITS.digits)) throw tooManyDigits();
  return rounded(Math.exp(x - tens * Math.LN10), work, tens);
}

function logarithm(value: Rational): number {
  const float = toNumber(value);
  if (Math.abs(float - 1) < 0.5) return Math.log1p(toNumber(subtract(value, ONE)));
  if (fitsFloat(float)) return Math.log(float);
  const twos = bitLength(value.n) - bitLength(value.d);
  const scale = ratio(2n ** BigInt(Math.abs(twos)));
  return Math.log(toNumber(twos > 0 ? divide(value, scale) : multiply(value, scale))) + twos * Math.LN2;
}

export function power(base: Rational, exponent: Rational, work: Work): Rational {
  if (base.n === 0n) return exponent.n === 0n ? ONE : exponent.n > 0n ? ZERO : quotient(ONE, ZERO);
  if (!isWhole(exponent)) {
    if (base.n < 0n)
      throw new FormulaError(`A negative number, ${shown(base)}, has no root or fractional power.`);
    const float = toNumber(base) ** toNumber(exponent);
    return fitsFloat(float) && fitsFloat(toNumber(base))
      ? rounded(float, work)
      : exponential(logarithm(base) * toNumber(exponent), work);
  }
  const times = abs(exponent).n / exponent.d;
  work.spend(10 + (bitLength(base.d) / 64) ** 2 * 4);
  const { n, d } = base.d === 1n ? base : reduce(base);
  const longest = abs({ n, d }).n > d ? abs({ n, d }).n : d;
  if (longest === 1n) return times % 2n === 0n ? ONE : { n, d };
  if (logarithm(ratio(longest)) * Number(times) > LIMITS.digits * Math.LN10) throw tooManyDigits();
  return exponent.n < 0n ? ratio(d ** times, n ** times) : { n: n ** times, d: d ** times };
}

function choose(top: Rational, bottom: Rational, work: Work): Rational {
  const [n, k] = [wholeOf(top, "n in choose(n, k)"), wholeOf(bottom, "k in choose(n, k)")];
  if (k < 0n || k > n) return ZERO;
  let ways = 1n;
  for (let taken = 0n; taken < k && taken < n - k; taken++) {
    work.spend(1);
    ways = work.settle({ n: (ways * (n - taken)) / (taken + 1n), d: 1n }).n;
  }
  return ratio(ways);
}

/** Works out the operand at this place. A function asks only for those that it needs. */
type Operand = (index: number) => Rational;

export interface FormulaFunction {
  readonly usage: string;
  readonly meaning: string;
  readonly operands: readonly [least: number, most: number];
  readonly apply: (operand: Operand, work: Work, count: number) => Rational;
}

const extreme =
  (direction: number): FormulaFunction["apply"] =>
  (operand, _work, count) => {
    let best = operand(0);
    for (let k = 1; k < count; k++) {
      const other = operand(k);
      if (compare(other, best) === direction) best = other;
    }
    return best;
  };

function define(usage: string, meaning: string, apply: FormulaFunction["apply"]): [string, FormulaFunction] {
  const count = usage.split(",").length;
  const operands = usage.includes("…")
    ? ([count - 2, Number.POSITIVE_INFINITY] as const)
    : ([count, count] as const);
  return [usage.split("(")[0], { usage, meaning, operands, apply }];
}

export const FUNCTIONS: ReadonlyMap<string, FormulaFunction> = new Map([
  define("if(test, a, b)", "a if the test is true, else b", (of) => of(of(0).n === 0n ? 2 : 1)),
  define("min(a, b, …)", "the least", extreme(-1)),
  define("max(a, b, …)", "the greatest", extreme(1)),
  define("abs(x)", "x without its sign", (of) => abs(of(0))),
  define("floor(x)", "x rounded down", (of) => ratio(floor(of(0)))),
  define("ceil(x)", "x rounded up", (of) => ratio(-floor(negate(of(0))))),
  define("mod(a, b)", "the remainder, with the sign of b", (of) => {
    const [a, b] = [of(0), of(1)];
    return subtract(a, multiply(b, ratio(floor(quotient(a, b)))));
  }),
  define("choose(n, k)", "the binomial coefficient", (of, work) => choose(of(0), of(1), work)),
  define("pick(k, first, second, …)", "number k of the list", (of, _work, count) => {
    const k = wholeOf(of(0), "k in pick(k, …)");
    if (k < 1n || k >= count)
      throw new FormulaError(
        `pick asks for number ${shown(ratio(k))} of a list that runs from 1 to ${count - 1}.`,
      );
    return of(Number(k));
  }),
  define("exp(x)", "e to the power x, rounded", (of, work) => {
    const x = of(0);
    return x.n === 0n ? ONE : exponential(toNumber(x), work);
  }),
  define("log(x)", "the natural logarithm, rounded", (of, work) => {
    const x = of(0);
    if (x.n <= 0n) throw new FormulaError(`log needs a positive number, and gets ${shown(x)}.`);
    return x.n === x.d ? ZERO : rounded(logarithm(x), work);
  }),
  define("sqrt(x)", "the square root, rounded", (of, work) => {
    const x = of(0);
    const before = work.rounded;
    const root = power(x, ratio(1, 2), work);
    if (compare(multiply(root, root), x) === 0) work.rounded = before;
    return root;
  }),
]);
