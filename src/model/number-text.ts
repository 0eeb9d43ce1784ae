import { LIMITS } from "./limits.ts";
import {
  abs,
  compare,
  divide,
  multiply,
  ONE,
  type Rational,
  ratio,
  reduce,
  reduceIfShort,
  toNumber,
  ZERO,
} from "./rational.ts";
import { remembering } from "./remembering.ts";

export type Parsed =
  | {
      readonly value: Rational;
      /** Half a unit in the last written digit: how far rounding may have moved it. */
      readonly rounding: number;
      readonly error?: undefined;
    }
  | { readonly value?: undefined; readonly error: string };

const DECIMAL = /^([+-]?)(\d*)(?:[.,](\d*))?(?:e([+-]?\d+))?$/i;
const THOUSANDS_OR_DECIMAL = /^[+-]?[1-9]\d{0,2},\d{3}$/;

export const quote = (text: string): string => `“${text.length > 60 ? `${text.slice(0, 57)}…` : text}”`;

/** Digits with a decimal mark and an exponent. `whole` is the text to quote if they are not. */
export function decimalValue(part: string, whole: string = part): Parsed {
  const [, sign, digits = "", decimals = "", exponent = "0"] = DECIMAL.exec(part.trim()) ?? [];
  if (digits + decimals === "") {
    return { error: `${quote(whole)} is not a number. Write it like 0.25, 1/4 or 25%.` };
  }
  if (Math.abs(Number(exponent)) > LIMITS.exponent) {
    return { error: `${quote(whole)} is out of range: the limit for exponents is −400 to 400.` };
  }
  const power = Number(exponent) - decimals.length;
  const [n, scale] = [BigInt(sign + digits + decimals), 10n ** BigInt(Math.abs(power))];
  return {
    value: power < 0 ? { n, d: scale } : { n: n * scale, d: 1n },
    rounding: n === 0n && decimals === "" ? 0 : 10 ** power / 2,
  };
}

function readNumber(typed: string): Parsed {
  const text = typed.trim().replace(/[−–]/g, "-");
  if (text === "") return { value: ZERO, rounding: 0 };
  if (text.length > LIMITS.numberCharacters) {
    return { error: `${quote(text)} is longer than the limit of 100 characters for a number.` };
  }
  if (THOUSANDS_OR_DECIMAL.test(text)) {
    const [plain, decimal] = [text.replace(",", ""), text.replace(",", ".")];
    return { error: `${quote(text)} can be read in two ways. Write ${plain} or ${decimal}.` };
  }
  if (text.endsWith("%")) {
    const percent = decimalValue(text.slice(0, -1), text);
    if (!percent.value) return percent;
    return { value: multiply(percent.value, ratio(1, 100)), rounding: percent.rounding / 100 };
  }
  const slash = text.indexOf("/");
  if (slash < 0) return decimalValue(text, text);
  const [top, bottom] = [decimalValue(text.slice(0, slash), text), decimalValue(text.slice(slash + 1), text)];
  if (!top.value) return top;
  if (!bottom.value) return bottom;
  if (bottom.value.n === 0n) return { error: `${quote(text)} divides by zero.` };
  return { value: divide(top.value, bottom.value), rounding: 0 };
}

/** A large model repeats a few numbers many thousands of times. */
const MOST_REMEMBERED = 4096;

/** Reads 0.25, 0,25, 1/4, 25% or 2.5e-1 exactly. Blank text is zero. */
export const parseNumber: (typed: string) => Parsed = remembering(readNumber, MOST_REMEMBERED, ({ value }) =>
  Boolean(value),
);

/** For text that has been checked, or where a blank is 0. */
export const numberIn = (text = ""): Rational => parseNumber(text).value ?? ZERO;

export function asProbability(parsed: Parsed, text: string): Parsed {
  if (!parsed.value || parsed.value.n >= 0n) return parsed;
  const what = parseNumber(text).value
    ? text.trim()
    : `${quote(text)} comes to ${toNumber(parsed.value).toPrecision(3)}, which`;
  return { error: `${what} is negative. A probability lies between 0 and 1.` };
}

export const parseProbability = (text: string): Parsed => asProbability(parseNumber(text), text);

const LARGEST_AMOUNT = ratio(LIMITS.magnitude);

/** A reward or a cost. */
export function asAmount(parsed: Parsed, text: string): Parsed {
  if (!parsed.value || compare(abs(parsed.value), LARGEST_AMOUNT) <= 0) return parsed;
  return { error: `${quote(text.trim())} is too large: the limit is 1e15. Use a larger unit.` };
}

export const parseAmount = (text: string): Parsed => asAmount(parseNumber(text), text);

export function parseAlpha(text: string): Parsed {
  const parsed = parseNumber(text);
  if (!parsed.value) return parsed;
  if (compare(parsed.value, ONE) < 0) {
    return {
      error:
        "α must be at least 1. Time starts at 1, so even stopping at once has τ = 1, and no rule averages less.",
    };
  }
  if (compare(parsed.value, ratio(LIMITS.alpha)) > 0) return { error: "α is too large: the limit is 1e9." };
  return parsed;
}

/** The text of α for the classical problem. */
export const NO_BUDGET = "none";

/** α, or null for no budget. */
export type Budget = Rational | null;

export const budgetError = (text: string): string | undefined =>
  text === NO_BUDGET ? undefined : parseAlpha(text).error;

/** The text must have passed `budgetError`. */
export const budgetOf = (text: string): Budget =>
  text === NO_BUDGET ? null : (parseAlpha(text).value ?? ONE);

export const budgetNumber = (alpha: Budget): number => (alpha ? toNumber(alpha) : Number.POSITIVE_INFINITY);

export function fractionText(value: Rational): string {
  const { n, d } = reduce(value);
  return d === 1n ? `${n}` : `${n}/${d}`;
}

/** The value exactly, as a decimal where one ends and else as a fraction; null if no cell could hold it. */
export function exactText(value: Rational): string | null {
  const float = String(toNumber(value));
  const reread = parseNumber(float).value;
  if (reread && compare(reread, value) === 0) return float;
  const short = reduceIfShort(value, LIMITS.numberCharacters);
  if (!short) return null;
  const text = longDecimalText(short) ?? fractionText(short);
  return text.length <= LIMITS.numberCharacters ? text : null;
}

function longDecimalText({ n, d }: Rational): string | null {
  const places = LIMITS.numberCharacters;
  const scale = 10n ** BigInt(places);
  if (scale % d !== 0n) return null;
  const digits = ((n < 0n ? -n : n) * (scale / d)).toString().padStart(places + 1, "0");
  return `${n < 0n ? "-" : ""}${digits.slice(0, -places)}.${digits.slice(-places)}`.replace(/\.?0*$/, "");
}

/** Exact where a cell can hold that, else the nearest float. */
export const cellText = (value: Rational): string => exactText(value) ?? String(toNumber(value));

/** The same number in a spelling that other programs read: no decimal comma, spaces or typographic minus. */
export function portableText(text: string): string {
  const { value } = parseNumber(text);
  if (!value) return text;
  return /^-?\d+(\/\d+|(\.\d+)?(e[+-]?\d+|%)?)$/i.test(text) ? text : (exactText(value) ?? text);
}
