import { formatDecimal, formatFraction } from "../model/display.ts";
import { type Budget, budgetNumber } from "../model/number-text.ts";
import { compare, toNumber } from "../model/rational.ts";
import { type FloatCurve, isComplete, reachOf } from "../solver/curve.ts";
import type { Curves } from "../solver/curves.ts";

/** Why the problem has no answer at some α. */
export interface Obstacle {
  readonly kind: "too soon" | "unbounded";
  readonly text: string;
}

/** For an α at which the curve gave no answer. Null if that is only because the curve does not reach so far. */
export function obstacleAt({ rounded, exact }: Curves, alpha: Budget): Obstacle | null {
  const last = rounded.at(-1);
  if (!last) return null;
  if (!alpha && isComplete(rounded)) {
    return {
      kind: "unbounded",
      text: `With no budget V has no bound: a loop pays ${formatDecimal(last.slope)} a step, so V rises for ever. Give α a value.`,
    };
  }
  const [least] = exact;
  if (!(least && alpha ? compare(alpha, least.from) < 0 : budgetNumber(alpha) < rounded[0].from)) return null;
  const decimal = formatDecimal(least ? toNumber(least.from) : rounded[0].from, 6);
  const fraction = least && formatFraction(least.from);
  return {
    kind: "too soon",
    text: `No rule is that quick. Stopping is not allowed everywhere, so the least possible α is ${fraction?.includes("/") ? `${fraction} ≈ ` : ""}${decimal}.`,
  };
}

export const BEYOND_FLOATS =
  "The model’s numbers span too many orders of magnitude for floating point, and it is too large for exact fractions. Lower α, remove the tiniest probabilities, or use at most 40 states.";

/** There is no answer at the α asked. The message says why. */
export class NoAnswer extends Error {}

export function cutText(curve: FloatCurve): string | null {
  if (isComplete(curve)) return null;
  if (curve.length === 0) return "The curve could not be followed: its numbers are beyond floating point.";
  const end = Number.isFinite(reachOf(curve)) ? reachOf(curve) : curve[curve.length - 1].from;
  return `The corners after α = ${formatDecimal(end, 3)} are left out: their numbers are beyond floating point.`;
}
