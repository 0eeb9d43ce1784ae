import { cached, type Model } from "../model/model.ts";
import {
  add,
  compare,
  divide,
  multiply,
  negate,
  ONE,
  type Rational,
  reduce,
  subtract,
  ZERO,
} from "../model/rational.ts";
import { balanceEntries, type Column, programOf } from "../solver/program.ts";

// With two variables x, the points that balance form a polygon in the plane.

export type Pair<T> = readonly [T, T];

/** a · x ≤ b */
export interface HalfPlane {
  readonly a: Pair<Rational>;
  readonly b: Rational;
}

/** A rule with no coin. */
export interface PolygonCorner {
  readonly x: Pair<Rational>;
  /** The variables that are above 0. */
  readonly going: readonly Column[];
  readonly time: Rational;
  readonly value: Rational;
}

export interface Polygon {
  readonly columns: Pair<Column>;
  readonly sides: readonly HalfPlane[];
  /** In order of time. */
  readonly corners: readonly PolygonCorner[];
}

const dot = ([a, b]: Pair<Rational>, [x, y]: Pair<Rational>): Rational => add(multiply(a, x), multiply(b, y));
const cross = ([a, b]: Pair<Rational>, [c, d]: Pair<Rational>): Rational =>
  subtract(multiply(a, d), multiply(b, c));

function crossing(p: HalfPlane, q: HalfPlane): Pair<Rational> | null {
  const scale = cross(p.a, q.a);
  if (scale.n === 0n) return null;
  return [
    divide(cross([p.b, p.a[1]], [q.b, q.a[1]]), scale),
    divide(cross([p.a[0], p.b], [q.a[0], q.b]), scale),
  ];
}

/** Null unless the program has just two variables x. */
export const polygonOf: (model: Model) => Polygon | null = cached((model) => {
  const { columns: all, initial, mayStop, baseValue } = programOf(model);
  if (all.length !== 2) return null;
  const columns: Pair<Column> = [all[0], all[1]];
  const sides: HalfPlane[] = [
    { a: [negate(ONE), ZERO], b: ZERO },
    { a: [ZERO, negate(ONE)], b: ZERO },
  ];
  // y = β − a · x may not be negative, nor positive where stopping is not allowed.
  for (const state of new Set(columns.map((column) => column.state))) {
    const [first, second] = columns
      .map(balanceEntries)
      .map(({ rows, values }) => values[rows.indexOf(state)] ?? ZERO);
    sides.push({ a: [first, second], b: initial[state] });
    if (!mayStop[state]) sides.push({ a: [negate(first), negate(second)], b: negate(initial[state]) });
  }
  const points = sides
    .flatMap((side, k) => sides.slice(0, k).map((other) => crossing(side, other)))
    .filter((x) => x !== null)
    .filter((x) => sides.every(({ a, b }) => compare(dot(a, x), b) <= 0));
  const corners = points
    .filter((x, k) => points.findIndex((other) => other.every((own, j) => compare(own, x[j]) === 0)) === k)
    .map((x) => ({
      x,
      going: columns.filter((_, k) => x[k].n > 0n),
      time: add(ONE, add(...x)),
      value: add(baseValue, dot([columns[0].gain, columns[1].gain], x)),
    }));
  return { columns, sides, corners: corners.sort((a, b) => compare(a.time, b.time)) };
});

/** What is left of a convex outline inside the half-planes. Exact, since a ban on stopping leaves a mere line. */
export function clipped(outline: readonly Pair<Rational>[], sides: readonly HalfPlane[]): Pair<Rational>[] {
  return sides.reduce(
    (points, { a, b }) =>
      points.flatMap((from, k): Pair<Rational>[] => {
        const to = points[(k + 1) % points.length];
        const [over, overNext] = [subtract(dot(a, from), b), subtract(dot(a, to), b)];
        const kept = over.n <= 0n ? [from] : [];
        if (over.n * overNext.n >= 0n) return kept;
        const share = divide(over, subtract(over, overNext));
        const between = (j: number): Rational =>
          reduce(add(from[j], multiply(share, subtract(to[j], from[j]))));
        return [...kept, [between(0), between(1)]];
      }),
    [...outline],
  );
}
