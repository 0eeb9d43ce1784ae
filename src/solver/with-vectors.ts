import type { Chain } from "./chain.ts";
import type { Course, FloatPiece, Piece, Vertex } from "./curve.ts";
import { Factored } from "./factored.ts";
import { policyOf } from "./policy.ts";
import { premiumsOf, prospectsOf, visitsOf } from "./prospects.ts";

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
