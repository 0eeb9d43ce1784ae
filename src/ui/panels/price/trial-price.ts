import { ticks } from "d3";
import type { Priced } from "../../../analysis/at-price.ts";
import { type Amount, amounts, signOf } from "../../../analysis/working/amount.ts";
import { cached } from "../../../model/model.ts";
import { cellText, type Parsed, parseNumber } from "../../../model/number-text.ts";
import { roundText } from "../../../store/alpha-axis.ts";
import { cornersIn, type NamedCorner, type Result, type Shown } from "../../../store/results.ts";

const slopeOf = ({ exact, slope }: NamedCorner): Amount => exact?.slope ?? slope;
const slopeText = ({ exact, slope }: NamedCorner): string => (exact ? cellText(exact.slope) : String(slope));

export function readPrice(result: Result, text: string): Parsed {
  // A slope too long to write out goes by the float next to it.
  const slope = cornersIn(result).find((corner) => slopeText(corner) === text)?.exact?.slope;
  if (slope) return { value: slope, rounding: 0 };
  if (text.trim() === "") return { error: "Give λ a number, such as 0.1." };
  const parsed = parseNumber(text);
  return parsed.value && parsed.value.n < 0n ? { error: "A price of time is 0 or more." } : parsed;
}

export interface Notch {
  readonly value: number;
  readonly text: string;
}

const MOST_TIES = 60;

export const highestPrice = (result: Result): number => 1.25 * (cornersIn(result)[0]?.slope || 1);

/** Round prices, and the curve's slopes among them, so that a drag or an arrow key lands on each tie. */
export const notchesOf: (result: Result) => Notch[] = cached((result) => {
  const corners = cornersIn(result);
  const stride = Math.ceil(corners.length / MOST_TIES);
  const ties = corners
    .filter((_, k) => k % stride === 0)
    .map((corner) => ({ value: corner.slope, text: slopeText(corner) }));
  const round = ticks(0, highestPrice(result), 50)
    .filter((value) => !ties.some((tie) => amounts.same(tie.value, value)))
    .map((value) => ({ value, text: roundText(value) }));
  return [...ties, ...round].sort((a, b) => a.value - b.value);
});

/** How the rule at a trial price stands to the budget. */
export function againstBudget(
  { result, alpha }: Shown,
  priced: Priced,
  write: (amount: Amount) => string,
): string {
  const corners = cornersIn(result);
  const { multiplier, time } = priced;
  const tie =
    signOf(multiplier) > 0 ? corners.findIndex((own) => amounts.same(slopeOf(own), multiplier)) : -1;
  const next = tie < 0 ? undefined : corners[tie + 1];
  const longest: Amount = tie < 0 ? time : (next?.exact?.alpha ?? next?.alpha ?? Number.POSITIVE_INFINITY);
  const lead =
    tie < 0
      ? `E[τ] is ${write(time)}`
      : `At this tie E[τ] jumps from ${write(time)} ${next ? `to ${write(longest)}` : "upward"}`;
  if (!alpha) return `${lead}.`;
  const budget = `the budget of ${write(alpha)}`;
  const side = (end: Amount): number => amounts.compare(end, alpha);
  if (side(time) > 0) return `${lead}, over ${budget}: time is too cheap.`;
  if (side(longest) < 0)
    return `${lead}, under ${budget}${signOf(multiplier) > 0 ? ": time is too dear" : ", even though time is free"}.`;
  return side(time) < 0 && side(longest) > 0
    ? `${lead}, past ${budget}. So this is λ, and a coin lands in between.`
    : `${lead}, which meets ${budget} with no coin.`;
}
