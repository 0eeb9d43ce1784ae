import { floats } from "../model/field.ts";
import type { Piece } from "./curve.ts";
import { createFloatTableau, PrecisionError } from "./float-tableau.ts";
import type { Program } from "./program.ts";
import { walkCurve } from "./walk.ts";

/** The curve in floats, piece by piece. It ends short of its last piece if floats cannot follow it. */
export function* floatCurve(program: Program): Generator<Piece<number> | null, void> {
  try {
    yield* walkCurve(floats, program, createFloatTableau);
  } catch (error) {
    if (!(error instanceof PrecisionError)) throw error;
  }
}
