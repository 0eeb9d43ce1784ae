import { formatDecimal, formatFraction, formatProbability } from "../../model/display.ts";
import { type Rational, toNumber } from "../../model/rational.ts";
import { useView } from "../../store/view.ts";

type Write = (value: number, exact?: Rational | null, places?: number) => string;

export interface Writers {
  readonly amount: Write;
  readonly chance: Write;
  /** For a number that is exact or not, as it comes. */
  readonly either: (value: Rational | number) => string;
}

function writers(fractions: boolean): Writers {
  const writer =
    (decimal: (value: number, places?: number) => string): Write =>
    (value, exact, places) => {
      if (value === 0 && exact && exact.n !== 0n) return "≈ 0";
      return (fractions && exact && formatFraction(exact)) || decimal(value, places);
    };
  const amount = writer(formatDecimal);
  return {
    amount,
    chance: writer(formatProbability),
    either: (value) => (typeof value === "number" ? amount(value) : amount(toNumber(value), value)),
  };
}

const [DECIMALS, FRACTIONS] = [writers(false), writers(true)];

/** Writes numbers as the fraction switch says. A fraction only ever comes from exact arithmetic. */
export const useWriters = (): Writers => (useView((view) => view.fractions) ? FRACTIONS : DECIMALS);
