import { floats, rationals } from "../model/field.ts";
import type { Model } from "../model/model.ts";
import type { Budget } from "../model/number-text.ts";
import { type Rational, toNumber } from "../model/rational.ts";
import type { Chain } from "./chain.ts";
import {
  type Corner,
  type Curve,
  cornersOf,
  type FloatCurve,
  type FloatPiece,
  type Piece,
  pieceAt,
  reachOf,
  roundPiece,
  valueOn,
} from "./curve.ts";
import { Factored } from "./factored.ts";
import { type Outline, outlineOf, outlineOn } from "./outline.ts";
import { policyOf } from "./policy.ts";
import { premiumsOf, prospectsOf } from "./prospects.ts";
import { roundSolution, type Solution, solutionOn } from "./solution.ts";
import { withVectors } from "./with-vectors.ts";

export interface RoundedCurve {
  readonly chain: Chain;
  readonly rounded: FloatCurve;
}

/** The curve in floats, and from its start as far as the budget allowed, in proved fractions too. */
export interface Curves extends RoundedCurve {
  readonly exact: Curve<Rational>;
}

export interface Answer {
  readonly solution: Solution;
  readonly exact: Solution<Rational> | null;
  readonly outline: Outline;
}

export const answerFrom = (solution: Solution, exact: Solution<Rational> | null = null): Answer => ({
  solution,
  exact,
  outline: outlineOf(solution.states),
});

export interface KeyCorner extends Corner<number> {
  readonly exact: Corner<Rational> | null;
}

/** A corner found in floats may be off by this share of its α. An α that near to it is on it, and tosses no coin. */
export const CORNER_DOUBT = 1e-13;

/** The exact pieces take the place of the float ones as far as they go. */
export function withExact({ chain, rounded }: RoundedCurve, exact: Curve<Rational>): Curves {
  const proved = exact.map(roundPiece);
  const reach = reachOf(proved);
  const beyond = rounded.filter(({ to }) => (to ?? Number.MAX_VALUE) > reach * (1 + 100 * CORNER_DOUBT));
  const joined = beyond.map((piece, k) => (k === 0 && proved.length ? { ...piece, from: reach } : piece));
  return { chain, exact, rounded: [...proved, ...joined] };
}

/** The piece that α lies on, and the α to read it at. */
export function placeOn(curve: FloatCurve, alpha: number): { piece: FloatPiece; at: number } | null {
  const piece = pieceAt(floats, curve, alpha * (1 + CORNER_DOUBT));
  if (!piece || (alpha === Number.POSITIVE_INFINITY && piece.course.kind !== "rest")) return null;
  const atStart = piece.course.kind === "rest" || alpha * (1 - CORNER_DOUBT) <= piece.start.time;
  return { piece, at: atStart ? piece.start.time : alpha };
}

/** Over a long piece an error in the slope adds up. Its two ends are each known to full precision. */
function floatValueOn(piece: FloatPiece, alpha: number): number {
  const { start, course } = piece;
  if (course.kind !== "mix") return valueOn(floats, piece, alpha);
  return (
    start.value + (course.end.value - start.value) * ((alpha - start.time) / (course.end.time - start.time))
  );
}

const runsLoop = ({ course }: FloatPiece): boolean => course.kind === "loop" || course.kind === "unfed";

/** A drag stays on one piece for many frames. */
let lastFilled = new WeakMap<FloatPiece, Piece<number>>();

function readPiece(model: Model, chain: Chain, piece: FloatPiece, alpha: number): Solution {
  const filled = lastFilled.get(piece) ?? withVectors(chain, piece);
  lastFilled = new WeakMap([[piece, filled]]);
  return solutionOn(floats, model, chain, filled, alpha);
}

/** The occupation measures are found only when they are first read, which during a drag they are not. */
export function floatAnswerAt(model: Model, { chain, rounded }: RoundedCurve, alpha: number): Answer | null {
  const place = placeOn(rounded, alpha);
  if (!place) return null;
  const { piece, at } = place;
  if (runsLoop(piece))
    return answerFrom({ ...readPiece(model, chain, piece, at), alpha, expectedTime: alpha });
  const value = floatValueOn(piece, at);
  let states: Solution["states"] | undefined;
  const solution: Solution = {
    alpha,
    value,
    attained: true,
    earned: value,
    expectedTime: piece.course.kind === "rest" && at < alpha * (1 - CORNER_DOUBT) ? at : alpha,
    multiplier: piece.slope,
    unfedLoop: [],
    get states() {
      states ??= readPiece(model, chain, piece, at).states;
      return states;
    },
  };
  return { solution, exact: null, outline: outlineOn(chain, piece, at, false) };
}

/** The rule just to the right of α, so that a picture's coin has no gap on a corner. Null off the curve. */
export function outlineAfter(model: Model, { chain, rounded }: RoundedCurve, alpha: number): Outline | null {
  const place = placeOn(rounded, alpha);
  if (!place) return null;
  const { piece, at } = place;
  return runsLoop(piece)
    ? outlineOf(readPiece(model, chain, piece, Math.max(at, piece.start.time * (1 + 1e-9))).states)
    : outlineOn(chain, piece, at, true);
}

/** The end of the curve, if it is flat there. The exact solution's α is then the time that its rule takes. */
function answerWithNoBudget(model: Model, curves: Curves): Answer | null {
  const proved = curves.exact.at(-1);
  if (proved?.course.kind !== "rest") return floatAnswerAt(model, curves, Number.POSITIVE_INFINITY);
  const exact = solutionOn(rationals, model, curves.chain, proved, proved.from);
  return answerFrom({ ...roundSolution(exact), alpha: Number.POSITIVE_INFINITY }, exact);
}

/** Null where the curve does not reach. */
export function answerAt(model: Model, curves: Curves, alpha: Budget): Answer | null {
  if (!alpha) return answerWithNoBudget(model, curves);
  const piece = pieceAt(rationals, curves.exact, alpha);
  if (piece) {
    const exact = solutionOn(rationals, model, curves.chain, piece, alpha);
    return answerFrom(roundSolution(exact), exact);
  }
  const tooSoon = curves.exact.length > 0 && rationals.compare(alpha, curves.exact[0].from) < 0;
  return tooSoon ? null : floatAnswerAt(model, curves, toNumber(alpha));
}

export function keyCorners({ rounded, exact }: Curves): KeyCorner[] {
  const proved = cornersOf(rationals, exact).map((corner) => ({
    alpha: toNumber(corner.alpha),
    value: toNumber(corner.value),
    slope: toNumber(corner.slope),
    exact: corner,
  }));
  // The last exact piece leads the rest, to tell whether a corner follows it.
  const rest = cornersOf(floats, rounded.slice(Math.max(0, exact.length - 1))).slice(exact.length ? 1 : 0);
  return [...proved, ...rest.map((corner) => ({ ...corner, exact: null }))];
}

/** v − r by state. For an answer in floats this is a third of the work of its occupation measures. */
export function premiumsAt({ chain, rounded }: RoundedCurve, { solution, exact }: Answer): ArrayLike<number> {
  const piece = exact ? undefined : placeOn(rounded, solution.alpha)?.piece;
  if (!piece) return solution.states.map((state) => state.premium);
  const policy = policyOf(piece.start.policy);
  return premiumsOf(chain, prospectsOf(chain, policy, new Factored(chain, policy)), piece.slope);
}
