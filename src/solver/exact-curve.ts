import { rationals } from "../model/field.ts";
import { LIMITS } from "../model/limits.ts";
import { add, multiply, type Rational, ratio, toNumber, ZERO } from "../model/rational.ts";
import { allEqual, dualBound, primalValue } from "./certificate.ts";
import { type Curve, LONGEST_TIME, type Piece, valueOn } from "./curve.ts";
import { createExactTableau } from "./exact-tableau.ts";
import type { WalkLength } from "./float-curve.ts";
import { policyOf, STOP } from "./policy.ts";
import type { Program } from "./program.ts";
import { optimalBlend } from "./solution.ts";
import { walkCurve } from "./walk.ts";
import { ALWAYS_EXACT_STATES, BUDGET, WorkMeter } from "./work-budget.ts";

/** Checks the piece against the program itself. Everything is linear in α, so its two ends vouch for the rest. */
export function isProved(program: Program, piece: Piece<Rational>): boolean {
  const bound = dualBound(program, Array.from(piece.premiums), piece.slope);
  return [piece.from, piece.to ?? add(piece.from, ratio(LIMITS.alpha))].every((alpha) => {
    const running = program.columns.map(() => ZERO);
    for (const [weight, { policy, visits }] of optimalBlend(rationals, piece, alpha)) {
      policyOf(policy).forEach((column, state) => {
        if (column !== STOP) running[column] = add(running[column], multiply(weight, visits[state]));
      });
    }
    return allEqual(valueOn(rationals, piece, alpha), primalValue(program, alpha, running), bound?.(alpha));
  });
}

/** Where floats broke down, fractions are the only way on, and get this many budgets. */
const RESCUE_BUDGETS = 4;
/** Corners past the largest α are a luxury, and may take this share of one. */
const LUXURY_SHARE = 0.2;

/** Gives up once the work so far shows that the goal is out of reach. */
function mayGoOn(meter: WorkMeter, rough: WalkLength, reached: number): boolean {
  if (reached > LIMITS.alpha) return meter.forecast(rough.pivots) <= LUXURY_SHARE * BUDGET;
  if (rough.pivotsToLimit === null) return meter.spent <= RESCUE_BUDGETS * BUDGET;
  return meter.forecast(rough.pivotsToLimit) <= BUDGET;
}

/** As much of the curve as the budget allows in exact fractions, every piece proved optimal. Yields between pivots. */
export function* exactCurve(program: Program, rough: WalkLength): Generator<null, Curve<Rational>> {
  const small = program.reachable.size <= ALWAYS_EXACT_STATES;
  const meter = new WorkMeter(program);
  const pieces: Piece<Rational>[] = [];
  let reached = 0;
  if (!small && !mayGoOn(meter, rough, reached)) return pieces;
  for (const piece of walkCurve(rationals, program, () => createExactTableau(program, meter))) {
    if (piece) {
      reached = piece.to ? toNumber(piece.to) : reached;
      // The page draws in floats, which cannot hold a longer piece. A small model still gets its value from it.
      if (reached > LONGEST_TIME && !small) break;
      if (!isProved(program, piece)) throw new Error("An exact piece of the curve failed its proof.");
      pieces.push(piece);
    }
    if (reached > LONGEST_TIME || !(small || mayGoOn(meter, rough, reached))) break;
    yield null;
  }
  return pieces;
}
