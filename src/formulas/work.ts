import { formatCount } from "../model/display.ts";
import { LIMITS } from "../model/limits.ts";
import { bitLength, type Rational, reduce } from "../model/rational.ts";
import { FormulaError } from "./error.ts";

/** The work has passed what the caller had time for, though not the limit. */
export class TakesLonger extends Error {}

const SHORT = 2n ** 128n;
const WORTH_REDUCING = 2n ** 4096n;
const TOO_LONG = 10n ** BigInt(LIMITS.digits);

const isWithin = ({ n, d }: Rational, bound: bigint): boolean => d < bound && n < bound && n > -bound;

export const tooManyDigits = (): FormulaError =>
  new FormulaError(
    `A value is too large: it has more digits than the limit of ${formatCount(LIMITS.digits)}.`,
  );

/** Counts the operations spent on one model, and notes whether any of them rounded. */
export class Work {
  rounded = false;
  private spent = 0;
  private readonly patience: number;

  constructor(patience: number = Number.POSITIVE_INFINITY) {
    this.patience = patience;
  }

  spend(operations: number): void {
    this.spent += operations;
    if (this.spent > this.patience) throw new TakesLonger();
    if (this.spent > LIMITS.operations)
      throw new FormulaError(
        `The model takes more work than the limit of ${formatCount(LIMITS.operations)} operations. Shorten a range or a formula.`,
      );
  }

  /** Charges for a new value by its length, and keeps that within the limit. */
  settle(value: Rational): Rational {
    if (isWithin(value, SHORT)) return value;
    const words = (bitLength(value.n) + bitLength(value.d)) / 64;
    this.spend(words + words ** 2 / 50);
    if (isWithin(value, WORTH_REDUCING)) return value;
    if (value.d !== 1n) this.spend(words ** 2);
    const lowest = value.d === 1n ? value : reduce(value);
    if (!isWithin(lowest, TOO_LONG)) throw tooManyDigits();
    return lowest;
  }
}
