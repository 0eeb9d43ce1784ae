import { formatDecimal, formatFraction, formatProbability } from "../../model/display.ts";
import type { Rational } from "../../model/rational.ts";
import { useView } from "../../store/view.ts";

type Write = (value: number, exact?: Rational | null, places?: number) => string;

export interface Writers {
  readonly amount: Write;
  readonly chance: Write;
}

function writers(fractions: boolean): Writers {
  const writer =
    (decimal: (value: number, places?: number) => string): Write =>
    (value, exact, places) => {
      if (value === 0 && exact && exact.n !== 0n) return "≈ 0";
      return (fractions && exact && formatFraction(exact)) || decimal(value, places);
    };
  return { amount: writer(formatDecimal), chance: writer(formatProbability) };
}

const [DECIMALS, FRACTIONS] = [writers(false), writers(true)];

/** Writes numbers as the fraction switch says. A fraction only ever comes from exact arithmetic. */
export const useWriters = (): Writers => (useView((view) => view.fractions) ? FRACTIONS : DECIMALS);
