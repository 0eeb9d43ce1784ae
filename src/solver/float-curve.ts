import { floats } from "../model/field.ts";
import { LIMITS } from "../model/limits.ts";
import type { Chain } from "./chain.ts";
import type { Course, FloatPiece, Piece, Vertex } from "./curve.ts";
import { Factored } from "./factored.ts";
import { FloatTableau, PrecisionError } from "./float-tableau.ts";
import { policyOf } from "./policy.ts";
import type { Program } from "./program.ts";
import { premiumsOf, prospectsOf, visitsOf } from "./prospects.ts";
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

/** Finds the vectors that a piece was stored without. */
export function withVectors(chain: Chain, piece: FloatPiece): Piece<number> {
  const policy = policyOf(piece.start.policy);
  const factored = new Factored(chain, policy);
  function filled<V extends Vertex<number, null>>(vertex: V): Omit<V, "visits"> & Vertex<number> {
    const own = policyOf(vertex.policy);
    const visits = visitsOf(chain, own, vertex === piece.start ? factored : new Factored(chain, own));
    return { ...vertex, policy: own, visits };
  }
  function course(bare: FloatPiece["course"]): Course<number> {
    if (bare.kind === "mix") return { ...bare, end: filled(bare.end) };
    return bare.kind === "unfed" ? { ...bare, feeder: filled(bare.feeder) } : bare;
  }
  return {
    ...piece,
    premiums: premiumsOf(chain, prospectsOf(chain, policy, factored), piece.slope),
    start: filled(piece.start),
    course: course(piece.course),
  };
}
