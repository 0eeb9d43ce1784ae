import { rationals } from "../model/field.ts";
import { LIMITS } from "../model/limits.ts";
import { add, type Rational, ratio } from "../model/rational.ts";
import { allEqual, dualBound, primalValue } from "./certificate.ts";
import { type Curve, type Piece, valueOn } from "./curve.ts";
import { createExactTableau } from "./exact-tableau.ts";
import type { Program } from "./program.ts";
import { occupation, optimalBlend } from "./solution.ts";
import { walkCurve } from "./walk.ts";
import { ALWAYS_EXACT_STATES, fitsBudget } from "./work-budget.ts";

/** Checks the piece against the program itself. Everything is linear in α, so its two ends vouch for the rest. */
export function isProved(program: Program, piece: Piece<Rational>): boolean {
  const bound = dualBound(program, Array.from(piece.premiums), piece.slope);
  return [piece.from, piece.to ?? add(piece.from, ratio(LIMITS.alpha))].every((alpha) => {
    const blend = optimalBlend(rationals, piece, alpha);
    const running = program.columnsOf.flatMap((columns, state) =>
      columns.length ? occupation(rationals, blend, state, columns.length).running : [],
    );
    return allEqual(valueOn(rationals, piece, alpha), primalValue(program, alpha, running), bound?.(alpha));
  });
}

/** Estimates the exact walk's work from the float one, so that a hopeless one is never started. */
export function isExactCurveAffordable(program: Program, rough: Curve<number>): boolean {
  if (program.reachable.size <= ALWAYS_EXACT_STATES) return true;
  const last = rough.at(-1)?.start.policy ?? [];
  const going = program.columns.filter(({ state, action }) => last[state] === action);
  const updates = (Math.max(rough.length, going.length) * going.length * program.size) / 2;
  return fitsBudget(
    program,
    going.map((column) => column.index),
    updates,
  );
}

/** The whole curve in exact fractions, every piece proved optimal. Yields between pivots. */
export function* exactCurve(program: Program): Generator<null, Curve<Rational>> {
  const pieces: Piece<Rational>[] = [];
  for (const piece of walkCurve(rationals, program, createExactTableau)) {
    if (piece && !isProved(program, piece)) throw new Error("An exact piece of the curve failed its proof.");
    if (piece) pieces.push(piece);
    yield null;
  }
  return pieces;
}
