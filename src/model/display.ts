import { fractionText } from "./number-text.ts";
import { type Rational, reduceIfShort, toNumber } from "./rational.ts";

const FRACTION_CHARACTERS = 19;
/** Any further digit of a float may be wrong. */
const FLOAT_DIGITS = 15;

const withMinus = (text: string): string => text.replace(/-/g, "−");

const exponential = (value: number, places: number): string =>
  withMinus(value.toExponential(places - 1).replace(/\.?0*e\+?/, "e"));

/** At most `places` decimals, but never so few that a small number reads as zero. */
export function formatDecimal(value: number, places = 4): string {
  const size = Math.abs(value);
  if (!Number.isFinite(value)) return value > 0 ? "∞" : "−∞";
  if (size === 0) return "0";
  if (size < 1e-6 || size >= 1e16) return exponential(value, places);
  // A decimal half, such as 6.14375, may lie just below itself in binary. It rounds away from zero, as on paper.
  const nudged = size * 10 ** places < 1e13 ? value * (1 + 2 * Number.EPSILON) : value;
  const rounded =
    size < 0.1
      ? nudged.toPrecision(Math.max(1, places - 1))
      : Number(nudged.toFixed(places)).toPrecision(FLOAT_DIGITS);
  return withMinus(String(Number(rounded)));
}

/** For tight spaces: a large number gives up its digits for an exponent. */
export const formatCompact = (value: number, places = 4): string =>
  Math.abs(value) < 1e7 ? formatDecimal(value, places) : exponential(value, places);

/** As formatDecimal, but a chance short of certainty never reads as 1. */
export function formatProbability(value: number, places = 3): string {
  const text = formatDecimal(value, places);
  if (text !== "1" || value >= 1) return text;
  const needed = Math.ceil(-Math.log10(1 - value));
  return needed <= places + 2 ? String(Number(value.toFixed(needed))) : `1 − ${formatDecimal(1 - value, 1)}`;
}

/** Null when the fraction is too long to take in at a glance. */
export function formatFraction(value: Rational): string | null {
  const short = reduceIfShort(value, FRACTION_CHARACTERS);
  const text = short && fractionText(short);
  return text && text.length <= FRACTION_CHARACTERS ? withMinus(text) : null;
}

export const formatCount: (count: number) => string = new Intl.NumberFormat("en-US").format;

export const plural = (count: number, noun: string): string =>
  `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;

/** "a, b and c", cut to "a, b and 5 more" past `most` items. */
export function listText(items: readonly string[], most = 8): string {
  const shown =
    items.length > most
      ? [...items.slice(0, most - 2), `${formatCount(items.length - most + 2)} more`]
      : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}

const BRIEF_CHARACTERS = 6;

/** For a label or a cell: a short decimal if that is exact, else a short fraction, else rounded. */
export function briefText(value: Rational): string {
  const decimal = formatCompact(toNumber(value), 3);
  const short = reduceIfShort(value, BRIEF_CHARACTERS);
  if (!short || 1000n % short.d === 0n) return decimal;
  const fraction = withMinus(fractionText(short));
  return fraction.length <= BRIEF_CHARACTERS - 1 ? fraction : decimal;
}

/** Whole percent, but a chance short of certainty never reads as 0% or 100%. */
export const percentText = (chance: number): string =>
  chance < 0.005 ? "<1%" : chance > 0.995 ? ">99%" : `${Math.round(100 * chance)}%`;
