import type { Field } from "../model/field.ts";
import { type Rational, toNumber } from "../model/rational.ts";
import type { Policy } from "./policy.ts";

/** Expected arrivals in each state, and what is done with them. */
export interface Flow<T> {
  readonly policy: Policy;
  readonly visits: ArrayLike<T>;
}

/** A deterministic rule that stops for sure, with its E[τ] and its value. */
export interface Vertex<T> extends Flow<T> {
  readonly time: T;
  readonly value: T;
}

/** How a piece spends the budget that its first vertex leaves over. */
export type Course<T> =
  /** On moving toward a vertex that differs in one state. */
  | { readonly kind: "mix"; readonly end: Vertex<T> }
  /** Not at all: the constraint is slack. */
  | { readonly kind: "rest" }
  /** On a paying loop that the vertex visits. The loop's visits sum to 1. */
  | { readonly kind: "loop"; readonly loop: Flow<T> }
  /** On a paying loop that no optimal rule enters. `feeder` enters it, at a loss. */
  | { readonly kind: "unfed"; readonly loop: Flow<T>; readonly feeder: Vertex<T> };

/** The stretch of α on which one basis is optimal. */
export interface Piece<T> {
  readonly from: T;
  /** Null on the last piece, which has no end. */
  readonly to: T | null;
  readonly slope: T;
  /** The dual solution, as v(i) − r(i): what being free to go on adds in each state. */
  readonly premiums: ArrayLike<T>;
  readonly start: Vertex<T>;
  readonly course: Course<T>;
}

/** Pieces in order from α = 1. While it streams in, its last piece still has an end. */
export type Curve<T> = readonly Piece<T>[];

export interface Corner<T> {
  readonly alpha: T;
  readonly value: T;
  /** The slope to its right. */
  readonly slope: T;
}

export const isComplete = <T>(curve: Curve<T>): boolean => curve.at(-1)?.to === null;

export const valueOn = <T>(field: Field<T>, { start, slope }: Piece<T>, alpha: T): T =>
  field.add(start.value, field.multiply(slope, field.subtract(alpha, start.time)));

/** At a corner this is the piece to the right, so that λ is the worth of more time, not of less. */
export function pieceAt<T>(field: Field<T>, curve: Curve<T>, alpha: T): Piece<T> | null {
  let [low, high] = [0, curve.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const { to } = curve[middle];
    if (to !== null && field.compare(to, alpha) <= 0) low = middle + 1;
    else high = middle;
  }
  return curve[low] ?? null;
}

/** α = 1, then the places where the slope changes. A change of basis between tied rules is no corner. */
export function cornersOf<T>(field: Field<T>, curve: Curve<T>): Corner<T>[] {
  return curve
    .filter((piece, index) => index === 0 || !field.same(piece.slope, curve[index - 1].slope))
    .map((piece) => ({ alpha: piece.from, value: valueOn(field, piece, piece.from), slope: piece.slope }));
}

export function roundCurve(curve: Curve<Rational>): Curve<number> {
  const vector = (values: ArrayLike<Rational>): Float64Array => Float64Array.from(values, toNumber);
  const flow = ({ policy, visits }: Flow<Rational>): Flow<number> => ({ policy, visits: vector(visits) });
  const vertex = (exact: Vertex<Rational>): Vertex<number> => ({
    ...flow(exact),
    time: toNumber(exact.time),
    value: toNumber(exact.value),
  });
  function course(exact: Course<Rational>): Course<number> {
    if (exact.kind === "rest") return exact;
    if (exact.kind === "mix") return { kind: "mix", end: vertex(exact.end) };
    if (exact.kind === "loop") return { kind: "loop", loop: flow(exact.loop) };
    return { kind: "unfed", loop: flow(exact.loop), feeder: vertex(exact.feeder) };
  }
  return curve.map((piece) => ({
    from: toNumber(piece.from),
    to: piece.to && toNumber(piece.to),
    slope: toNumber(piece.slope),
    premiums: vector(piece.premiums),
    start: vertex(piece.start),
    course: course(piece.course),
  }));
}

/** The memory that holds most of a float curve: each piece's dual solution and its first vertex. */
export function buffersOf(curve: Curve<number>): ArrayBuffer[] {
  const vectors = new Set(curve.flatMap(({ premiums, start }) => [premiums, start.visits]));
  return [...vectors].flatMap((vector) =>
    vector instanceof Float64Array ? (vector.buffer as ArrayBuffer) : [],
  );
}
