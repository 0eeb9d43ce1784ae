import { floats } from "../model/field.ts";
import { LIMITS } from "../model/limits.ts";
import type { Model } from "../model/model.ts";
import { chainOf } from "./chain.ts";
import type { FloatPiece, Vertex } from "./curve.ts";
import { CORNER_DOUBT, type RoundedCurve } from "./curves.ts";
import { FloatTableau, PrecisionError } from "./float-tableau.ts";
import { type Program, programOf } from "./program.ts";
import { walkCurve } from "./walk.ts";

/** How far the float walk got, for planning the exact one. */
export interface WalkLength {
  readonly pivots: number;
  /** Those made by the time that the curve passed the largest α allowed; null if it never did. */
  readonly pivotsToLimit: number | null;
}

/** The curve in floats, piece by piece. It ends short of its last piece where floats cannot vouch for the next. */
export function* floatCurve(program: Program): Generator<FloatPiece | null, WalkLength> {
  const tableaux: FloatTableau[] = [];
  const create = (): FloatTableau => tableaux[tableaux.push(new FloatTableau(program)) - 1];
  const last: { vertex?: Vertex<number, null> } = {};
  let pivotsToLimit: number | null = null;
  try {
    for (const piece of walkCurve(floats, program, create, (vertex) => Object.assign(last, { vertex }))) {
      if (piece && (piece.to === null || piece.to > LIMITS.alpha)) pivotsToLimit ??= tableaux[0].pivots;
      yield piece;
    }
  } catch (error) {
    if (!(error instanceof PrecisionError)) throw error;
    const start = last.vertex;
    // V is concave, so the last slope bounds all that is left to gain. It may be less than V's last digit.
    const to = 2 * LIMITS.alpha;
    if (start && pivotsToLimit === null && start.value + tableaux[0].slope * to === start.value) {
      pivotsToLimit = tableaux[0].pivots;
      yield { from: start.time, to, slope: 0, premiums: null, start, course: { kind: "rest" } };
    }
  }
  return { pivots: tableaux[0].pivots, pivotsToLimit };
}

/** The float curve, as far as α at least. Yields between pivots. */
export function* roughCurve(model: Model, alpha = Number.POSITIVE_INFINITY): Generator<null, RoundedCurve> {
  const program = programOf(model);
  const rounded: FloatPiece[] = [];
  for (const piece of floatCurve(program)) {
    if (piece) rounded.push(piece);
    if (piece?.to && piece.to > alpha * (1 + 2 * CORNER_DOUBT)) break;
    yield null;
  }
  return { chain: chainOf(program), rounded };
}
