import type { Field } from "../model/field.ts";
import { type Rational, toNumber } from "../model/rational.ts";
import type { Trail } from "./policy.ts";

/** A curve ends before its times overflow a float. */
export const LONGEST_TIME = 1e250;

/** A rule's E[τ] and its value. */
export interface Point<T> {
  readonly time: T;
  readonly value: T;
}

/** Expected arrivals in each state, and what is done with them. */
export interface Flow<Vector> {
  readonly policy: Trail;
  readonly visits: Vector;
}

/** A deterministic rule that ends for sure. */
export interface Vertex<T, Vector = ArrayLike<T>> extends Point<T>, Flow<Vector> {}

/** A real rule that enters a loop: a vertex, and the loops of its own that it runs on the way. Its point counts those. */
export interface Feeder<T, Vector> extends Vertex<T, Vector> {
  readonly detours: readonly Flow<ArrayLike<T>>[];
}

/** How a piece spends the budget that its first vertex leaves over. */
export type Course<T, Vector = ArrayLike<T>> =
  /** On moving toward a vertex that differs in one state, and visits it `growth` times as often. */
  | { readonly kind: "mix"; readonly end: Vertex<T, Vector>; readonly state: number; readonly growth: T }
  /** Not at all: the constraint is slack. */
  | { readonly kind: "rest" }
  /** On a paying loop that the vertex visits. The loop's visits sum to 1. */
  | { readonly kind: "loop"; readonly loop: Flow<ArrayLike<T>> }
  /** On a paying loop that no optimal rule enters. `feeder` enters it, at a loss. */
  | { readonly kind: "unfed"; readonly loop: Flow<ArrayLike<T>>; readonly feeder: Feeder<T, Vector> };

/** The stretch of α on which one basis is optimal. */
export interface Piece<T, Vector = ArrayLike<T>> {
  readonly from: T;
  /** Null on the last piece, which has no end. */
  readonly to: T | null;
  readonly slope: T;
  /** The dual solution, as v(i) − r(i): what being free to go on adds in each state. */
  readonly premiums: Vector;
  readonly start: Vertex<T, Vector>;
  readonly course: Course<T, Vector>;
}

/** Pieces in order from the least α. While it streams in, or if it was cut short, its last piece has an end. */
export type Curve<T, Vector = ArrayLike<T>> = readonly Piece<T, Vector>[];

/** It leaves out the vectors, which over thousands of pieces would fill the memory. */
export type FloatPiece = Piece<number, null>;
export type FloatCurve = Curve<number, null>;

export interface Corner<T> {
  readonly alpha: T;
  readonly value: T;
  /** The slope to its right. */
  readonly slope: T;
}

export const isComplete = <T>(curve: Curve<T, unknown>): boolean => curve.at(-1)?.to === null;

/** The α up to which the curve is known. */
export const reachOf = (curve: FloatCurve): number =>
  curve.length ? (curve[curve.length - 1].to ?? Number.POSITIVE_INFINITY) : 0;

export const valueOn = <T>(field: Field<T>, { start, slope }: Piece<T, unknown>, alpha: T): T =>
  field.add(start.value, field.multiply(slope, field.subtract(alpha, start.time)));

/** At a corner this is the piece to the right, so that λ is the worth of more time, not of less. Null off the curve. */
export function pieceAt<T, Vector>(
  field: Field<T>,
  curve: Curve<T, Vector>,
  alpha: T,
): Piece<T, Vector> | null {
  if (curve.length === 0 || field.compare(alpha, curve[0].from) < 0) return null;
  let [low, high] = [0, curve.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const { to } = curve[middle];
    if (to !== null && field.compare(to, alpha) <= 0) low = middle + 1;
    else high = middle;
  }
  return curve[low] ?? null;
}

/** The least α, then the places where the slope changes. A change of basis between tied rules is no corner. */
export function cornersOf<T>(field: Field<T>, curve: Curve<T, unknown>): Corner<T>[] {
  return curve
    .filter((piece, index) => index === 0 || !field.same(piece.slope, curve[index - 1].slope))
    .map((piece) => ({ alpha: piece.from, value: valueOn(field, piece, piece.from), slope: piece.slope }));
}

export function roundPiece(piece: Piece<Rational>): FloatPiece {
  const flow = ({ policy, visits }: Flow<ArrayLike<Rational>>): Flow<Float64Array> => ({
    policy,
    visits: Float64Array.from(visits, toNumber),
  });
  const vertex = ({ policy, time, value }: Vertex<Rational>): Vertex<number, null> => ({
    policy,
    visits: null,
    time: toNumber(time),
    value: toNumber(value),
  });
  function course(exact: Course<Rational>): Course<number, null> {
    if (exact.kind === "rest") return exact;
    if (exact.kind === "mix") return { ...exact, end: vertex(exact.end), growth: toNumber(exact.growth) };
    if (exact.kind === "loop") return { kind: "loop", loop: flow(exact.loop) };
    const feeder = { ...vertex(exact.feeder), detours: exact.feeder.detours.map(flow) };
    return { kind: "unfed", loop: flow(exact.loop), feeder };
  }
  return {
    from: toNumber(piece.from),
    to: piece.to && toNumber(piece.to),
    slope: toNumber(piece.slope),
    premiums: null,
    start: vertex(piece.start),
    course: course(piece.course),
  };
}
