import type { Field } from "../model/field.ts";
import { Basis } from "./basis.ts";
import type { Course, Piece, Vertex } from "./curve.ts";
import { type ColumnFilter, pathInto, reachableWith } from "./policy.ts";
import type { Column, Program } from "./program.ts";
import type { Tableau } from "./tableau.ts";

/** A piece, or null after a pivot that made none, so that the caller can pause at every pivot. */
type Steps<T, Vector> = Generator<Piece<T, Vector> | null, void>;

/**
 * Walks V from the least α, basis by basis, lowering the price of time until nothing more is worth buying.
 * Each pivot changes the policy in one state, so at most that state randomises in between.
 * No step depends on the α on screen or on a step size. docs/solver.md has the argument.
 */
export function* walkCurve<T, Vector>(
  field: Field<T>,
  program: Program,
  createTableau: () => Tableau<T, Vector>,
  onVertex?: (vertex: Vertex<T, Vector>) => void,
): Steps<T, Vector> {
  const basis = new Basis(program, createTableau());
  const { tableau, route } = basis;
  yield* basis.hurry();
  let vertex = basis.vertex();
  let covered = vertex.time;
  onVertex?.(vertex);

  const lastPiece = (slope: T, course: Course<T, Vector>): Piece<T, Vector> => ({
    from: covered,
    to: null,
    slope,
    premiums: tableau.premiumsAt(slope),
    start: vertex,
    course,
  });

  function pivot(column: Column, slope: T): Piece<T, Vector> | null {
    const [start, from, { state }] = [vertex, covered, column];
    const matters = route.visits(state);
    const growth = basis.switchTo(column);
    vertex = matters ? basis.vertex() : { ...start, policy: route.trail };
    onVertex?.(vertex);
    if (field.compare(vertex.time, covered) <= 0) return null;
    covered = vertex.time;
    const premiums = tableau.premiumsAt(slope);
    return { from, to: covered, slope, premiums, start, course: { kind: "mix", end: vertex, state, growth } };
  }

  /** Takes the columns in turn, each in a state that is visited by then, until one closes a loop. */
  function* enterLoop(path: readonly Column[], slope: T): Steps<T, Vector> {
    for (const column of path) {
      if (route.takes(column)) continue;
      const loop = route.loopClosedBy(column);
      if (loop) {
        const flow = basis.loopFlow(column, loop);
        return yield lastPiece(basis.payOf(field, flow), { kind: "loop", loop: flow });
      }
      yield pivot(column, slope);
    }
  }

  /** Set once a paying loop turns up that no optimal rule enters. The slope is final from then on. */
  let unfed: { slope: T; course: Course<T, Vector>; allowed: ColumnFilter } | undefined;

  for (let next = tableau.steepest(); next; next = tableau.steepest(unfed?.allowed)) {
    const { column } = next;
    const slope: T = unfed?.slope ?? next.slope;
    const loop = route.loopClosedBy(column);
    if (!loop) {
      yield pivot(column, slope);
      continue;
    }
    // Optimal rules use tight columns only, so the loop can be fed just when those lead to it.
    const tight: ColumnFilter = unfed?.allowed ?? tableau.tightAt(slope);
    const path = route.visits(column.state) ? [] : pathInto(program, loop, tight);
    if (path) return yield* enterLoop([...path, column], slope);

    // Other tight columns may still spend more time for real, or reach another loop.
    const reached = reachableWith(program, tight);
    const feeder = yield* new Basis(program, createTableau()).feed(field, loop);
    const flow = basis.loopFlow(column, loop);
    unfed = {
      slope: basis.payOf(field, flow),
      course: { kind: "unfed", loop: flow, feeder },
      allowed: (other) => reached.has(other.state) && tight(other),
    };
  }
  yield unfed ? lastPiece(unfed.slope, unfed.course) : lastPiece(field.zero, { kind: "rest" });
}
