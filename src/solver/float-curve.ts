import { floats } from "../model/field.ts";
import { LIMITS } from "../model/limits.ts";
import type { Chain } from "./chain.ts";
import type { Course, FloatPiece, Piece, SpareVector, Vertex } from "./curve.ts";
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
export function* floatCurve(program: Program, roomForEntries = 0): Generator<FloatPiece | null, WalkLength> {
  const tableaux: FloatTableau[] = [];
  const create = (): FloatTableau => tableaux[tableaux.push(new FloatTableau(program, roomForEntries)) - 1];
  const last: { vertex?: Vertex<number, SpareVector> } = {};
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

/** Finds again the vectors that a piece was stored without. */
export function withVectors(chain: Chain, piece: FloatPiece): Piece<number> {
  const policy = policyOf(piece.start.policy);
  let matrix: Factored | undefined;
  const startMatrix = (): Factored => {
    matrix ??= new Factored(chain, policy);
    return matrix;
  };
  function filled<V extends Vertex<number, SpareVector>>(vertex: V): V & Vertex<number> {
    const own = policyOf(vertex.policy);
    const visits =
      vertex.visits ??
      visitsOf(chain, own, vertex === piece.start ? startMatrix() : new Factored(chain, own));
    return { ...vertex, policy: own, visits };
  }
  function course(spare: FloatPiece["course"]): Course<number> {
    if (spare.kind === "mix") return { ...spare, end: filled(spare.end) };
    return spare.kind === "unfed" ? { ...spare, feeder: filled(spare.feeder) } : spare;
  }
  return {
    ...piece,
    premiums: piece.premiums ?? premiumsOf(chain, prospectsOf(chain, policy, startMatrix()), piece.slope),
    start: filled(piece.start),
    course: course(piece.course),
  };
}
